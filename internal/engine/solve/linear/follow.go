package linear

import "github.com/labelseq/stickers/internal/engine/numeral"

// An output takes the digits of a descent. The nil output drops them.
type output []numeral.Digit

// after returns the room that is left after so many digits.
func (o output) after(digits int64) output {
	if o == nil {
		return nil
	}
	return o[digits:]
}

// repeat writes one digit so many times.
func (o output) repeat(digit int, times int64) {
	if o == nil || times == 0 {
		return
	}
	o[0] = numeral.Digit(digit)
	for filled := int64(1); filled < times; filled *= 2 {
		copy(o[filled:times], o[:filled])
	}
}

// follow descends from b for as long as just one child is live, but not below
// level stop or past a flat block. It returns the block reached, and false if
// that has no live child. It may use all of out, whose last digit leads to level stop.
func (s *Solver) follow(b block, stop int64, out output) (block, bool) {
	top, lowestShortcut := b.level, max(stop, s.floor)
	for b.level > stop && !s.flat(b) {
		if b.level > lowestShortcut {
			var why obstacle
			b, why = s.followInWords(b, lowestShortcut, out.after(top-b.level))
			if b.level == stop || why == aFork || why == aDeadEnd {
				return b, why != aDeadEnd
			}
		}
		f := s.open(b)
		digit, live := s.onlyChild(f)
		if digit == noDigit {
			return b, live
		}
		end := s.child(f, digit)
		if end.level > lowestShortcut {
			end = s.endOfRun(b, end, digit, lowestShortcut)
		}
		out.after(top-b.level).repeat(digit, b.level-end.level)
		b = end
	}
	return b, true
}

const noDigit = -1

// onlyChild returns the digit of a family's only live child, or else noDigit; and whether any child is live.
func (s *Solver) onlyChild(f family) (digit int, live bool) {
	var buffer [8]digitRange
	ranges := s.liveChildren(buffer[:0], f)
	return onlyDigit(ranges), len(ranges) > 0
}

func onlyDigit(ranges []digitRange) int {
	if len(ranges) != 1 || ranges[0].low != ranges[0].high {
		return noDigit
	}
	return ranges[0].low
}

// A digitRun is a line of descendants by one digit, in which every step changes the block by the same amounts.
type digitRun struct {
	start block
	hits  int64
	shift wide // of the entry
	digit int
	rests *rests
}

func (r digitRun) after(steps int64) block {
	b := r.start
	rest := b.rest.plus(r.rests.along(b.level, steps, b.state, r.digit))
	return block{b.level - steps, b.state, b.count + steps*r.hits, b.entry.plus(r.shift.times(steps)), rest}
}

// repeats reports whether a step that keeps the state and shifts the entry so far would do the same again.
func (s *Solver) repeats(digit int, hits int64, shift wide) bool {
	drift := hits*s.size - s.perLevel // of the slope
	return shift.times(s.base).add(int64(digit)*drift) == shift
}

// endOfRun is given a block and its only live child. If that step starts a run,
// it returns a block far down the run, not below level stop. Else it returns the child.
func (s *Solver) endOfRun(parent, child block, digit int, stop int64) block {
	r := digitRun{parent, child.count - parent.count, child.entry.plus(parent.entry.times(-1)), digit, s.rests}
	if child.state != parent.state || !s.repeats(digit, r.hits, r.shift) {
		return child
	}
	// A sibling that is dead on the same side of zero at both ends of a run is dead all along it.
	for steps := parent.level - stop; steps > 1; steps /= 2 {
		lastDigit, _ := s.onlyChild(s.open(r.after(steps - 1)))
		if lastDigit == digit && s.sides(r.after(steps)) == s.sides(child) {
			return r.after(steps)
		}
	}
	return child
}

// sides returns the sides of zero on which a block's dead siblings lie, before it and after it.
func (s *Solver) sides(b block) [2]int { return [2]int{b.entry.sign(), s.exit(b).sign()} }
