package numeral

import (
	"context"
	"iter"
	"slices"

	"github.com/labelseq/stickers/internal/engine/progress"
)

// A Source makes the digits of a long number on demand, so that they need not
// all be in memory. It is safe for concurrent use.
type Source interface {
	// Len returns how many digits there are.
	Len() int64

	// Read fills digits with those from index start on. Index 0 is the most significant.
	Read(digits []Digit, start int64)
}

// batchLength is how many digits of a source are in memory at once. It is far
// more than a solver has to replay to reach the first of them.
const batchLength = 1 << 20

// Batches yields a source's digits in order. Each batch is valid until the next, and must not be changed.
func Batches(source Source) iter.Seq[[]Digit] {
	return func(yield func([]Digit) bool) {
		length := source.Len()
		var buffer []Digit
		// The first batches are short, for a reader that wants only the start.
		for start, size := int64(0), int64(1<<10); start < length; size = min(4*size, batchLength) {
			batch := view(source, &buffer, start, min(length, start+size))
			if !yield(batch) {
				return
			}
			start += int64(len(batch))
		}
	}
}

// Read returns the digits from index start up to end, in a new slice.
func Read(source Source, start, end int64) []Digit {
	digits := make([]Digit, end-start)
	source.Read(digits, start)
	return digits
}

// view returns the digits from index start up to end, which must not be changed.
// It reads them into a buffer if it must.
func view(source Source, buffer *[]Digit, start, end int64) []Digit {
	if digits, isHeld := source.(held); isHeld {
		return digits[start:end]
	}
	*buffer = slices.Grow((*buffer)[:0], int(end-start))[:end-start]
	source.Read(*buffer, start)
	return *buffer
}

// mostReaders bounds the batches of a source that are in memory at once.
const mostReaders = 8

// held is digits in memory.
type held []Digit

func (h held) Len() int64                       { return int64(len(h)) }
func (h held) Read(digits []Digit, start int64) { copy(digits, h[start:]) }

// A repeated is one digit, many times.
type repeated struct {
	digit Digit
	times int64
}

func (r repeated) Len() int64 { return r.times }

func (r repeated) Read(digits []Digit, _ int64) {
	for i := range digits {
		digits[i] = r.digit
	}
}

// A chain is the starts of several sources, one after another.
type chain []link

type link struct {
	Source
	length int64 // of the start that is taken
}

// startOf returns a source's first digits. It does not nest chains, so a number
// can be stepped many times and stay quick to read.
func startOf(source Source, length int64) (start chain) {
	links, isChain := source.(chain)
	if !isChain {
		links = chain{{source, length}}
	}
	for i := 0; length > 0; i++ {
		taken := min(length, links[i].length)
		start, length = append(start, link{links[i].Source, taken}), length-taken
	}
	return start
}

func (c chain) then(source Source) chain { return append(c, link{source, source.Len()}) }

func (c chain) Len() (length int64) {
	for _, l := range c {
		length += l.length
	}
	return length
}

func (c chain) Read(digits []Digit, start int64) {
	for _, l := range c {
		if taken := min(int64(len(digits)), l.length-start); taken > 0 {
			l.Read(digits[:taken], start)
			digits = digits[taken:]
		}
		start = max(0, start-l.length)
	}
}

// Last returns a source's last digits, with zeros before them if it has fewer.
func Last(source Source, length int64) Source {
	if zeros := length - source.Len(); zeros >= 0 {
		return chain{}.then(repeated{0, zeros}).then(source)
	}
	return ending{source, source.Len() - length}
}

// An ending is a source without its first digits.
type ending struct {
	whole   Source
	skipped int64
}

func (e ending) Len() int64                       { return e.whole.Len() - e.skipped }
func (e ending) Read(digits []Digit, start int64) { e.whole.Read(digits, start+e.skipped) }

// A split is a source in a base, read in a root of that base.
type split struct {
	whole       Source
	base, width int   // of the small digits, and how many make a large one
	skipped     int64 // the leading zeros of the first large digit
}

func newSplit(whole Source, base, width int) split {
	s := split{whole: whole, base: base, width: width}
	s.skipped = int64(slices.IndexFunc(Read(s, 0, int64(width)), func(digit Digit) bool { return digit != 0 }))
	return s
}

func (s split) Len() int64 { return s.whole.Len()*int64(s.width) - s.skipped }

func (s split) Read(digits []Digit, start int64) {
	width, base := int64(s.width), Digit(s.base)
	start += s.skipped
	large := Read(s.whole, start/width, (start+int64(len(digits))+width-1)/width)
	small := make([]Digit, len(large)*s.width)
	for i, digit := range large {
		for place := s.width - 1; place >= 0; place-- {
			small[i*s.width+place], digit = digit%base, digit/base
		}
	}
	copy(digits, small[start%width:])
}

// Reported returns n, such that reading its digits is a step of the context's work, if that takes any time.
func (n Number) Reported(ctx context.Context) Number {
	const noticeable = 10 * batchLength
	if n.length() < noticeable {
		return n
	}
	return FromSource(reported{n.Reader(n.base), ctx}, n.base)
}

// A reported source tells how far it has been read.
type reported struct {
	Source
	ctx context.Context
}

func (r reported) Read(digits []Digit, start int64) {
	for batch := range slices.Chunk(digits, 4*batchLength) {
		_ = progress.Report(r.ctx, start, r.Len()) // a source cannot fail
		r.Source.Read(batch, start)
		start += int64(len(batch))
	}
}
