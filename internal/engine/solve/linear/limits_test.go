package linear

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// ends returns a number's length and its first and last three digits.
func ends(x numeral.Number, base int) string {
	source := x.Reader(base)
	head, tail := make([]numeral.Digit, 3), make([]numeral.Digit, 3)
	source.Read(head, 0)
	source.Read(tail, source.Len()-3)
	return fmt.Sprint(source.Len(), head, tail)
}

// For n nines the solutions are d·10^(10ⁿ+n−1), for each digit d > 0.
func TestStickersOfTopDigits(t *testing.T) {
	t.Parallel()
	for sticker, want := range map[string]string{"999999999": "1000000009", "9999999999": "10000000010"} {
		first := must(solverOf(newProblem(sticker, 10, 1, 0), tuned).First(ctx, solve.Range{}, solve.Zero))[0]
		if got := ends(first, 10); got != want+" [1 0 0] [0 0 0]" {
			t.Errorf("%s: the first is %s", sticker, got)
		}
	}
	if !testkit.IsFull() {
		return
	}
	solver := solverOf(newProblem("999999999", 10, 1, 0), tuned)
	tally, sum, err := solver.Tally(ctx, solve.Range{}, true)
	got := fmt.Sprintln(must(tally, err), ends(must(solver.Last(ctx, solve.Range{})), 10), ends(sum, 10))
	if got != "9 1000000009 [9 0 0] [0 0 0] 1000000010 [4 5 0] [0 0 0]\n" {
		t.Errorf("the tally, the last and the sum are %s", got)
	}
}

func TestLongAnswersByRecount(t *testing.T) {
	t.Parallel()
	problems := []problem{newProblem("1011010010110100101", 2, 1, 0)}
	if testkit.IsFull() {
		problems = append(problems, newProblem("1111111", 10, 1, 0), newProblem("4704:4704", 4705, 1, 0))
	}
	for _, p := range problems {
		first := must(solverOf(p, tuned).First(ctx, solve.Range{}, solve.Positive))[0]
		if p.Excess(first).Sign() <= 0 || p.Excess(first.Previous()).Sign() > 0 {
			t.Errorf("%v: a recount finds no crossing", p)
		}
	}
}

// A search reports progress every so much work, so few reports mean little work.
func TestAShortRangeIsLittleWork(t *testing.T) {
	for _, p := range []problem{newProblem("5", 10, 100_000, 0), newProblem("1234567890123456", 10, 1, 0)} {
		reports := 0
		watched := progress.With(ctx, func(int64, int64) { reports++ })
		solver, tapes := solverOf(p, tuned), solve.Range{To: tape(100)}
		tally, _, err := solver.Tally(watched, tapes, true)
		found := must(solver.First(watched, tapes, solvers.Goals...))
		found = append(found, must(solver.Last(watched, tapes)), must(tally, err))
		if fmt.Sprint(found) != "[0 0 0 0 0]" || reports > 3 {
			t.Errorf("%v: found %v, with %d reports", p, found, reports)
		}
	}
	tally, _, err := solverOf(newProblem("1", 10, 1, 0), tuned).Tally(ctx, solve.Range{To: tape(1e6)}, false)
	if err != nil || tally.String() != "13" {
		t.Errorf("sticker 1 has %v solutions up to a million, %v", tally, err)
	}
}

// Whenever all of a search fits 63 bits by the crudest bound, 4·b·bⁿ·(k·bⁿ + n + 12), it is accepted.
func TestWhatFitsAWordIsAccepted(t *testing.T) {
	for _, base := range []int64{2, 3, 10, 255, 4705, 65536} {
		for length, size := int64(1), base; size < 1<<61/base/(length+12); length, size = length+1, size*base {
			pack := (1<<61/base/size - length - 12) / size
			if !accepts(make([]numeral.Digit, length), int(base), pack) {
				t.Errorf("%d digits in base %d are refused with the pack %d", length, base, pack)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	tight := tuned
	tight.mostForks, tight.strandBytes, tight.tallyBytes = 3, 400<<10, 400<<10
	_, walkErr := solverOf(newProblem("1", 10, 1, 0), tight).Last(ctx, solve.Range{})
	_, _, tallyErr := solverOf(newProblem("1", 10, 1000, 0), tight).Tally(ctx, solve.Range{}, false)
	scattered := solverOf(newProblem("9998", 10, 1, 0), tight)
	_, _, sumErr := scattered.Tally(ctx, solve.Range{}, true)
	_, newErr := New(make([]numeral.Digit, 17), 10, true, solve.Supply{Pack: 1, Spare: new(big.Int)})
	_, packErr := New([]numeral.Digit{1}, 10, true, solve.Supply{Pack: 1<<60/100 + 1, Spare: new(big.Int)})
	for i, err := range []error{walkErr, tallyErr, sumErr, newErr, packErr} {
		if !refusal.IsLimit(err) {
			t.Errorf("case %d gives %v", i, err)
		}
	}
	if _, _, err := scattered.Tally(ctx, solve.Range{}, false); err != nil {
		t.Errorf("the remedy for a refused sum fails: %v", err)
	}
}

// Each search is cancelled at its third report, and must make no fourth.
func TestCancelling(t *testing.T) {
	solver := solverOf(newProblem("123456789", 10, 1, 0), tuned)
	searches := []func(context.Context) error{
		func(c context.Context) error { _, err := solver.First(c, solve.Range{}, solvers.Goals...); return err },
		func(c context.Context) error { _, err := solver.Last(c, solve.Range{}); return err },
		func(c context.Context) error { _, _, err := solver.Tally(c, solve.Range{}, true); return err },
	}
	for i, search := range searches {
		cancellable, cancel := context.WithCancel(ctx)
		reports := 0
		err := search(progress.With(cancellable, func(done, total int64) {
			reports++
			if done < 0 || done > total/100+forkWork {
				t.Errorf("search %d has done %d of %d at its start", i, done, total)
			}
			if reports == 3 {
				cancel()
			}
		}))
		cancel()
		if !errors.Is(err, context.Canceled) || reports != 3 {
			t.Errorf("search %d ends with %v after %d reports", i, err, reports)
		}
	}
}

func TestAnswersAreSafeToShare(t *testing.T) {
	for _, x := range answers(solverOf(newProblem("1111", 20, 1, 0), tuned), solve.Range{}, 0) {
		var readers sync.WaitGroup
		var read [2][]numeral.Digit
		for i := range read {
			readers.Go(func() { read[i] = x.Digits(20) })
		}
		readers.Wait()
		if !slices.Equal(read[0], read[1]) {
			t.Error("two readers get different digits")
		}
	}
}
