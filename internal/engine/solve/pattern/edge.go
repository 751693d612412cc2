package pattern

import "slices"

// An Edge is the common move of some consecutive digits.
type Edge struct {
	Digits, Next int
	Hits         int64
}

// AppendEdge merges an edge into the one before it if they make the same move.
func AppendEdge(edges []Edge, e Edge) []Edge {
	switch last := len(edges) - 1; {
	case e.Digits == 0:
		return edges
	case last >= 0 && edges[last].Next == e.Next && edges[last].Hits == e.Hits:
		edges[last].Digits += e.Digits
		return edges
	}
	return append(edges, e)
}

// Edges returns the moves of each state, from digit 0 up, if the symbols are digits of a base.
func (p *Pattern) Edges(base int) [][]Edge {
	used := slices.Compact(slices.Sorted(slices.Values(p.symbols))) // any other digit leads to state 0
	edges := make([][]Edge, p.Len())
	for state := range edges {
		done := 0
		for _, digit := range used {
			next, hits := p.Step(state, digit)
			edges[state] = AppendEdge(edges[state], Edge{Digits: int(digit) - done})
			edges[state] = AppendEdge(edges[state], Edge{1, next, int64(hits)})
			done = int(digit) + 1
		}
		edges[state] = AppendEdge(edges[state], Edge{Digits: base - done})
	}
	return edges
}
