package general

import (
	"cmp"
	"context"
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// searchSpanWork is how many children are measured for the spans of a search,
// in a machine whose labels end. With thousands of states and many counts, all
// the spans would cost far more than the detours that outer bounds cause.
const searchSpanWork = 50_000

// A builder makes the tables, from level 0 up.
type builder struct {
	measurer
	machine Machine
	outline outline // empty if the labels never end
	spare   *big.Int
	horizon int   // the number of levels that can hold a solution; 0 until known
	bytes   int64 // of the levels

	spanWork int64 // how many more children may be measured for spans

	sums struct{ hits, run, low, high big.Int } // scratch space
}

func newBuilder(machine Machine, o outline, supply solve.Supply, spanWork int64) *builder {
	b := &builder{machine: machine, outline: o, spare: supply.Spare, spanWork: spanWork}
	b.radix, b.pack, b.skipsZero = machine.Radix, supply.Pack, machine.skipsZero(supply)
	if machine.Levels > 0 {
		b.labelsEnd = cmp.Or(machine.End, numeral.Power(machine.Radix, machine.Levels))
	}
	return b
}

// newLevel returns a level with only its edges and its origin.
func (b *builder) newLevel(m int) *level {
	if b.machine.Levels == 0 {
		return &level{edges: b.machine.Edges(m), origin: block{level: m + 1}}
	}
	return &level{edges: b.outline[m].edges, origin: b.outline[m].origin}
}

// counts returns those that the blocks of a level and a state can have.
func (b *builder) counts(level, state int) counts {
	switch {
	case b.machine.Levels > 0:
		return b.outline[level-1].counts[state]
	case b.machine.scoresLast:
		return counts{}
	}
	return anyCount
}

// addLevel makes the next level. After an error the tables are as they were.
func (b *builder) addLevel(ctx context.Context) error {
	m := len(b.levels)
	next := b.newLevel(m)
	bytes := b.bytes
	if m == 0 {
		next.size, next.entry = big.NewInt(1), new(big.Int).Neg(b.spare)
	} else {
		below := b.levels[m-1]
		next.size, next.entry = new(big.Int).Mul(below.size, big.NewInt(int64(b.radix))), b.exit(m-1)
		next.cells = make([]cell, len(below.edges))
		for state := range next.cells {
			if err := b.fillCell(ctx, &next.cells[state], m, state); err != nil {
				return err
			}
			bytes += next.cells[state].bytes()
			if bytes > tableBytes {
				return refusal.Past(refusal.Memory, "the tables pass %d MiB at labels of %d digits",
					tableBytes>>20, m+1).Advise("use a shorter sticker, a smaller pack or earlier tapes")
			}
		}
	}
	b.levels = append(b.levels, next)
	b.bytes = bytes + solve.BytesOf(next.size) + solve.BytesOf(next.entry)
	if b.horizon == 0 && b.isHorizon(m) {
		b.horizon = len(b.levels)
	}
	return nil
}

// exit returns the excess at the last label of a level's roots.
func (g *measurer) exit(level int) *big.Int {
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
	edges, occurring := below.edges[state], b.counts(level, state)
	if len(edges) == 0 || occurring == noCount {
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
		if edge.Digits == 1 {
			hits.Add(hits, &child.hits)
		} else {
			hits.Add(hits, b.scratch.times(&child.hits, int64(edge.Digits)))
		}
		ownHits += edge.Hits * int64(edge.Digits)
	}
	c.hits.Add(hits, b.scratch.times(below.size, ownHits))

	// With a lower count g never rises, and with a higher one it never falls.
	from, to := max(occurring.fewest, b.pack-c.most+1), min(occurring.most, b.pack-c.fewest-1)
	b.spanWork -= max(0, to-from+1) * int64(len(edges))
	if b.spanWork < 0 { // and it stays so, as a span needs those below it
		return nil
	}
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

// isHorizon reports whether no solution lies above a level: because the labels end there, or by the stopping rule.
// That holds when endings of so many digits use up their packs, and g > 0 for all labels of one digit more.
// If g falls, they must stay within their packs, and g < 0.
func (b *builder) isHorizon(level int) bool {
	endings, sign := block{level: level, state: b.machine.least}, b.machine.finalSign()
	switch {
	case b.machine.Levels > 0:
		return level == b.machine.Levels-1
	case b.machine.Falls && level == 0: // an empty ending bounds nothing from above
		return false
	case b.machine.Falls:
		endings.state = b.machine.most
	}
	excess := b.sums.run.Set(b.levels[level].entry)
	if b.measure(stretch{endings, 1}, excess).net.Sign() == -sign {
		return false
	}
	origin, edges := b.roots(level)
	for _, edge := range edges {
		m := b.measure(origin.child(edge), excess)
		if m.low.Sign() != sign || m.high.Sign() != sign {
			return false
		}
		excess.Add(excess, &m.net)
	}
	return true
}
