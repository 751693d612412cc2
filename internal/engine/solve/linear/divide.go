package linear

import "github.com/labelseq/stickers/internal/engine/numeral"

// A cursor is a block above the floor, in machine words. It has the slope of
// the block's children in place of the level, which follows from it.
type cursor struct {
	entry, slope, count int64
	state               int
	rest                wide
}

// cursor returns false if the block does not fit in words.
func (s *Solver) cursor(b block) (cursor, bool) {
	c := cursor{b.entry.clamp(s.word), s.slope(b.count, b.level-1).clamp(s.word), b.count, b.state, b.rest}
	return c, c.fits(s.word)
}

func (c *cursor) fits(word int64) bool { return max(abs(c.entry), abs(c.slope)) < word }

func (s *Solver) block(c cursor) block {
	return block{s.levelOf(&c), c.state, c.count, widen(c.entry), c.rest}
}

func (s *Solver) levelOf(c *cursor) int64 {
	levels := c.slope - (c.count-s.pack)*s.size + s.lag
	if s.rests != nil {
		levels /= s.perLevel
	}
	return levels + 1
}

// A margin is how far the bands of some descendants can reach over and under
// the even steps that the slope alone would give them.
type margin struct{ over, under int64 }

// clears reports whether zero lies so deep in the step from start to
// start + slope that the band of no other step can reach it.
func (m margin) clears(start, slope int64) bool {
	return start+min(0, slope)+m.over < 0 && start+max(0, slope)-m.under > 0
}

// An obstacle is what ends a descent in machine words.
type obstacle int

const (
	nothing obstacle = iota
	aFork
	aDeadEnd
	aRun
	tooWide
)

// followInWords follows a block in machine words, down to a lower level that is not below
// the floor: by leaps where it can, else by divisions, else by plain steps.
func (s *Solver) followInWords(b block, stop int64, out output) (block, obstacle) {
	const stride = 64 // divisions between looks for a run
	c, fits := s.cursor(b)
	if !fits {
		return b, tooWide
	}
	room, done, steps := b.level-stop, int64(0), int64(stride)
	leaps := s.leapsAt(b.level)
	if leaps != nil {
		steps = (leaps.length + 2) / 3 // enough to get past what stopped a leap
	}
	for done < room {
		if leaps != nil {
			done += leaps.advance(&c, room-done, out.after(done))
		}
		count := c.count
		divided := s.divide(&c, min(steps, room-done), out.after(done))
		done += divided
		mayBeRun := c.count-count == steps // every digit was a hit
		if done == room || divided == steps && !mayBeRun {
			continue
		}
		why := s.step(&c, out.after(done))
		if why != nothing {
			return s.block(c), why
		}
		done++
	}
	return s.block(c), nothing
}

// step goes to the only live child, unless something is in the way.
func (s *Solver) step(c *cursor, out output) obstacle {
	if !c.fits(s.word) {
		return tooWide
	}
	var buffer [8]digitRange
	start := c.entry*s.base - s.leadingZero
	live := s.liveDigits(buffer[:0], s.tier(s.length), c.state, start, c.slope)
	digit := onlyDigit(live)
	switch {
	case len(live) == 0:
		return aDeadEnd
	case digit == noDigit:
		return aFork
	}
	move := s.move(c.state, digit)
	entry, hits := start+int64(digit)*c.slope+move.before, int64(move.hits)
	if int(move.next) == c.state && s.repeats(digit, hits, widen(entry-c.entry)) {
		return aRun
	}
	out.repeat(digit, 1)
	c.rest = c.rest.add(s.rests.before(s.levelOf(c)-1, c.state, digit))
	c.entry, c.slope, c.count, c.state = entry, c.slope-s.perLevel+hits*s.size, c.count+hits, int(move.next)
	return nothing
}

// divide is the long division. Without bonuses, child a would start at
// entry·b + a·slope, so zero would lie in the child that the quotient names. If
// the remainder clears the bonuses and the slack, no other child is live.
// It stops at the first doubt, or when the count makes the slope too steep for
// a word, and returns how many of the steps it took.
func (s *Solver) divide(c *cursor, steps int64, out output) (done int64) {
	base, entry, slope, state := s.base, c.entry, c.slope, c.state
	if slope >= s.word {
		return 0
	}
	var befores []int64 // of rests
	var row int64
	if s.rests != nil {
		befores, row = s.rests.befores, s.rests.row(s.levelOf(c)-1)
	}
	for done < steps {
		m := margin{s.bonuses[state] + s.slack, s.slack}
		if abs(slope) <= m.over {
			break
		}
		start := entry*base - s.leadingZero
		digit, remainder := -(start / slope), start%slope
		if uint64(digit) >= uint64(base) || !m.clears(remainder, slope) {
			break
		}
		if out != nil {
			out[done] = numeral.Digit(digit)
		}
		index := int64(state)*base + digit
		if befores != nil {
			c.rest = c.rest.add(befores[row+index])
			if row == 0 {
				row = int64(len(befores))
			}
			row -= int64(len(s.moves))
		}
		move := &s.moves[index]
		entry, slope, state, done = remainder+move.before, slope-s.perLevel, int(move.next), done+1
		if move.hits != 0 {
			slope, c.count = slope+s.size, c.count+1
			if slope >= s.word {
				break
			}
		}
	}
	c.entry, c.slope, c.state = entry, slope, state
	return done
}
