package general

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/solve"
)

// deadBytes caps the memory for dead blocks. Forgetting them costs only time.
const deadBytes = 64 << 20

// A walk is a position between two tapes, and the space for its arithmetic.
type walk struct {
	*Solver
	levels    []*level
	backwards bool
	x, g      big.Int // the tape after the position, and the excess before it

	// Of the stretch in hand: its tapes are start ≤ x < end.
	start, end, net, low, high big.Int

	span                   solve.Span
	first, factor, product big.Int

	dead      map[place]struct{} // blocks entered in vain; nil if none are kept
	deadBytes int
	taken     int
}

func (s *Solver) newWalk(levels []*level) *walk {
	return &walk{Solver: s, levels: levels, span: solve.Span{Low: new(big.Int), High: new(big.Int)}}
}

// A verdict is what a search decides about the stretch in hand.
type verdict int

const (
	pass      verdict = iota // it holds nothing that is wanted
	take                     // it was dealt with whole
	enter                    // it needs a closer look
	enterPart                // likewise, but part of it is out of bounds
	stop
)

// run offers every label to judge, in as few stretches as its verdicts allow.
func (w *walk) run(ctx context.Context, judge func(stretch) verdict) error {
	for i := range w.levels {
		level := i
		if w.backwards {
			level = len(w.levels) - 1 - i
		}
		w.x.Set(w.levels[level].size)
		w.g.Set(w.levels[level].entry)
		roots := w.roots(level)
		if w.backwards {
			w.advance(roots)
			w.x.Mul(&w.x, big.NewInt(int64(w.machine.Radix)))
		}
		if !w.cross(ctx, w.inOrder(roots), judge) {
			break
		}
	}
	return ctx.Err()
}

// cross moves over consecutive stretches, and reports whether to go on.
func (w *walk) cross(ctx context.Context, stretches []stretch, judge func(stretch) verdict) bool {
	for _, st := range stretches {
		w.locate(st)
		v := judge(st)
		if v == enter && w.isDead(st) {
			v = pass
		}
		switch v {
		case stop:
			return false
		case take:
			w.taken++
			w.step()
		case pass:
			w.step()
		default:
			taken := w.taken
			if ctx.Err() != nil || !w.cross(ctx, w.parts(st), judge) {
				return false
			}
			if v == enter && taken == w.taken {
				w.markDead(st)
			}
		}
	}
	return true
}

// locate takes the next stretch in hand.
func (w *walk) locate(st stretch) {
	w.measure(st)
	size := w.times(w.levels[st.level].size, int64(st.copies))
	if w.backwards {
		w.start.Sub(w.end.Set(&w.x), size)
	} else {
		w.end.Add(w.start.Set(&w.x), size)
	}
}

// step moves past the stretch in hand.
func (w *walk) step() {
	if w.backwards {
		w.x.Set(&w.start)
		w.g.Sub(&w.g, &w.net)
	} else {
		w.x.Set(&w.end)
		w.g.Add(&w.g, &w.net)
	}
}

// isDead and markDead know a block by the excess at its far end.
func (w *walk) isDead(st stretch) bool {
	if len(w.dead) == 0 || st.copies > 1 {
		return false
	}
	far := w.product.Add(&w.g, &w.net)
	if w.backwards {
		far.Sub(&w.g, &w.net)
	}
	_, dead := w.dead[newPlace(st, far)]
	return dead
}

func (w *walk) markDead(st stretch) {
	if w.dead == nil || st.copies > 1 {
		return
	}
	place := newPlace(st, &w.g)
	if w.deadBytes += len(place.excess) + 100; w.deadBytes > deadBytes {
		clear(w.dead)
		w.deadBytes = 0
	}
	w.dead[place] = struct{}{}
}
