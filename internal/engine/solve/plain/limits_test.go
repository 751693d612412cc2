package plain

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// questions returns every kind of question about a range, each giving only its error.
func questions(s *Solver, tapes solve.Range) map[string]func(context.Context) error {
	return map[string]func(context.Context) error{
		"first": func(ctx context.Context) error { return errorOf(s.First(ctx, tapes, solvers.Goals...)) },
		"last":  func(ctx context.Context) error { return errorOf(s.Last(ctx, tapes)) },
		"sum": func(ctx context.Context) error {
			_, _, err := s.Tally(ctx, tapes, true)
			return err
		},
	}
}

func errorOf[T any](_ T, err error) error { return err }

func checkRefusal(t *testing.T, name string, err error, cause string) {
	t.Helper()
	if !refusal.IsLimit(err) || !strings.Contains(err.Error(), cause) {
		t.Errorf("%s: got %v, want a refusal that names %q", name, err, cause)
	}
}

func TestReach(t *testing.T) {
	for _, s := range []*Solver{
		newSolver("9999999", 10, solvers.Supply(2, 0)),
		newSolver("1"+strings.Repeat("0", 23), 2, solvers.Supply(1, 0)),
		newSolver("1", numeral.MaxBase, solvers.Supply(1, 0)),
	} {
		if err := s.Check(solve.Range{}); err != nil {
			t.Errorf("%v in base %d: %v", s.sticker, s.base, err)
		}
	}
}

func TestRefusalsBeforehand(t *testing.T) {
	long := solve.Range{To: numeral.Ones(2000)}
	for _, c := range []struct {
		solver *Solver
		tapes  solve.Range
		cause  string
	}{
		{newSolver("12345678", 10, solvers.Supply(1, 0)), solve.Range{}, "digits"},
		{newSolver(strings.Repeat("1", 1000), 65536, solvers.Supply(math.MaxInt64, 0)), solve.Range{}, "digits"},
		{newSolver(strings.Repeat("1", 20), 10, solvers.Supply(0, 5)), solve.Range{}, "64 bits"},
		{newSolver("1", 10, solvers.Supply(math.MaxInt64, 0)), long, "64 bits"},
		{newSolver("1", 10, solvers.Supply(100_000, 0)), solve.Range{}, "steps"},
		{newSolver(strings.Repeat("1", 30), 2, solvers.Supply(10_000, 0)), long, "MiB"},
	} {
		checkRefusal(t, "check", c.solver.Check(c.tapes), c.cause)
		for name, ask := range questions(c.solver, c.tapes) {
			checkRefusal(t, name, ask(ctx), c.cause)
		}
	}
}

func TestRefusalsOnTheWay(t *testing.T) {
	s := newSolver("98", 10, solvers.Supply(1, 0))
	s.limits.blockBytes = bytesPerBlock
	for name, ask := range questions(s, solve.Range{}) {
		checkRefusal(t, name, ask(ctx), "blocks")
	}
}

// Wherever the steps run out, the answer is a refusal, and never a wrong one.
func TestRunningOutOfSteps(t *testing.T) {
	s := cramp(newSolver("11", 3, solvers.Supply(1, 0)), 3)
	for name, ask := range map[string]func() (any, error){
		"first": func() (any, error) { return s.First(ctx, solve.Range{}, solvers.Goals...) },
		"last":  func() (any, error) { return s.Last(ctx, solve.Range{}) },
		"sum": func() (any, error) {
			count, sum, err := s.Tally(ctx, solve.Range{}, true)
			return []numeral.Number{count, sum}, err
		},
	} {
		s.limits = standardLimits
		want := fmt.Sprint(ask())
		cramp(s, 3).limits.steps = 1
		checkRefusal(t, name, errorOf(ask()), "steps")
		for refusal.IsLimit(errorOf(ask())) {
			s.limits.steps += 11
		}
		if got := fmt.Sprint(ask()); got != want {
			t.Errorf("%s in %d steps: %s, want %s", name, s.limits.steps, got, want)
		}
	}
}

func TestAShortRangeMakesShortWork(t *testing.T) {
	for sticker, s := range map[string]solve.Supply{
		"5": solvers.Supply(1e12, 2-20e12), "1": solvers.Supply(100_000, 12-20*100_000), strings.Repeat("1",
			1000): solvers.Supply(1, -20),
	} {
		solver := newSolver(sticker, 10, s)
		solver.limits.steps = 5000
		checkRange(t, solver, solvers.Excess(writeOut(sticker, 10, 100), s), 0, 100)
	}
}

func TestEndsPastTheHorizon(t *testing.T) {
	s := newSolver("1", 10, solvers.Supply(1, 0))
	for digits := 12; digits < 20; digits++ {
		far := numeral.Ones(int64(digits))
		if got, want := answers(s, solve.Range{To: far}), answers(s, solve.Range{}); got != want {
			t.Errorf("up to %v: %s, want %s", far, got, want)
		}
		want := fmt.Sprintf("[0 %v %v 0 0 0]", far, far)
		if got := answers(s, solve.Range{From: far}); got != want {
			t.Errorf("from %v: %s, want %s", far, got, want)
		}
	}
}

// With the greatest pack that is accepted, g falls at every tape, so the planted solution is the only one.
func TestTheEdgeOfTheWord(t *testing.T) {
	for base, sticker := range map[int]string{2: "0", 3: "2102", 10: "0099", 1000: "7"} {
		tape := numeral.FromDigits([]numeral.Digit{1, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1, 1}, base)
		tapes := solve.Range{To: tape.Plus(tape.Big().Rsh(tape.Big(), 2))}
		var pack int64
		for bit := int64(1) << 62; bit > 0; bit >>= 1 {
			if newSolver(sticker, base, solvers.Supply(pack+bit, 0)).Check(tapes) == nil {
				pack += bit
			}
		}
		s := newSolver(sticker, base, solvers.Supply(pack, 0))
		used := must(count.Columns{Sticker: s.sticker, Base: base}.Count(ctx, tape)).Big()
		s.supply.Spare = used.Sub(used, s.supply.At(tape.Big()))
		want := fmt.Sprintf("[%v 1 1 %[1]v 1 %[1]v]", tape)
		if got := answers(s, tapes); got != want {
			t.Errorf("%s in base %d, pack %d: %s, want %s", sticker, base, pack, got, want)
		}
	}
}

func TestProgressAndCancelling(t *testing.T) {
	for name, ask := range questions(cramp(newSolver("1234", 10, solvers.Supply(1, 0)), 100), solve.Range{}) {
		var spent []int64
		var expected int64
		must(0, ask(progress.With(ctx, func(done, total int64) {
			if len(spent) == 0 {
				expected = total
			}
			spent = append(spent, done)
			if done > total {
				t.Errorf("%s: %d of %d", name, done, total)
			}
		})))
		if all := spent[len(spent)-1]; all < expected/3 || all > 3*expected {
			t.Errorf("%s: expected %d steps, and took %d", name, expected, all)
		}
		for _, stop := range []int64{spent[0], spent[len(spent)/2], spent[len(spent)-1]} {
			stoppable, cancel := context.WithCancel(ctx)
			err := ask(progress.With(stoppable, func(done, _ int64) {
				if done >= stop {
					cancel()
				}
			}))
			cancel()
			if !errors.Is(err, context.Canceled) {
				t.Errorf("%s: cancelled after %d steps, got %v", name, stop, err)
			}
		}
	}
}

func TestNoAnswerRestsOnThePlannedHorizon(t *testing.T) {
	p := must(newSolver("1", 10, solvers.Supply(1, 0)).plan(solve.Range{}))
	p.levels = 10
	checkRefusal(t, "tables", errorOf(p.newTables(p.newMeter(ctx), descentPasses)), "horizon")
}

// Spares of every size meet the cut in a root's entry.
func TestSparesBeyondTheCeiling(t *testing.T) {
	used := writeOut("0", 10, 400)
	for spare := int64(100); spare < 1e18; spare += spare / 2 {
		for _, s := range []solve.Supply{solvers.Supply(20, -spare), solvers.Supply(20, spare)} {
			g := solvers.Excess(used, s)
			checkRange(t, newSolver("0", 10, s), g, 97, 400)
		}
	}
}

// Were it not cut, the entry of a block far above zero would overflow on the way down.
func TestFarAboveZero(t *testing.T) {
	spare := numeral.Power(10, 200)
	s := newSolver("1", 10, solve.Supply{Pack: 30, Spare: spare.Neg(spare)})
	from := numeral.Ones(150)
	if got := must(s.First(ctx, solve.Range{From: from}, solve.Positive))[0]; got.Cmp(from) != 0 {
		t.Errorf("the first positive from %v is %v", from, got)
	}
}
