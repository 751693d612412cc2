package linear

import (
	"cmp"
	"context"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/solve"
)

const (
	// reportEvery is how much work passes between looks at the context.
	reportEvery = 1 << 16

	// mostDead caps the memory for dead blocks. Forgetting them costs only time.
	mostDead = 1 << 18
)

// A walk visits, in order, the flat blocks in which the excess meets a goal
// and has just touched or crossed zero.
type walk struct {
	*Solver
	ctx   context.Context
	step  int             // +1 to go up the tapes, −1 to go down
	start []numeral.Digit // no label before this one is visited
	goal  solve.Goal      // visit may narrow it
	visit func(digits []numeral.Digit, free, sign int) bool

	label   label
	forks   []fork
	dead    map[block]struct{} // children of forks in which nothing was found
	visited int
	work    int
}

// A fork is a family with several live children, and how far the walk is through them.
type fork struct {
	family
	digit   int  // the child being searched
	visited int  // the walk's count on entering that child
	bounded bool // the prefix is the start's, which rules out some children
}

// run walks until visit returns false. It gives visit a block's first label in
// the walk's direction, to keep.
func (w *walk) run() error {
	w.work = reportEvery // look at the context before anything else
	first := len(w.start) - 1
	if w.step < 0 && (w.start == nil || first >= w.horizon) {
		first, w.start = w.horizon-1, nil
	}
	for level := range w.rootLevels(first, w.step) {
		if err := w.tick(level, level); err != nil {
			return err
		}
		w.push(w.roots(level), level == len(w.start)-1)
		if more, err := w.searchRoots(level + 1); !more {
			return err
		}
	}
	return w.ctx.Err()
}

func (w *walk) searchRoots(length int) (more bool, err error) {
	for len(w.forks) > 0 {
		f := &w.forks[len(w.forks)-1]
		if !w.advance(f) {
			w.pop()
			continue
		}
		b := w.child(f.family, f.digit)
		if _, dead := w.dead[b]; dead {
			continue
		}
		w.reserve(length)
		w.label.set(b.level, f.digit)
		if more, err := w.descend(b, length, w.onStart(f)); !more {
			return false, err
		}
	}
	return true, nil
}

// reserve makes room for a label. Short answers should not pay for the horizon,
// and long ones should be allocated once.
func (w *walk) reserve(length int) {
	if len(w.label) < length {
		w.label = make(label, min(w.horizon, 2*length+64))
	}
}

// descend follows a child of the top fork to a visit, a new fork or a dead end.
func (w *walk) descend(b block, length int, bounded bool) (more bool, err error) {
	for forked := false; !forked && !w.flat(b); {
		top, stop := b.level, max(0, b.level-reportEvery)
		var live bool
		b, live = w.follow(b, stop, w.label[:len(w.label)-stop])
		forked = b.level > stop
		w.work += top - b.level
		if err := w.tick(length-b.level, length); err != nil {
			return false, err
		}
		if bounded {
			order := w.step * slices.Compare(w.label.between(top, b.level), label(w.start).between(top, b.level))
			live, bounded = live && order >= 0, order == 0
		}
		if !live {
			w.leaveChild()
			return true, nil
		}
	}
	if !w.flat(b) || bounded && b.level > 0 {
		w.push(w.open(b), bounded)
		return true, nil
	}
	if sign := cmp.Compare(b.entry+w.net(b), 0); w.goal.Accepts(sign) {
		w.visited++
		fill(w.label.between(b.level, 0), numeral.Digit(w.firstDigit()))
		if !w.visit(w.label.between(length, 0), b.level, sign) {
			return false, nil
		}
		w.label = slices.Clone(w.label) // only a walk that goes on pays for a copy
	}
	return true, nil
}

func (w *walk) firstDigit() int {
	if w.step > 0 {
		return 0
	}
	return int(w.base) - 1
}

func (w *walk) startDigit(level int) int { return int(w.start[len(w.start)-1-level]) }

// onStart reports whether the fork's current child holds the start.
func (w *walk) onStart(f *fork) bool { return f.bounded && f.digit == w.startDigit(f.level) }

func (w *walk) push(f family, bounded bool) {
	digit := w.firstDigit()
	if bounded {
		digit = w.startDigit(f.level)
	}
	w.forks = append(w.forks, fork{family: f, digit: digit - w.step, bounded: bounded})
}

func (w *walk) pop() {
	if w.forks = w.forks[:len(w.forks)-1]; len(w.forks) > 0 {
		w.leaveChild()
	}
}

// leaveChild remembers the top fork's child as dead, if all of it was searched in vain.
func (w *walk) leaveChild() {
	f := &w.forks[len(w.forks)-1]
	if f.visited != w.visited || w.onStart(f) {
		return
	}
	if w.dead == nil || len(w.dead) >= mostDead {
		w.dead = make(map[block]struct{})
	}
	w.dead[w.child(f.family, f.digit)] = struct{}{}
}

// advance moves a fork to its next live child, if it has one.
func (w *walk) advance(f *fork) bool {
	var buffer [8]digitRange
	live := w.liveChildren(buffer[:0], f.family)
	if w.step < 0 {
		slices.Reverse(live)
	}
	for _, r := range live {
		if next := min(max(f.digit+w.step, r.low), r.high); (next-f.digit)*w.step > 0 {
			f.digit, f.visited = next, w.visited
			return true
		}
	}
	return false
}

// tick reports progress now and then.
func (w *walk) tick(done, total int) error {
	if w.work += 16; w.work < reportEvery {
		return nil
	}
	w.work = 0
	return progress.Report(w.ctx, int64(done), int64(total))
}
