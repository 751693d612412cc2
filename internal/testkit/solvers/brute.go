// Package solvers holds what the tests of several solvers share: brute force, and seeded problems.
package solvers

import (
	"context"
	"errors"
	"math/big"
	"strconv"
	"strings"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// Goals are those of a_=, a_> and a_≥.
var Goals = []solve.Goal{solve.Zero, solve.Positive, solve.NonNegative}

// Supply returns a small supply.
func Supply(pack, spare int64) solve.Supply {
	return solve.Supply{Pack: pack, Spare: big.NewInt(spare)}
}

// InBase returns how labels are written in a base up to 36.
func InBase(base int) func(int) string {
	return func(x int) string { return strconv.FormatInt(int64(x), base) }
}

// WriteOut returns f(0..tapes), by writing every label out.
func WriteOut(sticker string, overlap bool, tapes int, label func(int) string) []int64 {
	used := make([]int64, tapes+1)
	for x := 1; x <= tapes; x++ {
		text := label(x)
		used[x] = used[x-1]
		if !overlap {
			used[x] += int64(strings.Count(text, sticker))
			continue
		}
		for i := range text {
			if strings.HasPrefix(text[i:], sticker) {
				used[x]++
			}
		}
	}
	return used
}

// EverySticker returns all strings of 1 to longest digits.
func EverySticker(base, longest int) []string {
	all := []string{""}
	for i := 0; len(all[i]) < longest; i++ {
		for digit := range base {
			all = append(all, all[i]+strconv.Itoa(digit))
		}
	}
	return all[1:]
}

// Excess returns g(0..tapes) from f(0..tapes).
func Excess(used []int64, s solve.Supply) []int64 {
	g := make([]int64, len(used))
	for x := range g {
		g[x] = used[x] - s.Pack*int64(x) - s.Spare.Int64()
	}
	return g
}

// Answers returns the three first tapes, the last solution, the tally and the sum.
func Answers(finder solve.Finder, tapes solve.Range) []numeral.Number {
	firsts, err := finder.First(context.Background(), tapes, Goals...)
	last, lastErr := finder.Last(context.Background(), tapes)
	tally, sum, tallyErr := finder.Tally(context.Background(), tapes, true)
	if err := errors.Join(err, lastErr, tallyErr); err != nil {
		panic(err)
	}
	return append(firsts, last, tally, sum)
}

// BruteAnswers returns what Answers should for the tapes from..to of an excess, and then all their solutions.
func BruteAnswers(g []int64, from, to int) (answers, solutions []numeral.Number) {
	answers = make([]numeral.Number, len(Goals))
	last, sum := int64(0), int64(0)
	for x := int64(max(1, from)); x <= int64(to); x++ {
		for i, isMet := range []bool{g[x] == 0, g[x] > 0, g[x] >= 0} {
			if isMet && answers[i].IsZero() {
				answers[i] = numeral.FromInt(x)
			}
		}
		if g[x] == 0 {
			solutions, last, sum = append(solutions, numeral.FromInt(x)), x, sum+x
		}
	}
	answers = append(answers, numeral.FromInt(last), numeral.FromInt(int64(len(solutions))), numeral.FromInt(sum))
	return answers, solutions
}

// Listed returns the first solutions of a range.
func Listed(solver solve.Solver, tapes solve.Range, most int) (found []numeral.Number) {
	err := solver.Zeros(context.Background(), tapes, func(x numeral.Number, size *big.Int) bool {
		for i := int64(0); len(found) < most && size.Cmp(big.NewInt(i)) > 0; i++ {
			found, x = append(found, x), x.Next()
		}
		return len(found) < most
	})
	if err != nil {
		panic(err)
	}
	return found
}
