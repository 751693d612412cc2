package linear

import (
	"container/heap"
	"context"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// mergeEvery is how many levels lie between the stops at which paths can meet.
const mergeEvery = 512

// A strand stands for all the blocks that are equal to one block. They hold
// their solutions at the same places, so they are searched once.
type strand struct {
	block
	ways big.Int // how many prefixes lead here

	// Only a sum needs the rest.
	links     []link
	solutions big.Int // in one of the blocks
}

// A link leads from the end of a strand to another, by each digit of a range.
// Past a stop for merging it takes no digit, and the range is 0..0.
type link struct {
	digitRange
	to *strand
}

// A tally searches all live blocks, highest level first, so that a strand has
// all its ways before it is followed.
type tally struct {
	*Solver
	withSum bool
	waiting map[block]*strand
	queue   queue
	done    []*strand // in order, if withSum
	count   big.Int
	scratch label
}

// Tally implements solve.Solver.
func (s *Solver) Tally(ctx context.Context, tapes solve.Range, withSum bool) (count, sum numeral.Number, err error) {
	t := tally{Solver: s, withSum: withSum, waiting: map[block]*strand{}, scratch: make(label, min(s.horizon, mergeEvery))}
	var origin strand
	origin.ways.SetInt64(1)
	for level := range s.rootLevels(0, +1) {
		t.fork(&origin, s.roots(level))
	}
	for turn := 0; len(t.queue) > 0; turn++ {
		st := heap.Pop(&t.queue).(*strand)
		if turn%256 == 0 {
			if err := progress.Report(ctx, int64(s.horizon-st.level), int64(s.horizon)); err != nil {
				return count, sum, err
			}
		}
		delete(t.waiting, st.block)
		if t.extend(st); len(t.done) > limit.Strands {
			return count, sum, refusal.Limit("the solutions are too scattered to add up, in over %d kinds of block: count them without the sum", limit.Strands)
		}
	}
	if withSum {
		sum, err = t.sum(ctx, &origin)
	}
	return numeral.FromBig(&t.count), sum, err
}

// trace follows a strand to its end, and returns its digits in a shared buffer.
func (t *tally) trace(st *strand) (end block, digits []numeral.Digit, live bool) {
	stop := max(0, st.level-1) / mergeEvery * mergeEvery
	end, live = t.follow(st.block, stop, t.scratch)
	return end, t.scratch.between(st.level-stop, end.level-stop), live
}

func (t *tally) extend(st *strand) {
	end, digits, live := t.trace(st)
	switch {
	case !live:
		return
	case t.flat(end):
		if end.entry+t.net(end) == 0 {
			st.solutions.SetInt64(t.tier(end.level).size)
			t.count.Add(&t.count, new(big.Int).Mul(&st.ways, &st.solutions))
		}
	case len(digits) > 0 && end.level%mergeEvery == 0:
		t.join(st, end, digitRange{})
	default:
		t.fork(st, t.open(end))
	}
	if t.withSum {
		t.done = append(t.done, st)
	}
}

func (t *tally) fork(from *strand, f family) {
	var buffer [8]digitRange
	for _, r := range t.liveChildren(buffer[:0], f) {
		if t.slope(f.count, f.level) == 0 { // the children of a range are equal
			t.join(from, t.child(f, r.low), r)
			continue
		}
		for digit := r.low; digit <= r.high; digit++ {
			t.join(from, t.child(f, digit), digitRange{digit, digit})
		}
	}
}

func (t *tally) join(from *strand, b block, by digitRange) {
	to := t.waiting[b]
	if to == nil {
		to = &strand{block: b}
		t.waiting[b] = to
		heap.Push(&t.queue, to)
	}
	to.ways.Add(&to.ways, by.times(&from.ways))
	if t.withSum {
		from.links = append(from.links, link{by, to})
	}
}

// times returns x times the number of digits in the range. It may return x itself.
func (r digitRange) times(x *big.Int) *big.Int {
	if r.low == r.high {
		return x
	}
	return new(big.Int).Mul(x, big.NewInt(int64(r.high-r.low+1)))
}

// sum adds up the solutions digit by digit, from the last strand to the first:
// a digit counts once for each way to it and each solution after it.
func (t *tally) sum(ctx context.Context, origin *strand) (numeral.Number, error) {
	total := numeral.Sum{Base: int(t.base)}
	one, weight := []numeral.Digit{1}, new(big.Int)
	addLinks := func(st *strand) {
		for _, l := range st.links {
			st.solutions.Add(&st.solutions, l.times(&l.to.solutions))
			digitSum := int64(l.low+l.high) * int64(l.high-l.low+1) / 2
			weight.Mul(&st.ways, &l.to.solutions).Mul(weight, big.NewInt(digitSum))
			total.Add(one, weight, l.to.level)
		}
	}
	for i, st := range slices.Backward(t.done) {
		if err := progress.Report(ctx, int64(len(t.done)-i), int64(len(t.done))); err != nil {
			return numeral.Number{}, err
		}
		if addLinks(st); st.solutions.Sign() == 0 {
			continue
		}
		end, digits, _ := t.trace(st)
		total.Add(digits, weight.Mul(&st.ways, &st.solutions), end.level)
		if t.flat(end) { // its free digits run through 0..size−1
			weight.Mul(weight, big.NewInt(t.tier(end.level).size-1))
			total.Add(one, weight.Rsh(weight, 1), 0)
		}
	}
	addLinks(origin)
	return total.Number(), nil
}

// A queue is a heap of strands with the highest level on top.
type queue []*strand

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].level > q[j].level }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(st any)       { *q = append(*q, st.(*strand)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
