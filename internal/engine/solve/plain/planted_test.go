package plain

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// plant draws a problem and a tape. Most often the spare makes the excess there zero, or nearly so.
func plant(random *rand.Rand) (*Solver, numeral.Number) {
	shapes := [][3]int{ // base, longest sticker, largest pack
		{2, 1, 9}, {2, 2, 5}, {2, 3, 3}, {2, 4, 2}, {2, 5, 1}, {3, 2, 3}, {3, 3, 1}, {4, 2, 2}, {5, 1, 6}, {6, 2, 1},
		{10, 1, 3}, {37, 1, 1},
	}
	shape := shapes[random.IntN(len(shapes))]
	base, s := shape[0], supply(int64(random.IntN(shape[2]+1)), int64(random.IntN(61)-30))
	sticker := make([]numeral.Digit, 1+random.IntN(shape[1]))
	for i := range sticker {
		sticker[i] = numeral.Digit(random.IntN(base))
	}
	longest := int(max(1, s.Pack)*general.Spacing(sticker, base, true).Int64()) + len(sticker) + 4
	if random.IntN(8) == 0 {
		longest += 80 // the spare then sets the horizon, and fills more than a word
	}
	tape := solvers.TapeOfRuns(random, sticker, base, 1+random.IntN(longest))
	if random.IntN(4) > 0 {
		used := must(count.Columns{Sticker: sticker, Base: base}.Count(ctx, tape)).Big()
		miss := big.NewInt([]int64{0, 0, 0, 1, -1, 2, -2}[random.IntN(7)])
		s.Spare = used.Sub(used, supply(s.Pack, 0).At(tape.Big())).Add(used, miss)
	}
	return must(New(sticker, base, s)), tape
}

func TestPlantedSparesAgainstTheGeneralSolver(t *testing.T) {
	t.Parallel()
	rounds := 5000
	if testing.Short() {
		rounds = 250
	}
	random := rand.New(rand.NewPCG(3, 4))
	for round := range rounds {
		solver, tape := plant(random)
		if round%2 == 0 {
			cramp(solver, 1+random.IntN(4))
		}
		exact := general.New(general.Digits(solver.sticker, solver.base, true), solver.supply)
		name := fmt.Sprint(solver.sticker, " in base ", solver.base, solver.supply, " planted at ", tape)
		around := func(s solve.Solver) string {
			from := solve.Range{From: tape}
			return fmt.Sprintln(answers(s, solve.Range{}),
				must(s.First(ctx, from, goals...)), listed(s, from, 3), must(s.Last(ctx, solve.Range{To: tape})))
		}
		if got, want := around(solver), around(exact); got != want {
			t.Fatalf("%s:\n got %swant %s", name, got, want)
		}
		horizon := solve.Range{From: numeral.FromBig(must(solver.Horizon(ctx)).Big())}
		if got := must(exact.First(ctx, horizon, solve.Zero, solve.Positive)); !got[0].IsZero() ||
			got[1].Cmp(horizon.From) != 0 {
			t.Fatalf("%s: from the horizon %v, the first zero and positive are %v", name, horizon.From, got)
		}
		checkAgainstList(t, name, solver, exact, tape, random)
	}
}

// checkAgainstList draws a range with ends at or beside solutions, and filters the list of the exact solver.
func checkAgainstList(t *testing.T, name string, solver, exact solve.Solver, tape numeral.Number, random *rand.Rand) {
	t.Helper()
	const most = 100
	all := listed(exact, solve.Range{}, most)
	if len(all) == most {
		return
	}
	ends := []numeral.Number{tape, tape.Next()}
	for _, x := range all {
		ends = append(ends, numeral.FromBig(x), numeral.FromBig(x).Next(), numeral.FromBig(x).Previous())
	}
	ends = slices.DeleteFunc(ends, numeral.Number.IsZero)
	tapes := solve.Range{From: ends[random.IntN(len(ends))], To: ends[random.IntN(len(ends))]}
	if tapes.From.Cmp(tapes.To) > 0 {
		tapes.From, tapes.To = tapes.To, tapes.From
	}
	first := must(exact.First(ctx, solve.Range{From: tapes.From}, goals...))
	for i := range first {
		if first[i].Cmp(tapes.To) > 0 {
			first[i] = numeral.Number{}
		}
	}
	within := slices.DeleteFunc(all, func(x *big.Int) bool {
		return x.Cmp(tapes.From.Big()) < 0 || x.Cmp(tapes.To.Big()) > 0
	})
	last, sum := new(big.Int), new(big.Int)
	for _, x := range within {
		last = x
		sum.Add(sum, x)
	}
	want := fmt.Sprint(first, last, len(within), sum, nil, within[:min(5, len(within))])
	if got := answers(solver, tapes); got != want {
		t.Fatalf("%s, tapes %v:\n got %s\nwant %s", name, tapes, got, want)
	}
}
