package count

import (
	"context"
	"math"
	"math/bits"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// reportEvery is how many places lie between two reports of progress.
const reportEvery = 1 << 16

// label returns the digits of x, padded with zeros to a width unless that is 0.
func label(ctx context.Context, x numeral.Number, base, width int) ([]numeral.Digit, error) {
	x, err := x.Convert(ctx, base)
	if err != nil {
		return nil, err
	}
	digits := x.Digits(base)
	switch {
	case width == 0:
		return digits, nil
	case len(digits) > width:
		return nil, refusal.Input("the number has %d digits, but labels have %d: use a smaller one", len(digits), width)
	}
	return append(make([]numeral.Digit, width-len(digits), width), digits...), nil
}

// checkWork refuses a count in which each digit of x costs too many passes, each over so many bits.
func checkWork(length int, passes, bits int64, what string) error {
	if bits*passes <= limit.CountWork/int64(max(1, length)) {
		return nil
	}
	return refusal.Past(refusal.Work, "counting %s, up to a number of about %d digits, is past the limit", what,
		length).
		Advise("use a smaller number")
}

// A divisor divides by a base with a product, which is faster.
type divisor struct {
	base       int64
	reciprocal uint64
}

func newDivisor(base int) divisor { return divisor{int64(base), math.MaxUint64 / uint64(base)} }

// divide returns ⌊x/base⌋ and the remainder. An x may be negative.
func (d divisor) divide(x int64) (int64, numeral.Digit) {
	sign := x >> 63 // for x < 0, ⌊x/b⌋ is the complement of the complement's quotient
	estimate, _ := bits.Mul64(uint64(x^sign), d.reciprocal)
	if (x^sign)-int64(estimate)*d.base >= d.base { // it is at most 1 too small
		estimate++
	}
	quotient := int64(estimate) ^ sign
	return quotient, numeral.Digit(x - quotient*d.base)
}

// carryRoom is how many digits a last carry can have.
const carryRoom = 64

// withCarry writes a last carry into the first carryRoom digits, and returns the number.
func withCarry(carry int64, digits []numeral.Digit, base int) numeral.Number {
	for i := carryRoom - 1; carry > 0; i-- {
		carry, digits[i] = carry/int64(base), numeral.Digit(carry%int64(base))
	}
	return numeral.FromDigits(digits, base)
}
