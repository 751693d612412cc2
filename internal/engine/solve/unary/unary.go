// Package unary solves stickers in base 1, where label x is x ones.
//
// A sticker of n ones occurs h(x) times in label x: max(0, x−n+1) with
// overlaps, and ⌊x/n⌋ without. As h never falls, the excess g is convex. It
// falls while h(x) < pack, stays level while h(x) = pack, and then rises for
// ever. So there is at most one solution on the way down, one run at the
// bottom, and one on the way up. Each is found by bisecting g's closed form.
package unary

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Solver is a solve.Solver and a solve.SpanFinder for one unary sticker.
type Solver struct {
	length  *big.Int
	overlap bool
	supply  solve.Supply

	bottom *big.Int   // the last tape at which g has not yet risen; 0 if it rises at once
	rise   *big.Int   // g > 0 from this tape on, and it is the first after bottom to be so
	runs   []interval // all the solutions
}

type interval struct{ first, last *big.Int }

var one = big.NewInt(1)

func plus(x *big.Int, delta int64) *big.Int { return new(big.Int).Add(x, big.NewInt(delta)) }

// New solves a sticker of length ones.
func New(length int, overlap bool, supply solve.Supply) *Solver {
	s := &Solver{length: big.NewInt(int64(length)), overlap: overlap, supply: supply}
	s.bottom = plus(s.length, supply.Pack-1)
	if !overlap {
		s.bottom = plus(new(big.Int).Mul(s.length, big.NewInt(supply.Pack+1)), -1)
	}
	far := plus(s.bottom, 1)
	for s.excess(far).Sign() <= 0 {
		far.Lsh(far, 1)
	}
	s.rise = s.firstWith(solve.Positive.Accepts, plus(s.bottom, 1), far)
	s.runs = s.findRuns()
	return s
}

func (s *Solver) findRuns() []interval {
	notPositive := func(sign int) bool { return sign <= 0 }
	down, up := s.firstWith(notPositive, one, plus(s.bottom, 1)), plus(s.rise, -1)
	if down.Cmp(up) > 0 { // g > 0 throughout
		return nil
	}
	if s.bottom.Sign() > 0 && s.isSolution(s.bottom) {
		return []interval{{down, s.bottom}}
	}
	var runs []interval
	if s.isSolution(down) {
		runs = append(runs, interval{down, down})
	}
	if down.Cmp(up) < 0 && s.isSolution(up) {
		runs = append(runs, interval{up, up})
	}
	return runs
}

func (s *Solver) isSolution(x *big.Int) bool { return s.excess(x).Sign() == 0 }

// excess returns g(x).
func (s *Solver) excess(x *big.Int) *big.Int {
	var used *big.Int
	if s.overlap { // 1 + 2 + … + h(x)
		used = triangle(plus(new(big.Int).Sub(x, s.length), 1))
	} else { // n labels each with 0, 1, …, q−1, and then those with q
		q, rest := new(big.Int).DivMod(x, s.length, new(big.Int))
		used = triangle(plus(q, -1))
		used.Mul(used, s.length).Add(used, q.Mul(q, plus(rest, 1)))
	}
	return used.Sub(used, s.supply.At(x))
}

// triangle returns 1 + 2 + … + n, which is 0 for n ≤ 0.
func triangle(n *big.Int) *big.Int {
	if n.Sign() <= 0 {
		return new(big.Int)
	}
	product := new(big.Int).Mul(n, plus(n, 1))
	return product.Rsh(product, 1)
}

// firstWith returns the least x in low..high−1 whose sign of g is wanted, or
// high. Once wanted, the sign must stay so.
func (s *Solver) firstWith(wanted func(sign int) bool, low, high *big.Int) *big.Int {
	for low.Cmp(high) < 0 {
		middle := new(big.Int).Add(low, high)
		middle.Rsh(middle, 1)
		if wanted(s.excess(middle).Sign()) {
			high = middle
		} else {
			low = plus(middle, 1)
		}
	}
	return low
}

func greater(a, b *big.Int) *big.Int {
	if a.Cmp(b) > 0 {
		return a
	}
	return b
}

func lesser(a, b *big.Int) *big.Int {
	if a.Cmp(b) < 0 {
		return a
	}
	return b
}

// within returns the solutions in a range.
func (s *Solver) within(tapes solve.Range) (runs []interval) {
	from, to := tapes.Start().Big(), s.rise
	if !tapes.To.IsZero() {
		to = tapes.To.Big()
	}
	for _, r := range s.runs {
		part := interval{greater(r.first, from), lesser(r.last, to)}
		if part.first.Cmp(part.last) <= 0 {
			runs = append(runs, part)
		}
	}
	return runs
}

// firstPositive returns the least tape of a range with g > 0, or 0.
func (s *Solver) firstPositive(tapes solve.Range) numeral.Number {
	start := tapes.Start().Big()
	if start.Cmp(s.rise) >= 0 || s.excess(start).Sign() > 0 {
		return tapes.Start()
	}
	rise := numeral.FromBig(s.rise)
	if !tapes.To.IsZero() && rise.Cmp(tapes.To) > 0 {
		return numeral.Number{}
	}
	return rise
}

// First implements solve.Solver.
func (s *Solver) First(ctx context.Context, tapes solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	runs, positive := s.within(tapes), s.firstPositive(tapes)
	firsts := make([]numeral.Number, len(goals))
	for i, goal := range goals {
		if goal.Accepts(0) && len(runs) > 0 {
			firsts[i] = numeral.FromBig(runs[0].first)
		}
		if goal.Accepts(+1) && !positive.IsZero() && (firsts[i].IsZero() || positive.Cmp(firsts[i]) < 0) {
			firsts[i] = positive
		}
	}
	return firsts, ctx.Err()
}

// Last implements solve.Solver.
func (s *Solver) Last(ctx context.Context, tapes solve.Range) (last numeral.Number, err error) {
	runs := s.within(tapes)
	if len(runs) > 0 {
		last = numeral.FromBig(runs[len(runs)-1].last)
	}
	return last, ctx.Err()
}

// Zeros implements solve.Solver.
func (s *Solver) Zeros(ctx context.Context, tapes solve.Range, visit func(numeral.Number, *big.Int) bool) error {
	for _, r := range s.within(tapes) {
		size := plus(new(big.Int).Sub(r.last, r.first), 1)
		if !visit(numeral.FromBig(r.first), size) {
			break
		}
	}
	return ctx.Err()
}

// Tally implements solve.Solver.
func (s *Solver) Tally(ctx context.Context, tapes solve.Range, _ bool) (count, sum numeral.Number, err error) {
	for _, r := range s.within(tapes) {
		before := plus(r.first, -1)
		count = count.Plus(new(big.Int).Sub(r.last, before))
		sum = sum.Plus(new(big.Int).Sub(triangle(r.last), triangle(before)))
	}
	return count, sum, ctx.Err()
}

// Horizon implements solve.Solver.
func (s *Solver) Horizon(ctx context.Context) (numeral.Exponential, error) {
	return numeral.Exponential{Base: 10, Exponent: len(numeral.FromBig(s.rise).Previous().Digits(10))}, ctx.Err()
}

// Spans implements solve.SpanFinder.
func (s *Solver) Spans(ctx context.Context, cuts []*big.Int) ([]solve.Span, error) {
	spans := make([]solve.Span, len(cuts)-1)
	for i := range spans {
		first, last := cuts[i], plus(cuts[i+1], -1)
		spans[i].Low = s.excess(greater(first, lesser(s.bottom, last)))
		spans[i].High = greater(s.excess(first), s.excess(last))
	}
	return spans, ctx.Err()
}
