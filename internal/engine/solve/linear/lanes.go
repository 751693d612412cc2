package linear

// mostLanes is how many descents go side by side: enough that none waits for its own last leap.
const mostLanes = 64

// lanes are cursors without their counts, laid out for vectors.
type lanes struct{ now, before laneValues }

type laneValues struct{ entries, slopes, states [mostLanes]int64 }

func (v *laneValues) set(lane int, c cursor) {
	v.entries[lane], v.slopes[lane], v.states[lane] = c.entry, c.slope, int64(c.state)
}

func (v *laneValues) cursor(lane int, count int64) cursor {
	return cursor{entry: v.entries[lane], slope: v.slopes[lane], count: count, state: int(v.states[lane])}
}

// leapAllPlainly gives the first lanes a leap for each row, and notes their quotients there. It stops after a row in
// which some lanes are in doubt, and returns those as bits. Only their values before that leap have a meaning.
func (l *leaps) leapAllPlainly(all *lanes, used int, rows []int64) (leapt int, doubts uint64) {
	now, span, length, landings := &all.now, l.span, l.length, l.landings
	var divisor, reciprocal int64 // neighbours often share them
	for ; leapt < len(rows)/mostLanes && doubts == 0; leapt++ {
		row := (*[mostLanes]int64)(rows[leapt*mostLanes:])
		for lane := range min(used, mostLanes) {
			entry, slope, state := now.entries[lane], now.slopes[lane], now.states[lane]
			if slope != divisor && slope != 0 {
				divisor, reciprocal = slope, l.reciprocal(slope)
			}
			q := entry * reciprocal >> fractionBits
			remainder, index := entry*span+q*slope, uint64(state*span+q)
			if uint64(q) >= uint64(span) || index >= uint64(len(landings)) ||
				!l.margin(state).clears(remainder, slope) {
				all.before.set(lane, cursor{entry: entry, slope: slope, state: int(state)})
				doubts |= 1 << lane
				continue
			}
			landing := landings[index]
			now.entries[lane], now.slopes[lane] = remainder+landing.adjustment(), slope-length
			now.states[lane], row[lane] = int64(landing.state()), q
		}
	}
	return leapt, doubts
}
