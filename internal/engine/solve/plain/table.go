package plain

import "math"

// A span bounds g in a block whose entry is G:
//
//	g ≥ 0 somewhere in it   if and only if   G + high ≥ 0,
//	g ≤ 0 somewhere in it   only if          G + low ≤ 0; for a single label, if and only if.
type span struct{ low, high int64 }

// A table describes all the blocks of one level, in that level's unit.
type table struct {
	level  int
	labels int64   // in a block
	tail   span    // what every entry has beyond whole units, rounded up and down
	nets   []int64 // by state, for the count 0
	spans  []span  // by count, then state; only for counts below the pack
}

func (t *table) net(state, count int32) int64 {
	return t.nets[state] + int64(count)*t.labels
}

func (t *table) span(state, count int32) span {
	if i := int64(count)*int64(len(t.nets)) + int64(state); i < int64(len(t.spans)) {
		return t.spans[i]
	}
	net := t.net(state, count)
	if t.level == 0 {
		return span{net, net}
	}
	return span{t.tail.low, net + t.tail.high} // from the pack up, g never falls
}

// A rescaling turns a block's entry G into its first child's, G·ratio + carry.
type rescaling struct{ ratio, carry int64 }

// round turns a span in the children's unit into one in the block's.
func (r rescaling) round(s span) span {
	return span{-floor(-s.low-r.carry, r.ratio), floor(s.high+r.carry, r.ratio)}
}

func floor(numerator, denominator int64) int64 {
	if numerator%denominator < 0 {
		return numerator/denominator - 1
	}
	return numerator / denominator
}

// fill makes t the table of the level above children.
func (t *table) fill(children *table, moves [][]move, scale rescaling) {
	t.level = children.level + 1
	t.labels = children.labels * int64(len(moves[0])) / scale.ratio
	t.tail = scale.round(children.tail)
	for state := range moves {
		var run int64
		for _, to := range moves[state] {
			run += children.net(to.state, to.hits)
		}
		t.nets[state] = run / scale.ratio
	}
	for count := range len(t.spans) / len(moves) {
		for state := range moves {
			t.spans[count*len(moves)+state] = scale.round(children.across(moves[state], int32(count)))
		}
	}
}

// across returns the span of all the children of one block, from the first child's entry.
func (t *table) across(moves []move, count int32) span {
	all := span{math.MaxInt64, math.MinInt64}
	var run int64
	for _, to := range moves {
		child := t.span(to.state, count+to.hits)
		all = span{min(all.low, run+child.low), max(all.high, run+child.high)}
		run += t.net(to.state, count+to.hits)
	}
	return all
}
