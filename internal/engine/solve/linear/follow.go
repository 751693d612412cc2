package linear

import "github.com/labelseq/stickers/internal/engine/numeral"

// A label is a buffer for the digits of a path. It is filled from its end, so
// that a digit's place depends only on the level of the block it leads to.
type label []numeral.Digit

// between returns the digits that lead from a block of level high to one of level low.
func (l label) between(high, low int) []numeral.Digit { return l[len(l)-high : len(l)-low] }

func (l label) set(level, digit int) { l[len(l)-1-level] = numeral.Digit(digit) }

// follow descends from b for as long as just one child is live, but not below
// level stop or past a flat block, and writes the digits to out, whose last
// digit leads to level stop. It returns the block reached, and false if that
// has no live child.
func (s *Solver) follow(b block, stop int, out label) (block, bool) {
	var buffer [8]digitRange
	floor := max(stop, s.length+len(s.offset.digits)) // the offset has no digits above it
	for b.level > stop && !s.flat(b) {
		if b.level > floor {
			b = s.divide(b, out.between(b.level-stop, floor-stop))
			if b = s.slide(b, out.between(b.level-stop, floor-stop)); b.level == stop {
				break
			}
		}
		f := s.open(b)
		live := s.liveChildren(buffer[:0], f)
		if len(live) != 1 || live[0].low != live[0].high {
			return b, len(live) > 0
		}
		b = s.child(f, live[0].low)
		out.set(b.level-stop, live[0].low)
	}
	return b, true
}

// divide is the long division that yields nearly every digit. Without bonuses,
// child a would start at entry·b + a·slope, so zero would lie in the child that
// the quotient names. If the remainder is further from both ends of that child
// than the bonuses and the slack can reach, no other child is live.
// It stops at the first doubt, or when out is full.
func (s *Solver) divide(b block, out []numeral.Digit) block {
	base, size := s.base, s.tier(s.length).size
	entry, state, slope := b.entry, b.state, s.slope(b.count, b.level-1)
	done := 0
	for ; done < len(out); done++ {
		margin := s.bonuses[state] + slack
		if abs(slope) <= 2*margin {
			break
		}
		start := entry*base - s.leadingZero
		digit, remainder := -(start / slope), start%slope
		if distance := abs(remainder); uint64(digit) >= uint64(base) || distance <= margin || abs(slope)-distance <= margin {
			break
		}
		m := s.moves[int64(state)*base+digit]
		out[done] = numeral.Digit(digit)
		entry, state = remainder+m.before, int(m.next)
		if slope--; m.hits != 0 {
			slope += size
			b.count++
		}
	}
	return block{b.level - done, state, b.count, entry}
}

// slide passes a run of zeros, or of top digits, in one step. If zero lies at
// the very start of a block, it lies at the very start of its first child, and
// likewise at the end. The other children are dead while the slope is steep.
func (s *Solver) slide(b block, out []numeral.Digit) block {
	// The edge is the value that entry·b − leadingZero leaves unchanged.
	edge, digit := s.leadingZero, 0
	switch {
	case edge*s.base-s.leadingZero != edge:
		return b
	case b.entry+s.net(b) == edge:
		digit = int(s.base - 1)
	case b.entry != edge:
		return b
	}
	m := s.move(b.state, digit)
	slope := s.slope(b.count, b.level-1)
	drift := int64(m.hits)*s.tier(s.length).size - 1 // of the slope, at each level
	steepness := slope - slack - edge
	if slope < 0 {
		steepness, drift = -slope-slack-edge-s.bonuses[b.state], -drift
	}
	if int(m.next) != b.state || steepness <= 0 {
		return b
	}
	if drift < 0 {
		out = out[:min(int64(len(out)), steepness/-drift)]
	}
	fill(out, numeral.Digit(digit))
	b.level -= len(out)
	b.count += int64(m.hits) * int64(len(out))
	if digit != 0 {
		b.entry = edge - s.net(b)
	}
	return b
}

func fill(digits []numeral.Digit, digit numeral.Digit) {
	if len(digits) > 0 {
		digits[0] = digit
	}
	for filled := 1; filled < len(digits); filled *= 2 {
		copy(digits[filled:], digits[:filled])
	}
}

func abs(x int64) int64 { return max(x, -x) }
