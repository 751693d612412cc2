package linear

import (
	"math"
	"math/bits"
	"slices"
	"sync"

	"github.com/labelseq/stickers/internal/engine/cores"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A descent is the arguments of one call of follow, and then its results.
type descent struct {
	block
	stop int64
	out  output
	live bool
}

func (d *descent) moveTo(b block) { d.block, d.out = b, d.out.after(d.level-b.level) }

// followOnAllCores is followAll for descents of about so many levels together.
func (s *Solver) followOnAllCores(descents []descent, levels int) {
	const shareLanes, shareLevels = 16, 1 << 18 // that are worth waking a core
	shares := min(cores.Count(), len(descents)/shareLanes, levels/shareLevels)
	if shares < 2 {
		s.followAll(descents)
		return
	}
	cores.Each(shares, func(i int) { s.followAll(descents[i*len(descents)/shares : (i+1)*len(descents)/shares]) })
}

// followAll follows some descents, all with an output or all without. They leap together where they can.
func (s *Solver) followAll(descents []descent) {
	for group := range slices.Chunk(descents, mostLanes) {
		if leaps := s.leapsAt(group[0].level); len(group) > 1 && leaps != nil && leaps.states > 0 {
			c := convoys.Get().(*convoy)
			c.travel(s, leaps, group)
			convoys.Put(c)
		}
		for i := range group {
			d := &group[i]
			d.live = true
			if d.level > d.stop {
				d.block, d.live = s.follow(d.block, d.stop, d.out)
			}
		}
	}
}

// leastLeaps are worth a lane.
const leastLeaps = 4

// heldLeaps is how many leaps are made before their digits are spelled. Outputs lie
// a power of two apart, so spelling them all at each leap would thrash the cache.
const heldLeaps = 64

// A convoy is descents that leap in step, one in each lane.
type convoy struct {
	lanes
	members   []member
	quotients [heldLeaps * mostLanes]int64 // a row for each leap
	held      int                          // how many rows of those are yet to be spelled
	done      int64                        // levels, with those
}

// A member is what a convoy knows of a descent, beside its lane.
type member struct {
	*descent
	room, count, misses int64
}

var convoys = sync.Pool{New: func() any { return new(convoy) }}

// travel takes the descents as far as they can leap, while there are two or more.
func (c *convoy) travel(s *Solver, l *leaps, descents []descent) {
	c.enlist(s, l, descents)
	for room := c.arrive(s, l); len(c.members) > 1; {
		rows := c.quotients[c.held*mostLanes : min(heldLeaps, int64(c.held)+(room-c.done)/l.length)*mostLanes]
		leapt, doubts := l.leapAll(&c.lanes, len(c.members), rows)
		c.held, c.done = c.held+leapt, c.done+int64(leapt)*l.length
		for doubts != 0 { // from the last lane, which may take the place of one that leaves
			lane := bits.Len64(doubts) - 1
			doubts &^= 1 << lane
			if !c.catchUp(s, l, lane) {
				c.dismiss(s, l, lane, c.before.cursor(lane, c.members[lane].count), c.held-1)
			}
		}
		if c.held == heldLeaps {
			c.spellAll(l)
		}
		if c.done+l.length > room {
			room = c.arrive(s, l)
		}
	}
	if len(c.members) == 1 {
		c.dismiss(s, l, 0, c.now.cursor(0, c.members[0].count), c.held)
	}
	clear(c.members[:cap(c.members)])
}

// enlist gives a lane to each descent that can leap.
func (c *convoy) enlist(s *Solver, l *leaps, descents []descent) {
	c.members, c.done, c.held = c.members[:0], 0, 0
	for i := range descents {
		d := &descents[i]
		room := min(d.level-max(d.stop, s.floor), l.word)
		if room < leastLeaps*l.length {
			continue
		}
		if at, _ := s.cursor(d.block); at.fits(l.word) {
			c.now.set(len(c.members), at)
			c.members = append(c.members, member{descent: d, room: room, count: d.count})
		}
	}
}

// arrive dismisses the lanes that are less than a leap from their end, and returns the least room of the others.
func (c *convoy) arrive(s *Solver, l *leaps) (room int64) {
	room = math.MaxInt64
	for lane := len(c.members) - 1; lane >= 0; lane-- {
		m := &c.members[lane]
		if c.done+l.length <= m.room {
			room = min(room, m.room)
			continue
		}
		at, out := c.now.cursor(lane, m.count), m.out.after(c.done)
		var tail [longestLeap]numeral.Digit // spelling would spill over it
		divided := s.divide(&at, m.room-c.done, tail[:])
		c.dismiss(s, l, lane, at, c.held)
		copy(out, tail[:divided])
	}
	return room
}

// catchUp takes a lane over the levels of a leap that it missed. It reports false
// if it cannot, or if the lane misses so often that it may be in a run.
func (c *convoy) catchUp(s *Solver, l *leaps, lane int) bool {
	const freeMisses = 4
	m := &c.members[lane]
	m.misses++
	if 2*(m.misses-freeMisses)*l.length > c.done {
		return false
	}
	var room [longestLeap]numeral.Digit
	at, digits := c.before.cursor(lane, m.count), output(room[:l.length])
	divided := s.divide(&at, l.length, digits)
	for divided < l.length && s.step(&at, digits[divided:]) == nothing {
		divided++
		divided += s.divide(&at, l.length-divided, digits[divided:])
	}
	if divided < l.length || !at.fits(l.word) {
		return false
	}
	q := int64(0)
	for _, digit := range digits {
		q = q*s.base + int64(digit)
	}
	c.now.set(lane, at)
	c.quotients[(c.held-1)*mostLanes+lane], m.count = q, at.count
	return true
}

// dismiss hands a lane back to its descent, with the digits of its first rows, and moves the last lane there.
func (c *convoy) dismiss(s *Solver, l *leaps, lane int, at cursor, rows int) {
	m, last := c.members[lane], len(c.members)-1
	if m.out != nil {
		c.spell(l, lane, rows)
		for row := range c.held {
			c.quotients[row*mostLanes+lane] = c.quotients[row*mostLanes+last]
		}
	}
	m.moveTo(s.block(at))
	c.now.set(lane, c.now.cursor(last, 0))
	c.members[lane], c.members = c.members[last], c.members[:last]
}

func (c *convoy) spellAll(l *leaps) {
	for lane, m := range c.members {
		if m.out != nil {
			c.spell(l, lane, c.held)
		}
	}
	c.held = 0
}

// spell writes the digits of a lane's first rows.
func (c *convoy) spell(l *leaps, lane, rows int) {
	if rows > 0 {
		l.spell(c.members[lane].out[c.done-int64(c.held)*l.length:], c.quotients[lane:rows*mostLanes], mostLanes)
	}
}
