package plain

import (
	"math/rand/v2"
	"testing"

	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

func TestPlantedSparesAgainstTheGeneralSolver(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(3, 4))
	for round := range testkit.Effort(5000, 250) {
		p, tape := solvers.Planted(random, solvers.SmallShapes)
		solver := New(p.Sticker, p.Base, p.Supply)
		exact := general.New(general.Digits(p.Sticker, p.Base, true), p.Supply)
		if round%2 == 0 {
			cramp(solver, 1+random.IntN(4))
		}
		ends := append(solvers.Listed(exact, solve.Range{}, 100), tape)
		for _, tapes := range []solve.Range{{}, {From: tape}, {To: tape}, solvers.RangeAmong(random, ends)} {
			if got, want := answers(solver, tapes), answers(exact, tapes); got != want {
				t.Fatalf("%v, planted at %v, tapes %v:\n got %s\nwant %s", p, tape, tapes, got, want)
			}
		}
	}
}
