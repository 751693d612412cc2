// Package linear solves digit stickers in machine words, at a
// constant cost for each digit of the answer. docs/solvers.md has the proofs.
//
// # Blocks
//
// Let the sticker have n digits in base b, and let the pack be k. A block is
// all the labels that share a prefix and have m more digits; m is its level.
// Measure the excess g in a block in units of bᵉ, where e = max(0, m−n). If
// the prefix holds c occurrences, then from end to end g moves by
//
//	slope = (c − k)·bⁿ + e + 1    the prefix, the packs and the free digits
//	straddle(state)               occurrences that begin in the prefix
//
// and both are small integers. So is the excess on entering the block, but for
// a fraction that is the same for all blocks of a level and is never stored.
// One level down the unit is b times smaller, so the entry is multiplied by b.
//
// # The invariant
//
// Free digits spread their occurrences almost evenly. So g never strays more
// than a few units, the slack, from the band that slope and straddle mark out:
//
//	             ___--- entry + slope + straddle
//	      ___---  ___-- entry + slope
//	   ---  ___---
//	entry --
//
// A block is live if that band, with the slack, holds zero. Blocks that are not
// live are skipped, and single labels are judged exactly. The band may keep a
// block that has no solution, but it never drops one that has.
//
// Without overlaps the unit is smaller, so that the same numbers are integers, and
// each block also has a rest, which matters only in the last levels (rest.go).
//
// # The cost
//
// The slope is nearly always far greater than the slack. Then one child is live,
// and it is the quotient of entry·b by the slope: the search is a long division
// whose divisor changes by one at each step (divide.go), and several steps can
// share one division (leap.go). The rare forks are kept on a stack (walk.go) or
// merged (tally.go). Long answers keep no digits, but make them again from
// their forks (path.go, sum.go).
package linear

// slack, with overlaps, bounds how many whole units g can lie outside a block's band: less
// than 2 from the free digits, less than 1 from the spare's remaining digits,
// and less than 1 from the leading zeros that labels do not have.
const slack = 3

// A block is all the labels that share a prefix and have level more digits.
type block struct {
	level int64
	state int   // of the automaton, after the prefix
	count int64 // occurrences in the prefix
	entry wide  // the excess before the block's first label, in the level's units
	rest  wide  // 0 with overlaps, and below level n
}

// A family is the children of one prefix, or the roots of one level. Its fields
// are those that child 0 would have if its last digit began no match.
type family block

// A digitRange is the digits from low to high, both included.
type digitRange struct{ low, high int }

// A tier holds what depends on a level only up to n.
type tier struct {
	size     int64   // labels in a block, in units: what one more occurrence in the prefix adds
	slack    int64   // 0 below level n, where no occurrence fits the free digits
	straddle []int64 // by state
}

func (s *Solver) tier(level int64) *tier { return &s.tiers[min(level, s.length)] }

func (s *Solver) slope(count, level int64) wide {
	prefix := product(count-s.pack, s.tier(level).size)
	if level < s.length {
		return prefix
	}
	return prefix.add(level*s.perLevel - s.lag)
}

// exit returns the excess at the block's last label, in the level's units.
func (s *Solver) exit(b block) wide {
	return b.entry.plus(s.slope(b.count, b.level)).add(s.tier(b.level).straddle[b.state])
}

// flat reports whether every label of the block has the same excess, which is then its exit.
func (s *Solver) flat(b block) bool {
	return b.level == 0 || b.level < s.length && b.count == s.pack && s.tiers[b.level].straddle[b.state] == 0
}

// open returns the children of a block above level 0.
func (s *Solver) open(b block) family {
	b.level--
	if b.level >= s.length {
		b.entry = b.entry.times(s.base).add(s.offset.digit(b.level) - s.leadingZero)
	}
	return s.rests.folded(family(b))
}

// bonus returns how much further than the family's slope the excess moves across a child.
func (t *tier) bonus(m move) int64 { return int64(m.hits)*t.size + t.straddle[m.next] }

func (s *Solver) child(f family, digit int) block {
	m := s.move(f.state, digit)
	if f.level < s.length { // the moves know the bonuses only from level n up
		m.before = 0
		for _, turn := range s.turns[f.state] {
			if turn < digit {
				m.before += s.tier(f.level).bonus(s.move(f.state, turn))
			}
		}
	}
	entry := f.entry.plus(s.slope(f.count, f.level).times(int64(digit))).add(m.before)
	return block{f.level, int(m.next), f.count + int64(m.hits), entry,
		f.rest.add(s.rests.before(f.level, f.state, digit))}
}

// liveChildren appends, in order, the digits of the children in which the
// excess may touch or cross zero, or may do so on entering.
func (s *Solver) liveChildren(ranges []digitRange, f family) []digitRange {
	entry, slope := s.narrow(f.entry, s.slope(f.count, f.level))
	return s.liveDigits(ranges, s.tier(f.level), f.state, entry, slope)
}

// liveDigits is liveChildren in words. Between two turns the children differ only
// in their entries, which are evenly spaced. So the work does not depend on the base.
func (s *Solver) liveDigits(ranges []digitRange, tier *tier, state int, entry, slope int64) []digitRange {
	digit := 0
	for _, turn := range s.turns[state] {
		low, high := liveSteps(entry, slope, tier.slack, turn-digit)
		if low <= high {
			ranges = append(ranges, digitRange{digit + low, digit + high})
		}
		if turn == int(s.base) {
			break
		}
		m := s.move(state, turn)
		entry += int64(turn-digit) * slope
		ownSlope, straddle := slope+int64(m.hits)*tier.size, tier.straddle[m.next]
		if entry+min(0, ownSlope) <= tier.slack && entry+max(0, ownSlope)+straddle >= -tier.slack {
			ranges = append(ranges, digitRange{turn, turn})
		}
		digit, entry = turn+1, entry+ownSlope+straddle
	}
	return ranges
}

// liveSteps returns the first and last i < steps for which the step from
// entry + i·slope to entry + (i+1)·slope comes within margin of zero.
func liveSteps(entry, slope, margin int64, steps int) (low, high int) {
	if slope < 0 {
		entry, slope = -entry, -slope
	}
	switch {
	case entry > margin || entry+int64(steps)*slope < -margin:
		return 0, -1
	case slope == 0:
		return 0, steps - 1
	}
	return int(max(0, -margin-entry-1) / slope), int(min(int64(steps-1), (margin-entry)/slope))
}
