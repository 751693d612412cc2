// Package plain is a second opinion on digit stickers counted with overlaps.
//
// It judges a block by the least and greatest excess in it, rounded to machine
// words, and tries every child of every block that it enters. It shares no code
// with the other solvers. docs/algorithm.md has the method and its proof.
package plain

import (
	"context"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Solver is a solve.Solver that keeps nothing from one question to the next.
type Solver struct {
	sticker []numeral.Digit
	base    int
	supply  solve.Supply
	limits  limits
}

// New returns a solver for the problem. Its size is judged later, together with a range: see Check.
func New(sticker []numeral.Digit, base int, supply solve.Supply) (*Solver, error) {
	switch {
	case base < 2 || base > numeral.MaxBase:
		return nil, refusal.Input("the plain solver needs a base from 2 to %d", numeral.MaxBase)
	case len(sticker) == 0 || int(slices.Max(sticker)) >= base:
		return nil, refusal.Input("the plain solver needs a sticker made of the digits of base %d", base)
	case supply.Pack < 0:
		return nil, refusal.Input("the plain solver needs a pack of 0 or more")
	}
	supply.Spare = new(big.Int).Set(supply.Spare)
	return &Solver{slices.Clone(sticker), base, supply, standardLimits}, nil
}

// Check returns, at once, the refusal with which any question about these tapes would begin, or nil.
// A question that passes may still be refused on the way, if it meets too many blocks.
func (s *Solver) Check(tapes solve.Range) error {
	_, err := s.plan(tapes)
	return err
}

// First returns, for each goal, the least tape that meets it.
func (s *Solver) First(ctx context.Context, tapes solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	p, err := s.plan(tapes)
	if err != nil {
		return nil, err
	}
	work := p.newMeter(ctx)
	found := make([]numeral.Number, len(goals))
	for i, goal := range goals {
		work.later = int64(len(goals)-1-i) * p.steps(searchPasses)
		found[i], err = p.first(work, tapes, goal)
		if err != nil {
			return nil, err
		}
	}
	return found, nil
}

func (p plan) first(work *meter, tapes solve.Range, goal solve.Goal) (numeral.Number, error) {
	if goal == solve.Positive { // g > 0 is g − 1 ≥ 0
		p.spare, goal = new(big.Int).Add(p.spare, big.NewInt(1)), solve.NonNegative
	}
	t, err := p.newTables(work, searchPasses)
	if err != nil {
		return numeral.Number{}, err
	}
	return t.newTree(tapes, goal).find(least)
}

// Last returns the greatest solution.
func (s *Solver) Last(ctx context.Context, tapes solve.Range) (numeral.Number, error) {
	t, err := s.tables(ctx, tapes, descentPasses)
	if err != nil {
		return numeral.Number{}, err
	}
	return t.newTree(tapes, solve.Zero).find(greatest)
}

// Zeros visits the solutions in order, one at a time. Each costs a search of its own.
func (s *Solver) Zeros(ctx context.Context, tapes solve.Range, visit func(numeral.Number, *big.Int) bool) error {
	t, err := s.tables(ctx, tapes, searchPasses)
	if err != nil {
		return err
	}
	for {
		x, err := t.newTree(tapes, solve.Zero).find(least)
		if err != nil || x.IsZero() {
			return err
		}
		tapes.From = x.Next()
		if !visit(x, big.NewInt(1)) || x.Cmp(tapes.To) == 0 {
			return nil
		}
		t.work = t.newMeter(ctx)
	}
}

// Tally counts the solutions, and adds them up if withSum is set.
func (s *Solver) Tally(ctx context.Context, tapes solve.Range, withSum bool) (count, sum numeral.Number, err error) {
	expected := descentPasses
	if withSum {
		expected = sumPasses
	}
	t, err := s.tables(ctx, tapes, expected)
	if err != nil {
		return count, sum, err
	}
	return t.newTree(tapes, solve.Zero).tally(withSum)
}

// Horizon returns a power of the base from which g stays positive, by the stopping rule.
func (s *Solver) Horizon(ctx context.Context) (solve.Power, error) {
	t, err := s.tables(ctx, solve.Range{}, horizonPasses)
	if err != nil {
		return solve.Power{}, err
	}
	return solve.Power{Base: s.base, Exponent: t.levels - 1}, nil
}

func (s *Solver) tables(ctx context.Context, tapes solve.Range, expected passes) (*tables, error) {
	p, err := s.plan(tapes)
	if err != nil {
		return nil, err
	}
	return p.newTables(p.newMeter(ctx), expected)
}
