package linear

import (
	"cmp"
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// First implements solve.Solver. All goals share one walk.
//
// A walk sees only where g touches or crosses zero. That is enough for g > 0
// too, once the start itself is known to fall short.
func (s *Solver) First(ctx context.Context, tapes solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	from := tapes.Start()
	found := make([]numeral.Number, len(goals))
	w := walk{Solver: s, ctx: ctx, step: +1, start: from.Digits(int(s.base))}
	w.visit = func(digits []numeral.Digit, _, sign int) bool {
		w.goal = 0
		for i, goal := range goals {
			switch {
			case !found[i].IsZero():
			case goal.Accepts(sign):
				found[i] = s.number(digits)
			default:
				w.goal |= goal
			}
		}
		return w.goal != 0
	}
	if !w.visit(w.start, 0, s.signAt(w.start)) {
		return found, ctx.Err()
	}
	return found, w.run()
}

// Last implements solve.Solver.
func (s *Solver) Last(ctx context.Context, tapes solve.Range) (last numeral.Number, err error) {
	var to *numeral.Number
	if !tapes.To.IsZero() {
		to = &tapes.To
	}
	w := walk{Solver: s, ctx: ctx, step: -1, goal: solve.Zero}
	if to != nil {
		if to.IsZero() {
			return last, nil
		}
		w.start = to.Digits(int(s.base))
	}
	w.visit = func(digits []numeral.Digit, _, _ int) bool {
		last = s.number(digits)
		return false
	}
	err = w.run()
	return last, err
}

// Zeros implements solve.Solver.
func (s *Solver) Zeros(ctx context.Context, tapes solve.Range, visit func(numeral.Number, *big.Int) bool) error {
	from := tapes.Start()
	w := walk{Solver: s, ctx: ctx, step: +1, start: from.Digits(int(s.base)), goal: solve.Zero}
	w.visit = func(digits []numeral.Digit, free, _ int) bool {
		return visit(s.number(digits), big.NewInt(s.tier(free).size))
	}
	return w.run()
}

// signAt returns the sign of the excess at one label. It reads the label's
// digits only until it reaches a block that lies on one side of zero.
func (s *Solver) signAt(digits []numeral.Digit) int {
	if len(digits) > s.horizon {
		return +1
	}
	b := s.child(s.roots(len(digits)-1), int(digits[0]))
	for b.level > 0 && s.live(b) {
		b = s.child(s.open(b), int(digits[len(digits)-b.level]))
	}
	return cmp.Compare(b.entry+s.net(b), 0)
}

func (s *Solver) number(digits []numeral.Digit) numeral.Number {
	return numeral.FromDigits(digits, int(s.base))
}
