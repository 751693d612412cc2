package crosscheck

import (
	"errors"
	"flag"
	"fmt"
	"math/big"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/linear"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
	"github.com/labelseq/stickers/internal/engine/solve/published"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// TestMain fixes the seed of the property tests. -rapid.seed=0 draws a new one.
func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "20230517")
	flag.Parse()
	if !testkit.IsFull() {
		_ = flag.Set("rapid.checks", "10")
	}
	os.Exit(m.Run())
}

var supplies = []solve.Supply{
	solvers.Supply(1, 0), solvers.Supply(1, -1), solvers.Supply(1, 3), solvers.Supply(0, 0),
	solvers.Supply(0, 9), solvers.Supply(2, 0), solvers.Supply(2, -40), solvers.Supply(3, 1000),
}

func TestEveryShortStickerFourWays(t *testing.T) {
	for base := 2; base <= 4; base++ {
		t.Run(fmt.Sprint("base ", base), func(t *testing.T) {
			t.Parallel()
			for _, sticker := range solvers.EverySticker(base, testkit.Effort(3, 5-base)) {
				digits := must(numeral.ParseSticker(sticker))
				used := solvers.WriteOut(sticker, true, testkit.Effort(20000, 1500), solvers.InBase(base))
				paper := published.Sticker{Digits: digits, Base: base}
				checkCounter(t, sticker, count.Columns{Sticker: digits, Base: base}, used)
				checkCounter(t, sticker+" by the paper", paper, used)
				for _, s := range supplies {
					name := fmt.Sprint(sticker, s)
					fast := must(linear.New(digits, base, true, s))
					exact := general.New(general.Digits(digits, base, true), s)
					g := curve(solvers.Excess(used, s))
					g.checkSolver(t, name+" linear", fast)
					g.checkRanges(t, name+" linear", fast)
					g.checkSolver(t, name+" general", exact)
					g.checkRanges(t, name+" general", exact)
					checkAlike(t, name, fast, exact, count.Columns{Sticker: digits, Base: base}, s)
					if must(exact.Horizon(ctx)).Exponent <= testkit.Effort(30, 15) {
						checkPaper(t, name, paper, fast, s)
					}
				}
			}
		})
	}
}

func TestEveryShortStickerWithoutOverlap(t *testing.T) {
	t.Parallel()
	for base, longest := range map[int]int{2: 4, 3: 3, 4: 2} {
		for _, sticker := range solvers.EverySticker(base, testkit.Effort(longest, longest-1)) {
			digits := must(numeral.ParseSticker(sticker))
			used := solvers.WriteOut(sticker, false, testkit.Effort(20000, 1500), solvers.InBase(base))
			checkCounter(t, sticker, count.Disjoint(digits, base, 0), used)
			ruleMatters := !slices.Equal(used, solvers.WriteOut(sticker, true, testkit.Effort(20000, 1500),
				solvers.InBase(base)))
			if count.CanOverlap(digits) != ruleMatters || pattern.New(digits, true).CanOverlap() != ruleMatters {
				t.Errorf("%s in base %d: whether it can overlap should be %t", sticker, base, ruleMatters)
			}
			for _, s := range supplies {
				name := fmt.Sprint(sticker, " base ", base, s)
				solver := general.New(general.Digits(digits, base, false), s)
				g := curve(solvers.Excess(used, s))
				g.checkSolver(t, name, solver)
				g.checkRanges(t, name, solver)
				if fast, err := linear.New(digits, base, false, s); !errors.Is(err, linear.ErrLongRest) {
					g.checkSolver(t, name+" linear", must(fast, err))
					g.checkRanges(t, name+" linear", fast)
				}
				checkByRecount(t, name, solver, count.Disjoint(digits, base, 0), s)
			}
		}
	}
}

func checkPaper(t tester, name string, paper published.Sticker, solver solve.Solver, s solve.Supply) {
	t.Helper()
	for i, want := range must(solver.First(ctx, solve.Range{From: number(2)}, solvers.Goals...)) {
		got := must(paper.First(ctx, s, solvers.Goals[i], solve.Range{From: number(2)}))
		if got.Cmp(want) != 0 {
			t.Fatalf("%s: the paper's search for goal %d gives %v, want %v", name, solvers.Goals[i], got, want)
		}
	}
}

// answers returns everything a solver can say, with searches that start at each of the probes.
func answers(solver solve.Solver, probes []numeral.Number) []string {
	count, sum, err := solver.Tally(ctx, solve.Range{}, true)
	all := []string{fmt.Sprint("tally ", count, sum, err), fmt.Sprint("last ", must(solver.Last(ctx, solve.Range{})))}
	for _, x := range probes {
		firsts := must(solver.First(ctx, solve.Range{From: x}, solvers.Goals...))
		last := must(solver.Last(ctx, solve.Range{To: x}))
		all = append(all, fmt.Sprint("from ", x, firsts, last, solvers.Listed(solver, solve.Range{From: x}, 12)))
	}
	return all
}

// checkAlike compares two solvers in full, and with a counter.
func checkAlike(t tester, name string, one, other solve.Solver, counter count.Counter, s solve.Supply) {
	t.Helper()
	probes := []numeral.Number{number(1), numeral.FromBig(must(one.Horizon(ctx)).Big())}
	firsts := must(other.First(ctx, solve.Range{From: number(2)}, solve.Positive))
	for _, x := range append(firsts, must(other.Last(ctx, solve.Range{}))) {
		third := new(big.Int).Div(x.Big(), big.NewInt(3))
		probes = append(probes, x.Next(), numeral.FromBig(third).Next(), x.Plus(third).Next())
	}
	want := answers(other, probes)
	for i, got := range answers(one, probes) {
		if got != want[i] {
			t.Fatalf("%s: the solvers differ:\n%s\n%s", name, got, want[i])
		}
	}
	checkByRecount(t, name, one, counter, s)
}

// checkByRecount checks answers beyond the reach of brute force against a counter,
// and the tally against the list where that is short.
func checkByRecount(t tester, name string, solver solve.Solver, counter count.Counter, s solve.Supply) {
	t.Helper()
	sign := func(x numeral.Number) int { return must(counter.Count(ctx, x)).Big().Cmp(s.At(x.Big())) }
	for i, x := range must(solver.First(ctx, solve.Range{From: number(1)}, solvers.Goals...)) {
		meets := func(x numeral.Number) bool { return !x.IsZero() && solvers.Goals[i].Accepts(sign(x)) }
		if !x.IsZero() && (!meets(x) || meets(x.Previous())) {
			t.Fatalf("%s: a recount denies that %v is the first with goal %d", name, x, solvers.Goals[i])
		}
	}
	last := must(solver.Last(ctx, solve.Range{}))
	if !last.IsZero() && sign(last) != 0 {
		t.Fatalf("%s: a recount denies that %v is a solution", name, last)
	}
	count, sum, err := solver.Tally(ctx, solve.Range{}, true)
	if err != nil || count.IsZero() != last.IsZero() {
		t.Fatalf("%s: tally %v, %v, but last %v", name, count, err, last)
	}
	listed := solvers.Listed(solver, solve.Range{From: number(1)}, 200)
	if len(listed) < 200 {
		total := new(big.Int)
		for _, x := range listed {
			total.Add(total, x.Big())
		}
		if count.Cmp(number(len(listed))) != 0 || sum.Big().Cmp(total) != 0 {
			t.Fatalf("%s: tally %v and sum %v, but the list is %v", name, count, sum, listed)
		}
	}
}

// checkDigitProblem compares the linear and the general solver, unless the answers are too long to be quick.
func checkDigitProblem(t tester, digits []numeral.Digit, base int, s solve.Supply) {
	t.Helper()
	length := general.Spacing(digits, base, true)
	length.Mul(length, big.NewInt(max(1, s.Pack*s.Pack)))
	if length.Cmp(big.NewInt(int64(testkit.Effort(1300, 300)))) > 0 {
		return
	}
	checkAlike(t, fmt.Sprint(digits, " base ", base, s), must(linear.New(digits, base, true, s)),
		general.New(general.Digits(digits, base, true), s), count.Columns{Sticker: digits, Base: base}, s)
}

func TestRandomProblems(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		shapes := [][3]int{
			{2, 9, 1}, {2, 4, 8}, {3, 6, 1}, {5, 3, 3}, {10, 3, 1}, {10, 1, 11}, {16, 2, 2}, {36, 2, 1}, {300, 1, 2},
		}
		shape := rapid.SampledFrom(shapes).Draw(t, "base, longest sticker, largest pack")
		base := shape[0]
		digit := rapid.OneOf(rapid.SampledFrom([]uint16{0, 1, uint16(base - 1)}), rapid.Uint16Max(uint16(base-1)))
		digits := rapid.SliceOfN(digit, 1, shape[1]).Draw(t, "sticker")
		s := solvers.Supply(rapid.Int64Range(0, int64(shape[2])).Draw(t, "pack"),
			rapid.Int64Range(-50, 50).Draw(t, "spare"))
		scale := rapid.SampledFrom([]int{0, 0, 3, 20, 150}).Draw(t, "spare's scale")
		if scale > 0 {
			of := rapid.SampledFrom([]int{base, 7}).Draw(t, "of")
			s.Spare.Mul(s.Spare, numeral.Power(of, scale))
		}
		checkDigitProblem(t, digits, base, s)
	})
}

func FuzzSolvers(f *testing.F) {
	f.Add([]byte{1}, uint8(8), uint8(1), int64(0), uint8(0))
	f.Add([]byte{0, 0, 1}, uint8(0), uint8(2), int64(-1), uint8(0))
	f.Add([]byte{4, 4, 3}, uint8(3), uint8(1), int64(1), uint8(90))
	f.Fuzz(func(t *testing.T, sticker []byte, baseLess2, pack uint8, spare int64, shift uint8) {
		base, s := int(baseLess2)+2, solvers.Supply(int64(pack%16), spare)
		var digits []numeral.Digit
		for digit := range slices.Values(sticker[:min(len(sticker), 10)]) {
			digits = append(digits, numeral.Digit(int(digit)%base))
		}
		s.Spare.Lsh(s.Spare, uint(shift))
		if len(digits) > 0 {
			checkDigitProblem(t, digits, base, s)
		}
	})
}
