// Package sketch bounds the excess g over stretches of tapes of any length, in
// short numbers. It takes a string of digits.
// docs/solvers.md has the proofs.
//
// A picture needs g only to a fraction of a pixel. So the tapes are taken in
// leaves of bᵘ, far narrower than a column, and g is computed only at the end of
// each leaf. That takes the few dozen levels from u up to the view's (walk.go).
// In between, g moves by no more than a known step a tape, which bounds the error.
//
// Tapes are offsets from an origin. That is either 0, or a long number of which
// only the occurrences in its leading digits matter (origin.go).
//
// The same nets give the first digits of the first crossing (top.go).
package sketch

import (
	"context"
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// A Sketch is one problem, seen from one origin. It is safe for concurrent use.
type Sketch struct {
	pattern.Drift
	rests   *pattern.Rests // nil with overlaps, or where they do not matter
	sticker []numeral.Digit
	pattern *pattern.Pattern
	edges   [][]pattern.Edge // by state
	base    int
	pack    int64
	spare   *big.Int
	origin  *origin
	hidden  *big.Int // levels below those that the sketch counts
}

// New returns a problem's sketch from the origin 0.
func New(sticker []numeral.Digit, base int, overlap bool, supply solve.Supply) *Sketch {
	s := &Sketch{sticker: sticker, pattern: pattern.New(sticker, overlap), base: base, pack: supply.Pack}
	s.Drift, s.spare, s.edges, s.hidden = s.pattern.Drift(base), supply.Spare, s.pattern.Edges(base), new(big.Int)
	if s.pattern.HasRest() {
		s.rests = s.pattern.Rests(base)
	}
	return s.From(numeral.Number{})
}

// IsWhole reports whether the sketch reaches down to single tapes. If not, it serves only with hidden levels.
func (s *Sketch) IsWhole() bool { return s.rests != nil || !s.pattern.HasRest() }

// Hiding returns the sketch in which tapes and the excess are in units of base^levels.
// Its cuts must be so long that a whole unit, the spare and the rests are nothing beside their error.
func (s *Sketch) Hiding(levels *big.Int) *Sketch {
	far := *s
	far.hidden = levels
	return &far
}

// HasSmallExcess reports whether SmallExcess applies.
func (s *Sketch) HasSmallExcess() bool { return !s.pattern.HasRest() }

// From returns the same problem's sketch from another origin.
func (s *Sketch) From(x numeral.Number) *Sketch {
	moved := *s
	moved.origin = &origin{digits: x.Reader(s.base), base: s.base, pattern: s.pattern}
	return &moved
}

// Spans estimates g − g(origin) over the offsets cuts[i] ≤ x < cuts[i+1], for each i, where g(0) is
// −spare. The offsets must be three digits shorter than the origin, unless that is 0.
//
// A value is off by at most about 10^−decades times the number of tapes in its stretch. Where that
// allows no leaf of more than one tape, all is exact. Time grows with the square of the
// number of digits from the first in which a cut differs from the origin, down to the leaves.
func (s *Sketch) Spans(ctx context.Context, cuts []scaled.Number, decades int) ([]scaled.Estimate, error) {
	if s.origin.digits.Len() > 0 {
		return s.nearOrigin(ctx, cuts, decades)
	}
	estimates := make([]scaled.Estimate, len(cuts)-1)
	var walked []int
	for column := range estimates {
		if estimate, enough := s.bySlope(cuts[column], cuts[column+1], decades); enough {
			estimates[column] = estimate
		} else {
			walked = append(walked, column)
		}
	}
	for _, batch := range s.batches(cuts, walked) {
		found, err := s.fromZero(ctx, batch.cuts, decades)
		if err != nil {
			return nil, err
		}
		for i, estimate := range found {
			estimates[batch.columns[i]] = estimates[batch.columns[i]].Then(estimate)
		}
	}
	for i := range estimates {
		estimates[i] = estimates[i].Plus(scaled.Int(s.pack, s.base).Exactly())
	}
	return estimates, nil
}

// SmallExcess returns g(origin), for a long origin at which that is known to fit into an int64.
//
// Where x + 1 is a multiple of b^(m+n), each place from m on has been filled a multiple of bᵐ
// times. So has each lower one, but for the labels in which a sticker's leading 0 is not written.
// That gives g modulo bᵐ there, and a sketch gives the way from there to the origin.
func (s *Sketch) SmallExcess(ctx context.Context) (int64, error) {
	places := scaled.Levels(21, s.base) + 1
	modulus := numeral.Power(s.base, places)
	back := scaled.Of(numeral.FromDigits(s.origin.between(places+len(s.sticker), 0), s.base).Big(), s.base).Neg()
	spans, err := s.Spans(ctx, []scaled.Number{back, back.Add(1)}, 0)
	if err != nil {
		return 0, err
	}
	excess := big.NewInt(s.pack)
	excess.Sub(excess, s.spare).Sub(excess, spans[0].Entry.Least.Big())
	if s.sticker[0] == 0 {
		excess.Sub(excess, new(big.Int).Quo(new(big.Int).Sub(modulus, big.NewInt(1)), big.NewInt(int64(s.base-1))))
	}
	excess.Mod(excess, modulus)
	if !excess.IsInt64() {
		excess.Sub(excess, modulus)
	}
	return excess.Int64(), nil
}

// step returns at least how far g moves in one tape, among labels up to a level.
func (s *Sketch) step(level int) *big.Int {
	return sum(s.hidden, big.NewInt(max(s.pack, int64(level)+2)))
}

func decadesOf(x *big.Int) float64 { return scaled.Of(x, 10).Log10() }

// leafLevel returns the highest level of leaves that is fine enough for some cuts.
func (s *Sketch) leafLevel(cuts []scaled.Number, step *big.Int, decades int) int {
	narrowest := math.MaxInt
	if s.origin.digits.Len() == 0 {
		narrowest = cuts[0].Level() // a leaf holds labels of one length
	}
	for i, cut := range cuts[1:] {
		narrowest = min(narrowest, cut.Minus(cuts[i]).Level())
	}
	return max(0, narrowest-scaled.Levels(float64(decades)+decadesOf(times(step, errorSteps)), s.base)-1)
}

// fromZero estimates h(x) = f(x) − pack·(x+1), going through the labels of each length in turn.
func (s *Sketch) fromZero(ctx context.Context, cuts []scaled.Number, decades int) ([]scaled.Estimate, error) {
	top := cuts[len(cuts)-1].Level() + 1
	w := s.newWalk(ctx, cuts, s.step(top), decades)
	for level := cuts[0].Level(); level <= top && !w.done(); level++ {
		w.start.Set(w.power(level - w.leaf))
		w.value.Set(w.before(level))
		w.children(block{level: level + 1}, 1)
	}
	return w.estimates(), ctx.Err()
}

// nearOrigin goes through the origin's block, at a level that is wider than every offset, and its two neighbours.
func (s *Sketch) nearOrigin(ctx context.Context, cuts []scaled.Number, decades int) ([]scaled.Estimate, error) {
	w := s.newWalk(ctx, cuts, s.step(int(s.origin.digits.Len())), decades)
	top := max(w.leaf+1, scaled.Max(cuts[0].Abs(), cuts[len(cuts)-1].Abs()).Level()+2)
	own, err := s.origin.block(ctx, top, 0)
	if err != nil {
		return nil, err
	}
	start, entry := new(big.Int), new(big.Int)
	inner := own
	for _, digit := range s.origin.between(top, w.leaf) {
		start.Sub(start, new(big.Int).Mul(big.NewInt(int64(digit)), w.power(inner.level-1-w.leaf)))
		entry.Sub(entry, w.netBefore(inner, int(digit)))
		next, hits := s.pattern.Step(inner.state, rune(digit))
		inner = inner.child(pattern.Edge{Next: next, Hits: int64(hits)})
	}
	w.start.Set(start)
	w.value.Sub(entry, w.net(inner)) // so it is 0 at the end of the origin's leaf
	for side := -1; side <= 1; side++ {
		if side < 0 && start.Cmp(w.cuts[0]) <= 0 || side >= 0 && w.done() {
			continue
		}
		b, err := s.origin.block(ctx, top, side)
		if err != nil {
			return nil, err
		}
		if side < 0 {
			w.start.Sub(w.start, w.power(top-w.leaf))
			w.value.Sub(w.value, w.net(b))
		}
		w.children(b, 0)
	}
	return w.estimates(), ctx.Err()
}
