package general

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// Weighted returns the machine that scores a weight for each hit of another.
func Weighted(m Machine, weight int64) Machine {
	m.stride = weight
	m.Edges = m.changed(func(_ int, edge Edge) Edge {
		edge.Hits *= weight
		return edge
	})
	return m
}

// ByLabel returns the machine that scores holding for a label in which another has a hit, and lacking for any other.
// It has one more state, for a prefix that has had a hit, and scores with the last digit.
func ByLabel(m Machine, holding, lacking int64) Machine {
	plain := m.Edges
	found := func(level int) int { return len(plain(max(0, level-1))) }
	m.Edges = func(level int) [][]Edge {
		return append(slices.Clip(plain(level)), []Edge{{Digits: m.Radix, Hits: 1}})
	}
	m.Edges = m.changed(func(level int, edge Edge) Edge {
		switch {
		case level == 0 && edge.Hits > 0:
			return Edge{Digits: edge.Digits, Hits: holding}
		case level == 0:
			return Edge{Digits: edge.Digits, Hits: lacking}
		case edge.Hits > 0:
			return Edge{Digits: edge.Digits, Next: found(level)}
		}
		return edge
	})
	m.stride = gcd(holding, lacking)
	m.scoresLast, m.least, m.most = true, 0, found(0)
	if holding < lacking {
		m.least, m.most = m.most, m.least
	}
	return m
}

// changed returns the machine's Edges with each one changed. Where labels never end, levels from 1 on share theirs.
func (m Machine) changed(change func(level int, edge Edge) Edge) func(int) [][]Edge {
	levels := make([][][]Edge, cmp.Or(m.Levels, 2))
	for level := range levels {
		for _, row := range m.Edges(level) {
			var changed []Edge
			for _, edge := range row {
				changed = pattern.AppendEdge(changed, change(level, edge))
			}
			levels[level] = append(levels[level], changed)
		}
	}
	return func(level int) [][]Edge { return levels[min(level, len(levels)-1)] }
}

func gcd(a, b int64) int64 { return new(big.Int).GCD(nil, nil, big.NewInt(a), big.NewInt(b)).Int64() }

// skipsZero reports whether g moves only by multiples of a number that does not divide the spare.
// A search would then enter every crossing in vain.
func (m Machine) skipsZero(supply solve.Supply) bool {
	stride := gcd(m.stride, supply.Pack)
	return m.stride > 0 && new(big.Int).Rem(supply.Spare, big.NewInt(stride)).Sign() != 0
}
