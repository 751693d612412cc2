package general

import (
	"cmp"
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// mergeEvery is the most levels between two merges. Strands also merge whenever they have multiplied.
const mergeEvery = 64

// A tally goes down one level at a time, with equal blocks merged into strands.
type tally struct {
	measurer
	window     window
	withSum    bool
	count, sum big.Int // of the solutions found so far
	distinct   int     // how many strands the last merge left

	strands  pool[strand]
	branches pool[branch]
	budget   int64 // in bytes
	weighed  int   // how many items the pools had at the last weighing

	cut   []cutBlock // of the level last seeded
	sower *walk      // finds the seeds

	work int64 // one for each level so far, and for each of its strands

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
	all, within, err := s.open(ctx, tapes)
	if err != nil || within.isEmpty() || all.skipsZero {
		return count, sum, err
	}
	t := newTally(all, within, withSum)
	if err := t.run(ctx); err != nil {
		return count, sum, err
	}
	return numeral.FromBig(&t.count), numeral.FromBig(&t.sum), nil
}

func newTally(all tables, within window, withSum bool) *tally {
	sower := &walk{measurer: measurer{tables: all}}
	return &tally{measurer: measurer{tables: all}, window: within, withSum: withSum, budget: tallyBytes, sower: sower}
}

func (t *tally) run(ctx context.Context) (err error) {
	var strands []*strand
	for level := len(t.levels) - 1; level >= 0; level-- {
		strands, err = t.descend(strands)
		if err != nil {
			return err
		}
		strands = append(strands, t.seeds(ctx, level)...)
		if level%mergeEvery == 0 {
			strands = t.merge(strands)
		}
		strandWork := measureWork(t.levels[level].size) + t.sumWork(level)
		if err := t.finishLevel(ctx, level, len(strands), strandWork); err != nil {
			return err
		}
	}
	return nil
}

// finishLevel checks the memory, as numbers grow too, and reports the progress.
// It expects each remaining level to have as many strands as this one.
func (t *tally) finishLevel(ctx context.Context, level, strands int, strandWork int64) error {
	if level%mergeEvery == 0 {
		if err := t.weigh(0); err != nil {
			return err
		}
	}
	work := int64(strands) + 1
	t.work += work
	return cmp.Or(progress.Report(ctx, t.work, t.work+work*int64(level)), progress.Spend(ctx, work*strandWork))
}

// sumWork returns what a sum adds to the work on one strand, whose prefixes grow on the way down.
func (t *tally) sumWork(level int) int64 {
	if !t.withSum {
		return 0
	}
	return int64(t.levels[len(t.levels)-1-level].size.BitLen() / 256)
}

// descend replaces the strands of one level by their live children.
func (t *tally) descend(parents []*strand) ([]*strand, error) {
	t.branches.putAll()
	branches := map[block][]*branch{}
	children := make([]*strand, 0, len(parents))
	for _, parent := range parents {
		if branches[parent.block] == nil {
			branches[parent.block] = t.branchOut(parent.block)
		}
		children = t.split(children, parent, branches[parent.block])
		if len(children) > 2*t.distinct {
			children = t.merge(children)
		}
		if err := t.weighIfGrown(); err != nil {
			return nil, err
		}
	}
	return children, nil
}

// branchOut measures the children of a block.
func (t *tally) branchOut(parent block) []*branch {
	edges := t.children(parent)
	stretches := make([]stretch, len(edges))
	for i, edge := range edges {
		stretches[i] = parent.child(edge)
	}
	return t.newBranches(stretches, 0, new(big.Int))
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
		makeRoom(z, &s.prefixes)
		z.Mul(&s.prefixes, t.scratch.factor.SetInt64(scale))
		z.Add(z, t.scratch.times(&s.ways, digits))
	}
}

// countAll counts every label of a branch, in each block of a strand.
func (t *tally) countAll(parent *strand, b *branch) {
	size := t.levels[b.level].size
	starts := new(big.Int)
	t.extendPrefixes(starts, parent, int64(t.radix), int64(b.digit))
	t.addRuns(new(big.Int).Mul(size, big.NewInt(int64(b.copies))), &parent.ways, starts.Mul(starts, size))
}

// addRuns counts so many runs of consecutive solutions, given their length and the sum of their starts.
func (t *tally) addRuns(length, runs, starts *big.Int) {
	solutions := new(big.Int).Mul(length, runs)
	t.count.Add(&t.count, solutions)
	if !t.withSum {
		return
	}
	// Each run adds length·start + length·(length−1)/2.
	t.sum.Add(&t.sum, new(big.Int).Mul(starts, length))
	rises := new(big.Int).Sub(length, big.NewInt(1))
	rises.Mul(rises, solutions)
	t.sum.Add(&t.sum, rises.Rsh(rises, 1))
}
