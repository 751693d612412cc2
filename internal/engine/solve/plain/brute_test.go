package plain

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

var (
	ctx   = context.Background()
	goals = []solve.Goal{solve.Zero, solve.Positive, solve.NonNegative}
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func number(x int) numeral.Number { return numeral.FromInt(int64(x)) }

func supply(pack, spare int64) solve.Supply {
	return solve.Supply{Pack: pack, Spare: big.NewInt(spare)}
}

func newSolver(sticker string, base int, s solve.Supply) *Solver {
	return must(New(must(numeral.ParseSticker(sticker)), base, s))
}

// cramp leaves a solver two segments at hand, of the given length.
func cramp(s *Solver, distance int) *Solver {
	s.limits.distance, s.limits.cacheBytes = distance, 0
	return s
}

// listed returns the first solutions of a range.
func listed(solver solve.Solver, tapes solve.Range, most int) (found []*big.Int) {
	must(0, solver.Zeros(ctx, tapes, func(start numeral.Number, size *big.Int) bool {
		for i := int64(0); len(found) < most && size.Cmp(big.NewInt(i)) > 0; i++ {
			found = append(found, new(big.Int).Add(start.Big(), big.NewInt(i)))
		}
		return len(found) < most
	}))
	return found
}

// answers returns all that a solver says about a range.
func answers(solver solve.Solver, tapes solve.Range) string {
	count, sum, err := solver.Tally(ctx, tapes, true)
	return fmt.Sprint(must(solver.First(ctx, tapes, goals...)), must(solver.Last(ctx, tapes)),
		count, sum, err, listed(solver, tapes, 5))
}

// writeOut returns f(0..tapes), by writing every label out.
func writeOut(sticker string, base, tapes int) []int64 {
	used := make([]int64, tapes+1)
	for x := 1; x <= tapes; x++ {
		label := strconv.FormatInt(int64(x), base)
		used[x] = used[x-1]
		for i := range label {
			if strings.HasPrefix(label[i:], sticker) {
				used[x]++
			}
		}
	}
	return used
}

func excesses(used []int64, s solve.Supply) []int64 {
	g := make([]int64, len(used))
	for x := range g {
		g[x] = used[x] - s.Pack*int64(x) - s.Spare.Int64()
	}
	return g
}

func bruteAnswers(g []int64, from, to int) string {
	first := make([]int, len(goals))
	var solutions []int
	last, sum := 0, 0
	for x := max(1, from); x <= to; x++ {
		for i, met := range []bool{g[x] == 0, g[x] > 0, g[x] >= 0} {
			if met && first[i] == 0 {
				first[i] = x
			}
		}
		if g[x] == 0 {
			solutions, last, sum = append(solutions, x), x, sum+x
		}
	}
	return fmt.Sprint(first, last, len(solutions), sum, nil, solutions[:min(5, len(solutions))])
}

func everySticker(base, longest int) []string {
	all := []string{""}
	for i := 0; len(all[i]) < longest; i++ {
		for digit := range base {
			all = append(all, all[i]+strconv.Itoa(digit))
		}
	}
	return all[1:]
}

func checkRange(t *testing.T, solver *Solver, g []int64, from, to int) {
	t.Helper()
	got := answers(solver, solve.Range{From: number(from), To: number(to).In(solver.base + from%2)})
	if want := bruteAnswers(g, from, to); got != want {
		t.Fatalf("%v in base %d, %v, tapes %d..%d:\n got %s\nwant %s",
			solver.sticker, solver.base, solver.supply, from, to, got, want)
	}
}

// checkHorizon also checks the open range, if the horizon is within g.
func checkHorizon(t *testing.T, solver *Solver, g []int64) {
	t.Helper()
	horizon := must(solver.Horizon(ctx)).Big()
	if horizon.Cmp(big.NewInt(int64(len(g)))) >= 0 {
		return
	}
	got, want := answers(solver, solve.Range{}), bruteAnswers(g, 1, len(g)-1)
	if slices.Min(g[horizon.Int64():]) <= 0 || got != want {
		t.Fatalf("%v in base %d, %v, horizon %v:\n got %s\nwant %s",
			solver.sticker, solver.base, solver.supply, horizon, got, want)
	}
}

func TestEveryShortSticker(t *testing.T) {
	t.Parallel()
	const tapes = 5000
	shapes := [][2]int{{2, 5}, {3, 3}, {4, 3}, {5, 2}, {10, 1}}
	if testing.Short() {
		shapes = [][2]int{{2, 3}, {3, 2}}
	}
	random := rand.New(rand.NewPCG(1, 2))
	for _, shape := range shapes {
		base := shape[0]
		for _, sticker := range everySticker(base, shape[1]) {
			used := writeOut(sticker, base, tapes)
			for _, pack := range []int64{0, 1, 2, 3, 20} {
				x := 1 + random.IntN(tapes>>random.IntN(8))
				for _, spare := range []int64{0, -1, 3, -40, used[x] - pack*int64(x)} {
					solver := cramp(newSolver(sticker, base, supply(pack, spare)), random.IntN(4))
					g := excesses(used, solver.supply)
					checkRange(t, solver, g, 0, tapes)
					checkRange(t, solver, g, x, x+random.IntN(tapes-x+1))
					checkRange(t, solver, g, random.IntN(x+1), x)
					if pack <= 1 {
						checkHorizon(t, solver, g)
					}
				}
			}
		}
	}
}

func TestEveryShortRange(t *testing.T) {
	t.Parallel()
	tapes := 40
	if testing.Short() {
		tapes = 10
	}
	for _, sticker := range []string{"1", "0", "10", "11", "00", "10110111"} {
		for base := 2; base <= 3; base++ {
			for _, s := range []solve.Supply{supply(1, 0), supply(1, -3), supply(0, 0), supply(0, 2), supply(2, -5)} {
				solver, g := newSolver(sticker, base, s), excesses(writeOut(sticker, base, tapes), s)
				for to := 1; to <= tapes; to++ {
					for from := 0; from <= to; from++ {
						checkRange(t, solver, g, from, to)
					}
				}
			}
		}
	}
}
