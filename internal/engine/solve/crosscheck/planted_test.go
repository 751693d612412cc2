package crosscheck

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/linear"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

func TestPlantedSpares(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(2305, 10357))
	for range testkit.Effort(30000, 500) {
		p, tape := solvers.Planted(random, solvers.SmallShapes)
		probes := []numeral.Number{number(1), tape}
		got := answers(must(linear.New(p.Sticker, p.Base, true, p.Supply)), probes)
		want := answers(general.New(general.Digits(p.Sticker, p.Base, true), p.Supply), probes)
		if !slices.Equal(got, want) {
			t.Fatalf("%v, planted at %v: the solvers differ:\n%q\n%q", p, tape, got, want)
		}
	}
}

// Here a run of equal digits starts while the slope is still shallow enough for a second child to be live.
func TestRunOnAShallowSlope(t *testing.T) {
	sticker, s := []numeral.Digit{0, 1}, solvers.Supply(3, -12)
	solver := must(linear.New(sticker, 2, true, s))
	curve(solvers.Excess(solvers.WriteOut("01", true, 1<<18, solvers.InBase(2)), s)).checkSolver(t, "01", solver)
	if count, _, err := solver.Tally(ctx, solve.Range{}, false); err != nil || count.String() != "74" {
		t.Errorf("the tally is %v, %v; want 74", count, err)
	}
}
