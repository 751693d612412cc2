package label

import (
	"cmp"
	"context"
	"math/big"
	"sync"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/linear"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
	"github.com/labelseq/stickers/internal/engine/solve/plain"
	"github.com/labelseq/stickers/internal/engine/solve/published"
)

func (d digits) Search(s Sticker, supply solve.Supply) Search {
	tables := d.tableSearch(s, supply, d.answerLength(s, supply), nil)
	if s.AnyOf {
		return tables
	}
	sticker := d.digitsOf(s)
	return &digitSearch{tables, sticker, s.NoOverlap, sync.OnceValues(func() (*linear.Solver, error) {
		return linear.New(sticker, d.base, supply)
	})}
}

// answerLength returns about how many digits the solutions have.
func (d digits) answerLength(s Sticker, supply solve.Supply) *big.Int {
	sticker, length := d.digitsOf(s), big.NewInt(supply.Pack)
	if s.AnyOf {
		length.Mul(length, big.NewInt(int64(d.base))).Div(length, big.NewInt(int64(len(sticker))))
		sticker = sticker[:1]
	} else {
		length.Mul(length, general.Spacing(sticker, d.base, !s.NoOverlap))
	}
	if spare := big.NewInt(numeral.FromBig(supply.Spare).LenAbout(d.base)); spare.Cmp(length) > 0 {
		length = spare
	}
	return length.Add(length, big.NewInt(int64(len(sticker))))
}

// A digitSearch is for a string of digits. It prefers the linear solver, and the tables take what that cannot.
type digitSearch struct {
	tableSearch
	sticker   []numeral.Digit
	noOverlap bool
	linear    func() (*linear.Solver, error)
}

func (s *digitSearch) Solver(_ context.Context, lastTape numeral.Number, maxDigits int64) (solve.Solver, error) {
	length, err := s.checkLength(lastTape, maxDigits)
	if err != nil {
		return nil, err
	}
	var pastLinear error // which says more than the refusal of the tables
	if !s.noOverlap || !pattern.New(s.sticker, true).CanOverlap() {
		solver, err := s.linear()
		if err == nil {
			return solver, nil
		}
		pastLinear = err
	}
	if err := s.checkTables(length); err != nil {
		return nil, cmp.Or(pastLinear, err)
	}
	return s.tables(), nil
}

// Published implements PaperSearch.
func (s *digitSearch) Published() (published.Sticker, *big.Int, bool) {
	return published.Sticker{Digits: s.sticker, Base: s.base}, s.length, !s.noOverlap
}

// Plain implements PlainSearch. Whether the rule on overlaps matters is not taken from the first solver's automaton.
func (s *digitSearch) Plain() (*plain.Solver, error) {
	if s.noOverlap && count.CanOverlap(s.sticker) {
		return nil, nil
	}
	return plain.New(s.sticker, s.base, s.supply)
}
