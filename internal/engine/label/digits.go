package label

import (
	"io"
	"math/big"
	"slices"
	"sync"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/bisect"
	"github.com/labelseq/stickers/internal/engine/solve/linear"
)

// digits labels tape x with x in a base from 2.
type digits struct{ numerals }

func newDigits(o *Options) (Kind, error) { return digits{numerals{o.Base}}, nil }

// GreaterDigitsAreRarer holds since, at each place, the labels show a digit d ≥ 1 before d+1, and equally often.
func (digits) GreaterDigitsAreRarer() bool { return true }

func (d digits) Series() Series {
	return Series{Count: d.base, Parse: d.parse, Cost: d.cost}
}

func (d digits) cost(length int, pack int64) int64 {
	answer := numeral.Power(d.base, length)
	answer.Mul(answer, big.NewInt(pack))
	if answer.Cmp(big.NewInt(1e11)) > 0 { // no sweep gets that far
		return leastCost
	}
	return leastCost + answer.Int64() + int64(d.base)
}

func (d digits) Glyphs(x Tape, _ Sticker) []Glyph {
	label := x.Digits(d.base)
	if len(label) == 0 {
		label = []numeral.Digit{0}
	}
	return d.glyphs(label)
}

func (d digits) Write(w io.Writer, x numeral.Number) error {
	return numeral.Style{Base: d.base}.Write(w, x)
}

func (d digits) Longest(x numeral.Number) int64 { return x.LenAbout(d.base) }

func (digits) End() *End { return nil }

func (d digits) Counter(s Sticker) count.Counter { return d.counter(s, 0) }

func (d digits) Search(s Sticker, supply solve.Supply) Search {
	if s.Weight == 0 || s.IsByLabel() && d.isInEveryLabel(s) {
		holding, _ := s.byLabel()
		return bisectSearch(bisect.Steps{Late: holding}, supply)
	}
	tables := d.tableSearch(s, supply, d.answerLength(s, supply), nil)
	if s.AnyOf || !s.IsPlain() {
		return tables
	}
	sticker := d.digitsOf(s)
	return &digitSearch{tables, sticker, s.NoOverlap, sync.OnceValues(func() (*linear.Solver, error) {
		return linear.New(sticker, d.base, !s.NoOverlap, supply)
	})}
}

// isInEveryLabel holds for a set with every digit but 0. Any other sticker is not in d, dd, ddd, … for
// some digit d, or in base 2 not in 1, 10, 100, …
func (d digits) isInEveryLabel(s Sticker) bool {
	members := d.digitsOf(s)
	isSet := s.AnyOf || len(members) == 1
	return isSet && len(slices.DeleteFunc(members, func(digit numeral.Digit) bool { return digit == 0 })) == d.base-1
}
