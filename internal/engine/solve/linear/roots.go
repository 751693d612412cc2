package linear

import (
	"iter"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// firstRoot returns a family that starts at b^level, the first label of level+1 digits.
func (s *Solver) firstRoot(level int64) family {
	f := family{level: level, entry: s.slope(0, level)}
	if level < s.length {
		f.entry = f.entry.add(s.wholeOffset)
		return f
	}
	f.entry, f.rest = f.entry.add(s.offset.above(level, s.base)-s.leadingZero), s.rests.atRoot(level)
	return s.rests.folded(f)
}

// roots returns the labels of level+1 digits, by their first digit. No label has the child 0.
func (s *Solver) roots(level int64) family {
	f := s.firstRoot(level)
	missing := s.slope(0, level).add(s.tier(level).bonus(s.move(0, 0))) // the net of that child
	f.entry, f.rest = f.entry.plus(missing.times(-1)), f.rest.add(-s.rests.before(level, 0, 1))
	return f
}

// levelOfSlope returns the first level from n at which a root's slope is at least so much.
func (s *Solver) levelOfSlope(slope int64) int64 {
	return max(s.length, (s.pack*s.size+s.lag+slope+s.perLevel-1)/s.perLevel)
}

// findHorizon applies the stopping rule: g stays positive for ever after a
// level whose nets are not negative and whose labels all have g > 0.
func (s *Solver) findHorizon() int64 {
	level := s.levelOfSlope(s.slack - slack) // the rest is within that
	for s.firstRoot(level).entry.add(-s.slack).sign() <= 0 {
		level++
	}
	return level
}

// rootLevels yields those of the levels low..high whose roots may be live, going up or down by step.
func (s *Solver) rootLevels(low, high int64, step int) iter.Seq[int64] {
	// In the gap the offset has no whole unit, the slope is negative, and the
	// first root starts further below zero than all bonuses can lift it.
	gapLow, gapHigh := s.floor, s.levelOfSlope(-s.bonuses[0]-s.slack)-1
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

// An offset is pack − spare, times the size, which a search takes in one digit
// at each level, as a long division takes in its dividend.
type offset struct {
	digits []numeral.Digit
	zeros  int64 // after those
	sign   int64
}

func newOffset(value *big.Int, base int, zeros int64) offset {
	return offset{numeral.FromBig(value).Digits(base), zeros, int64(value.Sign())}
}

// digit returns the signed digit of weight b^level.
func (o offset) digit(level int64) int64 {
	level -= o.zeros
	if level >= int64(len(o.digits)) {
		return 0
	}
	return o.sign * int64(o.digits[len(o.digits)-1-int(level)])
}

// above returns offset/b^level, rounded towards zero. It stops at about 2⁶², which
// is further than any family of roots can move.
func (o offset) above(level, base int64) int64 {
	const far = 1 << 62
	value, most := int64(0), far/base
	for _, digit := range o.digits[:max(0, int64(len(o.digits))+o.zeros-level)] {
		if value > most {
			return o.sign * far
		}
		value = value*base + int64(digit)
	}
	return o.sign * value
}
