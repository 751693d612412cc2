package general

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// search offers found the tapes in from..to that meet the goal, in whole
// stretches, until it returns false. A nil bound is no bound.
func (s *Solver) search(ctx context.Context, goal solve.Goal, from, to *big.Int, backwards bool, found func(*walk) bool) error {
	levels, err := s.tables(ctx, 0)
	if err != nil {
		return err
	}
	w := s.newWalk(levels)
	w.backwards = backwards
	if s.supply.Pack > 1 { // g can then jump over zero both ways, so many equal blocks may be entered in vain
		w.dead = map[place]struct{}{}
	}
	var after *big.Int
	if to != nil {
		after = new(big.Int).Add(to, big.NewInt(1))
	}
	return w.run(ctx, func(stretch) verdict {
		lowMeets, highMeets := goal.Accepts(w.low.Sign()), goal.Accepts(w.high.Sign())
		switch {
		case !highMeets && !(goal.Accepts(0) && w.holdsZero()),
			from != nil && w.end.Cmp(from) <= 0,
			to != nil && w.start.Cmp(to) > 0:
			return pass
		case from != nil && w.start.Cmp(from) < 0, to != nil && w.end.Cmp(after) > 0:
			return enterPart
		case !lowMeets || !highMeets:
			return enter
		case found(w):
			return take
		}
		return stop
	})
}

// First implements solve.Solver.
func (s *Solver) First(ctx context.Context, tapes solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	from := tapes.Start()
	firsts, start := make([]numeral.Number, len(goals)), from.Big()
	for i, goal := range goals {
		if s.machine.Levels == 0 && goal.Accepts(+1) {
			firsts[i] = from // the answer if it lies past the tables
		}
		err := s.search(ctx, goal, start, nil, false, func(w *walk) bool {
			firsts[i] = numeral.FromBig(&w.start)
			return false
		})
		if err != nil {
			return nil, err
		}
	}
	return firsts, nil
}

// Last implements solve.Solver.
func (s *Solver) Last(ctx context.Context, tapes solve.Range) (last numeral.Number, err error) {
	var to *numeral.Number
	if !tapes.To.IsZero() {
		to = &tapes.To
	}
	var bound *big.Int
	if to != nil {
		bound = to.Big()
	}
	err = s.search(ctx, solve.Zero, nil, bound, true, func(w *walk) bool {
		last = numeral.FromBig(&w.end).Previous()
		return false
	})
	return last, err
}

// Zeros implements solve.Solver.
func (s *Solver) Zeros(ctx context.Context, tapes solve.Range, visit func(numeral.Number, *big.Int) bool) error {
	from := tapes.Start()
	return s.search(ctx, solve.Zero, from.Big(), nil, false, func(w *walk) bool {
		return visit(numeral.FromBig(&w.start), new(big.Int).Sub(&w.end, &w.start))
	})
}

// Spans implements solve.Surveyor.
func (s *Solver) Spans(ctx context.Context, cuts []*big.Int) ([]solve.Span, error) {
	lastTape := numeral.FromBig(cuts[len(cuts)-1]).Previous()
	levels, err := s.tables(ctx, len(lastTape.Digits(s.machine.Radix)))
	if err != nil {
		return nil, err
	}
	w := s.newWalk(levels)
	spans := make([]solve.Span, len(cuts)-1)
	next := 0 // the first cut after the walk's position
	err = w.run(ctx, func(stretch) verdict {
		if w.start.Cmp(cuts[next]) == 0 {
			if next++; next == len(cuts) {
				return stop
			}
		}
		if w.end.Cmp(cuts[next]) > 0 {
			return enter
		}
		if next > 0 {
			spans[next-1].Widen(&w.low, &w.high)
		}
		return pass
	})
	return spans, err
}
