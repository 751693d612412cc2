// Package bisect solves problems whose excess has a closed form, and turns at most once: those in base 1,
// and those whose labels all score alike.
//
// On each side of the turn g is monotone, so its sign changes at most twice there. Bisection finds where.
package bisect

import (
	"cmp"
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Solver is a solve.Solver and a solve.SpanFinder.
type Solver struct {
	excess
	turn      *big.Int
	stretches []stretch // of all tapes, in order
}

// A stretch is the tapes first..last, at which g has one sign. The last stretch has no end, and its last is nil.
type stretch struct {
	first, last *big.Int
	sign        int
}

type excess struct {
	labels Labels
	supply solve.Supply
}

func (g excess) at(x *big.Int) *big.Int { return new(big.Int).Sub(g.labels.used(x), g.supply.At(x)) }

// FinalSign returns the sign that g has for good.
func FinalSign(labels Labels, supply solve.Supply) int {
	turn, slope := labels.turn(supply.Pack)
	return cmp.Or(slope, excess{labels, supply}.at(turn).Sign())
}

// New solves a problem.
func New(labels Labels, supply solve.Supply) *Solver {
	s := &Solver{excess: excess{labels, supply}}
	s.turn, _ = labels.turn(supply.Pack)
	far, final := plus(s.turn, 1), FinalSign(labels, supply)
	for s.at(far).Sign() != final {
		far.Lsh(far, 1)
	}
	s.addMonotone(big.NewInt(1), s.turn)
	s.addMonotone(plus(s.turn, 1), far)
	s.stretches[len(s.stretches)-1].last = nil
	return s
}

// addMonotone adds the stretches of the tapes first..last.
func (s *Solver) addMonotone(first, last *big.Int) {
	for first.Cmp(last) <= 0 {
		sign := s.at(first).Sign()
		end := s.lastWith(sign, first, last)
		if before := len(s.stretches) - 1; before >= 0 && s.stretches[before].sign == sign {
			s.stretches[before].last = end
		} else {
			s.stretches = append(s.stretches, stretch{first, end, sign})
		}
		first = plus(end, 1)
	}
}

// lastWith returns the greatest of the tapes low..high that has the sign of low.
func (s *Solver) lastWith(sign int, low, high *big.Int) *big.Int {
	for low.Cmp(high) < 0 {
		middle := plus(new(big.Int).Add(low, high), 1)
		middle.Rsh(middle, 1)
		if s.at(middle).Sign() == sign {
			low = middle
		} else {
			high = plus(middle, -1)
		}
	}
	return low
}

// meeting returns the stretches that meet a goal, cut to a range.
func (s *Solver) meeting(goal solve.Goal, tapes solve.Range) (parts []stretch) {
	from, to := tapes.Start().Big(), (*big.Int)(nil)
	if !tapes.To.IsZero() {
		to = tapes.To.Big()
	}
	for _, whole := range s.stretches {
		part := stretch{greater(whole.first, from), lesser(whole.last, to), whole.sign}
		if goal.Accepts(part.sign) && (part.last == nil || part.first.Cmp(part.last) <= 0) {
			parts = append(parts, part)
		}
	}
	return parts
}

// First implements solve.Solver.
func (s *Solver) First(ctx context.Context, tapes solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	firsts := make([]numeral.Number, len(goals))
	for i, goal := range goals {
		if parts := s.meeting(goal, tapes); len(parts) > 0 {
			firsts[i] = numeral.FromBig(parts[0].first)
		}
	}
	return firsts, ctx.Err()
}

// Last implements solve.Solver.
func (s *Solver) Last(ctx context.Context, tapes solve.Range) (last numeral.Number, err error) {
	for _, run := range s.meeting(solve.Zero, tapes) {
		if run.last == nil {
			return numeral.Number{}, solve.ErrInfinite
		}
		last = numeral.FromBig(run.last)
	}
	return last, ctx.Err()
}

// Zeros implements solve.Solver.
func (s *Solver) Zeros(ctx context.Context, tapes solve.Range, visit func(numeral.Number, *big.Int) bool) error {
	for _, run := range s.meeting(solve.Zero, tapes) {
		var size *big.Int
		if run.last != nil {
			size = plus(new(big.Int).Sub(run.last, run.first), 1)
		}
		if !visit(numeral.FromBig(run.first), size) {
			break
		}
	}
	return ctx.Err()
}

// Tally implements solve.Solver.
func (s *Solver) Tally(ctx context.Context, tapes solve.Range, _ bool) (count, sum numeral.Number, err error) {
	for _, run := range s.meeting(solve.Zero, tapes) {
		if run.last == nil {
			return numeral.Number{}, numeral.Number{}, solve.ErrInfinite
		}
		before := plus(run.first, -1)
		count = count.Plus(new(big.Int).Sub(run.last, before))
		sum = sum.Plus(new(big.Int).Sub(triangle(run.last), triangle(before)))
	}
	return count, sum, ctx.Err()
}

// Horizon implements solve.Solver.
func (s *Solver) Horizon(ctx context.Context) (numeral.Exponential, error) {
	final := s.stretches[len(s.stretches)-1]
	if final.sign == 0 {
		return numeral.Exponential{}, solve.ErrInfinite
	}
	settled := numeral.FromBig(greater(plus(final.first, -1), s.turn))
	return numeral.Exponential{Base: 10, Exponent: len(settled.Digits(10))}, ctx.Err()
}

// Spans implements solve.SpanFinder.
func (s *Solver) Spans(ctx context.Context, cuts []*big.Int) ([]solve.Span, error) {
	spans := make([]solve.Span, len(cuts)-1)
	for i := range spans {
		first, last := cuts[i], plus(cuts[i+1], -1)
		for _, x := range []*big.Int{first, greater(first, lesser(s.turn, last)), last} {
			g := s.at(x)
			spans[i].Widen(g, g)
		}
	}
	return spans, ctx.Err()
}
