package label

import (
	"cmp"
	"math"
	"math/big"
	"sync"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/linear"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
	"github.com/labelseq/stickers/internal/engine/solve/plain"
	"github.com/labelseq/stickers/internal/engine/solve/published"
)

func (d digits) Search(s Sticker, supply solve.Supply) Search {
	search := &digitSearch{sticker: convert[numeral.Digit](s.Symbols), base: d.base, supply: supply, noOverlap: s.NoOverlap}
	search.linear = sync.OnceValues(func() (*linear.Solver, error) { return linear.New(search.sticker, d.base, supply) })
	search.tables = sync.OnceValue(func() *general.Solver {
		machine := general.Digits(search.sticker, d.base, !s.NoOverlap)
		machine.Expected = int(min(search.length().Uint64(), math.MaxInt32))
		return general.New(machine, supply)
	})
	return search
}

// A digitSearch prefers the linear solver. The general one, with its tables, takes what that cannot.
type digitSearch struct {
	sticker   []numeral.Digit
	base      int
	supply    solve.Supply
	noOverlap bool
	linear    func() (*linear.Solver, error)
	tables    func() *general.Solver
}

// length returns about how many digits the solutions have.
func (s *digitSearch) length() *big.Int {
	length := general.Spacing(s.sticker, s.base, !s.noOverlap)
	length.Mul(length, big.NewInt(s.supply.Pack))
	if spare := big.NewInt(numeral.FromBig(s.supply.Spare).LenAbout(s.base)); spare.Cmp(length) > 0 {
		length = spare
	}
	return length.Add(length, big.NewInt(int64(len(s.sticker))))
}

func (s *digitSearch) Solver(lastTape numeral.Number, maxDigits int64) (solve.Solver, error) {
	spare, length := numeral.FromBig(s.supply.Spare), s.length()
	if err := limit.CheckLength(refusal.Size, spare, 10, limit.SpareDigits, "the limit for a spare"); err != nil {
		return nil, err
	}
	if reach := big.NewInt(lastTape.LenAbout(s.base)); !lastTape.IsZero() && reach.Cmp(length) < 0 {
		length = reach
	}
	if length.Cmp(big.NewInt(maxDigits)) > 0 {
		return nil, refusal.Past(refusal.Digits, "the answer would have about %s digits, and the limit is %d: "+
			"use a shorter sticker or a smaller pack", limit.Rough(length), maxDigits)
	}
	if s.countsBelowPack(length) > limit.SearchPack {
		return nil, refusal.Past(refusal.Work, "a pack of %d is too large for a search among digit labels: use at most %d",
			s.supply.Pack, limit.SearchPack)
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

func (s *digitSearch) Surveyor(lastTape numeral.Number) (solve.Surveyor, error) {
	length := s.length()
	if reach := big.NewInt(lastTape.LenAbout(s.base)); reach.Cmp(length) > 0 {
		length = reach
	}
	if err := s.checkTables(length); err != nil {
		return nil, err
	}
	return s.tables(), nil
}

// countsBelowPack returns in how many ways a label of a length can hold fewer stickers than its pack.
func (s *digitSearch) countsBelowPack(length *big.Int) int64 {
	if length.Cmp(big.NewInt(s.supply.Pack)) < 0 {
		return length.Int64()
	}
	return s.supply.Pack
}

// checkTables refuses general tables for labels of up to so many digits, if they are too large.
func (s *digitSearch) checkTables(length *big.Int) error {
	bytes := general.Bytes(len(s.sticker), s.base, s.countsBelowPack(length), length)
	if bytes.Cmp(big.NewInt(limit.TableBytes)) <= 0 {
		return nil
	}
	return refusal.Past(refusal.Memory, "labels of about %s digits need %s MiB of exact tables, and the limit is %d MiB: "+
		"use a shorter sticker, a smaller pack or earlier tapes",
		limit.Rough(length), limit.Rough(bytes.Rsh(bytes, 20)), limit.TableBytes>>20)
}

// Published implements PaperSearch.
func (s *digitSearch) Published() (published.Sticker, *big.Int, bool) {
	return published.Sticker{Digits: s.sticker, Base: s.base}, s.length(), !s.noOverlap
}

// Plain implements PlainSearch. Whether the rule on overlaps matters is not taken from the first solver's automaton.
func (s *digitSearch) Plain() (*plain.Solver, error) {
	if s.noOverlap && count.CanOverlap(s.sticker) {
		return nil, nil
	}
	return plain.New(s.sticker, s.base, s.supply)
}
