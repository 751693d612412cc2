package crosscheck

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
	"github.com/labelseq/stickers/internal/engine/solve/linear"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// A plantedProblem has a spare that makes the excess at one chosen tape zero, or nearly so.
// A random spare seldom leads a search along the edge of a block, where its shortcuts apply.
type plantedProblem struct {
	sticker []numeral.Digit
	base    int
	supply  solve.Supply
	tape    numeral.Number
}

func (p plantedProblem) String() string {
	return fmt.Sprint(p.sticker, " base ", p.base, p.supply, " planted at ", p.tape)
}

func plant(random *rand.Rand) plantedProblem {
	shapes := [][3]int{
		{2, 2, 5}, {2, 3, 3}, {2, 4, 2}, {2, 5, 1}, {3, 2, 3}, {3, 3, 1}, {4, 2, 2}, {5, 1, 6}, {6, 2, 1}, {10, 1, 3},
	}
	shape := shapes[random.IntN(len(shapes))]
	base, length, pack := shape[0], 1+random.IntN(shape[1]), int64(random.IntN(shape[2]+1))
	p := plantedProblem{base: base, supply: supply(pack, int64(random.IntN(61)-30))}
	for range length {
		p.sticker = append(p.sticker, numeral.Digit(random.IntN(base)))
	}
	longest := int(max(1, pack)*general.Spacing(p.sticker, base, true).Int64()) + length + 4
	p.tape = solvers.TapeOfRuns(random, p.sticker, base, 1+random.IntN(longest))
	if random.IntN(3) > 0 { // the others keep their small spare
		used := must(count.Columns{Sticker: p.sticker, Base: base}.Count(ctx, p.tape)).Big()
		miss := big.NewInt([]int64{0, 0, 0, 1, -1, 2, -2}[random.IntN(7)])
		p.supply.Spare = used.Sub(used, supply(pack, 0).At(p.tape.Big())).Add(used, miss)
	}
	return p
}

func TestPlantedSpares(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(2305, 10357))
	for range effort(30000, 500) {
		p := plant(random)
		probes := []numeral.Number{number(1), p.tape}
		got := answers(must(linear.New(p.sticker, p.base, p.supply)), probes)
		want := answers(general.New(general.Digits(p.sticker, p.base, true), p.supply), probes)
		if !slices.Equal(got, want) {
			t.Fatalf("%v: the solvers differ:\n%q\n%q", p, got, want)
		}
	}
}

// Here a run of equal digits starts while the slope is still shallow enough for a second child to be live.
func TestRunOnAShallowSlope(t *testing.T) {
	sticker, s := []numeral.Digit{0, 1}, supply(3, -12)
	solver := must(linear.New(sticker, 2, s))
	newCurve(writeOut("01", true, 1<<18, digitLabel(2)), s).checkSolver(t, "01", solver)
	if count, _, err := solver.Tally(ctx, solve.Range{}, false); err != nil || count.String() != "74" {
		t.Errorf("the tally is %v, %v; want 74", count, err)
	}
}
