package linear

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/plain"
)

func tape(x int) numeral.Number { return numeral.FromInt(int64(x)) }

// writeOut returns what answers should, by writing every label out.
func writeOut(p problem, from, to, listed int) []numeral.Number {
	sticker := numeral.Style{Base: p.base}.Spell(p.sticker)
	all := make([]numeral.Number, len(goals))
	var solutions []numeral.Number
	excess, last, sum := -p.supply.Spare.Int64(), 0, 0
	for x := 1; x <= to; x++ {
		label := strconv.FormatInt(int64(x), p.base)
		for i := range label {
			if strings.HasPrefix(label[i:], sticker) {
				excess++
			}
		}
		excess -= p.supply.Pack
		for i, goal := range goals {
			if x >= from && all[i].IsZero() && goal.Accepts(widen(excess).sign()) {
				all[i] = tape(x)
			}
		}
		if x >= from && excess == 0 {
			solutions, last, sum = append(solutions, tape(x)), x, sum+x
		}
	}
	return append(append(all, tape(last), tape(len(solutions)), tape(sum)), solutions[:min(listed, len(solutions))]...)
}

func TestRangesAgainstBruteForce(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 1))
	for range rounds(4000) {
		p := shape{2 + random.IntN(4), 1 + random.IntN(3), 3}.draw(random)
		p.supply.Pack--
		to := 1 + random.IntN(1+random.IntN(2000))
		from := 1 + random.IntN(to)
		p.plant(random, tape(max(1, from-2+random.IntN(to-from+5))))
		tapes := solve.Range{From: tape(from), To: tape(to)}
		checkAnswers(t, p, tapes, answers(p.solver(shrunk(random)), tapes, 50), writeOut(p, from, to, 50))
	}
}

var smallShapes = []shape{
	{2, 1, 12}, {2, 2, 8}, {2, 3, 7}, {2, 4, 6}, {2, 5, 2}, {2, 7, 1}, {2, 8, 1}, {3, 1, 9}, {3, 2, 6}, {3, 3, 2},
	{3, 5, 1}, {4, 2, 6}, {5, 1, 8}, {5, 3, 1}, {10, 1, 8}, {10, 2, 1}, {40, 1, 2},
}

// drawSmall returns a problem, most often with a long spare, and a tape near its solutions.
func drawSmall(random *rand.Rand) (problem, numeral.Number) {
	p := smallShapes[random.IntN(len(smallShapes))].draw(random)
	longest := int(p.solver(tuned).horizon)
	if random.IntN(8) == 0 {
		p.supply.Pack = 0
	}
	near := p.tapeOfRuns(random, 1+random.IntN(longest))
	if random.IntN(2) == 0 {
		p.plant(random, near)
	}
	return p, near
}

func TestShrunkAgainstTheGeneralSolver(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(2, 2))
	for range rounds(2000) {
		p, _ := drawSmall(random)
		want := answers(general.New(general.Digits(p.sticker, p.base, true), p.supply), solve.Range{}, 12)
		for range 2 {
			checkAnswers(t, p, solve.Range{}, answers(p.solver(shrunk(random)), solve.Range{}, 12), want)
		}
	}
}

func TestShrunkRangesAgainstThePlainSolver(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(3, 3))
	for range rounds(1000) {
		p, near := drawSmall(random)
		solver := p.solver(shrunk(random))
		ends := append(someSolutions(solver, solve.Range{}, 5), near, must(solver.Last(ctx, solve.Range{})))
		tapes := rangeAmong(random, ends)
		want := answers(must(plain.New(p.sticker, p.base, p.supply)), tapes, 2)
		checkAnswers(t, p, tapes, answers(solver, tapes, 2), want)
	}
}

// With no pack the answers are short, even where a few hits take the slope past 64 bits.
func TestLongestStickersAgainstTheGeneralSolver(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(4, 4))
	for range rounds(60) {
		base := []int{2, 3, 10, 255}[random.IntN(4)]
		digit := numeral.Digit([]int{0, 1, base - 1}[random.IntN(3)])
		p := problem{[]numeral.Digit{digit}, base, solve.Supply{Spare: new(big.Int)}}
		for accepts(append(p.sticker, digit), base, 0) {
			p.sticker = append(p.sticker, digit)
		}
		p.plant(random, p.tapeOfRuns(random, 100+random.IntN(100)))
		want := answers(general.New(general.Digits(p.sticker, p.base, true), p.supply), solve.Range{}, 3)
		checkAnswers(t, p, solve.Range{}, answers(p.solver(tuned), solve.Range{}, 3), want)
	}
}

// checkLong holds the production thresholds against the plain solver, over all tapes and then over some.
func checkLong(t *testing.T, p problem, random *rand.Rand) {
	solver, other := p.solver(tuned), must(plain.New(p.sticker, p.base, p.supply))
	found := answers(solver, solve.Range{}, 0)
	checkAnswers(t, p, solve.Range{}, found, answers(other, solve.Range{}, 0))
	if solver.horizon > 200_000 {
		return
	}
	tapes := rangeAmong(random, found[:4])
	checkAnswers(t, p, tapes, answers(solver, tapes, 1), answers(other, tapes, 1))
	tally, _, err := solver.Tally(ctx, solve.Range{}, false)
	if must(tally, err).Cmp(found[4]) != 0 {
		t.Errorf("without the sum the tally is %v, not %v", tally, found[4])
	}
}

func TestLongAgainstThePlainSolver(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("the plain solver takes microseconds a digit")
	}
	problems := []problem{
		newProblem("99999", 10, 1, 0), newProblem("11111", 10, 1, 0), newProblem("9998", 10, 1, 0),
		newProblem("00000000000000", 2, 1, 0), newProblem("111111111", 3, 1, 0), newProblem("554", 10, 20, 0),
		newProblem("0123", 20, 1, -5), newProblem("314159", 10, 1, 0), newProblem("17:109", 110, 1, 0),
		newProblem("110011110010001000", 2, 1, 0),
	}
	random := rand.New(rand.NewPCG(5, 5))
	for _, s := range []shape{{2, 14, 2}, {2, 15, 1}, {3, 9, 2}, {7, 5, 1}, {10, 4, 3}, {16, 4, 1}} {
		problems = append(problems, s.draw(random))
	}
	for _, s := range []shape{{2, 14, 1}, {10, 4, 2}, {5, 6, 1}} {
		p := s.draw(random)
		p.plant(random, p.tapeOfRuns(random, 5000+random.IntN(5000)))
		problems = append(problems, p)
	}
	for i, p := range problems {
		t.Run(fmt.Sprint(i, p.sticker, p.base), func(t *testing.T) {
			t.Parallel()
			checkLong(t, p, rand.New(rand.NewPCG(6, uint64(i))))
		})
	}
}
