package sketch

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// errorSteps bounds the error of a value, in steps of g across a whole leaf.
const errorSteps = 4

// roundingDecades keep the roundings of all nets on a walk below one step across a leaf.
const roundingDecades = 15

// A block is the labels that share a prefix and have level more digits. The
// prefix leaves the automaton in a state, and holds count occurrences.
type block struct {
	level, state int
	count        int64
}

func (b block) child(e pattern.Edge) block { return block{b.level - 1, e.Next, b.count + e.Hits} }

// A span is the least and the greatest value at the ends of some leaves.
type span struct{ low, high *big.Int }

// A column is what a walk has seen between two cuts.
type column struct {
	span
	entry, exit *big.Int
}

// A walk goes from left to right over blocks. It passes those that lie within
// one column, and enters those that hold a cut.
type walk struct {
	*Sketch
	ctx   context.Context
	leaf  int      // the level of the leaves, in which tapes are counted
	unit  int      // g is counted in units of base^unit, in which every net with overlaps is whole
	error *big.Int // in those units
	cuts  []*big.Int

	start, value *big.Int // the next leaf, and g before it
	columns      []column
	passed       int // how many cuts are at or before start

	powers []*big.Int
	nets   map[block]*big.Int
	spans  map[block]span
}

func (s *Sketch) newWalk(ctx context.Context, cuts []scaled.Number, step *big.Int, decades int) *walk {
	w := &walk{
		Sketch: s, ctx: ctx, leaf: s.leafLevel(cuts, step, decades),
		error: new(big.Int), start: new(big.Int), value: new(big.Int), columns: make([]column, len(cuts)-1),
		powers: []*big.Int{big.NewInt(1)}, nets: map[block]*big.Int{}, spans: map[block]span{},
	}
	w.unit = max(0, w.leaf-len(s.sticker))
	if s.pattern.HasRest() { // nets are rounded to a unit, so that is far smaller
		w.unit = max(0, w.unit-scaled.Levels(roundingDecades, s.base)-2)
	}
	if w.leaf > 0 {
		w.error.Mul(times(step, errorSteps), w.power(w.leaf-w.unit))
	}
	for _, cut := range cuts {
		w.cuts = append(w.cuts, cut.Units(w.leaf))
	}
	return w
}

func (w *walk) power(exponent int) *big.Int {
	for len(w.powers) <= exponent {
		w.powers = append(w.powers, times(w.powers[len(w.powers)-1], int64(w.base)))
	}
	return w.powers[exponent]
}

func times(x *big.Int, factor int64) *big.Int { return new(big.Int).Mul(x, big.NewInt(factor)) }

// net returns how far g moves across a block: by the prefix and the packs, by each place
// in the free digits, and by each match at the prefix's end that the free digits can complete.
func (w *walk) net(b block) *big.Int {
	if net, known := w.nets[b]; known {
		return net
	}
	net, free := times(w.power(b.level-w.unit), b.count-w.pack), b.level-len(w.sticker)
	if free >= 0 || w.pattern.HasRest() {
		hits := sum(w.perUnit(b.level), w.Straddles[b.state])
		net.Add(net, w.whole(hits.Mul(hits, w.power(b.level-w.unit)), func() *big.Int {
			return big.NewInt(-w.rests.At(int64(b.level), b.state))
		}))
	} else {
		for match := b.state; match > 0 && free+match >= 0; match = w.pattern.Border(match) {
			net.Add(net, w.power(free+match-w.unit))
		}
	}
	w.nets[b] = net
	return net
}

// perUnit returns PerLevel·level − Lag.
func (s *Sketch) perUnit(level int) *big.Int {
	levels := sum(s.hidden, big.NewInt(int64(level)))
	return levels.Sub(levels.Mul(levels, s.PerLevel), s.Lag)
}

// whole divides by the Size. The rest counts only where the result is to be exact.
func (w *walk) whole(scaled *big.Int, rest func() *big.Int) *big.Int {
	if w.rests != nil && w.unit == 0 {
		scaled.Add(scaled, rest())
	}
	return scaled.Div(scaled, w.Size)
}

// netBefore returns how far g moves across a block's children below a digit.
func (w *walk) netBefore(b block, digit int) *big.Int {
	net := new(big.Int)
	for _, edge := range w.edges[b.state] {
		net.Add(net, times(w.net(b.child(edge)), int64(max(0, min(edge.Digits, digit)))))
		digit -= edge.Digits
	}
	return net
}

// before returns f(x) − pack·(x+1) at x = base^level − 1, to within a unit or two.
func (w *walk) before(level int) *big.Int {
	if w.sticker[0] == 0 && w.pattern.HasRest() { // each length of label starts afresh after its first digit
		size := w.power(level - w.unit)
		ones := new(big.Int).Div(sum(size, big.NewInt(-1)), big.NewInt(int64(w.base-1)))
		hits := sum(new(big.Int).Mul(w.perUnit(level), size), new(big.Int).Mul(w.PerLevel, times(ones, -int64(w.base))))
		hits = w.whole(hits, func() *big.Int { return sum(w.Lag, times(w.rests.Below(int64(level)), int64(1-w.base))) })
		return hits.Add(hits, times(size, -w.pack))
	}
	value := new(big.Int).Set(w.net(block{level: level}))
	if places := level - len(w.sticker) + 1; w.sticker[0] == 0 && places > 0 {
		// That net counts the occurrences that start in leading zeros too: 1 + b + … + b^(places−1) of them.
		padded := new(big.Int).Sub(w.power(places-w.unit), w.power(0))
		value.Sub(value, padded.Quo(padded, big.NewInt(int64(w.base-1))))
	}
	return value
}

// span returns the span of a block, measured from its entry.
func (w *walk) span(b block) span {
	if b.level == w.leaf {
		return span{w.net(b), w.net(b)}
	}
	if known, ok := w.spans[b]; ok {
		return known
	}
	var whole span
	edges := w.edges[b.state]
	switch {
	case b.count >= w.pack && w.leaf > 0: // g never falls, and the tape before the block is near enough
		whole = span{new(big.Int), w.net(b)}
	case b.count >= w.pack:
		whole = span{w.span(b.child(edges[0])).low, w.net(b)}
	default:
		entry := new(big.Int)
		for _, edge := range edges {
			w.cover(&whole, entry, b.child(edge), int64(edge.Digits))
		}
	}
	w.spans[b] = whole
	return whole
}

// cover widens a span by some equal blocks in a row, and moves value from their entry to their exit.
func (w *walk) cover(s *span, value *big.Int, b block, copies int64) {
	own, net := w.span(b), w.net(b)
	low, high := new(big.Int).Add(value, own.low), new(big.Int).Add(value, own.high)
	if copies > 1 {
		drift := times(net, copies-1)
		if drift.Sign() < 0 {
			low.Add(low, drift)
		} else {
			high.Add(high, drift)
		}
		value.Add(value, drift)
	}
	value.Add(value, net)
	if s.low == nil || low.Cmp(s.low) < 0 {
		s.low = low
	}
	if s.high == nil || high.Cmp(s.high) > 0 {
		s.high = high
	}
}

// done notes the cuts that the walk has reached, and reports whether it is over.
func (w *walk) done() bool {
	for ; w.passed < len(w.cuts) && w.cuts[w.passed].Cmp(w.start) <= 0; w.passed++ {
		value := new(big.Int).Set(w.value)
		if w.passed > 0 {
			w.columns[w.passed-1].exit = value
		}
		if w.passed < len(w.columns) {
			w.columns[w.passed].entry = value
		}
	}
	return w.passed == len(w.cuts) || w.ctx.Err() != nil
}

// children walks over a block's children, from a digit on.
func (w *walk) children(b block, first int) {
	size := w.power(b.level - 1 - w.leaf)
	for _, edge := range w.edges[b.state] {
		child, left := b.child(edge), int64(edge.Digits-max(0, first))
		for first -= edge.Digits; left > 0 && !w.done(); {
			room := new(big.Int).Sub(w.cuts[w.passed], w.start)
			if room.Cmp(size) < 0 {
				w.children(child, 0)
				left--
				continue
			}
			copies := left
			if room.Quo(room, size).Cmp(big.NewInt(left)) < 0 {
				copies = room.Int64()
			}
			if w.passed == 0 {
				w.value.Add(w.value, times(w.net(child), copies))
			} else {
				w.cover(&w.columns[w.passed-1].span, w.value, child, copies)
			}
			w.start.Add(w.start, times(size, copies))
			left -= copies
		}
	}
}

// estimates returns the columns with their error, or nothing if the walk was cancelled.
func (w *walk) estimates() (estimates []scaled.Estimate) {
	if !w.done() || w.ctx.Err() != nil {
		return nil
	}
	around := func(value *big.Int) scaled.Range {
		return scaled.Range{
			Least: scaled.Number{Digits: new(big.Int).Sub(value, w.error), Zeros: w.unit, Base: w.base},
			Most:  scaled.Number{Digits: new(big.Int).Add(value, w.error), Zeros: w.unit, Base: w.base},
		}
	}
	for _, c := range w.columns {
		estimates = append(estimates, scaled.Estimate{
			Low: around(c.low), High: around(c.high), Entry: around(c.entry), Exit: around(c.exit),
		})
	}
	return estimates
}
