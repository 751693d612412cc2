package general

import (
	"context"
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A tally without overlaps can have thousands of strands at each of thousands
// of levels, and their entries are long. But each entry is often a short
// fraction of the level's size, plus a short rest. Take sticker 11 in base 10.
// Its strings of m digits hold 1, 19, 281, 3719, … occurrences for m = 2, 3, 4,
// 5, …, and 1210 times that is
//
//	(11·m − 10)·10ᵐ ± 10.
//
// So two words stand for a number of m digits, and the tally starts with those.
// Nothing rests on the denominator: every number is checked as it is converted,
// and the first that is not short ends this phase.

// coarseWork is the work of taking a coarse strand down a level, as a progress.Budget counts it.
const coarseWork = 16

// A coarse number x is exact: x·denominator = units·size + rest, with the size of its level.
type coarse struct{ units, rest int64 }

func (c coarse) plus(other coarse) coarse { return coarse{c.units + other.units, c.rest + other.rest} }

// A coarseCell is a cell in units.
type coarseCell struct {
	hits      coarse
	spans     []coarseSpan
	spansFrom int64
}

// A coarseSpan is a span rounded to the nearest units.
type coarseSpan struct{ low, high int64 }

// holdsZero reports whether a block with this entry may be live. Rounding and
// the rest together are less than a unit, so it misses none that is.
func (s coarseSpan) holdsZero(entry coarse) bool {
	// This is low ≤ −units ≤ high, in one comparison that the processor can predict.
	return uint64(entry.units+s.high) <= uint64(s.high-s.low)
}

// A coarseKey is what equal strands share.
type coarseKey struct {
	state int
	count int64
	entry coarse
}

// A coarseStrand is a strand that is moved down a level without touching a long number.
type coarseStrand struct {
	coarseKey
	long *strand // for its ways and prefixes, which lack the latest digits

	digits, scale int64 // those digits, and the radix to the power of their number
}

// A coarseTally is the first phase of a tally.
type coarseTally struct {
	*tally
	denominator int64
	short       int64 // the most that a rest can be when it is converted

	units, rest big.Int // scratch space of round
}

// runCoarse takes the tally down from the top for as long as it can.
// It returns the strands that it reached, and their level.
func (t *tally) runCoarse(ctx context.Context, denominator *big.Int) (_ []*strand, level int, err error) {
	level = len(t.levels)
	// A count is at most the number of levels, and each level adds at most radix
	// nets. So no sum overflows if the denominator and every rest are this short.
	short := math.MaxInt64 / 8 / int64(t.radix) / (int64(level) + t.pack)
	if denominator == nil || denominator.Cmp(big.NewInt(short)) > 0 {
		return nil, level, nil
	}
	c := &coarseTally{tally: t, denominator: denominator.Int64(), short: short}
	var strands, parents []coarseStrand
	var tooLong []*strand
	for len(tooLong) == 0 {
		cells, ok := c.cells(t.levels[level-1])
		if !ok {
			break
		}
		level--
		parents, strands = strands, parents[:0]
		for i := range parents {
			strands = c.split(strands, &parents[i], t.levels[level].edges, cells)
			if err := t.weighIfGrown(); err != nil {
				return nil, level, err
			}
		}
		strands, tooLong = c.adopt(strands, t.seeds(ctx, level))
		if level%mergeEvery == 0 || len(strands) > len(parents)*9/8 {
			strands = c.merge(strands)
		}
		if err := t.finishLevel(ctx, level, len(strands), coarseWork+t.sumWork(level)/16); err != nil {
			return nil, level, err
		}
	}
	if len(strands) > 0 { // their entries are about to grow long
		if err := t.weigh(int64(len(strands)) * solve.BytesOf(t.levels[level].size)); err != nil {
			return nil, level, err
		}
	}
	return append(c.refine(strands, level), tooLong...), level, nil
}

// round returns x in the nearest units of a size, and whether its rest is short and so kept.
func (c *coarseTally) round(x, size *big.Int) (_ coarse, isShort bool) {
	units, rest := c.units.DivMod(c.scratch.times(x, c.denominator), size, &c.rest)
	shortfall := c.scratch.product.Sub(rest, size)
	if shortfall.CmpAbs(rest) < 0 {
		units, rest = units.Add(units, big.NewInt(1)), shortfall
	}
	return coarse{units.Int64(), rest.Int64()}, rest.CmpAbs(big.NewInt(c.short)) <= 0
}

// cells returns a level's cells in units, if they are short.
func (c *coarseTally) cells(l *level) (_ []coarseCell, ok bool) {
	if l.size.BitLen() <= 64 { // a rest might reach half a unit
		return nil, false
	}
	cells := make([]coarseCell, len(l.cells))
	for state := range cells {
		exact := &l.cells[state]
		hits, isShort := c.round(&exact.hits, l.size)
		if !isShort {
			return nil, false
		}
		spans := make([]coarseSpan, len(exact.spans))
		for i := range spans {
			low, _ := c.round(&exact.spans[i].low, l.size)
			high, _ := c.round(&exact.spans[i].high, l.size)
			spans[i] = coarseSpan{low.units, high.units}
		}
		cells[state] = coarseCell{hits, spans, exact.spansFrom}
	}
	return cells, true
}

// adopt appends the seeds whose entries are short, and returns the others.
func (c *coarseTally) adopt(strands []coarseStrand, seeds []*strand) (_ []coarseStrand, tooLong []*strand) {
	for _, seed := range seeds {
		entry, isShort := c.round(&seed.entry, c.levels[seed.level].size)
		if isShort {
			strands = append(strands, coarseStrand{coarseKey{seed.state, seed.count, entry}, seed, 0, 1})
		} else {
			tooLong = append(tooLong, seed)
		}
	}
	return strands, tooLong
}

// split appends a strand's live children. The first one takes over its memory.
func (c *coarseTally) split(
	children []coarseStrand, parent *coarseStrand, edges [][]Edge, cells []coarseCell,
) []coarseStrand {
	radix, others := int64(c.radix), len(children)
	if parent.scale > math.MaxInt64/numeral.MaxBase { // another digit might not fit
		c.settle(parent)
	}
	entry := coarse{parent.entry.units * radix, parent.entry.rest}
	digits := parent.digits * radix
	for _, edge := range edges[parent.state] {
		count := parent.count + edge.Hits
		net, span := c.measure(&cells[edge.Next], count)
		for range edge.Digits {
			if span.holdsZero(entry) {
				long := parent.long
				if len(children) > others {
					long = c.clone(long)
				}
				children = append(children, coarseStrand{})
				child := &children[len(children)-1] // filled in place, which is faster than a copy
				child.state, child.count, child.entry = edge.Next, count, entry
				child.long, child.digits, child.scale = long, digits, parent.scale*radix
			}
			entry, digits = entry.plus(net), digits+1
		}
	}
	if len(children) == others {
		c.strands.put(parent.long)
	}
	return children
}

// measure returns the net and the span of a block of this cell and count.
func (c *coarseTally) measure(cell *coarseCell, count int64) (net coarse, _ coarseSpan) {
	net = cell.hits.plus(coarse{units: (count - c.pack) * c.denominator})
	i := count - cell.spansFrom
	if 0 <= i && i < int64(len(cell.spans)) {
		return net, cell.spans[i]
	}
	return net, coarseSpan{min(0, net.units), max(0, net.units)} // g moves only one way
}

func (c *coarseTally) clone(s *strand) *strand {
	twin := c.strands.get()
	twin.ways.Set(&s.ways)
	makeRoom(&twin.prefixes, &s.prefixes)
	twin.prefixes.Set(&s.prefixes)
	return twin
}

// settle brings a strand's prefixes up to date.
func (c *coarseTally) settle(s *coarseStrand) {
	if s.scale > 1 {
		c.extendPrefixes(&s.long.prefixes, s.long, s.scale, s.digits)
		s.digits, s.scale = 0, 1
	}
}

// merge joins equal strands.
func (c *coarseTally) merge(strands []coarseStrand) []coarseStrand {
	known := make(map[coarseKey]*coarseStrand, len(strands))
	kept := strands[:0]
	for _, s := range strands {
		twin := known[s.coarseKey]
		if twin == nil {
			kept = append(kept, s)
			known[s.coarseKey] = &kept[len(kept)-1]
			continue
		}
		c.settle(&s)
		c.settle(twin)
		twin.long.absorb(s.long)
		c.strands.put(s.long)
	}
	return kept
}

// refine turns the coarse strands of a level into whole ones.
func (c *coarseTally) refine(strands []coarseStrand, level int) []*strand {
	whole := make([]*strand, len(strands))
	for i, s := range strands {
		c.settle(&s)
		s.long.block = block{level, s.state, s.count}
		entry := &s.long.entry
		entry.Add(c.scratch.times(c.levels[level].size, s.entry.units), big.NewInt(s.entry.rest))
		entry.Quo(entry, big.NewInt(c.denominator))
		whole[i] = s.long
	}
	return whole
}
