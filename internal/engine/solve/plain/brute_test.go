package plain

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

var ctx = context.Background()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func number(x int) numeral.Number { return numeral.FromInt(int64(x)) }

func newSolver(sticker string, base int, s solve.Supply) *Solver {
	return New(must(numeral.ParseSticker(sticker)), base, s)
}

// cramp leaves a solver two segments at hand, of the given length.
func cramp(s *Solver, distance int) *Solver {
	s.limits.distance, s.limits.cacheBytes = distance, 0
	return s
}

func answers(finder solve.Finder, tapes solve.Range) string {
	return fmt.Sprint(solvers.Answers(finder, tapes))
}

func writeOut(sticker string, base, tapes int) []int64 {
	return solvers.WriteOut(sticker, true, tapes, solvers.InBase(base))
}

func checkRange(t *testing.T, solver *Solver, g []int64, from, to int) {
	t.Helper()
	got := answers(solver, solve.Range{From: number(from), To: number(to).In(solver.base + from%2)})
	if want, _ := solvers.BruteAnswers(g, from, to); got != fmt.Sprint(want) {
		t.Fatalf("%v in base %d, %v, tapes %d..%d:\n got %s\nwant %s",
			solver.sticker, solver.base, solver.supply, from, to, got, want)
	}
}

// checkOpenRange checks all tapes, if the planned horizon is within g.
func checkOpenRange(t *testing.T, solver *Solver, g []int64) {
	t.Helper()
	if numeral.Power(solver.base, must(solver.plan(solve.Range{})).levels).Cmp(big.NewInt(int64(len(g)))) >= 0 {
		return
	}
	want, _ := solvers.BruteAnswers(g, 1, len(g)-1)
	if got := answers(solver, solve.Range{}); got != fmt.Sprint(want) {
		t.Fatalf("%v in base %d, %v:\n got %s\nwant %s", solver.sticker, solver.base, solver.supply, got, want)
	}
}

func TestEveryShortSticker(t *testing.T) {
	t.Parallel()
	const tapes = 5000
	shapes := testkit.Effort([][2]int{{2, 5}, {3, 3}, {4, 3}, {5, 2}, {10, 1}}, [][2]int{{2, 3}, {3, 2}})
	random := rand.New(rand.NewPCG(1, 2))
	for _, shape := range shapes {
		base := shape[0]
		for _, sticker := range solvers.EverySticker(base, shape[1]) {
			used := writeOut(sticker, base, tapes)
			for _, pack := range []int64{0, 1, 2, 3, 20} {
				x := 1 + random.IntN(tapes>>random.IntN(8))
				for _, spare := range []int64{0, -1, 3, -40, used[x] - pack*int64(x)} {
					solver := cramp(newSolver(sticker, base, solvers.Supply(pack, spare)), random.IntN(4))
					g := solvers.Excess(used, solver.supply)
					checkRange(t, solver, g, 0, tapes)
					checkRange(t, solver, g, x, x+random.IntN(tapes-x+1))
					checkRange(t, solver, g, random.IntN(x+1), x)
					if pack <= 1 {
						checkOpenRange(t, solver, g)
					}
				}
			}
		}
	}
}

func TestEveryShortRange(t *testing.T) {
	t.Parallel()
	tapes := testkit.Effort(40, 10)
	for _, sticker := range []string{"1", "0", "10", "11", "00", "10110111"} {
		for base := 2; base <= 3; base++ {
			for _, s := range []solve.Supply{solvers.Supply(1, 0), solvers.Supply(1, -3), solvers.Supply(0, 0),
				solvers.Supply(0, 2), solvers.Supply(2, -5)} {
				solver, g := newSolver(sticker, base, s), solvers.Excess(writeOut(sticker, base, tapes), s)
				for to := 1; to <= tapes; to++ {
					for from := 0; from <= to; from++ {
						checkRange(t, solver, g, from, to)
					}
				}
			}
		}
	}
}
