package linear

import (
	"context"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// mostCheckpoints is about how many a long answer keeps.
const mostCheckpoints = 1 << 17

// A walk visits, in order, the flat blocks of a range in which the excess meets
// a goal and has just touched or crossed zero.
type walk struct {
	*search
	meter
	step  int        // +1 to go up the tapes, −1 to go down
	goal  solve.Goal // visit may narrow it
	visit func(tape numeral.Number, size int64, sign int) bool

	forks    []fork             // from a root down; a checkpoint is a fork too
	fruitful int                // in so many of the first forks, the current child has had a visit
	dead     map[block]struct{} // children of forks in which nothing was found
	label    output             // the current digits, unless they are too many to hold
}

func (s *Solver) newWalk(ctx context.Context, tapes solve.Range, step int) *walk {
	return &walk{search: s.newSearch(tapes), meter: meter{ctx: ctx}, step: step, goal: solve.Zero}
}

// run walks until visit returns false. It gives visit a block's first label in the walk's direction.
func (w *walk) run() error {
	for level := range w.rootLevels(w.lowest, w.highest, w.step) {
		if err := w.tick(forkWork, 0, level+1); err != nil {
			return err
		}
		w.push(w.rootFork(level))
		if more, err := w.searchRoots(level + 1); !more {
			return err
		}
	}
	return w.ctx.Err()
}

// searchRoots walks through the labels of one length.
func (w *walk) searchRoots(length int64) (more bool, err error) {
	spacing := w.spacing(length, mostCheckpoints)
	for len(w.forks) > 0 {
		start, found := w.nextChild()
		if !found {
			w.forks = w.forks[:len(w.forks)-1]
			w.leaveChild()
			continue
		}
		stop := roundDown(start.level, spacing)
		end, live := w.followPart(start, stop, w.labelBetween(length, start.level, stop))
		if err := w.tick(forkWork+start.level-end.level, length-end.level, length); err != nil {
			return false, err
		}
		switch {
		case !live:
			w.leaveChild()
		case w.whole(end):
			if !w.offer(end.block, length) {
				return false, nil
			}
		case len(w.forks) >= w.mostForks:
			return false, refusal.Past(refusal.Memory, "the search forks more than %d times on the way to one tape",
				w.mostForks).Advise("use a shorter sticker, a smaller pack or other tapes")
		default:
			w.push(w.openPart(end))
		}
	}
	return true, nil
}

// labelBetween notes the top fork's digit, which leads to level high, and
// returns the room for the digits from there to level low.
func (w *walk) labelBetween(length, high, low int64) output {
	if length > w.heldDigits {
		return nil
	}
	w.label = slices.Grow(w.label[:0], int(length))[:length]
	w.label[length-high-1] = numeral.Digit(w.forks[len(w.forks)-1].digit)
	return w.label[length-high : length-low]
}

// offer visits a flat block if it meets the goal, and reports whether the walk goes on.
func (w *walk) offer(b block, length int64) bool {
	sign := w.exit(b).sign()
	if !w.goal.Accepts(sign) {
		return true
	}
	w.fruitful = len(w.forks)
	var tape numeral.Number
	if length > w.heldDigits {
		tape = numeral.FromSource(&path{w.Solver, slices.Clone(w.forks), b.level, w.firstDigit()}, int(w.base))
	} else {
		w.label.after(length-b.level).repeat(w.firstDigit(), b.level)
		tape = numeral.FromDigits(slices.Clone(w.label), int(w.base))
	}
	return w.visit(tape, w.tier(b.level).size, sign)
}

func (w *walk) firstDigit() int {
	if w.step > 0 {
		return 0
	}
	return int(w.base) - 1
}

func (w *walk) push(f fork) {
	f.digit = int32(w.firstDigit() - w.step)
	w.forks = append(w.forks, f)
}

// nextChild moves the top fork to its next live child that is not known to be dead, if it has one.
func (w *walk) nextChild() (part, bool) {
	f := &w.forks[len(w.forks)-1]
	w.fruitful = min(w.fruitful, len(w.forks)-1)
	var buffer [8]digitRange
	live := w.liveParts(buffer[:0], *f)
	if w.step < 0 {
		slices.Reverse(live)
	}
	for _, digits := range live {
		for {
			next := min(max(int(f.digit)+w.step, digits.low), digits.high)
			if (next-int(f.digit))*w.step <= 0 {
				break
			}
			f.digit = int32(next)
			child := w.childPart(*f, next)
			if _, dead := w.dead[child.block]; !dead {
				return child, true
			}
		}
	}
	return part{}, false
}

// leaveChild remembers the top fork's child as dead, if all of it was searched in vain.
func (w *walk) leaveChild() {
	if len(w.forks) <= w.fruitful {
		return
	}
	f := w.forks[len(w.forks)-1]
	child := w.childPart(f, int(f.digit))
	if child.edges != 0 {
		return
	}
	if w.dead == nil || len(w.dead) >= w.mostDead {
		w.dead = make(map[block]struct{})
	}
	w.dead[child.block] = struct{}{}
}
