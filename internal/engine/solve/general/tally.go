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

// mergeEvery is the most levels between two merges. Strands also merge whenever they have multiplied.
const mergeEvery = 64

// A tally goes down one level at a time, with equal blocks merged into strands.
type tally struct {
	gauge
	withSum    bool
	count, sum big.Int // of the solutions found so far
	distinct   int     // how many strands the last merge left

	strands  pool[strand]
	branches pool[branch]

	nextOffset big.Int // scratch space of newBranches
}

// A branch is a stretch among the children of a block. It is measured once for
// all strands of that block, so each finds its live children by comparisons alone.
type branch struct {
	stretch
	digit       int       // of its first block
	offset      big.Int   // from the parent's entry to its own
	least, most big.Int   // the parent's entries for which it may hold a solution
	halves      []*branch // made on demand
}

// Tally implements solve.Solver.
func (s *Solver) Tally(ctx context.Context, tapes solve.Range, withSum bool) (count, sum numeral.Number, err error) {
	all, err := s.tables(ctx, 0)
	if err != nil {
		return count, sum, err
	}
	t := &tally{gauge: gauge{tables: all}, withSum: withSum}
	if err := t.run(ctx, s.machine.Denominator); err != nil {
		return count, sum, err
	}
	return numeral.FromBig(&t.count), numeral.FromBig(&t.sum), nil
}

func (t *tally) run(ctx context.Context, denominator *big.Int) error {
	strands, top, err := t.runCoarse(ctx, denominator)
	if err != nil {
		return err
	}
	for level := top - 1; level >= 0; level-- {
		strands, err = t.descend(strands)
		if err != nil {
			return err
		}
		strands = append(strands, t.seeds(level)...)
		if level%mergeEvery == 0 {
			strands = t.merge(strands)
		}
		if err := t.report(ctx, level); err != nil {
			return err
		}
	}
	return nil
}

func (t *tally) report(ctx context.Context, level int) error {
	return progress.Report(ctx, int64(len(t.levels)-level), int64(len(t.levels)))
}

// seeds returns the strands that start at a level: its live roots.
func (t *tally) seeds(level int) []*strand {
	origin, edges := t.roots(level)
	parent := t.strands.get()
	parent.entry.Set(t.levels[level].entry)
	parent.ways.SetInt64(1)
	parent.prefixes.SetInt64(0)
	t.branches.putAll()
	return t.split(nil, parent, t.branchOut(origin, edges, 1))
}

// descend replaces the strands of one level by their live children.
func (t *tally) descend(parents []*strand) ([]*strand, error) {
	t.branches.putAll()
	branches := map[block][]*branch{}
	children := make([]*strand, 0, len(parents))
	for _, parent := range parents {
		if branches[parent.block] == nil {
			branches[parent.block] = t.branchOut(parent.block, t.children(parent.block), 0)
		}
		children = t.split(children, parent, branches[parent.block])
		if len(children) > 2*t.distinct {
			children = t.merge(children)
		}
		if t.distinct > limit.Strands {
			return nil, refusal.Limit("the solutions are too scattered to count: over %d kinds of block "+
				"may hold one; use a smaller pack", limit.Strands)
		}
	}
	return children, nil
}

// branchOut measures some children of a block, the first of which has this digit.
func (t *tally) branchOut(parent block, edges []Edge, digit int) []*branch {
	stretches := make([]stretch, len(edges))
	for i, edge := range edges {
		stretches[i] = parent.child(edge)
	}
	return t.newBranches(stretches, digit, new(big.Int))
}

// newBranches measures consecutive stretches, the first of which has this digit and offset.
func (t *tally) newBranches(stretches []stretch, digit int, offset *big.Int) []*branch {
	branches := make([]*branch, len(stretches))
	for i, st := range stretches {
		b := t.branches.get()
		b.stretch, b.digit, b.halves = st, digit, nil
		b.offset.Set(offset)
		m := t.measure(st, offset)
		b.least.Neg(&m.high)
		b.most.Neg(&m.low)
		branches[i] = b
		digit, offset = digit+st.copies, t.nextOffset.Add(offset, &m.net)
	}
	return branches
}

// split appends a strand's live children. The last one takes over its memory.
func (t *tally) split(children []*strand, parent *strand, branches []*branch) []*strand {
	var room [8]*branch // enough for most strands, without allocating
	live := t.appendLive(room[:0], parent, branches)
	if len(live) == 0 {
		t.strands.put(parent)
	}
	for i, b := range live {
		child := parent
		if i < len(live)-1 {
			child = t.strands.get()
			child.ways.Set(&parent.ways)
		}
		child.block = b.block
		child.entry.Add(&parent.entry, &b.offset)
		t.extendPrefixes(&child.prefixes, parent, int64(t.radix), int64(b.digit))
		children = append(children, child)
	}
	return children
}

// appendLive appends the single blocks that may hold solutions of a strand,
// and counts the stretches that hold nothing else.
func (t *tally) appendLive(live []*branch, parent *strand, branches []*branch) []*branch {
	for _, b := range branches {
		least, most := parent.entry.Cmp(&b.least), parent.entry.Cmp(&b.most)
		switch {
		case least < 0 || most > 0:
		case least == 0 && most == 0:
			t.countAll(parent, b)
		case b.copies == 1:
			live = append(live, b)
		default:
			live = t.appendLive(live, parent, t.halve(b))
		}
	}
	return live
}

func (t *tally) halve(b *branch) []*branch {
	if b.halves == nil {
		one, other := b.stretch.halves()
		b.halves = t.newBranches([]stretch{one, other}, b.digit, &b.offset)
	}
	return b.halves
}

// extendPrefixes sets z to the sum of a strand's prefixes, each followed by the same
// digits. The scale is the radix to the power of their number.
func (t *tally) extendPrefixes(z *big.Int, s *strand, scale, digits int64) {
	if t.withSum {
		z.Mul(&s.prefixes, big.NewInt(scale))
		z.Add(z, t.scratch.times(&s.ways, digits))
	}
}

// countAll counts every label of a branch, in each block of a strand.
func (t *tally) countAll(parent *strand, b *branch) {
	size := t.levels[b.level].size
	labels := new(big.Int).Mul(size, big.NewInt(int64(b.copies)))
	solutions := new(big.Int).Mul(labels, &parent.ways)
	t.count.Add(&t.count, solutions)
	if !t.withSum {
		return
	}
	// Each way adds labels·start + labels·(labels−1)/2.
	starts := new(big.Int)
	t.extendPrefixes(starts, parent, int64(t.radix), int64(b.digit))
	starts.Mul(starts, size)
	t.sum.Add(&t.sum, starts.Mul(starts, labels))
	rises := new(big.Int).Sub(labels, big.NewInt(1))
	rises.Mul(rises, solutions)
	t.sum.Add(&t.sum, rises.Rsh(rises, 1))
}
