package linear

import (
	"context"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// First implements solve.Solver. All goals share one walk.
//
// A walk sees only where g touches or crosses zero. That is enough for g > 0
// too, once the start itself is known to fall short.
func (s *Solver) First(ctx context.Context, tapes solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	tapes, err := solve.Range{From: tapes.Start(), To: tapes.To}.In(ctx, int(s.base))
	if err != nil {
		return nil, err
	}
	found := make([]numeral.Number, len(goals))
	w := s.newWalk(ctx, tapes, +1)
	w.visit = func(tape numeral.Number, _ int64, sign int) bool {
		w.goal = 0
		for i, goal := range goals {
			switch {
			case !found[i].IsZero():
			case goal.Accepts(sign):
				found[i] = tape
			default:
				w.goal |= goal
			}
		}
		return w.goal != 0
	}
	if slices.ContainsFunc(goals, func(goal solve.Goal) bool { return goal.Accepts(+1) }) {
		sign, err := w.signAtStart(&w.meter)
		if err != nil {
			return found, err
		}
		if !w.visit(tapes.From, 1, sign) {
			return found, ctx.Err()
		}
	}
	return found, w.run()
}

// Last implements solve.Solver.
func (s *Solver) Last(ctx context.Context, tapes solve.Range) (last numeral.Number, err error) {
	tapes, err = tapes.In(ctx, int(s.base))
	if err != nil {
		return last, err
	}
	w := s.newWalk(ctx, tapes, -1)
	w.visit = func(tape numeral.Number, _ int64, _ int) bool {
		last = tape
		return false
	}
	err = w.run()
	return last, err
}

// Zeros implements solve.Solver.
func (s *Solver) Zeros(ctx context.Context, tapes solve.Range, visit func(numeral.Number, *big.Int) bool) error {
	tapes, err := tapes.In(ctx, int(s.base))
	if err != nil {
		return err
	}
	w := s.newWalk(ctx, tapes, +1)
	w.visit = func(tape numeral.Number, size int64, _ int) bool { return visit(tape, big.NewInt(size)) }
	return w.run()
}
