package linear

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// mostLegs is about how many checkpoints a sum keeps along each strand.
const mostLegs = 1 << 15

// A tally searches all live blocks, highest level first, so that a strand has
// all its ways before it is followed.
type tally struct {
	*search
	meter
	queue    queue
	twins    twinFinder
	descents []descent // scratch space of advance
	spacing  int64
	count    big.Int
	history  *history // nil without a sum
}

// Tally implements solve.Solver.
func (s *Solver) Tally(ctx context.Context, tapes solve.Range, withSum bool) (count, sum numeral.Number, err error) {
	tapes, err = tapes.In(ctx, int(s.base))
	if err != nil {
		return count, sum, err
	}
	t := tally{search: s.newSearch(tapes), meter: meter{ctx: ctx}}
	t.spacing = s.spacing(t.highest, mostLegs)
	if withSum {
		t.history = &history{spacing: t.spacing, strands: 1}
	}
	if err := t.run(); err != nil {
		return count, sum, err
	}
	if withSum && t.count.Sign() > 0 {
		sum, err = s.addUp(&t.meter, t.history, &t.count)
	}
	return numeral.FromBig(&t.count), sum, err
}

func (t *tally) run() error {
	origin := &strand{ways: big.NewInt(1)}
	for level := range t.rootLevels(t.lowest, t.highest, +1) {
		t.branch(origin, t.rootFork(level))
		if err := t.watch(forkWork, t.highest); err != nil {
			return err
		}
	}
	var strands []*strand
	for len(t.queue.rows) > 0 {
		strands = t.merge(t.queue.popRow(strands[:0]))
		level := strands[0].level
		stop := roundDown(max(0, level-1), t.round(level, int64(len(strands))))
		for group := range slices.Chunk(strands, t.groupSize(level-stop)) {
			if err := t.watch(t.advance(group, stop), level); err != nil {
				return err
			}
			clear(group)
		}
	}
	return t.ctx.Err()
}

// groupSize returns how many strands can go so many levels between two looks at the context.
func (t *tally) groupSize(levels int64) int { return int(max(8, 128*reportEvery/(levels+1))) }

// watch counts work, and checks the memory. It expects as many strands as there are to go all the way down.
func (t *tally) watch(work, level int64) error {
	left := product(level, t.queue.strands).clamp(math.MaxInt64 / 2)
	switch {
	case t.queue.bytes > t.strandBytes:
		return refusal.Past(refusal.Memory, "the solutions are too scattered to count in %d MiB", t.strandBytes>>20).
			Advise("use a smaller pack, a shorter sticker or fewer tapes")
	case t.rests != nil && left > t.rationedWork && progress.HasBudget(t.ctx):
		return refusal.Past(refusal.Work, "the tally would take more work than it was given")
	case t.history != nil && t.queue.bytes+t.history.bytes > t.tallyBytes:
		return t.refuseSum()
	}
	return t.tick(work, t.work+work, t.work+work+left)
}

func (s *Solver) refuseSum() error {
	return refusal.Past(refusal.Memory, "the solutions are too scattered to add up in %d MiB", s.tallyBytes>>20).
		Advise("count them without the sum")
}

// round returns the levels between merges. Merging costs time, but so does
// following twins apart, and those arise at a rate of about strands²/slope.
// A row that is a small part of all strands, as one fork's children are, goes only so far as to find company.
func (t *tally) round(level, row int64) int64 {
	if row < t.queue.strands/32 && row < mostLanes {
		return min(powerOfTwoAbove(2*row*row/3), t.leastRound, t.spacing)
	}
	shallowest := min(level, t.horizon-level)
	squareRoot := int64(1) << (bits.Len64(uint64(shallowest/t.queue.strands)) / 2)
	return min(max(t.roundFactor*squareRoot, t.leastRound), t.spacing)
}

// merge joins equal strands, and returns those that are left.
func (t *tally) merge(strands []*strand) []*strand {
	if len(strands) == 1 {
		return strands
	}
	t.twins = t.twins.emptied(len(strands))
	return slices.DeleteFunc(strands, func(st *strand) bool {
		twin := t.twins.twin(st)
		if twin == nil {
			return false
		}
		t.queue.release(st)
		t.queue.bytes -= twin.bytes
		twin.absorb(st, t.history == nil) // a history keeps the ways that it has seen
		t.queue.bytes += twin.bytes
		t.work += int64(len(twin.ways.Bits()))
		t.history.noteMerge(st, twin)
		return true
	})
}

// advance follows some strands side by side, and returns the work that it took.
func (t *tally) advance(group []*strand, stop int64) (work int64) {
	descents, level := t.descents[:0], group[0].level
	for _, st := range group {
		if st.edges == 0 {
			descents = append(descents, descent{block: st.block, stop: stop})
		}
	}
	t.descents = descents
	t.followOnAllCores(descents, len(descents)*int(level-stop))
	for _, st := range group {
		var end part
		var live bool
		if st.edges == 0 {
			end, live, descents = part{block: descents[0].block}, descents[0].live, descents[1:]
		} else {
			end, live = t.followPart(st.part, stop, nil)
		}
		work += forkWork + st.level - end.level
		t.queue.release(st)
		if live {
			t.settle(st, end, stop)
		}
	}
	return work
}

// settle moves a strand to where it was followed, and there counts it, queues it or forks it.
func (t *tally) settle(st *strand, end part, stop int64) {
	t.history.noteDigits(st, end.level)
	st.part = end
	switch {
	case t.whole(end):
		if t.exit(end.block).sign() == 0 {
			size := t.tier(end.level).size
			t.count.Add(&t.count, multiple(st.ways, size))
			t.history.noteSolutions(st, size, t.base)
		}
	case end.level == stop:
		t.queue.push(st)
	default:
		t.branch(st, t.openPart(end))
	}
}

// branch queues a strand for each live child of a fork.
func (t *tally) branch(parent *strand, f fork) {
	var buffer [8]digitRange
	childrenAreEqual := t.slope(f.count, f.level).sign() == 0 && (t.rests == nil || f.level < t.length) // in a range
	for _, digits := range t.liveParts(buffer[:0], f) {
		if childrenAreEqual {
			t.sprout(parent, f, digits)
			continue
		}
		for digit := digits.low; digit <= digits.high; digit++ {
			t.sprout(parent, f, digitRange{digit, digit})
		}
	}
}

// sprout queues one strand for some equal children.
func (t *tally) sprout(parent *strand, f fork, digits digitRange) {
	child := &strand{part: t.childPart(f, digits.low)}
	child.setWays(multiple(parent.ways, int64(digits.high-digits.low+1)))
	t.history.noteChild(parent, child, digits)
	t.queue.push(child)
}

// multiple returns x·times. It may return x itself.
func multiple(x *big.Int, times int64) *big.Int {
	if times == 1 {
		return x
	}
	return new(big.Int).Mul(x, big.NewInt(times))
}
