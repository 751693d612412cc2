package general

import (
	"math"
	"slices"
)

// An outline tells which blocks occur in a machine whose labels end. It is made
// from the top down, in machine words, and spares the tables all other blocks.
type outline []outlineLevel

type outlineLevel struct {
	edges  [][]Edge // by state, the moves that lead down to this level
	counts []counts // by the same states, one level up
	origin block    // the parent of the level's roots: the prefix of zeros
}

// counts are the fewest and the most occurrences in the prefixes that lead to a state.
type counts struct{ fewest, most int64 }

var (
	anyCount = counts{0, math.MaxInt64}
	noCount  = counts{math.MaxInt64, -1} // of a state that no prefix leads to
)

func newOutline(m Machine) outline {
	levels := make(outline, m.Levels)
	for level := m.Levels - 1; level >= 0; level-- {
		l := &levels[level]
		l.edges = slices.Clone(m.Edges(level))
		l.counts = slices.Repeat([]counts{noCount}, len(l.edges))
		if level == m.Levels-1 {
			l.origin, l.counts[0] = block{level: m.Levels}, counts{}
		} else {
			l.follow(&levels[level+1])
		}
		for state, c := range l.counts {
			if c != noCount {
				l.edges[state] = completed(l.edges[state], m.Radix)
			}
		}
	}
	return levels
}

// follow finds a level's origin and counts from those of the level above.
func (l *outlineLevel) follow(above *outlineLevel) {
	l.origin = above.origin.child(above.edges[above.origin.state][0]).block
	for state, from := range above.counts {
		if from == noCount {
			continue
		}
		for _, edge := range above.edges[state] {
			to := &l.counts[edge.Next]
			to.fewest = min(to.fewest, from.fewest+edge.Hits)
			to.most = max(to.most, from.most+edge.Hits)
		}
	}
}

// completed gives the digits that lead only past the end a move, so that every block is whole.
func completed(edges []Edge, radix int) []Edge {
	missing := radix
	for _, edge := range edges {
		missing -= edge.Digits
	}
	if missing == 0 {
		return edges
	}
	return append(slices.Clip(edges), Edge{Digits: missing})
}
