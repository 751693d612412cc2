package general

import (
	"context"
	"math/big"
	"slices"
)

// A walk moves over the tapes in one direction, in as few stretches as its judge allows.
type walk struct {
	measurer
	backwards bool
	judge     func(extent) verdict

	// It stands between two tapes.
	tape   big.Int // the one after
	excess big.Int // at the one before

	tasks []task      // the next is last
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

// A task is a stretch that a walk has yet to cross, or else a block that it has entered and has yet to leave.
type task struct {
	stretch
	isEntered   bool
	takenBefore int // entering it
}

// crossChildren moves over some children of a block, and reports whether to go on.
// It keeps a stack of its own, since a browser's has room for far fewer levels than an answer has.
func (w *walk) crossChildren(ctx context.Context, parent block, edges []Edge) bool {
	w.tasks = w.tasks[:0]
	w.pushChildren(parent, edges)
	for len(w.tasks) > 0 && ctx.Err() == nil {
		next := w.tasks[len(w.tasks)-1]
		w.tasks = w.tasks[:len(w.tasks)-1]
		if next.isEntered {
			w.leave(next)
		} else if !w.cross(next.stretch) {
			return false
		}
	}
	return ctx.Err() == nil
}

// cross moves over the stretch that comes next, or into it, and reports whether to go on.
func (w *walk) cross(st stretch) bool {
	next := w.locate(st)
	switch w.judge(next) {
	case stop:
		return false
	case pass:
		w.skip(next)
	case take:
		w.taken++
		w.skip(next)
	case enterPart:
		w.pushParts(st)
	case enter:
		w.enterUnlessDead(next)
	}
	return true
}

// enterUnlessDead enters a stretch, unless it is a block and an equal one was entered in vain.
func (w *walk) enterUnlessDead(next extent) {
	if w.dead != nil && next.copies == 1 {
		if w.dead.has(next.block, &w.excess) {
			w.skip(next)
			return
		}
		w.tasks = append(w.tasks, task{next.stretch, true, w.taken})
	}
	w.pushParts(next.stretch)
}

func (w *walk) leave(entered task) {
	if w.taken == entered.takenBefore {
		w.dead.add(entered.block, w.excessBehind(entered.stretch))
	}
}

func (w *walk) pushParts(st stretch) {
	if st.copies == 1 {
		w.pushChildren(st.block, w.children(st.block))
		return
	}
	one, other := st.halves()
	w.tasks = append(w.tasks, task{stretch: other}, task{stretch: one})
}

// pushChildren puts the child that comes first on top.
func (w *walk) pushChildren(parent block, edges []Edge) {
	for i := range slices.Backward(edges) {
		w.tasks = append(w.tasks, task{stretch: parent.child(edges[w.inOrder(i, len(edges))])})
	}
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
