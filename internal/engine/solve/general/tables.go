package general

import (
	"math/big"
	"slices"
)

// The tables describe the blocks of the lowest levels. A level never changes once it is built.
type tables struct {
	radix  int
	pack   int64
	levels []*level

	skipsZero bool     // g is never 0, for a reason that spans do not show
	labelsEnd *big.Int // the first tape with no label; nil if there is none
}

// A level describes the blocks with so many free digits.
type level struct {
	size  *big.Int // labels in a block, and the first label of the level's roots
	entry *big.Int // the excess before that label
	cells []cell   // by state; nil at level 0, where nothing depends on the state

	edges  [][]Edge // by state, the moves that lead down to this level
	origin block    // the parent of the level's roots
}

// A cell describes the blocks of one level and state.
type cell struct {
	hits big.Int // occurrences that end in the free digits, over all labels

	// Those in the first label, and the fewest and the most in any.
	first, fewest, most int64

	// spans[i] is for the count spansFrom+i. Only counts with which g both
	// falls and rises need one. A search of a large machine does without (see searchSpanWork).
	spans     []span
	spansFrom int64
}

// A span is the least and the greatest value of g in a block, measured from its entry.
type span struct{ low, high big.Int }

// singleLabel is the cell of every state at level 0.
var singleLabel cell

func (l *level) cell(state int) *cell {
	if l.cells == nil {
		return &singleLabel
	}
	return &l.cells[state]
}

// lowest returns the tables of the lowest n levels.
func (t tables) lowest(n int) tables {
	t.levels = t.levels[:n]
	return t
}

// children returns the edges from a block to its children.
func (t tables) children(parent block) []Edge {
	return t.levels[parent.level-1].edges[parent.state]
}

// roots returns the parent of the labels of level+1 digits, and the edges to them.
func (t tables) roots(level int) (origin block, edges []Edge) {
	origin = t.levels[level].origin
	edges = t.children(origin)
	if edges[0].Digits == 1 { // no label starts with 0
		return origin, edges[1:]
	}
	edges = slices.Clone(edges)
	edges[0].Digits--
	return origin, edges
}

// end returns the first tape that is above the tables or has no label.
func (t tables) end() *big.Int {
	end := new(big.Int).Mul(t.levels[len(t.levels)-1].size, big.NewInt(int64(t.radix)))
	if t.labelsEnd != nil && t.labelsEnd.Cmp(end) < 0 {
		return end.Set(t.labelsEnd)
	}
	return end
}
