package crosscheck

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/linear"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// checkRanges asks every question about ranges with two ends.
func (g curve) checkRanges(t tester, name string, solver solve.Solver) {
	t.Helper()
	ends, all := slices.Compact(slices.Sorted(slices.Values(g.probes()))), g.solutions()
	for i := 0; i < len(ends); i += testkit.Effort(1, 4) {
		for _, to := range []int{ends[i], ends[min(i+3, len(ends)-1)], ends[len(ends)-1-i%2]} {
			from := min(ends[i], to)
			low, _ := slices.BinarySearch(all, from)
			high, _ := slices.BinarySearch(all, to+1)
			g.checkRange(t, fmt.Sprintf("%s in %d..%d", name, from, to), solver, from, to, all[low:high])
		}
	}
}

func (g curve) checkRange(t tester, name string, solver solve.Solver, from, to int, solutions []int) {
	t.Helper()
	tapes := solve.Range{From: number(from), To: number(to)}
	for i, got := range must(solver.First(ctx, tapes, solvers.Goals...)) {
		g[:to+1].checkFirst(t, name, solvers.Goals[i], from, got)
		if got.Cmp(tapes.To) > 0 {
			t.Fatalf("%s: the first with goal %d is %v", name, solvers.Goals[i], got)
		}
	}
	last, want := must(solver.Last(ctx, tapes)), slices.Max(append([]int{0}, solutions...))
	if last.Cmp(number(want)) != 0 {
		t.Fatalf("%s: last %v, want %d", name, last, want)
	}
	var listed []int
	err := solver.Zeros(ctx, tapes, func(start numeral.Number, size *big.Int) bool {
		for i := range size.Int64() {
			listed = append(listed, int(start.Big().Int64()+i))
		}
		return true
	})
	if err != nil || !slices.Equal(listed, solutions) {
		t.Fatalf("%s: listed %v, %v; want %v", name, listed, err, solutions)
	}
	checkTally(t, name, solver, tapes, solutions)
}

// Far out, the tallies on both sides of a solution must add up to the whole.
func TestLongTalliesInTwoParts(t *testing.T) {
	for _, sticker := range []string{"11", "98", "12", "00"} {
		digits, s := must(numeral.ParseSticker(sticker)), solvers.Supply(1, 0)
		solver := general.New(general.Digits(digits, 10, true), s)
		count, sum, _ := must(linear.New(digits, 10, true, s)).Tally(ctx, solve.Range{}, true)
		solutions := solvers.Listed(solver, solve.Range{From: number(1)}, 60)
		for i := 0; i < len(solutions); i += 7 {
			cut := solutions[i]
			below, belowSum, _ := solver.Tally(ctx, solve.Range{To: cut}, true)
			above, aboveSum, _ := solver.Tally(ctx, solve.Range{From: cut.Next()}, true)
			addsUp := below.Plus(above.Big()).Cmp(count) == 0 && belowSum.Plus(aboveSum.Big()).Cmp(sum) == 0
			if !addsUp || below.Cmp(number(i+1)) != 0 {
				t.Fatalf("%s, cut at solution %d: %v and %v, of %v", sticker, i+1, below, above, count)
			}
		}
	}
}
