package linear

import (
	"math/big"
	"slices"
	"sort"

	"github.com/labelseq/stickers/internal/engine/solve"
)

// A strand stands for all the blocks that are equal to one block. They hold
// their solutions at the same places, so they are searched once.
type strand struct {
	part
	ways  *big.Int // how many prefixes lead here
	bytes int64    // with those
	owns  bool     // nothing else has those ways, so they can grow in place
	next  *strand  // in the queue

	// Only a sum needs the rest.
	id   int32
	term int32 // the one that its next digits would extend, or noTerm
}

func (st *strand) setWays(ways *big.Int) { st.ways, st.bytes = ways, 120+solve.BytesOf(ways) }

// absorb adds a twin's ways. It makes a new number unless one of them owns its own.
func (st *strand) absorb(twin *strand, mayOwn bool) {
	switch {
	case st.owns:
		st.setWays(st.ways.Add(st.ways, twin.ways))
	case twin.owns:
		st.setWays(twin.ways.Add(st.ways, twin.ways))
	default:
		st.setWays(new(big.Int).Add(st.ways, twin.ways))
	}
	st.owns = mayOwn
}

// A queue holds strands by level.
type queue struct {
	rows    []row // the highest last
	recent  int
	strands int64
	bytes   int64
}

// A row is a list of the strands of one level.
type row struct {
	level int64
	first *strand
}

func (q *queue) push(st *strand) {
	r := q.row(st.level)
	st.next, r.first = r.first, st
	q.strands, q.bytes = q.strands+1, q.bytes+st.bytes
}

// row finds or makes the row of a level. Most often that is the one asked for last.
func (q *queue) row(level int64) *row {
	if q.recent >= len(q.rows) || q.rows[q.recent].level != level {
		q.recent = sort.Search(len(q.rows), func(i int) bool { return q.rows[i].level >= level })
	}
	if q.recent == len(q.rows) || q.rows[q.recent].level != level {
		q.rows = slices.Insert(q.rows, q.recent, row{level: level})
	}
	return &q.rows[q.recent]
}

// popRow appends the strands of the highest level. They count as held until they are released.
func (q *queue) popRow(strands []*strand) []*strand {
	for st := q.rows[len(q.rows)-1].first; st != nil; {
		strands = append(strands, st)
		st, st.next = st.next, nil
	}
	q.rows[len(q.rows)-1] = row{}
	q.rows = q.rows[:len(q.rows)-1]
	return strands
}

func (q *queue) release(st *strand) { q.strands, q.bytes = q.strands-1, q.bytes-st.bytes }

// A twinFinder is a hash table of the strands of one level. It is several
// times as quick as a map, and merging is much of the work of a wide tally.
type twinFinder []*strand

// emptied returns a table with room for so many strands.
func (t twinFinder) emptied(strands int) twinFinder {
	clear(t)
	size := int(powerOfTwoAbove(2 * int64(strands)))
	return slices.Grow(t[:0], size)[:size]
}

// twin returns a strand equal to st, or else adds st and returns nil.
func (t twinFinder) twin(st *strand) *strand {
	const scatter = 0x9E3779B97F4A7C15 // 2⁶⁴ divided by the golden ratio
	numbers := st.entry.low + st.rest.low*scatter
	hash := (numbers*scatter + uint64(st.count)<<stateBits + uint64(st.state)) * scatter >> 33
	for i := int(hash) & (len(t) - 1); ; i = (i + 1) & (len(t) - 1) {
		switch {
		case t[i] == nil:
			t[i] = st
			return nil
		case t[i].part == st.part:
			return t[i]
		}
	}
}
