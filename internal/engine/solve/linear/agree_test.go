package linear

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/plain"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

func tape(x int) numeral.Number { return numeral.FromInt(int64(x)) }

func TestRangesAgainstBruteForce(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 1))
	for range rounds(4000) {
		p := solvers.Shape{2 + random.IntN(4), 1 + random.IntN(3), 3}.Draw(random)
		p.Supply.Pack--
		to := 1 + random.IntN(1+random.IntN(2000))
		from := 1 + random.IntN(to)
		p.Plant(random, tape(max(1, from-2+random.IntN(to-from+5))))
		tapes := solve.Range{From: tape(from), To: tape(to)}
		used := solvers.WriteOut(numeral.Style{Base: p.Base}.Spell(p.Sticker), true, to, solvers.InBase(p.Base))
		want, solutions := solvers.BruteAnswers(solvers.Excess(used, p.Supply), from, to)
		checkAnswers(t, p, tapes, answers(solverOf(p, shrunk(random)), tapes, to), append(want, solutions...))
	}
}

var smallShapes = []solvers.Shape{
	{2, 1, 12}, {2, 2, 8}, {2, 3, 7}, {2, 4, 6}, {2, 5, 2}, {2, 7, 1}, {2, 8, 1}, {3, 1, 9}, {3, 2, 6}, {3, 3, 2},
	{3, 5, 1}, {4, 2, 6}, {5, 1, 8}, {5, 3, 1}, {10, 1, 8}, {10, 2, 1}, {40, 1, 2},
}

func TestShrunkAgainstTheGeneralSolver(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(2, 2))
	for range rounds(2000) {
		p, _ := solvers.Planted(random, smallShapes)
		want := answers(general.New(general.Digits(p.Sticker, p.Base, true), p.Supply), solve.Range{}, 12)
		for range 2 {
			checkAnswers(t, p, solve.Range{}, answers(solverOf(p, shrunk(random)), solve.Range{}, 12), want)
		}
	}
}

// checkAgainstPlain takes the plain solver's list as one first solution after another.
func checkAgainstPlain(t *testing.T, p problem, solver *Solver, tapes solve.Range) {
	t.Helper()
	other := plain.New(p.Sticker, p.Base, p.Supply)
	want := solvers.Answers(other, tapes)
	if first, last := want[0], want[3]; first.Cmp(last) < 0 {
		want = append(want, first, must(other.First(ctx, solve.Range{From: first.Next(), To: last}, solve.Zero))[0])
	} else if !first.IsZero() {
		want = append(want, first)
	}
	checkAnswers(t, p, tapes, answers(solver, tapes, 2), want)
}

func TestShrunkRangesAgainstThePlainSolver(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(3, 3))
	for range rounds(1000) {
		p, near := solvers.Planted(random, smallShapes)
		solver := solverOf(p, shrunk(random))
		ends := append(solvers.Listed(solver, solve.Range{}, 5), near, must(solver.Last(ctx, solve.Range{})))
		tapes := solvers.RangeAmong(random, ends)
		checkAgainstPlain(t, p, solver, tapes)
	}
}

// With no pack the answers are short, even where a few hits take the slope past 64 bits.
func TestLongestStickersAgainstTheGeneralSolver(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(4, 4))
	for range rounds(60) {
		base := []int{2, 3, 10, 255}[random.IntN(4)]
		digit := numeral.Digit([]int{0, 1, base - 1}[random.IntN(3)])
		p := problem{Sticker: []numeral.Digit{digit}, Base: base, Supply: solvers.Supply(0, 0)}
		for accepts(append(p.Sticker, digit), base, 0) {
			p.Sticker = append(p.Sticker, digit)
		}
		p.Plant(random, p.TapeOfRuns(random, 100+random.IntN(100)))
		want := answers(general.New(general.Digits(p.Sticker, p.Base, true), p.Supply), solve.Range{}, 3)
		checkAnswers(t, p, solve.Range{}, answers(solverOf(p, tuned), solve.Range{}, 3), want)
	}
}

// checkLong holds the production thresholds against the plain solver, over all tapes and then over some.
func checkLong(t *testing.T, p problem, random *rand.Rand) {
	solver := solverOf(p, tuned)
	found := solvers.Answers(solver, solve.Range{})
	checkAnswers(t, p, solve.Range{}, found, solvers.Answers(plain.New(p.Sticker, p.Base, p.Supply), solve.Range{}))
	if solver.horizon > 200_000 {
		return
	}
	checkAgainstPlain(t, p, solver, solvers.RangeAmong(random, found[:4]))
	tally, _, err := solver.Tally(ctx, solve.Range{}, false)
	if must(tally, err).Cmp(found[4]) != 0 {
		t.Errorf("without the sum the tally is %v, not %v", tally, found[4])
	}
}

func TestLongAgainstThePlainSolver(t *testing.T) {
	t.Parallel()
	testkit.OnlyInFull(t)
	problems := []problem{
		newProblem("99999", 10, 1, 0), newProblem("11111", 10, 1, 0), newProblem("9998", 10, 1, 0),
		newProblem("00000000000000", 2, 1, 0), newProblem("111111111", 3, 1, 0), newProblem("554", 10, 20, 0),
		newProblem("0123", 20, 1, -5), newProblem("314159", 10, 1, 0), newProblem("17:109", 110, 1, 0),
		newProblem("110011110010001000", 2, 1, 0),
	}
	random := rand.New(rand.NewPCG(5, 5))
	for _, s := range []solvers.Shape{{2, 14, 2}, {2, 15, 1}, {3, 9, 2}, {7, 5, 1}, {10, 4, 3}, {16, 4, 1}} {
		problems = append(problems, s.Draw(random))
	}
	for _, s := range []solvers.Shape{{2, 14, 1}, {10, 4, 2}, {5, 6, 1}} {
		p := s.Draw(random)
		p.Plant(random, p.TapeOfRuns(random, 5000+random.IntN(5000)))
		problems = append(problems, p)
	}
	for i, p := range problems {
		t.Run(fmt.Sprint(i, p.Sticker, p.Base), func(t *testing.T) {
			t.Parallel()
			checkLong(t, p, rand.New(rand.NewPCG(6, uint64(i))))
		})
	}
}
