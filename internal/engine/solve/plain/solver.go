// Package plain is a second opinion on digit stickers counted with overlaps.
//
// It judges a block by the least and greatest excess in it, rounded to machine
// words, and tries every child of every block that it enters. It shares no code
// with the other solvers. docs/solvers.md has the method and its proof.
package plain

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Solver is a solve.Finder that keeps nothing from one question to the next.
type Solver struct {
	sticker []numeral.Digit
	base    int
	supply  solve.Supply
	limits  limits
}

// New returns a solver for the problem. Its size is judged later, together with a range: see Check.
func New(sticker []numeral.Digit, base int, supply solve.Supply) *Solver {
	return &Solver{sticker, base, supply, standardLimits}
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

func (s *Solver) tables(ctx context.Context, tapes solve.Range, expected passes) (*tables, error) {
	p, err := s.plan(tapes)
	if err != nil {
		return nil, err
	}
	return p.newTables(p.newMeter(ctx), expected)
}
