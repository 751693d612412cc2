// Package solvers makes inputs for the tests of more than one solver.
package solvers

import (
	"math/rand/v2"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// TapeOfRuns draws a tape out of runs of zeros, runs of the top digit, stickers and single digits.
func TapeOfRuns(random *rand.Rand, sticker []numeral.Digit, base, length int) numeral.Number {
	digits := []numeral.Digit{numeral.Digit(1 + random.IntN(base-1))}
	for len(digits) < length {
		pieces := [][]numeral.Digit{
			make([]numeral.Digit, random.IntN(length)),
			slices.Repeat([]numeral.Digit{numeral.Digit(base - 1)}, random.IntN(length)),
			sticker,
			{numeral.Digit(random.IntN(base))},
		}
		digits = append(digits, pieces[random.IntN(len(pieces))]...)
	}
	return numeral.FromDigits(digits[:length], base)
}
