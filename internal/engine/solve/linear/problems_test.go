package linear

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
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

// rounds returns how many seeded problems a test should take.
func rounds(full int) int { return testkit.Effort(full, max(1, full/20)) }

type problem = solvers.Problem

func newProblem(sticker string, base int, pack, spare int64) problem {
	return problem{Sticker: must(numeral.ParseSticker(sticker)), Base: base, Supply: solvers.Supply(pack, spare)}
}

func solverOf(p problem, t tuning) *Solver {
	return must(newTuned(p.Sticker, p.Base, true, p.Supply, t))
}

// shrunk draws thresholds at which small problems take the paths of large ones.
func shrunk(random *rand.Rand) tuning {
	pick := func(values ...int64) int64 { return values[random.IntN(len(values))] }
	t := tuned
	t.mostWord = pick(0, tuned.mostWord)
	t.mostSpan, t.steepness, t.leapsFrom = pick(4, 16, 100), pick(1, 4, 16), 0
	t.heldDigits, t.heldSumWork = pick(0, 0, 20, 1000), pick(0, 0, 0, 1e6)
	t.leastSpacing, t.window = pick(1, 4, 16, 64, 256), pick(2, 8, 64)
	t.leastRound, t.roundFactor = pick(1, 16, 64), pick(1, 16)
	t.guardBits, t.mostDead = int(pick(0, 0, 8)), int(pick(64, 1000))
	return t
}

// answers returns the firsts, the last, the tally, the sum and some solutions.
func answers(solver solve.Solver, tapes solve.Range, listed int) []numeral.Number {
	return append(solvers.Answers(solver, tapes), solvers.Listed(solver, tapes, listed)...)
}

// checkAnswers reads each answer whole, and in pieces from anywhere.
func checkAnswers(t *testing.T, p problem, tapes solve.Range, got, want []numeral.Number) {
	t.Helper()
	fail := func(what string) {
		t.Helper()
		t.Fatalf("%.300s, tapes %.300s: %s differs:\n%.600s\n%.600s",
			fmt.Sprint(p), fmt.Sprint(tapes), what, fmt.Sprint(got), fmt.Sprint(want))
	}
	if len(got) != len(want) {
		fail("the number of answers")
	}
	for i := range want {
		digits, source := want[i].Digits(p.Base), got[i].Reader(p.Base)
		if !slices.Equal(got[i].Digits(p.Base), digits) {
			fail(fmt.Sprint("answer ", i))
		}
		random := rand.New(rand.NewPCG(uint64(len(digits)), 1))
		for range min(8, len(digits)) {
			start := random.IntN(len(digits))
			piece := make([]numeral.Digit, 1+random.IntN(len(digits)-start))
			source.Read(piece, int64(start))
			if !slices.Equal(piece, digits[start:][:len(piece)]) {
				fail(fmt.Sprint("answer ", i, " from digit ", start))
			}
		}
	}
}
