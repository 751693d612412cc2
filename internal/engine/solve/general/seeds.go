package general

import (
	"context"
	"math/big"
)

// A cutBlock may hold a solution, but lies only partly in a tally's window.
// A level has at most two: one for each end.
type cutBlock struct {
	block
	start, entry *big.Int
}

// seeds returns the strands that start at a level: the live blocks that lie in
// the window while their parents do not. It is called for each level, from the top down.
func (t *tally) seeds(ctx context.Context, level int) (seeds []*strand) {
	parents, w := t.cut, t.sower
	t.cut = nil
	w.judge = func(next extent) verdict {
		whole := t.window.covers(next.start, next.end)
		switch {
		case !next.holdsZero() || t.window.misses(next.start, next.end):
		case whole && next.staysZero():
			t.addRuns(new(big.Int).Sub(next.end, next.start), big.NewInt(1), next.start)
		case next.copies > 1:
			return enterPart
		case whole:
			seeds = append(seeds, t.newSeed(next.block, next.start, &w.excess))
		default:
			t.cut = append(t.cut, cutBlock{next.block, new(big.Int).Set(next.start), new(big.Int).Set(&w.excess)})
		}
		return pass
	}
	origin, edges := t.roots(level)
	w.tape.Set(t.levels[level].size)
	w.excess.Set(t.levels[level].entry)
	w.crossChildren(ctx, origin, edges)
	for _, parent := range parents {
		w.tape.Set(parent.start)
		w.excess.Set(parent.entry)
		w.crossChildren(ctx, parent.block, t.children(parent.block))
	}
	return seeds
}

func (t *tally) newSeed(b block, start, entry *big.Int) *strand {
	seed := t.strands.get()
	seed.block = b
	seed.entry.Set(entry)
	seed.ways.SetInt64(1)
	if t.withSum {
		seed.prefixes.Quo(start, t.levels[b.level].size)
	}
	return seed
}
