package crosscheck

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// paddedLabels returns how labels of a width are written, and how many of them a test looks at.
func paddedLabels(base, width int) (label func(int) string, tapes int) {
	if width == 0 {
		return solvers.InBase(base), testkit.Effort(3000, 300)
	}
	label = func(x int) string { return fmt.Sprintf("%0*s", width, solvers.InBase(base)(x)) }
	return label, int(numeral.Power(base, width).Int64()) - 1
}

func padded(m general.Machine, width int) general.Machine {
	if width == 0 {
		return m
	}
	return general.Padded(m, width)
}

// checkLabels holds a machine and a counter against brute force.
func checkLabels(t tester, name string, m general.Machine, counter count.Counter, used []int64) {
	t.Helper()
	checkCounter(t, name, counter, used)
	for _, s := range supplies[:testkit.Effort(len(supplies), 2)] {
		g, name, solver := curve(solvers.Excess(used, s)), fmt.Sprint(name, s), general.New(m, s)
		if len(g) > 8 { // as the probes reach tape 7
			g.checkSolver(t, name, solver)
			g.checkRanges(t, name, solver)
		}
		if m.Levels > 0 {
			checkTally(t, name, solver, solve.Range{}, g.solutions())
		} else {
			checkByRecount(t, name, solver, counter, s)
		}
	}
}

func TestEveryShortStickerPadded(t *testing.T) {
	t.Parallel()
	for base, widest := range map[int]int{2: testkit.Effort(9, 5), 3: testkit.Effort(5, 3)} {
		for width := 1; width <= widest; width++ {
			label, tapes := paddedLabels(base, width)
			for _, sticker := range solvers.EverySticker(base, 5-base) {
				digits := must(numeral.ParseSticker(sticker))
				name := fmt.Sprint(sticker, " base ", base, " width ", width)
				for overlap, counter := range map[bool]count.Counter{
					true:  count.Columns{Sticker: digits, Base: base, Width: width},
					false: count.Disjoint(digits, base, width),
				} {
					machine := general.Padded(general.Digits(digits, base, overlap), width)
					checkLabels(t, name, machine, counter, solvers.WriteOut(sticker, overlap, tapes, label))
				}
			}
		}
	}
}

func TestEverySet(t *testing.T) {
	t.Parallel()
	for base := 2; base <= testkit.Effort(4, 3); base++ {
		for members := 1; members < 1<<base; members++ {
			var digits []numeral.Digit
			var toStars []string
			for digit := range base {
				if members>>digit&1 == 1 {
					digits, toStars = append(digits, numeral.Digit(digit)), append(toStars, fmt.Sprint(digit), "*")
				}
			}
			stars := strings.NewReplacer(toStars...)
			for _, width := range []int{0, 1, 4} {
				label, tapes := paddedLabels(base, width)
				used := solvers.WriteOut("*", true, tapes, func(x int) string { return stars.Replace(label(x)) })
				counter := count.NewSet(digits, nil, base, width)
				checkLabels(t, fmt.Sprint(counter), padded(general.Set(digits, base, nil), width), counter, used)
			}
		}
	}
}

// With no pack and f(x) as the spare, the solver must find x again, or the start of its run.
func TestMachinesAndCountersFarOut(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(7, 7))
	for round := range testkit.Effort(150, 15) {
		base, length := []int{2, 3, 10, 60, 65536}[round%5], 1+random.IntN(testkit.Effort(1000, 100))
		width := random.IntN(2) * (length + random.IntN(3))
		digits := make([]numeral.Digit, 1+random.IntN(3))
		for i := range digits {
			digits[i] = numeral.Digit(random.IntN(2) * random.IntN(base))
		}
		machine := general.Set(digits, base, nil)
		var counter count.Counter = count.NewSet(digits, nil, base, width)
		switch {
		case round%3 == 1:
			machine = general.Digits(digits, base, true)
			counter = count.Columns{Sticker: digits, Base: base, Width: width}
		case round%3 == 2 && base < 100:
			machine, counter = general.Digits(digits, base, false), count.Disjoint(digits, base, width)
		}
		x := solvers.Problem{Sticker: digits, Base: base}.TapeOfRuns(random, length)
		used := must(counter.Count(ctx, x))
		solver := general.New(padded(machine, width), solve.Supply{Spare: used.Big()})
		first := must(solver.First(ctx, solve.Range{}, solve.Zero))[0]
		run, _, err := solver.Tally(ctx, solve.Range{To: x}, false)
		isFirst := first.Cmp(number(1)) == 0 || must(counter.Count(ctx, first.Previous())).Cmp(used) < 0
		if err != nil || !isFirst || first.Plus(run.Big()).Cmp(x.Next()) != 0 {
			t.Fatalf("round %d: f(%v) is first reached at %v, %v times; %v", round, x, first, run, err)
		}
	}
}
