package crosscheck

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

var ctx = context.Background()

// tester is what testing.T and rapid.T share.
type tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

func number(x int) numeral.Number { return numeral.FromInt(int64(x)) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func checkCounter(t tester, name string, counter count.Counter, used []int64) {
	t.Helper()
	for x := 0; x < len(used); x += 1 + x/100 {
		got := must(counter.Count(ctx, number(x)))
		if got.Cmp(numeral.FromInt(used[x])) != 0 {
			t.Fatalf("%s: f(%d) = %v, want %d", name, x, got, used[x])
		}
	}
}

// A curve is the excess at the tapes 0..len−1, by brute force.
type curve []int64

func (g curve) solutions() (all []int) {
	for x := 1; x < len(g); x++ {
		if g[x] == 0 {
			all = append(all, x)
		}
	}
	return all
}

// probes returns tapes to start from: a spread, and the neighbours of some solutions.
func (g curve) probes() []int {
	probes := []int{1, 2, 3, 7, len(g) / 7, len(g) / 3, len(g) - 1}
	all := g.solutions()
	for i := 0; i < len(all); i += 1 + len(all)/3 {
		probes = append(probes, max(1, all[i]-1), all[i], min(len(g)-1, all[i]+1))
	}
	return probes
}

// checkFirst accepts none, or a tape past the curve, only if the curve has no answer.
func (g curve) checkFirst(t tester, name string, goal solve.Goal, from int, got numeral.Number) {
	t.Helper()
	at := slices.IndexFunc(g[from:], func(value int64) bool { return goal.Accepts(big.NewInt(value).Sign()) })
	inCurve := !got.IsZero() && got.Cmp(number(len(g))) < 0
	if at >= 0 && got.Cmp(number(from+at)) != 0 || at < 0 && inCurve {
		t.Fatalf("%s: first with goal %d from %d = %v, but brute force goes %d tapes on", name, goal, from, got, at)
	}
}

func (g curve) checkSolver(t tester, name string, solver solve.Solver) {
	t.Helper()
	all := g.solutions()
	for _, x := range g.probes() {
		for i, together := range must(solver.First(ctx, solve.Range{From: number(x)}, solvers.Goals...)) {
			g.checkFirst(t, name, solvers.Goals[i], x, together)
			g.checkFirst(t, name, solvers.Goals[i], x, must(solver.First(ctx, solve.Range{From: number(x)},
				solvers.Goals[i]))[0])
		}
		to, want := number(x), 0
		before, _ := slices.BinarySearch(all, x+1)
		if before > 0 {
			want = all[before-1]
		}
		got := must(solver.Last(ctx, solve.Range{To: to}))
		if got.Cmp(number(want)) != 0 {
			t.Fatalf("%s: last up to %d = %v, want %d", name, x, got, want)
		}
	}
	g.checkList(t, name, solver)
	g.checkHorizon(t, name, solver)
	spanFinder, ok := solver.(solve.SpanFinder)
	if ok {
		g.checkSpans(t, name, spanFinder)
	}
}

func (g curve) checkList(t tester, name string, solver solve.Solver) {
	t.Helper()
	all := g.solutions()
	var listed []int
	err := solver.Zeros(ctx, solve.Range{From: number(1)}, func(start numeral.Number, size *big.Int) bool {
		end := size.Add(size, start.Big())
		for x := start.Big(); x.Cmp(end) < 0; x.Add(x, big.NewInt(1)) {
			if x.Cmp(big.NewInt(int64(len(g)))) >= 0 {
				return false
			}
			listed = append(listed, int(x.Int64()))
		}
		return true
	})
	if err != nil || !slices.Equal(listed, all) {
		t.Fatalf("%s: listed %v, %v; want %v", name, listed, err, all)
	}
}

// checkHorizon checks the horizon and the whole tally, if the curve reaches past them.
func (g curve) checkHorizon(t tester, name string, solver solve.Solver) {
	t.Helper()
	end := must(solver.Horizon(ctx)).Big()
	if end.Cmp(big.NewInt(int64(len(g)))) >= 0 {
		return
	}
	if slices.Min(g[end.Int64():]) <= 0 {
		t.Fatalf("%s: the excess is not positive past the horizon %v", name, end)
	}
	checkTally(t, name, solver, solve.Range{}, g.solutions())
}

func checkTally(t tester, name string, solver solve.Solver, tapes solve.Range, solutions []int) {
	t.Helper()
	total := 0
	for _, x := range solutions {
		total += x
	}
	count, sum, err := solver.Tally(ctx, tapes, true)
	if err != nil || count.Cmp(number(len(solutions))) != 0 || sum.Cmp(number(total)) != 0 {
		t.Fatalf("%s: tally %v, sum %v, %v; want %d and %d", name, count, sum, err, len(solutions), total)
	}
}

func (g curve) checkSpans(t tester, name string, spanFinder solve.SpanFinder) {
	t.Helper()
	all := slices.Compact(slices.Sorted(slices.Values(append(g.probes(), len(g)))))
	for _, tapes := range [][]int{all, all[len(all)/2:]} {
		var cuts []*big.Int
		for _, x := range tapes {
			cuts = append(cuts, big.NewInt(int64(x)))
		}
		for i, span := range must(spanFinder.Spans(ctx, cuts)) {
			part := g[tapes[i]:tapes[i+1]]
			got, want := fmt.Sprint(span.Low, span.High), fmt.Sprint(slices.Min(part), slices.Max(part))
			if got != want {
				t.Fatalf("%s: span of %d..%d is %s, want %s", name, tapes[i], tapes[i+1]-1, got, want)
			}
		}
	}
}
