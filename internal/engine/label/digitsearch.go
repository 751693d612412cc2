package label

import (
	"context"
	"errors"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/sketch"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/linear"
	"github.com/labelseq/stickers/internal/engine/solve/plain"
	"github.com/labelseq/stickers/internal/engine/solve/published"
)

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
	solver, pastLinear := s.linear()
	if pastLinear == nil {
		return solver, nil
	}
	pastTables := s.checkTables(length)
	switch {
	case pastTables == nil:
		return s.tables(), nil
	case errors.Is(pastLinear, linear.ErrLongRest):
		return nil, refusal.Past(refusal.Memory, "this is one of the few stickers whose overlaps leave no short form "+
			"for the count, so %v", pastTables.Cause).Advise("%s", pastTables.Remedy)
	}
	return nil, pastLinear
}

func (s *digitSearch) Size(reach int64) Size {
	size := s.tableSearch.Size(reach)
	if s.noOverlap && count.CanOverlap(s.sticker) {
		if _, err := s.linear(); err != nil {
			return size
		}
	}
	size.SearchBytes = 0
	return size
}

// sketchedBits bounds base^n for a sticker of n digits, since a sketch goes that much deeper than its picture.
const sketchedBits = 256

// SketchOf returns the sketch of a search's problem, or nil if it has none.
func SketchOf(search Search) *sketch.Sketch {
	s, isOfDigits := search.(*digitSearch)
	if !isOfDigits || numeral.Power(s.base, len(s.sticker)).BitLen() > sketchedBits {
		return nil
	}
	return sketch.New(s.sticker, s.base, !s.noOverlap, s.supply)
}

// Top implements TopSearch.
func (s *digitSearch) Top() *sketch.Top {
	return sketch.NewTop(s.sticker, s.base, !s.noOverlap, s.supply)
}

// Published implements PaperSearch.
func (s *digitSearch) Published() (published.Sticker, *big.Int, bool) {
	return published.Sticker{Digits: s.sticker, Base: s.base}, s.length, !s.noOverlap
}

// Plain implements PlainSearch. Whether the rule on overlaps matters is not taken from the first solver's automaton.
func (s *digitSearch) Plain() *plain.Solver {
	if s.noOverlap && count.CanOverlap(s.sticker) {
		return nil
	}
	return plain.New(s.sticker, s.base, s.supply)
}

// Length implements TopSearch.
func (s *digitSearch) Length() *big.Int { return s.length }
