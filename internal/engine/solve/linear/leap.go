package linear

import (
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// leaps lets j steps share one division. If no occurrence ends in the j digits
// of q, then the descendant q of a block has the entry
//
//	entry·bʲ + q·slope + adjustment(state, q),
//
// where the adjustment depends on neither the level nor the count.
type leaps struct {
	length   int64 // j
	span     int64 // bʲ
	word     int64 // entries and slopes smaller than this can leap
	states   int64 // that have a table: the lowest
	under    int64 // the margins: one for all states, and one for each
	over     [mostStates]int32
	landings []landing       // by state and q
	spelled  []numeral.Digit // the digits of each q, and then two spare chunks
}

// A landing is an adjustment and the next state, packed so that the table stays in the cache.
type landing int32

func (l landing) adjustment() int64 { return int64(l >> stateBits) }
func (l landing) state() int        { return int(l & (1<<stateBits - 1)) }

const (
	stateBits    = 6
	mostMargin   = 1 << (31 - stateBits) // bounds the adjustments too
	rarestState  = 1024                  // a state that comes less often than once in so many levels gets no table
	mostStates   = 8                     // with a table
	mostProduct  = 1 << 51               // of an entry or a slope and bʲ, as a leap begins
	fractionBits = 46                    // of a reciprocal
)

// chooseLeapLength returns the most digits whose margins are small beside the usual slope.
func (s *Solver) chooseLeapLength() (length int64) {
	most := min(max(s.base, s.mostSpan), s.pack*s.size/s.steepness)
	for span := s.base; span <= most && length+1 < s.length; span *= s.base {
		length++
	}
	return length
}

// leapsAt returns the table, or nil if a descent from this level should not leap.
func (s *Solver) leapsAt(level int64) *leaps {
	if s.leapLength == 0 || level < s.leapsFrom {
		return nil
	}
	return s.leaps()
}

func (s *Solver) buildLeaps() *leaps {
	l := &leaps{length: s.leapLength, span: s.tiers[s.leapLength].size}
	l.word = min(s.word, mostProduct/max(4, l.span))
	// From a higher state an occurrence could end within the leap.
	for state := 0; int64(state) < min(mostStates, s.length-l.length) && s.tiers[state].size <= rarestState; state++ {
		row, m := s.buildLandings(state, l.length)
		if max(m.over, m.under) >= mostMargin {
			break
		}
		l.landings, l.states = append(l.landings, row...), l.states+1
		l.over[state], l.under = int32(m.over), max(l.under, m.under)
	}
	l.landings = slices.Grow(l.landings, 1) // a vector reads a word at each
	l.spelled = make([]numeral.Digit, l.span*l.length+longestLeap)
	for q := int64(1); q < l.span; q++ {
		// The digits of q are those of q/b without their leading zero, and one more.
		digits := l.spelled[q*l.length:][:l.length]
		copy(digits, l.spelled[q/s.base*l.length+1:][:l.length-1])
		digits[l.length-1] = numeral.Digit(q % s.base)
	}
	return l
}

// buildLandings takes the plain steps from one state to all its descendants.
// The margin covers every level on the way, so a leap passes no live sibling.
func (s *Solver) buildLandings(state int, length int64) (row []landing, m margin) {
	row, straddle := []landing{landing(state)}, s.tier(s.length).straddle
	for step := range length {
		parents, unit := row, s.tiers[length-1-step].size
		row = make([]landing, 0, len(parents)*int(s.base))
		for _, parent := range parents {
			for digit := range s.base {
				move := s.move(parent.state(), int(digit))
				adjustment := parent.adjustment()*s.base - s.leadingZero + move.before - step*digit
				m.over = max(m.over, (adjustment+straddle[move.next]+slack)*unit)
				m.under = max(m.under, (step+slack-adjustment)*unit)
				row = append(row, landing(adjustment<<stateBits)|landing(move.next))
			}
		}
	}
	return row, m
}

// reciprocal returns −bʲ/slope as a binary fraction.
func (l *leaps) reciprocal(slope int64) int64 { return -l.span << fractionBits / slope }

// advance leaps until the first doubt, by at most room levels, and returns by how many.
func (l *leaps) advance(c *cursor, room int64, out output) (done int64) {
	var quotients [heldLeaps]int64
	for c.fits(l.word) {
		leapt := l.leap(c, quotients[:min(heldLeaps, (room-done)/l.length)])
		if out != nil {
			l.spell(out[done:], quotients[:leapt], 1)
		}
		done += int64(leapt) * l.length
		if leapt < heldLeaps {
			break
		}
	}
	return done
}

// leap fills in quotients until the first doubt, and returns how many.
// The slopes are known in advance, so no leap waits for the division that gives
// its reciprocal. The product is only a guess, which the remainder proves,
// so it does no harm that it wraps around on a shallow slope.
func (l *leaps) leap(c *cursor, quotients []int64) (leapt int) {
	entry, slope, state := c.entry, c.slope, int64(c.state)
	for ; leapt < len(quotients) && slope != 0; leapt, slope = leapt+1, slope-l.length {
		q := entry * l.reciprocal(slope) >> fractionBits
		remainder, index := entry*l.span+q*slope, uint64(state*l.span+q)
		if uint64(q) >= uint64(l.span) || index >= uint64(len(l.landings)) ||
			!l.margin(state).clears(remainder, slope) {
			break
		}
		landing := l.landings[index]
		entry, state, quotients[leapt] = remainder+landing.adjustment(), int64(landing.state()), q
	}
	c.entry, c.slope, c.state = entry, slope, int(state)
	return leapt
}

func (l *leaps) margin(state int64) margin {
	return margin{int64(l.over[state&(mostStates-1)]), l.under}
}
