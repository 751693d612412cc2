package linear

import "slices"

// mostDescents is how many descents go side by side: enough that none waits for its own last division.
const mostDescents = 16

// A descent is the arguments of one call of follow, and then its results.
type descent struct {
	block
	stop int64
	out  output
	live bool
}

// A leaper is a descent that leaps in step with others.
type leaper struct {
	cursor
	out     output // from where the descent stood
	descent int
	misses  int64
}

// followAll follows up to mostDescents descents.
func (s *Solver) followAll(descents []descent) {
	if len(descents) > 1 {
		s.leapTogether(descents)
	}
	for i := range descents {
		l := &descents[i]
		l.live = true
		if l.level > l.stop {
			l.block, l.live = s.follow(l.block, l.stop, l.out)
		}
	}
}

// leapTogether takes the descents with the longest way to go over most of it.
func (s *Solver) leapTogether(descents []descent) {
	leaps := s.leapsAt(descents[0].level)
	if leaps == nil {
		return
	}
	leapers, room := s.enlist(make([]leaper, 0, mostDescents), descents, leaps.word)
	isUnlike := func(l leaper) bool { return l.slope != leapers[0].slope || l.out != nil }
	alike := !slices.ContainsFunc(leapers, isUnlike)
	done, next := int64(0), 0
	for len(leapers) > 1 {
		if alike {
			done, next = leaps.advanceAlike(leapers, done, next, room)
		} else {
			done, next = leaps.advanceAll(leapers, done, next, room)
		}
		if next == len(leapers) {
			break
		}
		if s.catchUp(&leapers[next], &descents[leapers[next].descent], done, leaps) {
			next++
		} else {
			leapers[next] = leapers[len(leapers)-1]
			leapers = leapers[:len(leapers)-1]
		}
	}
	for i := range leapers {
		l := &leapers[i]
		if len(leapers) > 1 { // they are in step, less than a leap from the end
			s.divide(&l.cursor, room-done, l.out.after(done))
		}
		descents[l.descent].moveTo(s.block(l.cursor))
	}
}

// enlist appends the descents that can leap together, and returns for how many levels.
func (s *Solver) enlist(leapers []leaper, descents []descent, word int64) ([]leaper, int64) {
	roomOf := func(l *descent) int64 { return l.level - max(l.stop, s.floor) }
	longest := int64(0)
	for i := range descents {
		longest = max(longest, roomOf(&descents[i]))
	}
	room := longest
	for i := range descents {
		if roomOf(&descents[i]) <= longest/2 {
			continue
		}
		c, _ := s.cursor(descents[i].block)
		if c.fits(word) {
			leapers = append(leapers, leaper{cursor: c, out: descents[i].out, descent: i})
			room = min(room, spillRoom(roomOf(&descents[i]), descents[i].out))
		}
	}
	return leapers, room
}

func (l *descent) moveTo(b block) { l.block, l.out = b, l.out.after(l.level-b.level) }

// advanceAll gives each leaper a leap in turn. Those from index next on have
// gone done levels, and the others one leap more. It returns the same two
// numbers at the first doubt, or next = len(leapers) if there is no more room.
func (l *leaps) advanceAll(leapers []leaper, done int64, next int, room int64) (int64, int) {
	for ; done+l.length <= room; done, next = done+l.length, 0 {
		for ; next < len(leapers); next++ {
			c := &leapers[next]
			if c.slope == 0 {
				return done, next
			}
			start := c.entry * l.span
			q, remainder := -(start / c.slope), start%c.slope
			if !l.proves(c.state, q, remainder, c.slope) {
				return done, next
			}
			landing := l.landing(c.state, q)
			c.entry, c.slope, c.state = remainder+landing.adjustment(), c.slope-l.length, landing.state()
			if c.out != nil {
				l.spell(c.out, done, q)
			}
		}
	}
	return done, len(leapers)
}

// advanceAlike is advanceAll for leapers that have one slope and no output. They share a reciprocal.
func (l *leaps) advanceAlike(leapers []leaper, done int64, next int, room int64) (int64, int) {
	for ; done+l.length <= room; done, next = done+l.length, 0 {
		next += l.leapAlike(leapers[next:])
		if next < len(leapers) {
			return done, next
		}
	}
	return done, len(leapers)
}

// leapAlike gives each leaper one leap, up to the first doubt, and returns how many have leapt.
func (l *leaps) leapAlike(leapers []leaper) int {
	if len(leapers) == 0 || leapers[0].slope == 0 {
		return 0
	}
	slope := leapers[0].slope
	reciprocal, nextSlope := l.reciprocal(slope), slope-l.length
	for i := range leapers {
		c := &leapers[i]
		q := c.entry * reciprocal >> fractionBits
		remainder := c.entry*l.span + q*slope
		if !l.proves(c.state, q, remainder, slope) {
			return i
		}
		landing := l.landing(c.state, q)
		c.entry, c.slope, c.state = remainder+landing.adjustment(), nextSlope, landing.state()
	}
	return len(leapers)
}

// catchUp takes a leaper over the levels of a leap that it missed. It hands it back to its descent
// if it cannot, if a hit changes its slope, or if it misses so often that it may be in a run.
func (s *Solver) catchUp(l *leaper, descent *descent, done int64, leaps *leaps) (staysInStep bool) {
	const freeMisses = 4
	l.misses++
	divided := s.divide(&l.cursor, leaps.length, l.out.after(done))
	for divided < leaps.length && s.step(&l.cursor, l.out.after(done+divided)) == nothing {
		divided++
	}
	missesMost := 2*(l.misses-freeMisses)*leaps.length > done
	if divided < leaps.length || l.count != descent.count || !l.fits(leaps.word) || missesMost {
		descent.moveTo(s.block(l.cursor))
		return false
	}
	return true
}
