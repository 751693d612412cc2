package linear

import "github.com/labelseq/stickers/internal/engine/numeral"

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
	margins  [1 << stateBits]margin
	landings []landing       // by state and q
	spelled  []numeral.Digit // the digits of each q, and then a spare chunk
}

// A landing is an adjustment and the next state, packed so that the table stays in the cache.
type landing int32

func (l landing) adjustment() int64 { return int64(l >> stateBits) }
func (l landing) state() int        { return int(l & (1<<stateBits - 1)) }

const (
	stateBits    = 6
	mostMargin   = 1 << (31 - stateBits) // bounds the adjustments too
	rarestState  = 1024                  // a state that comes less often than once in so many levels gets no table
	leapWord     = 1 << 44               // leaves room for a factor bʲ ≤ 2¹⁶
	fractionBits = 46                    // of a reciprocal
)

// never is the margin of a state without a table: no slope that can leap clears it.
var never = margin{4 * leapWord, 4 * leapWord}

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
	l := &leaps{length: s.leapLength, span: s.tiers[s.leapLength].size, word: min(s.word, leapWord)}
	for state := range l.margins {
		l.margins[state] = never
	}
	// From a higher state an occurrence could end within the leap.
	for state := 0; int64(state)+l.length < s.length && s.tiers[state].size <= rarestState; state++ {
		row, m := s.buildLandings(state, l.length)
		if max(m.over, m.under) >= mostMargin {
			break
		}
		l.landings, l.margins[state] = append(l.landings, row...), m
	}
	l.spelled = make([]numeral.Digit, l.span*l.length+chunkLength)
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

// proves reports whether a remainder shows that q is the only live descendant.
func (l *leaps) proves(state int, q, remainder, slope int64) bool {
	return uint64(q) < uint64(l.span) && l.margins[state&(1<<stateBits-1)].clears(remainder, slope)
}

func (l *leaps) landing(state int, q int64) landing { return l.landings[int64(state)*l.span+q] }

// A chunk is copied in one instruction.
type chunk = [chunkLength]numeral.Digit

const chunkLength = 8

// spell writes the digits of q at a place in out. It may spill into the rest of the last chunk.
func (l *leaps) spell(out output, at, q int64) {
	from := q * l.length
	for end := at + l.length; at < end; at, from = at+chunkLength, from+chunkLength {
		*(*chunk)(out[at : at+chunkLength]) = chunk(l.spelled[from : from+chunkLength])
	}
}

// spillRoom returns how many of the levels can be leapt without spilling past the end of out.
func spillRoom(room int64, out output) int64 {
	if out == nil {
		return room
	}
	return min(room, int64(len(out))-chunkLength)
}

// advance leaps until the first doubt, by at most room levels, and returns by how many.
// The slopes are known in advance, so no leap waits for the division that gives
// its reciprocal. The product is only a guess, which the remainder proves,
// so it does no harm that it wraps around on a shallow slope.
func (l *leaps) advance(c *cursor, room int64, out output) (done int64) {
	if !c.fits(l.word) {
		return 0
	}
	entry, slope, state := c.entry, c.slope, c.state
	room = spillRoom(room, out)
	for ; done+l.length <= room && slope != 0; done += l.length {
		q := entry * l.reciprocal(slope) >> fractionBits
		remainder := entry*l.span + q*slope
		if !l.proves(state, q, remainder, slope) {
			break
		}
		landing := l.landing(state, q)
		entry, slope, state = remainder+landing.adjustment(), slope-l.length, landing.state()
		if out != nil {
			l.spell(out, done, q)
		}
	}
	c.entry, c.slope, c.state = entry, slope, state
	return done
}
