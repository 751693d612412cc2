package general

import (
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/solve"
)

// A stretch is one or more consecutive blocks that are alike.
type stretch struct {
	level, state int
	count        int64 // occurrences in the prefix
	copies       int
}

// children returns the blocks of a level that follow a prefix.
func (w *walk) children(level, state int, count int64) []stretch {
	edges := w.machine.Edges(level)[state]
	children := make([]stretch, len(edges))
	for i, edge := range edges {
		children[i] = stretch{level, edge.Next, count + edge.Hits, edge.Digits}
	}
	return children
}

// roots returns the labels of level+1 digits.
func (w *walk) roots(level int) []stretch {
	roots := w.children(level, 0, 0)
	if roots[0].copies--; roots[0].copies == 0 { // no label starts with 0
		return roots[1:]
	}
	return roots
}

// parts splits a stretch that is more than one label, in the walk's direction.
// Halving finds the live block among many alike without a step for each.
func (w *walk) parts(st stretch) []stretch {
	if st.copies == 1 {
		return w.inOrder(w.children(st.level-1, st.state, st.count))
	}
	one, other := st, st
	one.copies, other.copies = st.copies/2, st.copies-st.copies/2
	return []stretch{one, other}
}

func (w *walk) inOrder(stretches []stretch) []stretch {
	if w.backwards {
		slices.Reverse(stretches)
	}
	return stretches
}

// measure sets w.net to how far the excess moves across the stretch, and w.low
// and w.high to its span there, if the stretch comes next.
func (w *walk) measure(st stretch) {
	l := w.levels[st.level]
	c, step := l.cell(st.state), st.count-w.supply.Pack
	net, first := &w.net, &w.first
	net.Add(w.times(l.size, step), c.hits)
	first.SetInt64(step + c.first)

	var low, high *big.Int
	switch {
	case step >= 0:
		low, high = first, net
	case step+c.most <= 0:
		low, high = net, first
	default:
		low, high = c.spans[-step-1].Low, c.spans[-step-1].High
	}
	w.low.Add(&w.g, low)
	w.high.Add(&w.g, high)

	if st.copies > 1 { // the last copy enters this much further than the first
		further := w.times(net, int64(st.copies-1))
		if net.Sign() < 0 {
			w.low.Add(&w.low, further)
		} else {
			w.high.Add(&w.high, further)
		}
		net.Add(net, further)
	}
	if w.backwards { // g is the excess at the stretch's end
		w.low.Sub(&w.low, net)
		w.high.Sub(&w.high, net)
	}
}

// times returns x·factor in scratch space.
func (w *walk) times(x *big.Int, factor int64) *big.Int {
	return w.product.Mul(x, w.factor.SetInt64(factor))
}

// advance moves g across consecutive stretches, and sets w.span to its span over them.
func (w *walk) advance(stretches []stretch) {
	for i, st := range stretches {
		if w.measure(st); i == 0 {
			w.span.Low.Set(&w.low)
			w.span.High.Set(&w.high)
		}
		w.span.Widen(&w.low, &w.high)
		w.g.Add(&w.g, &w.net)
	}
}

// spanOf is advance that returns a span to keep.
func (w *walk) spanOf(stretches []stretch) (span solve.Span) {
	w.advance(stretches)
	span.Widen(w.span.Low, w.span.High)
	return span
}

// holdsZero reports whether the span last measured does.
func (w *walk) holdsZero() bool { return w.low.Sign() <= 0 && w.high.Sign() >= 0 }

// A place tells apart the blocks whose solutions may lie differently.
type place struct {
	stretch
	excess string
}

func newPlace(st stretch, g *big.Int) place {
	return place{st, string(append(g.Bytes(), byte(g.Sign())))}
}
