package general

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A crowd is live blocks of one level that are equal, and so have their solutions at the same places.
type crowd struct {
	block    stretch
	entry    big.Int
	ways     big.Int // how many they are
	prefixes big.Int // the sum of their prefixes
}

func (c *crowd) absorb(twin *crowd) {
	c.ways.Add(&c.ways, &twin.ways)
	c.prefixes.Add(&c.prefixes, &twin.prefixes)
}

// A fan is a stretch of the children that all crowds of one state and count have.
// It is measured once, so that a crowd needs only comparisons to find its live children.
type fan struct {
	stretch
	digit       int     // of its first block
	offset      big.Int // from the parent's entry to its own
	least, most big.Int // the parent's entries for which it may hold a solution
	halves      []*fan  // made on demand
}

// A tally goes down one level at a time, with equal blocks merged.
type tally struct {
	*walk
	withSum    bool
	count, sum big.Int

	crowds []*crowd           // of the level being filled
	fans   map[stretch][]*fan // by parent
	pool   []*fan             // the first used of them belong to this level
	used   int
	live   []*fan
}

// Tally implements solve.Solver.
func (s *Solver) Tally(ctx context.Context, tapes solve.Range, withSum bool) (count, sum numeral.Number, err error) {
	levels, err := s.tables(ctx, 0)
	if err != nil {
		return count, sum, err
	}
	t := tally{walk: s.newWalk(levels), withSum: withSum, fans: map[stretch][]*fan{}}
	top, err := t.runCoarse(ctx)
	if err != nil {
		return count, sum, err
	}
	var parents []*crowd
	merged := 0 // the width after the last merge
	for level := top - 1; level >= 0; level-- {
		parents, t.crowds, t.used = t.crowds, parents[:0], 0
		clear(t.fans)
		origin := new(crowd)
		origin.entry.Set(levels[level].entry)
		origin.ways.SetInt64(1)
		t.split(origin, t.spread(t.roots(level), 1, new(big.Int)))
		for _, parent := range parents {
			if t.fans[parent.block] == nil {
				t.fans[parent.block] = t.spread(t.parts(parent.block), 0, new(big.Int))
			}
			if t.split(parent, t.fans[parent.block]); len(t.crowds) > 2*merged {
				merged = t.merge()
			}
			if merged > limit.Strands {
				return count, sum, refusal.Limit("the solutions are too scattered to count: over %d kinds of block "+
					"may hold one; use a smaller pack", limit.Strands)
			}
		}
		if level%64 == 0 {
			merged = t.merge()
		}
		if err := progress.Report(ctx, int64(len(levels)-level), int64(len(levels))); err != nil {
			return count, sum, err
		}
	}
	return numeral.FromBig(&t.count), numeral.FromBig(&t.sum), nil
}

// spread measures consecutive stretches, the first of which has this digit and offset.
func (t *tally) spread(stretches []stretch, digit int, offset *big.Int) []*fan {
	t.g.Set(offset)
	first := t.used
	for _, st := range stretches {
		if t.used == len(t.pool) {
			t.pool = append(t.pool, new(fan))
		}
		f := t.pool[t.used]
		f.stretch, f.digit, f.halves = st, digit, nil
		t.measure(st)
		f.offset.Set(&t.g)
		f.least.Neg(&t.high)
		f.most.Neg(&t.low)
		t.g.Add(&t.g, &t.net)
		t.used, digit = t.used+1, digit+st.copies
	}
	return t.pool[first:t.used]
}

// split replaces a crowd by its live children. The last one takes over its memory.
func (t *tally) split(parent *crowd, fans []*fan) {
	t.live = t.live[:0]
	t.findLive(parent, fans)
	for i, f := range t.live {
		child := parent
		if i < len(t.live)-1 {
			child = new(crowd)
			child.ways.Set(&parent.ways)
		}
		child.block = f.stretch
		child.entry.Add(&parent.entry, &f.offset)
		t.extendPrefixes(&child.prefixes, parent, f)
		t.crowds = append(t.crowds, child)
	}
}

// findLive collects the children that may hold solutions, and counts those that hold nothing else.
func (t *tally) findLive(parent *crowd, fans []*fan) {
	for _, f := range fans {
		least, most := parent.entry.Cmp(&f.least), parent.entry.Cmp(&f.most)
		switch {
		case least < 0 || most > 0:
		case least == 0 && most == 0:
			t.countAll(parent, f)
		case f.copies == 1:
			t.live = append(t.live, f)
		default:
			if f.halves == nil {
				f.halves = t.spread(t.parts(f.stretch), f.digit, &f.offset)
			}
			t.findLive(parent, f.halves)
		}
	}
}

// extendPrefixes sets z to the sum of the parent's prefixes, each followed by the fan's first digit.
func (t *tally) extendPrefixes(z *big.Int, parent *crowd, f *fan) {
	if t.withSum {
		z.Mul(&parent.prefixes, t.factor.SetInt64(int64(t.machine.Radix)))
		z.Add(z, t.times(&parent.ways, int64(f.digit)))
	}
}

func (t *tally) countAll(parent *crowd, f *fan) {
	size := t.levels[f.level].size
	labels := new(big.Int).Mul(size, big.NewInt(int64(f.copies)))
	solutions := new(big.Int).Mul(labels, &parent.ways)
	t.count.Add(&t.count, solutions)
	if t.withSum { // each way adds labels·start + labels·(labels−1)/2
		starts := new(big.Int)
		t.extendPrefixes(starts, parent, f)
		t.sum.Add(&t.sum, starts.Mul(starts, size).Mul(starts, labels))
		solutions.Mul(solutions, labels.Sub(labels, big.NewInt(1)))
		t.sum.Add(&t.sum, solutions.Rsh(solutions, 1))
	}
}

// merge joins equal crowds, and returns how many are left.
func (t *tally) merge() int {
	known := make(map[place]*crowd, len(t.crowds))
	kept := t.crowds[:0]
	for _, c := range t.crowds {
		at := newPlace(c.block, &c.entry)
		if twin := known[at]; twin != nil {
			twin.absorb(c)
		} else {
			known[at], kept = c, append(kept, c)
		}
	}
	t.crowds = kept
	return len(kept)
}
