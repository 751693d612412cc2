package linear

import (
	"iter"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// rootEntry returns the excess before b^level, the first label of level+1 digits.
func (s *Solver) rootEntry(level int64) wide {
	e := level - s.length
	entry := s.slope(0, level).add(s.offset.above(max(0, e), s.base))
	if e >= 0 {
		entry = entry.add(-s.leadingZero)
	}
	return entry
}

// roots returns the labels of level+1 digits, by their first digit. No label has the child 0.
func (s *Solver) roots(level int64) family {
	missing := s.slope(0, level).add(s.tier(level).bonus(s.move(0, 0))) // the net of that child
	return family{level: level, entry: s.rootEntry(level).plus(missing.times(-1))}
}

// findHorizon applies the stopping rule: g stays positive for ever after a
// level whose slope is not negative and whose labels all have g > 0.
func (s *Solver) findHorizon() int64 {
	level := s.length + max(0, s.pack*s.size-1)
	for s.rootEntry(level).add(-slack).sign() <= 0 {
		level++
	}
	return level
}

// rootLevels yields those of the levels low..high whose roots may be live, going up or down by step.
func (s *Solver) rootLevels(low, high int64, step int) iter.Seq[int64] {
	// In the gap the offset has no whole unit, the slope is negative, and the
	// first root starts further below zero than all bonuses can lift it.
	gapLow, gapHigh := s.floor, s.length+s.pack*s.size-s.base-slack-2
	first := low
	if step < 0 {
		first = high
	}
	return func(yield func(int64) bool) {
		for level := first; low <= level && level <= high; level += int64(step) {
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

// An offset is pack − spare, which a search takes in one digit at each level,
// as a long division takes in its dividend.
type offset struct {
	digits []numeral.Digit
	sign   int64
}

// digit returns the signed digit of weight bᵉ.
func (o offset) digit(e int64) int64 {
	if e >= int64(len(o.digits)) {
		return 0
	}
	return o.sign * int64(o.digits[len(o.digits)-1-int(e)])
}

// above returns offset/bᵉ, rounded towards zero. It stops at about 2⁶², which
// is further than any family of roots can move.
func (o offset) above(e, base int64) int64 {
	const far = 1 << 62
	value, most := int64(0), far/base
	for _, digit := range o.digits[:max(0, int64(len(o.digits))-e)] {
		if value > most {
			return o.sign * far
		}
		value = value*base + int64(digit)
	}
	return o.sign * value
}
