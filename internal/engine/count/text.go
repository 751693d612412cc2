package count

import (
	"context"
	"math/big"
	"strings"
	"sync"

	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// Text counts a sticker in labels that are written one piece for each digit,
// by plain string search. It reads x from the left, and keeps how many of the
// smaller prefixes end in each way. Time is quadratic in the digits of x.
type Text struct {
	sticker string
	overlap bool
	radix   int
	levels  int // pieces depend on the level only below this
	piece   func(digit, level int, mark bool) (string, bool)

	mutex sync.Mutex
	rows  map[rowKey]*row
}

// An ending is all that matters about a prefix.
type ending struct {
	text string // its longest unused end that begins the sticker
	mark bool
}

type rowKey struct {
	ending
	level int
}

// A row is what each digit makes of an ending.
type row struct {
	endings []ending
	next    []int32 // by digit, an index of endings
	hits    []int32 // by digit
}

// Disjoint returns the counter of a digit sticker without overlaps.
func Disjoint(sticker []numeral.Digit, base int) *Text {
	piece := func(digit, _ int, _ bool) (string, bool) {
		return string(rune(0x10000 + digit)), false // above the surrogates, which are not characters
	}
	var text strings.Builder
	for _, digit := range sticker {
		char, _ := piece(int(digit), 0, false)
		text.WriteString(char)
	}
	return &Text{sticker: text.String(), radix: base, piece: piece, rows: map[rowKey]*row{}}
}

// Words returns the counter of a letter sticker, for x < 10⁶⁶.
func Words(sticker string, language *spell.Language, overlap bool) *Text {
	return &Text{sticker: sticker, overlap: overlap, radix: spell.Radix, levels: spell.Groups,
		piece: language.Letters, rows: map[rowKey]*row{}}
}

// Count implements Counter.
func (t *Text) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	digits := x.Digits(t.radix)
	var (
		smaller  = map[ending]*big.Int{} // prefixes of labels below x, by ending
		total    = new(big.Int)          // the occurrences in all of them
		own      ending                  // of x's prefix
		ownHits  int64
		one      = big.NewInt(1)
		term     big.Int
		recycled []*big.Int
	)
	for i, digit := range digits {
		if err := progress.Report(ctx, int64(i), int64(len(digits))); err != nil {
			return numeral.Number{}, err
		}
		level, longer := len(digits)-1-i, map[ending]*big.Int{}
		total.Mul(total, big.NewInt(int64(t.radix)))

		// extend gives each of some prefixes the digits from low to high−1.
		extend := func(from ending, prefixes *big.Int, low, high int) {
			r := t.row(from, level)
			ways, hits := make([]int64, len(r.endings)), int64(0)
			for d := low; d < high; d++ {
				ways[r.next[d]]++
				hits += int64(r.hits[d])
			}
			total.Add(total, term.Mul(prefixes, big.NewInt(hits)))
			for j, to := range r.endings {
				if longer[to] == nil {
					longer[to], recycled = reuse(recycled)
				}
				longer[to].Add(longer[to], term.Mul(prefixes, big.NewInt(ways[j])))
			}
		}
		for from, prefixes := range smaller {
			extend(from, prefixes, 0, t.radix)
			recycled = append(recycled, prefixes)
		}
		if i == 0 {
			extend(own, one, 1, int(digit))
		} else {
			extend(ending{}, one, 1, t.radix) // labels that start here
			extend(own, one, 0, int(digit))
			total.Add(total, big.NewInt(ownHits*int64(digit)))
		}
		r := t.row(own, level)
		smaller, own, ownHits = longer, r.endings[r.next[digit]], ownHits+int64(r.hits[digit])
	}
	return numeral.FromBig(total.Add(total, big.NewInt(ownHits))), nil
}

// reuse returns a zero that keeps the memory of a spare number, and the remaining spares.
func reuse(spares []*big.Int) (*big.Int, []*big.Int) {
	if len(spares) == 0 {
		return new(big.Int), nil
	}
	return spares[len(spares)-1].SetInt64(0), spares[:len(spares)-1]
}

func (t *Text) row(from ending, level int) *row {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	key := rowKey{from, min(level, t.levels)}
	if r := t.rows[key]; r != nil {
		return r
	}
	r, index := new(row), map[ending]int32{}
	for digit := range t.radix {
		piece, mark := t.piece(digit, level, from.mark)
		hits, rest := t.scan(from.text + piece)
		to := ending{rest, mark}
		if _, known := index[to]; !known {
			index[to], r.endings = int32(len(r.endings)), append(r.endings, to)
		}
		r.next, r.hits = append(r.next, index[to]), append(r.hits, hits)
	}
	t.rows[key] = r
	return r
}

// scan counts the sticker in text, and returns the end that may yet begin another.
func (t *Text) scan(text string) (hits int32, rest string) {
	stride := len(t.sticker)
	if t.overlap {
		stride = 1
	}
	for at := strings.Index(text, t.sticker); at >= 0; at = strings.Index(text, t.sticker) {
		hits, text = hits+1, text[at+stride:]
	}
	for !strings.HasPrefix(t.sticker, text) {
		text = text[1:]
	}
	return hits, text
}
