package general

import (
	"context"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A search looks for the tapes that meet a goal.
type search struct {
	goal      solve.Goal
	backwards bool

	// found gets the tapes start ≤ x < end, which all meet the goal, and reports whether to go on.
	found func(start, end *big.Int) bool
}

// run searches a window of the tables.
func (s search) run(ctx context.Context, t tables, tapes window) error {
	if t.skipsZero && s.goal == solve.Zero {
		return ctx.Err()
	}
	w := walk{measurer: measurer{tables: t}, backwards: s.backwards}
	w.judge = func(next extent) verdict { return s.judge(next, tapes) }
	// Many equal blocks may be entered in vain if g can jump over zero both ways, or if spans are missing.
	if t.pack > 1 || t.labelsEnd != nil {
		w.dead = newDeadBlocks()
	}
	return w.run(ctx, tapes)
}

func (s search) judge(next extent, tapes window) verdict {
	lowMeets, highMeets := s.goal.Accepts(next.low.Sign()), s.goal.Accepts(next.high.Sign())
	someMayMeet := highMeets || s.goal.Accepts(0) && next.holdsZero()
	switch {
	case !someMayMeet || tapes.misses(next.start, next.end):
		return pass
	case !tapes.covers(next.start, next.end):
		return enterPart
	case !lowMeets || !highMeets:
		return enter
	case s.found(next.start, next.end):
		return take
	}
	return stop
}

// First implements solve.Solver.
func (s *Solver) First(ctx context.Context, tapes solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	t, within, err := s.open(ctx, tapes)
	if err != nil {
		return nil, err
	}
	firsts := make([]numeral.Number, len(goals))
	for i, goal := range goals {
		if s.machine.Levels == 0 && within.isEmpty() && goal.Accepts(s.machine.finalSign()) {
			firsts[i] = tapes.Start() // it lies past the horizon
		}
		keepFirst := func(start, _ *big.Int) bool {
			firsts[i] = numeral.FromBig(start)
			return false
		}
		if err := (search{goal: goal, found: keepFirst}).run(ctx, t, within); err != nil {
			return nil, err
		}
	}
	return firsts, nil
}

// Last implements solve.Solver.
func (s *Solver) Last(ctx context.Context, tapes solve.Range) (last numeral.Number, err error) {
	t, within, err := s.open(ctx, tapes)
	if err != nil {
		return last, err
	}
	keepLast := func(_, end *big.Int) bool {
		last = numeral.FromBig(end).Previous()
		return false
	}
	err = search{goal: solve.Zero, backwards: true, found: keepLast}.run(ctx, t, within)
	return last, err
}

// Zeros implements solve.Solver.
func (s *Solver) Zeros(ctx context.Context, tapes solve.Range, visit func(numeral.Number, *big.Int) bool) error {
	t, within, err := s.open(ctx, tapes)
	if err != nil {
		return err
	}
	found := func(start, end *big.Int) bool { return visit(numeral.FromBig(start), new(big.Int).Sub(end, start)) }
	return search{goal: solve.Zero, found: found}.run(ctx, t, within)
}

// cutShort ends the cuts where the labels end, if they do.
func cutShort(cuts []*big.Int, end *big.Int) []*big.Int {
	if end == nil || cuts[len(cuts)-1].Cmp(end) <= 0 {
		return cuts
	}
	before, _ := slices.BinarySearchFunc(cuts, end, (*big.Int).Cmp)
	return append(slices.Clone(cuts[:before]), end)
}

// Spans implements solve.SpanFinder. Tapes with no label are left out, so a span may be the zero Span.
func (s *Solver) Spans(ctx context.Context, cuts []*big.Int) ([]solve.Span, error) {
	spans := make([]solve.Span, len(cuts)-1)
	cuts = cutShort(cuts, s.spanFinder.labelsEnd)
	if len(cuts) < 2 {
		return spans, ctx.Err()
	}
	lastTape := numeral.FromBig(cuts[len(cuts)-1]).Previous()
	t, err := s.build(ctx, s.spanFinder, len(lastTape.Digits(s.machine.Radix)), false)
	if err != nil {
		return nil, err
	}
	passed := 0 // cuts at or before the walk's tape
	w := walk{measurer: measurer{tables: t}}
	w.judge = func(next extent) verdict {
		if next.start.Cmp(cuts[passed]) == 0 {
			passed++
		}
		switch {
		case passed == len(cuts):
			return stop
		case next.end.Cmp(cuts[passed]) > 0:
			return enterPart
		case passed > 0:
			spans[passed-1].Widen(&next.low, &next.high)
		}
		return pass
	}
	err = w.run(ctx, window{big.NewInt(1), cuts[len(cuts)-1]})
	return spans, err
}
