package linear

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/engine/count"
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

// rounds returns how many seeded problems a test should take.
func rounds(full int) int {
	if testing.Short() {
		return max(1, full/20)
	}
	return full
}

type problem struct {
	sticker []numeral.Digit
	base    int
	supply  solve.Supply
}

func newProblem(sticker string, base int, pack, spare int64) problem {
	return problem{must(numeral.ParseSticker(sticker)), base, solve.Supply{Pack: pack, Spare: big.NewInt(spare)}}
}

func (p problem) solver(t tuning) *Solver { return must(newTuned(p.sticker, p.base, p.supply, t)) }

func (p problem) excess(x numeral.Number) *big.Int {
	used := must(count.Columns{Sticker: p.sticker, Base: p.base}.Count(ctx, x)).Big()
	return used.Sub(used, p.supply.At(x.Big()))
}

// A shape is a base, a sticker's length and the largest pack.
type shape struct{ base, length, pack int }

// draw favours the digits 0, 1 and b−1, which make runs and leading zeros.
func (s shape) draw(random *rand.Rand) problem {
	p := problem{base: s.base, supply: solve.Supply{Pack: int64(1 + random.IntN(s.pack)), Spare: new(big.Int)}}
	favourite := []int{0, 1, s.base - 1, s.base / 2}[random.IntN(4)]
	for range s.length {
		p.sticker = append(p.sticker, numeral.Digit([]int{favourite, favourite, random.IntN(s.base)}[random.IntN(3)]))
	}
	if random.IntN(2) == 0 {
		p.supply.Spare.SetInt64(int64(random.IntN(61) - 30))
	}
	return p
}

// tapeOfRuns draws a tape out of runs of one digit, stickers and single digits.
func (p problem) tapeOfRuns(random *rand.Rand, length int) numeral.Number {
	digits := []numeral.Digit{numeral.Digit(1 + random.IntN(p.base-1))}
	for len(digits) < length {
		digit := []numeral.Digit{0, numeral.Digit(p.base - 1), p.sticker[0]}[random.IntN(3)]
		run := slices.Repeat([]numeral.Digit{digit}, random.IntN(length))
		pieces := [][]numeral.Digit{run, p.sticker, {numeral.Digit(random.IntN(p.base))}}
		digits = append(digits, pieces[random.IntN(len(pieces))]...)
	}
	return numeral.FromDigits(digits[:length], p.base)
}

// plant changes the spare so that the excess at a tape is zero, or nearly so.
func (p problem) plant(random *rand.Rand, tape numeral.Number) {
	miss := big.NewInt([]int64{0, 0, 0, 1, -1, 2, -2}[random.IntN(7)])
	p.supply.Spare.Add(p.supply.Spare, p.excess(tape)).Add(p.supply.Spare, miss)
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

func someSolutions(solver solve.Solver, tapes solve.Range, most int) (found []numeral.Number) {
	must(0, solver.Zeros(ctx, tapes, func(x numeral.Number, size *big.Int) bool {
		for i := int64(0); i < size.Int64() && len(found) < most; i++ {
			found, x = append(found, x), x.Next()
		}
		return len(found) < most
	}))
	return found
}

// answers returns the firsts, the last, the tally, the sum and some solutions.
func answers(solver solve.Solver, tapes solve.Range, listed int) []numeral.Number {
	tally, sum, err := solver.Tally(ctx, tapes, true)
	all := append(must(solver.First(ctx, tapes, goals...)), must(solver.Last(ctx, tapes)), must(tally, err), sum)
	if listed > 0 {
		all = append(all, someSolutions(solver, tapes, listed)...)
	}
	return all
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
		digits, source := want[i].Digits(p.base), got[i].Reader(p.base)
		if !slices.Equal(got[i].Digits(p.base), digits) {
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

// rangeAmong draws a range whose ends are open, or at or beside some of the tapes.
func rangeAmong(random *rand.Rand, tapes []numeral.Number) solve.Range {
	end := func() numeral.Number {
		x := tapes[random.IntN(len(tapes))]
		third := numeral.FromBig(new(big.Int).Div(x.Big(), big.NewInt(3)))
		return []numeral.Number{x, x, x.Next(), x.Previous(), third, {}}[random.IntN(6)]
	}
	r := solve.Range{From: end(), To: end()}
	if !r.To.IsZero() && r.To.Cmp(r.From) < 0 {
		r.From, r.To = r.To, r.From
	}
	return r
}
