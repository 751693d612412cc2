package count

import (
	"context"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Set counts some digits together, each with its weight, in time linear in the digits of x.
//
// It is the sum of Columns over those digits, in one pass. The terms high·bᵖ are
// the same for all of them. They have their own carry and are multiplied digit
// by digit, since a whole coefficient times the set's weight could pass a word.
type Set struct {
	below    []int64 // by digit, up to the base: the weight of all smaller ones
	heaviest int64
	width    int
}

// NewSet takes nil for weights of 1. A width of 0 pads no label.
func NewSet(members []numeral.Digit, weights func(rune) int64, base, width int) Set {
	s := Set{below: make([]int64, base+1), heaviest: 1, width: width}
	for _, member := range members {
		s.below[int(member)+1] = 1
		if weights != nil {
			s.below[int(member)+1] = weights(rune(member))
		}
	}
	for digit := range base {
		s.heaviest = max(s.heaviest, s.below[digit+1])
		s.below[digit+1] += s.below[digit]
	}
	return s
}

func (s Set) weight(digit numeral.Digit) int64 { return s.below[int(digit)+1] - s.below[digit] }

// Count implements Counter.
func (s Set) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	radix := len(s.below) - 1
	digits, err := label(ctx, x, radix, s.width)
	if err != nil {
		return numeral.Number{}, err
	}
	if most := 1 << 60 / s.heaviest / int64(radix); int64(len(digits)) > most {
		return numeral.Number{}, refusal.Past(refusal.Work, "with these weights a number can have %d digits", most).
			Advise("use a smaller one")
	}
	matches := int64(0)
	for _, digit := range digits {
		matches += s.weight(digit)
	}
	carry, noHighZero := matches, s.weight(0)
	if s.width > 0 {
		carry, noHighZero = carry-int64(s.width)*s.weight(0), 0 // the label 0
	}
	total, base := make([]numeral.Digit, carryRoom+len(digits)), newDivisor(radix)
	highCarry, all := int64(0), s.below[radix]
	for p := range digits {
		if p%reportEvery == 0 {
			if err := progress.Report(ctx, int64(p), int64(len(digits))); err != nil {
				return numeral.Number{}, err
			}
		}
		at := len(digits) - 1 - p
		if at > 0 { // this digit of x is part of high for p+1 places
			highCarry += int64(digits[at-1]) * int64(p+1)
		}
		var high numeral.Digit
		highCarry, high = base.divide(highCarry)
		matches -= s.weight(digits[at])
		coefficient := int64(high)*all + s.below[digits[at]] + matches*int64(digits[at]) - noHighZero
		carry, total[carryRoom+at] = base.divide(carry + coefficient)
	}
	return withCarry(carry+highCarry*all, total, radix), nil
}
