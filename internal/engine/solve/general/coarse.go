package general

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/progress"
)

// A tally without overlaps can have thousands of crowds at each of thousands of
// levels, and their entries are long. But those entries are nearly fractions of
// the level's size. With the machine's denominator D, each number x of the
// tables is
//
//	x·D = units·size + rest
//
// with a short units and a short rest. So the tally starts in this coarse form,
// in machine words. It is still exact, as the rests are carried along. They are
// far below one unit, so a margin of two units keeps every live block. Nothing
// rests on the choice of D: the first number that is not short ends this phase.
type coarse struct{ units, rest int64 }

const (
	unitMargin = 2
	leastBits  = 64 // of a size, beside which any sum of rests is less than a unit
)

// A coarseCrowd is a crowd whose entry is coarse, and whose prefixes lack their latest digits.
type coarseCrowd struct {
	*crowd
	coarse
	digits, scale int64 // prefixes·scale + ways·digits is the true sum
}

// A coarseCell is a cell in units. Its spans are rounded.
type coarseCell struct {
	hits  coarse
	spans [][2]int64
}

// runCoarse takes the tally down from the top for as long as it can, and
// returns the level of the crowds that it leaves.
func (t *tally) runCoarse(ctx context.Context) (level int, err error) {
	level = len(t.levels)
	// A count is at most the number of levels, and each level adds at most radix
	// nets and rests. So no sum overflows if D and every rest are this short.
	short := big.NewInt(math.MaxInt64 / 8 / int64(t.machine.Radix) / (int64(level) + t.supply.Pack))
	if t.machine.Denominator == nil || t.machine.Denominator.Cmp(short) > 0 {
		return level, nil
	}
	var crowds, parents []coarseCrowd
	for ; t.levels[level-1].size.BitLen() > leastBits; level-- {
		cells, rootEntry, ok := t.coarsen(t.levels[level-1], short)
		if !ok {
			break
		}
		edges := t.machine.Edges(level - 1)
		parents, crowds = crowds, parents[:0]
		for _, parent := range parents {
			parent.units *= int64(t.machine.Radix)
			crowds = t.splitCoarse(crowds, parent, edges[parent.block.state], 0, cells)
		}
		origin, roots := coarseCrowd{new(crowd), rootEntry, 0, 1}, slices.Clone(edges[0])
		origin.ways.SetInt64(1)
		roots[0].Digits-- // no label starts with 0
		if crowds = t.splitCoarse(crowds, origin, roots, 1, cells); level%64 == 0 || len(crowds) > len(parents)*9/8 {
			crowds = t.mergeCoarse(crowds)
		}
		if err := progress.Report(ctx, int64(len(t.levels)-level), int64(len(t.levels))); err != nil {
			return level, err
		}
	}
	for _, c := range crowds {
		t.settle(&c)
		c.block.level, c.block.copies = level, 1
		c.entry.Add(t.times(t.levels[level].size, c.units), big.NewInt(c.rest)).Quo(&c.entry, t.machine.Denominator)
		t.crowds = append(t.crowds, c.crowd)
	}
	return level, nil
}

// coarsen returns a level's numbers in units, if they are short.
func (t *tally) coarsen(l *level, short *big.Int) (cells []coarseCell, rootEntry coarse, ok bool) {
	half, units, rest := new(big.Int).Rsh(l.size, 1), new(big.Int), &t.first
	round := func(x *big.Int) (_ coarse, fits bool) {
		units.DivMod(t.product.Add(t.product.Mul(x, t.machine.Denominator), half), l.size, rest)
		rest.Sub(rest, half)
		return coarse{units.Int64(), rest.Int64()}, units.BitLen() < 60 && rest.CmpAbs(short) < 0
	}
	rootEntry, ok = round(l.entry)
	for _, c := range l.states {
		hits, fits := round(c.hits)
		cell := coarseCell{hits: hits}
		for _, span := range c.spans {
			low, _ := round(span.Low)
			high, _ := round(span.High)
			cell.spans = append(cell.spans, [2]int64{low.units, high.units})
		}
		cells, ok = append(cells, cell), ok && fits
	}
	return cells, rootEntry, ok
}

// splitCoarse appends the live children of a crowd whose entry is in their units.
func (t *tally) splitCoarse(crowds []coarseCrowd, parent coarseCrowd, edges []Edge, digit int64, cells []coarseCell) []coarseCrowd {
	first, entry, count := len(crowds), parent.coarse, parent.block.count
	for _, edge := range edges {
		cell, step := &cells[edge.Next], count+edge.Hits-t.supply.Pack
		net := step*t.machine.Denominator.Int64() + cell.hits.units
		low, high := min(0, net), max(0, net)
		if step < 0 && -step <= int64(len(cell.spans)) {
			low, high = cell.spans[-step-1][0], cell.spans[-step-1][1]
		}
		for range edge.Digits {
			if entry.units+low <= unitMargin && entry.units+high >= -unitMargin {
				child := coarseCrowd{parent.crowd, entry, parent.digits*int64(t.machine.Radix) + digit, parent.scale * int64(t.machine.Radix)}
				if len(crowds) > first { // the first child has taken over the parent's memory
					child.crowd = new(crowd)
					child.ways.Set(&parent.ways)
					child.prefixes.Set(&parent.prefixes)
				}
				child.block = stretch{state: edge.Next, count: count + edge.Hits}
				crowds = append(crowds, child)
			}
			entry, digit = coarse{entry.units + net, entry.rest + cell.hits.rest}, digit+1
		}
	}
	for i := first; i < len(crowds) && crowds[i].scale > math.MaxInt64/int64(t.machine.Radix); i++ { // another digit might not fit
		t.settle(&crowds[i])
	}
	return crowds
}

// settle brings a crowd's prefixes up to date.
func (t *tally) settle(c *coarseCrowd) {
	if t.withSum {
		c.prefixes.Mul(&c.prefixes, t.factor.SetInt64(c.scale))
		c.prefixes.Add(&c.prefixes, t.times(&c.ways, c.digits))
	}
	c.digits, c.scale = 0, 1
}

func (t *tally) mergeCoarse(crowds []coarseCrowd) []coarseCrowd {
	type key struct {
		stretch
		coarse
	}
	known, kept := make(map[key]int, len(crowds)), crowds[:0]
	for _, c := range crowds {
		if twin, seen := known[key{c.block, c.coarse}]; seen {
			t.settle(&c)
			t.settle(&kept[twin])
			kept[twin].absorb(c.crowd)
		} else {
			known[key{c.block, c.coarse}], kept = len(kept), append(kept, c)
		}
	}
	return kept
}
