// Package linear solves overlapping digit stickers in machine words, at a
// constant cost for each digit of the answer. docs/algorithm.md has the proofs.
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
// # The cost
//
// The slope is nearly always far greater than the slack. Then one child is live,
// and it is the quotient of entry·b by the slope: the search is a long division
// whose divisor changes by one at each step (follow.go). The rare forks are
// kept on a stack (walk.go) or merged (tally.go). There are no tables by level.
package linear

// slack bounds how many whole units g can lie outside a block's band: less
// than 2 from the free digits, less than 1 from the spare's remaining digits,
// and less than 1 from the leading zeros that labels do not have.
const slack = 3

// A block is all the labels that share a prefix and have level more digits.
type block struct {
	level int
	state int   // of the automaton, after the prefix
	count int64 // occurrences in the prefix
	entry int64 // the excess before the block's first label, in the level's units
}

// A family is the children of one prefix, or the roots of one level. Its fields
// are those that child 0 would have if its last digit began no match.
type family struct {
	block
	least int // 1 for roots, since no label starts with 0
}

// A digitRange is the digits from low to high, both included.
type digitRange struct{ low, high int }

// A tier holds what depends on a level only up to n.
type tier struct {
	size     int64   // labels in a block, in units
	slack    int64   // 0 below level n, where no occurrence fits the free digits
	straddle []int64 // by state
}

func (s *Solver) tier(level int) *tier { return &s.tiers[min(level, s.length)] }

func (s *Solver) slope(count int64, level int) int64 {
	return (count-s.pack)*s.tier(level).size + int64(max(0, level-s.length+1))
}

// net returns how far the excess moves across the block.
func (s *Solver) net(b block) int64 {
	return s.slope(b.count, b.level) + s.tier(b.level).straddle[b.state]
}

// live reports whether the excess may touch or cross zero in the block or on entering it.
func (s *Solver) live(b block) bool {
	return s.tier(b.level).holdsZero(b.entry, s.slope(b.count, b.level), b.state)
}

// holdsZero reports whether a block's band, with the slack, does.
func (t *tier) holdsZero(entry, slope int64, state int) bool {
	return entry+min(0, slope) <= t.slack && entry+max(0, slope)+t.straddle[state] >= -t.slack
}

// flat reports whether every label of the block has the excess entry + net, exactly.
func (s *Solver) flat(b block) bool {
	return b.level == 0 || b.level < s.length && b.count == s.pack && s.net(b) == 0
}

// open returns the children of a block above level 0.
func (s *Solver) open(b block) family {
	b.level--
	if e := b.level - s.length; e >= 0 {
		b.entry = b.entry*s.base - s.leadingZero + s.offset.digit(e)
	}
	return family{block: b}
}

// bonus returns how much further than the family's slope the excess moves across a child.
func (s *Solver) bonus(level int, m move) int64 {
	tier := s.tier(level)
	return int64(m.hits)*tier.size + tier.straddle[m.next]
}

func (s *Solver) child(f family, digit int) block {
	m := s.move(f.state, digit)
	if f.level < s.length { // the moves know the bonuses only from level n up
		m.before = 0
		for _, turn := range s.turns[f.state] {
			if turn < digit {
				m.before += s.bonus(f.level, s.move(f.state, turn))
			}
		}
	}
	return block{f.level, int(m.next), f.count + int64(m.hits), f.entry + int64(digit)*s.slope(f.count, f.level) + m.before}
}

// liveChildren appends the digits of the family's live children, in order.
// Between two turns the children differ only in their entries, which are evenly
// spaced. So the work does not depend on the base.
func (s *Solver) liveChildren(ranges []digitRange, f family) []digitRange {
	tier, slope := s.tier(f.level), s.slope(f.count, f.level)
	digit, entry := 0, f.entry
	for _, turn := range s.turns[f.state] {
		if low, high := liveSteps(entry, slope, tier.slack, turn-digit); max(digit+low, f.least) <= digit+high {
			ranges = append(ranges, digitRange{max(digit+low, f.least), digit + high})
		}
		if turn == int(s.base) {
			break
		}
		m := s.move(f.state, turn)
		entry += int64(turn-digit) * slope
		ownSlope := slope + int64(m.hits)*tier.size
		if turn >= f.least && tier.holdsZero(entry, ownSlope, int(m.next)) {
			ranges = append(ranges, digitRange{turn, turn})
		}
		digit, entry = turn+1, entry+ownSlope+tier.straddle[m.next]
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
