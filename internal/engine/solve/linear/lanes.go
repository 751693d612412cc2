package linear

// mostLanes is how many descents go side by side: enough that none waits for its own last division.
const mostLanes = 16

// A lane is the arguments of one call of follow, and then its results.
type lane struct {
	block
	stop int64
	out  output
	live bool
}

// A leaper is a lane that leaps in step with others. It has a copy of the lane's output.
type leaper struct {
	cursor
	out    output
	lane   *lane
	misses int64
}

// followAll follows up to mostLanes lanes.
func (s *Solver) followAll(lanes []lane) {
	if len(lanes) > 1 {
		s.leapTogether(lanes)
	}
	for i := range lanes {
		l := &lanes[i]
		l.block, l.live = s.follow(l.block, l.stop, l.out)
	}
}

// leapTogether takes the lanes with the longest way to go over most of it.
func (s *Solver) leapTogether(lanes []lane) {
	leaps := s.leapsAt(lanes[0].level)
	if leaps == nil {
		return
	}
	longest := int64(0)
	for _, l := range lanes {
		longest = max(longest, s.room(l))
	}
	leapers, shared := make([]leaper, 0, mostLanes), longest
	for i, l := range lanes {
		c, fits := s.cursor(l.block)
		if fits && leaps.fits(&c) && s.room(l) > longest/2 {
			leapers = append(leapers, leaper{cursor: c, out: l.out, lane: &lanes[i]})
			shared = min(shared, s.room(l))
		}
	}
	done, next := int64(0), 0
	for len(leapers) > 1 {
		done, next = leaps.advanceAll(leapers, done, next, shared)
		if next == len(leapers) {
			break
		}
		if s.catchUp(&leapers[next], done, leaps) {
			next++
		} else {
			leapers[next] = leapers[len(leapers)-1]
			leapers = leapers[:len(leapers)-1]
		}
	}
	for _, l := range leapers {
		l.lane.moveTo(s.block(l.cursor))
	}
}

func (s *Solver) room(l lane) int64 { return l.level - max(l.stop, s.floor) }

func (l *lane) moveTo(b block) { l.block, l.out = b, l.out.after(l.level-b.level) }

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
				l.spell(c.out[done:], q)
			}
		}
	}
	return done, len(leapers)
}

// catchUp takes a leaper over the levels of a leap that it missed. If it cannot, or
// if the leaper misses so often that it may be in a run, it hands it back to its lane.
func (s *Solver) catchUp(l *leaper, done int64, leaps *leaps) (staysInStep bool) {
	const freeMisses = 4
	l.misses++
	divided := s.divide(&l.cursor, leaps.length, l.out.after(done))
	reached, stop := s.block(l.cursor), l.lane.level-done-leaps.length
	if divided < leaps.length {
		reached, _ = s.follow(reached, stop, l.out.after(done+divided))
		l.cursor, _ = s.cursor(reached) // if it does not fit a word, it does not fit a leap
	}
	missesMost := 2*(l.misses-freeMisses)*leaps.length > done
	if reached.level > stop || !leaps.fits(&l.cursor) || missesMost {
		l.lane.moveTo(reached)
		return false
	}
	return true
}
