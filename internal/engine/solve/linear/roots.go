package linear

import "iter"

// rootEntry returns the excess before b^level, the first label of level+1 digits.
func (s *Solver) rootEntry(level int) int64 {
	e := level - s.length
	entry := s.slope(0, level) + s.offset.above(max(0, e), s.base)
	if e >= 0 {
		entry -= s.leadingZero
	}
	return entry
}

// roots returns the labels of level+1 digits, by their first digit.
func (s *Solver) roots(level int) family {
	missing := s.slope(0, level) + s.bonus(level, s.move(0, 0)) // the net of the absent root 0
	return family{block{level: level, entry: s.rootEntry(level) - missing}, 1}
}

// findHorizon applies the stopping rule: g stays positive for ever after a
// level whose slope is not negative and whose labels all have g > 0.
func (s *Solver) findHorizon() int {
	level := s.length + int(max(0, s.pack*s.tier(s.length).size-1))
	for s.rootEntry(level) <= slack {
		level++
	}
	return level
}

// rootLevels yields the levels from first on, going up or down by step, whose roots may be live.
func (s *Solver) rootLevels(first, step int) iter.Seq[int] {
	// In the gap the offset has no whole unit, the slope is negative, and the
	// first root starts further below zero than all bonuses can lift it.
	gapLow := s.length + len(s.offset.digits)
	gapHigh := s.length + int(s.pack*s.tier(s.length).size-s.base) - slack - 2
	return func(yield func(int) bool) {
		for level := first; level >= 0 && level < s.horizon; level += step {
			switch {
			case level < gapLow || level > gapHigh:
				if !yield(level) {
					return
				}
			case step > 0:
				level = gapHigh
			default:
				level = gapLow
			}
		}
	}
}
