package crosscheck

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/linear"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// checkDisjoint holds the linear solver against the general one, if it takes the sticker, and against a recount.
func checkDisjoint(t *testing.T, p solvers.Problem, near numeral.Number, random *rand.Rand) (isTaken bool) {
	t.Helper()
	fast, err := linear.New(p.Sticker, p.Base, false, p.Supply)
	if errors.Is(err, linear.ErrLongRest) {
		return false
	}
	exact := general.New(general.Digits(p.Sticker, p.Base, false), p.Supply)
	ends := append(solvers.Listed(must(fast, err), solve.Range{}, 5), near)
	for _, tapes := range []solve.Range{{}, solvers.RangeAmong(random, ends)} {
		got, want := solvers.Answers(fast, tapes), solvers.Answers(exact, tapes)
		got, want = append(got, solvers.Listed(fast, tapes, 9)...), append(want, solvers.Listed(exact, tapes, 9)...)
		if fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("%v in %v:\n got %.900v\nwant %.900v", p, tapes, got, want)
		}
	}
	checkByRecount(t, fmt.Sprint(p), fast, count.Disjoint(p.Sticker, p.Base, 0), p.Supply)
	return true
}

func TestDecimalStickersWithoutOverlaps(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(8, 8))
	stickers := solvers.EverySticker(10, testkit.Effort(3, 2))
	for _, text := range append(stickers, []string{"909", "1111", "0000", "1212", "9009",
		"0110"}[:testkit.Effort(6, 1)]...) {
		p := solvers.Problem{Sticker: must(numeral.ParseSticker(text)), Base: 10, Supply: solvers.Supply(1, 0)}
		if count.CanOverlap(p.Sticker) && !checkDisjoint(t, p, number(1000), random) {
			t.Errorf("the linear solver does not take %s", text)
		}
	}
}

func TestPlantedSparesWithoutOverlaps(t *testing.T) {
	t.Parallel()
	random, taken := rand.New(rand.NewPCG(9, 9)), 0
	shapes := []solvers.Shape{{2, 2, 5}, {2, 3, 3}, {2, 4, 2}, {2, 5, 2}, {2, 7, 1}, {3, 2, 3}, {3, 3, 2}, {3, 4, 1},
		{4, 2, 4}, {5, 3, 1}, {10, 2, 2}}
	for rounds := testkit.Effort(6000, 250); taken < rounds; {
		p, tape := solvers.Planted(random, shapes)
		if !count.CanOverlap(p.Sticker) {
			continue
		}
		if p.Supply.Spare.BitLen() > 6 { // it was planted with overlaps
			used := must(count.Disjoint(p.Sticker, p.Base, 0).Count(ctx, tape)).Big()
			p.Supply.Spare.Add(p.Supply.Spare, used.Sub(used, p.Supply.At(tape.Big())))
		}
		if checkDisjoint(t, p, tape, random) {
			taken++
		}
	}
}
