package general

import (
	"context"
	"math/big"
)

// A walk moves over the tapes in one direction, in as few stretches as its judge allows.
type walk struct {
	gauge
	backwards bool
	judge     func(extent) verdict

	// It stands between two tapes.
	tape   big.Int // the one after
	excess big.Int // at the one before

	dead  *deadBlocks // nil if none are kept
	taken int         // how many stretches the judge has taken

	farEnd big.Int // scratch space of locate
}

// An extent is a stretch as a walk meets it. Its numbers are valid until the walk moves.
type extent struct {
	stretch
	start, end *big.Int // its tapes are start ≤ x < end
	*movement
}

// A verdict is what a judge decides about a stretch.
type verdict int

const (
	pass      verdict = iota // it holds nothing that is wanted
	take                     // it was dealt with whole
	enter                    // it needs a closer look
	enterPart                // likewise, but part of it is out of bounds
	stop
)

// run offers the judge the roots of every level that meets a window.
func (w *walk) run(ctx context.Context, tapes window) error {
	for i := range w.levels {
		level := w.inOrder(i, len(w.levels))
		w.tape.Set(w.levels[level].size)
		end := w.scratch.times(&w.tape, int64(w.radix))
		if tapes.isEmpty() || tapes.misses(&w.tape, end) {
			continue
		}
		w.excess.Set(w.levels[level].entry)
		if w.backwards {
			w.tape.Set(end)
			w.excess.Set(w.exit(level))
		}
		origin, edges := w.roots(level)
		if !w.crossChildren(ctx, origin, edges) {
			break
		}
	}
	return ctx.Err()
}

// inOrder returns which of n things in a row the walk meets as its i-th.
func (w *walk) inOrder(i, n int) int {
	if w.backwards {
		return n - 1 - i
	}
	return i
}

// cross moves over the stretch that comes next, and reports whether to go on.
func (w *walk) cross(ctx context.Context, st stretch) bool {
	next := w.locate(st)
	switch w.judge(next) {
	case stop:
		return false
	case enterPart:
		return w.crossParts(ctx, st)
	case enter:
		if w.dead == nil || st.copies > 1 {
			return w.crossParts(ctx, st)
		}
		return w.crossUnlessDead(ctx, next)
	case take:
		w.taken++
	}
	w.skip(next)
	return true
}

// crossUnlessDead enters a block, unless an equal one was entered in vain.
func (w *walk) crossUnlessDead(ctx context.Context, next extent) bool {
	st := next.stretch
	if w.dead.has(st.block, &w.excess) {
		w.skip(next)
		return true
	}
	takenBefore := w.taken
	if !w.crossParts(ctx, st) {
		return false
	}
	if w.taken == takenBefore {
		w.dead.add(st.block, w.excessBehind(st))
	}
	return true
}

func (w *walk) crossParts(ctx context.Context, st stretch) bool {
	if st.copies > 1 {
		one, other := st.halves()
		return w.cross(ctx, one) && w.cross(ctx, other)
	}
	return ctx.Err() == nil && w.crossChildren(ctx, st.block, w.children(st.block))
}

func (w *walk) crossChildren(ctx context.Context, parent block, edges []Edge) bool {
	for i := range edges {
		edge := edges[w.inOrder(i, len(edges))]
		if !w.cross(ctx, parent.child(edge)) {
			return false
		}
	}
	return true
}

// locate returns the extent of the stretch that comes next.
func (w *walk) locate(st stretch) extent {
	m := w.measure(st, &w.excess)
	length := w.scratch.times(w.levels[st.level].size, int64(st.copies))
	if !w.backwards {
		return extent{st, &w.tape, w.farEnd.Add(&w.tape, length), m}
	}
	// The walk's excess is that at the stretch's end, which is one net past its entry.
	m.low.Sub(&m.low, &m.net)
	m.high.Sub(&m.high, &m.net)
	return extent{st, w.farEnd.Sub(&w.tape, length), &w.tape, m}
}

// skip moves past the stretch that comes next.
func (w *walk) skip(next extent) {
	if w.backwards {
		w.tape.Set(next.start)
		w.excess.Sub(&w.excess, &next.net)
	} else {
		w.tape.Set(next.end)
		w.excess.Add(&w.excess, &next.net)
	}
}

// excessBehind returns the walk's excess as it was before the stretch just crossed.
func (w *walk) excessBehind(st stretch) *big.Int {
	net := &w.measure(st, &w.excess).net
	if w.backwards {
		return net.Add(&w.excess, net)
	}
	return net.Sub(&w.excess, net)
}
