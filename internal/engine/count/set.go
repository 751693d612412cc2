package count

import (
	"context"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// Set counts some digits together, in time linear in the digits of x.
//
// It is the sum of Columns over those digits, in one pass. The terms high·bᵖ are
// the same for all of them. They have their own carry and are multiplied digit
// by digit, since a whole coefficient times the set's size could pass a word.
type Set struct {
	Digits []numeral.Digit
	Base   int
	Width  int // labels are padded with zeros to so many digits; 0 for none
}

// Count implements Counter.
func (s Set) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	digits, err := label(ctx, x, s.Base, s.Width)
	if err != nil {
		return numeral.Number{}, err
	}
	members := slices.Compact(slices.Sorted(slices.Values(s.Digits)))
	matches := countMembers(digits, members)
	carry, noHighZero := matches, int64(0)
	hasZero := slices.Contains(members, 0)
	switch {
	case hasZero && s.Width == 0:
		noHighZero = 1
	case hasZero:
		carry -= int64(s.Width) // the label 0
	}
	total, base := make([]numeral.Digit, carryRoom+len(digits)), newDivisor(s.Base)
	highCarry := int64(0)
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
		smaller, isMember := slices.BinarySearch(members, digits[at])
		if isMember {
			matches--
		}
		coefficient := int64(high)*int64(len(members)) + int64(smaller) + matches*int64(digits[at]) - noHighZero
		carry, total[carryRoom+at] = base.divide(carry + coefficient)
	}
	return withCarry(carry+highCarry*int64(len(members)), total, s.Base), nil
}

func countMembers(digits, members []numeral.Digit) (count int64) {
	for _, digit := range digits {
		_, isMember := slices.BinarySearch(members, digit)
		if isMember {
			count++
		}
	}
	return count
}
