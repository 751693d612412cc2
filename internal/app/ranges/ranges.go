// Package ranges reads a file with a range of tapes on each line, as people and contests save it.
package ranges

import (
	"context"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/app/textfile"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Range is what one line asks for.
type Range struct {
	Line int
	From *stickers.Number // nil if the line is a lone X
	To   stickers.Number
}

func (r Range) isZeros() bool { return r.From != nil && r.To.IsZero() }

// A Reader reads one file.
type Reader struct {
	MaxDigits int64
	// Say tells what was done with a line that could be read in two ways.
	Say func(message string)

	doubts       map[doubt]int // how many lines had each
	isCountedOut bool          // the first line announced all the others, so none closes the file
}

type rangesSeq = iter.Seq2[Range, error]

// Read yields the ranges as they come. It looks ahead only after a first line that may be
// the number of lines, and after a 0 0. An error is the last thing it yields.
func (r *Reader) Read(ctx context.Context, file io.Reader) iter.Seq2[Range, error] {
	return r.withoutClosing(r.withoutCount(r.all(ctx, file)))
}

// all yields every line that has a range.
func (r *Reader) all(ctx context.Context, file io.Reader) rangesSeq {
	return func(yield func(Range, error) bool) {
		r.doubts = map[doubt]int{}
		started := false
		for line, err := range textfile.Lines(file) {
			if err != nil {
				yield(Range{}, err)
				return
			}
			text := cleaned(string(line.Text))
			if text == "" {
				continue
			}
			found, err := r.parse(ctx, line.Number, text)
			if err != nil && !started && isHeading(text) {
				if strings.ContainsFunc(text, unicode.IsDigit) {
					r.Say(fmt.Sprintf("line %d: %s is skipped as a heading", line.Number, refusal.Quote(text)))
				}
				continue
			}
			if err != nil {
				yield(found, fmt.Errorf("line %d: %w", line.Number, err))
				return
			}
			started = true
			if !yield(found, nil) {
				return
			}
		}
		r.sayHowManyMore()
		if !started {
			yield(Range{}, refusal.Input("the file has no ranges: give X, A..B or A B on each line"))
		}
	}
}

// isHeading is for a line that is no range. It has a letter before any digit, and no cell that is a number.
func isHeading(text string) bool {
	first := strings.IndexFunc(text, func(char rune) bool { return unicode.IsLetter(char) || unicode.IsDigit(char) })
	cells := strings.FieldsFunc(text, func(char rune) bool { return strings.ContainsRune(cellEnds+`"`, char) })
	return !strings.ContainsRune(text, 0) && !slices.ContainsFunc(cells, problem.IsDecimal) &&
		(first < 0 || strings.IndexFunc(text, unicode.IsLetter) == first)
}

// withoutClosing leaves out a 0 0 that is the last of several lines.
func (r *Reader) withoutClosing(lines rangesSeq) rangesSeq {
	return func(yield func(Range, error) bool) {
		var held *Range
		isFirst := true
		for line, err := range lines {
			if held != nil {
				r.doubt(zerosWithin, held.Line, `"0 0" is counted as a range, since more lines follow`)
				if !yield(*held, nil) {
					return
				}
			}
			held = nil
			if err == nil && line.isZeros() && !isFirst && !r.isCountedOut {
				held = &line
			} else if !yield(line, err) {
				return
			}
			isFirst = false
		}
		if held != nil {
			r.Say(fmt.Sprintf(`line %d: "0 0" is taken to close the file, and gets no counts`, held.Line))
		}
	}
}

// mostHeld is the greatest number of lines that a first line can announce.
const mostHeld = 1_000_000

// withoutCount leaves out a first line that is a lone number, if just so many lines follow it.
func (r *Reader) withoutCount(lines rangesSeq) rangesSeq {
	return func(yield func(Range, error) bool) {
		var held []Range // until it is known what the first line is
		isKnown := false
		release := func() bool {
			isKnown = true
			for _, line := range r.judgeFirst(held) {
				if !yield(line, nil) {
					return false
				}
			}
			return true
		}
		for line, err := range lines {
			if isKnown || err != nil {
				if !yield(line, err) || err != nil {
					return
				}
				continue
			}
			held = append(held, line)
			if !mayBeCounted(held) && !release() {
				return
			}
		}
		if !isKnown {
			release()
		}
	}
}

// announced returns the number of lines that a first one may stand for, or 0.
func (r Range) announced() int {
	if r.From != nil || r.To.Cmp(stickers.Int(mostHeld)) > 0 {
		return 0
	}
	return int(r.To.Big().Int64())
}

// mayBeCounted reports whether the first of some lines can still be the number of the others.
func mayBeCounted(lines []Range) bool {
	announced, others := lines[0].announced(), len(lines)-1
	return announced > 0 && (others <= announced || others == announced+1 && lines[others].isZeros())
}

// judgeFirst returns the lines to count, from a first one and those that were read after it.
func (r *Reader) judgeFirst(held []Range) []Range {
	first, others, announced := held[0], held[1:], held[0].announced()
	if announced == 0 {
		return held
	}
	r.isCountedOut = len(others) == announced
	switch {
	case r.isCountedOut, len(others) == announced+1 && others[announced].isZeros():
		r.Say(fmt.Sprintf("line %d: %d is taken as the number of lines, and gets no counts: "+
			"to count up to it, write 1..%[2]d", first.Line, announced))
		return others
	case len(others) > 0 && !slices.ContainsFunc(others, func(other Range) bool { return other.From == nil }):
		r.Say(fmt.Sprintf("line %d: %d is counted as the range 1..%[2]d, "+
			"since it is not the number of lines that follow", first.Line, announced))
	}
	return held
}
