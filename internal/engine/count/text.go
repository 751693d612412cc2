package count

import (
	"context"
	"math/big"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// Text counts a digit sticker without overlaps, by plain string search in labels
// that have a character for each digit. It reads x from the left, and keeps how many
// of the smaller prefixes end in each way. Those are long numbers, but most stickers
// have a short form for them (short.go). For the others, time is quadratic in the digits of x.
type Text struct {
	sticker string
	radix   int
	width   int // labels are padded with zeros to so many digits; 0 for none

	mutex sync.Mutex
	rows  map[ending]*row
}

// An ending is all that matters about a prefix: its longest unused end that begins the sticker.
type ending string

// character writes a digit above the surrogates, which are not characters.
func character(digit int) string { return string(rune(0x10000 + digit)) }

// A row is what each digit makes of an ending.
type row struct {
	endings []ending
	next    []int32 // by digit, an index of endings
	hits    []int32 // by digit
	hit     int     // the digit that has one, or −1
	before  []int32 // by digit, up to the radix, and ending: how many smaller digits lead there
}

// Disjoint returns the counter of a digit sticker without overlaps. A width of 0 pads no label.
func Disjoint(sticker []numeral.Digit, base, width int) *Text {
	var text strings.Builder
	for _, digit := range sticker {
		text.WriteString(character(int(digit)))
	}
	return &Text{sticker: text.String(), radix: base, width: width, rows: map[ending]*row{}}
}

// Count implements Counter.
func (t *Text) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	digits, err := label(ctx, x, t.radix, t.width)
	if err != nil {
		return numeral.Number{}, err
	}
	const fewDigits = 20
	if len(digits) > fewDigits {
		if total, isShort, err := t.countShortly(ctx, digits); isShort || err != nil {
			return total, err
		}
	}
	return t.countAtLength(ctx, digits)
}

func (t *Text) countAtLength(ctx context.Context, digits []numeral.Digit) (numeral.Number, error) {
	// Each digit of x costs, for each ending, a pass over the base and a few sums as long as x.
	endings, bits := int64(utf8.RuneCountInString(t.sticker)), numeral.FromDigits(digits, t.radix).LenAbout(2)
	if err := checkWork(len(digits), endings, bits+64*int64(t.radix), "this sticker without overlaps"); err != nil {
		return numeral.Number{}, err
	}
	one := big.NewInt(1)
	smaller, longer := newPrefixes(), newPrefixes() // of the labels below x, before and after a digit
	own, ownHits := ending(""), int64(0)            // of x's prefix
	for i, digit := range digits {
		if err := progress.Report(ctx, int64(i), int64(len(digits))); err != nil {
			return numeral.Number{}, err
		}
		longer.clear()
		longer.hits.Mul(&smaller.hits, big.NewInt(int64(t.radix)))
		for from, ways := range smaller.byEnding {
			if ways.Sign() > 0 {
				longer.extend(ways, t.row(from), 0, t.radix)
			}
		}
		ownRow := t.row(own)
		switch {
		case t.width > 0:
			longer.extend(one, ownRow, 0, int(digit))
		case i == 0:
			longer.extend(one, ownRow, 1, int(digit))
		default:
			longer.extend(one, t.row(ending("")), 1, t.radix) // labels that start here
			longer.extend(one, ownRow, 0, int(digit))
		}
		longer.hits.Add(&longer.hits, big.NewInt(ownHits*int64(digit)))
		smaller, longer = longer, smaller
		own, ownHits = ownRow.endings[ownRow.next[digit]], ownHits+int64(ownRow.hits[digit])
	}
	return numeral.FromBig(new(big.Int).Add(&smaller.hits, big.NewInt(ownHits-t.hitsInZeros()))), nil
}

// hitsInZeros counts the sticker in the padded label 0, which no tape has.
func (t *Text) hitsInZeros() int64 {
	return int64(strings.Count(strings.Repeat(character(0), t.width), t.sticker))
}

// prefixes are a collection of equally long beginnings of labels.
type prefixes struct {
	byEnding map[ending]*big.Int // how many there are
	hits     big.Int             // the occurrences in all of them

	term big.Int // scratch space of extend
}

func newPrefixes() *prefixes { return &prefixes{byEnding: map[ending]*big.Int{}} }

// clear empties the collection, but keeps the memory of its numbers.
func (p *prefixes) clear() {
	for _, ways := range p.byEnding {
		ways.SetInt64(0)
	}
	p.hits.SetInt64(0)
}

// extend adds so many shorter prefixes that share a row, each with the digits from low to high−1.
// Of their occurrences, it adds those that the new digit completes.
func (p *prefixes) extend(ways *big.Int, r *row, low, high int) {
	digitsTo, hits := make([]int64, len(r.endings)), int64(0)
	for digit := low; digit < high; digit++ {
		digitsTo[r.next[digit]]++
		hits += int64(r.hits[digit])
	}
	p.hits.Add(&p.hits, p.term.Mul(ways, big.NewInt(hits)))
	for i, to := range r.endings {
		if p.byEnding[to] == nil {
			p.byEnding[to] = new(big.Int)
		}
		p.byEnding[to].Add(p.byEnding[to], p.term.Mul(ways, big.NewInt(digitsTo[i])))
	}
}

func (t *Text) row(from ending) *row {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if r := t.rows[from]; r != nil {
		return r
	}
	r, index := new(row), map[ending]int32{}
	for digit := range t.radix {
		hits, to := t.scan(string(from) + character(digit))
		if _, known := index[to]; !known {
			index[to], r.endings = int32(len(r.endings)), append(r.endings, to)
		}
		r.next, r.hits = append(r.next, index[to]), append(r.hits, hits)
	}
	r.hit, r.before = slices.Index(r.hits, 1), make([]int32, len(r.endings))
	for _, to := range r.next {
		r.before = append(r.before, r.before[len(r.before)-len(r.endings):]...)
		r.before[len(r.before)-len(r.endings)+int(to)]++
	}
	t.rows[from] = r
	return r
}

// scan counts the sticker in text, and returns the end that may yet begin another.
func (t *Text) scan(text string) (hits int32, rest ending) {
	for at := strings.Index(text, t.sticker); at >= 0; at = strings.Index(text, t.sticker) {
		hits, text = hits+1, text[at+len(t.sticker):]
	}
	for !strings.HasPrefix(t.sticker, text) {
		text = text[1:]
	}
	return hits, ending(text)
}
