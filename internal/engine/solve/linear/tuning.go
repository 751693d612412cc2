package linear

import (
	"cmp"
	"context"
	"math"
	"math/bits"

	"github.com/labelseq/stickers/internal/engine/progress"
)

// A tuning holds the thresholds that trade time against memory. No answer
// depends on them, so tests shrink them until small problems take every path.
type tuning struct {
	mostWord int64 // caps Solver.word

	mostSpan  int64 // descendants in a leap of several digits
	steepness int64 // how many times its span the steepest slope must be
	leapsFrom int64 // the lowest level that is worth a table of leaps

	heldDigits   int64 // an answer up to this long keeps its digits
	leastSpacing int64 // levels between checkpoints; a power of two
	leastRound   int64 // levels between a tally's merges; a power of two
	roundFactor  int64 // scales the rounds of a wider tally; a power of two
	window       int64 // digits of a bound or a sum that are made at once
	guardBits    int   // how far past the tally's own length a sum looks for a carry
	heldSumWork  int64 // a sum that costs up to this is worked out at once

	mostDead    int   // blocks that a walk remembers; forgetting costs only time
	mostForks   int   // on a walk's stack, at 64 bytes each
	strandBytes int64 // of a tally's strands, whose garbage can take twice as much again
	tallyBytes  int64 // of those and the history of a sum

	rationedWork int64 // ahead of a tally under a budget: without overlaps it would fill memory before spending it
}

var tuned = tuning{
	mostWord:     math.MaxInt64,
	mostSpan:     12_000,
	steepness:    1000,
	leapsFrom:    256,
	heldDigits:   1 << 17,
	leastSpacing: 1 << 13,
	leastRound:   256,
	roundFactor:  8,
	window:       1 << 20,
	guardBits:    64,
	heldSumWork:  1 << 16,
	mostDead:     1 << 18,
	mostForks:    1 << 21,
	strandBytes:  120 << 20,
	tallyBytes:   200 << 20,

	rationedWork: 200_000_000,
}

// spacing returns the levels between checkpoints that cut a label into at most
// so many pieces, unless a piece would take too long to follow unwatched.
func (t *tuning) spacing(length, pieces int64) int64 {
	const mostSpacing = 1 << 19
	return max(t.leastSpacing, min(powerOfTwoAbove(length/pieces), mostSpacing))
}

func powerOfTwoAbove(x int64) int64 { return 1 << bits.Len64(uint64(x)) }

// roundDown rounds a level down to a multiple of a power of two.
func roundDown(level, power int64) int64 { return level &^ (power - 1) }

// Work is counted in levels followed.
const (
	forkWork    = 32
	reportEvery = 1 << 17
)

// A meter reports progress, spends the budget and looks at the context, at first and then every so much work.
type meter struct {
	ctx        context.Context
	work, next int64
}

func (m *meter) tick(work, done, total int64) error {
	m.work += work
	if m.work < m.next {
		return nil
	}
	unspent := m.work - max(0, m.next-reportEvery)
	m.next = m.work + reportEvery
	return cmp.Or(progress.Report(m.ctx, done, total), progress.Spend(m.ctx, unspent))
}
