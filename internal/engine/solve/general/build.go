package general

import (
	"context"
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A builder makes the tables, from level 0 up.
type builder struct {
	gauge
	machine Machine
	spare   *big.Int
	horizon int // the number of levels that can hold a solution; 0 until known
	bytes   int // of the levels

	sums struct{ hits, run, low, high big.Int } // scratch space
}

func newBuilder(machine Machine, supply solve.Supply) *builder {
	empty := tables{radix: machine.Radix, pack: supply.Pack}
	return &builder{gauge: gauge{tables: empty}, machine: machine, spare: supply.Spare}
}

// addLevel makes the next level. After an error the tables are as they were.
func (b *builder) addLevel(ctx context.Context) error {
	m := len(b.levels)
	next := &level{edges: b.machine.Edges(m), origin: block{level: m + 1}}
	bytes := b.bytes
	if m == 0 {
		next.size, next.entry = big.NewInt(1), new(big.Int).Neg(b.spare)
	} else {
		below := b.levels[m-1]
		next.size, next.entry = b.end(), b.exit(m-1)
		next.cells = make([]cell, len(below.edges))
		for state := range next.cells {
			if err := b.fillCell(ctx, &next.cells[state], m, state); err != nil {
				return err
			}
			bytes += next.cells[state].bytes()
			if bytes > tableBytes {
				return refusal.Limit("the tables pass %d MiB at labels of %d digits: "+
					"use a shorter sticker, a smaller pack or earlier tapes", tableBytes>>20, m+1)
			}
		}
	}
	b.levels = append(b.levels, next)
	b.bytes = bytes + bytesOf(next.size) + bytesOf(next.entry)
	if b.horizon == 0 && b.isHorizon(m) {
		b.horizon = len(b.levels)
	}
	return nil
}

// exit returns the excess at the last label of a level's roots.
func (g *gauge) exit(level int) *big.Int {
	excess := new(big.Int).Set(g.levels[level].entry)
	origin, edges := g.roots(level)
	for _, edge := range edges {
		excess.Add(excess, &g.measure(origin.child(edge), excess).net)
	}
	return excess
}

// fillCell describes the blocks of a level and a state, from the level below.
func (b *builder) fillCell(ctx context.Context, c *cell, level, state int) error {
	below := b.levels[level-1]
	edges := below.edges[state]
	if len(edges) == 0 {
		return nil
	}
	c.first = edges[0].Hits + below.cell(edges[0].Next).first
	c.fewest = math.MaxInt64
	hits := b.sums.hits.SetInt64(0)
	ownHits := int64(0) // of the first free digit, over its values
	for _, edge := range edges {
		child := below.cell(edge.Next)
		c.fewest = min(c.fewest, edge.Hits+child.fewest)
		c.most = max(c.most, edge.Hits+child.most)
		hits.Add(hits, b.scratch.times(&child.hits, int64(edge.Digits)))
		ownHits += edge.Hits * int64(edge.Digits)
	}
	c.hits.Add(hits, b.scratch.times(below.size, ownHits))

	// With a lower count g never rises, and with a higher one it never falls.
	from, to := max(0, b.pack-c.most+1), b.pack-c.fewest-1
	c.spansFrom, c.spans = from, make([]span, max(0, to-from+1))
	for i := range c.spans {
		if err := ctx.Err(); err != nil {
			return err
		}
		b.fillSpan(&c.spans[i], block{level, state, from + int64(i)})
	}
	return nil
}

// fillSpan finds a block's span from those of its children.
func (b *builder) fillSpan(s *span, parent block) {
	run, low, high := b.sums.run.SetInt64(0), &b.sums.low, &b.sums.high
	for i, edge := range b.children(parent) {
		m := b.measure(parent.child(edge), run)
		if i == 0 || m.low.Cmp(low) < 0 {
			low.Set(&m.low)
		}
		if i == 0 || m.high.Cmp(high) > 0 {
			high.Set(&m.high)
		}
		run.Add(run, &m.net)
	}
	s.low.Set(low)
	s.high.Set(high)
}

// isHorizon reports whether no solution lies above a level: because the labels
// end there, or by the stopping rule. That holds when endings of so many digits
// use up their packs, and g > 0 for all labels of one digit more.
func (b *builder) isHorizon(level int) bool {
	if b.machine.Levels > 0 {
		return level == b.machine.Levels-1
	}
	excess := b.sums.run.Set(b.levels[level].entry)
	endings := b.measure(stretch{block{level: level}, 1}, excess)
	if endings.net.Sign() < 0 {
		return false
	}
	origin, edges := b.roots(level)
	for _, edge := range edges {
		m := b.measure(origin.child(edge), excess)
		if m.low.Sign() <= 0 {
			return false
		}
		excess.Add(excess, &m.net)
	}
	return true
}
