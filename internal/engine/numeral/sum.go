package numeral

import (
	"math/big"
	"slices"
)

// A Sum adds up multiples of long numbers without leaving their base.
type Sum struct {
	Base    int
	columns []Digit // least significant first
}

// Add adds digits·|factor|·Base^shift, in time linear in the length of each.
func (s *Sum) Add(digits []Digit, factor *big.Int, shift int) {
	_, width := widestLimb(s.Base, 1<<46) // leaves room for a digit and a carry
	for i, limb := range pack(FromBig(factor).Digits(s.Base), s.Base, width) {
		if limb != 0 {
			s.addSmall(digits, limb, shift+i*width)
		}
	}
}

func (s *Sum) addSmall(digits []Digit, factor uint64, column int) {
	base, carry := uint64(s.Base), uint64(0)
	s.widen(column + len(digits))
	for i := len(digits) - 1; i >= 0 || carry > 0; i, column = i-1, column+1 {
		if i >= 0 {
			carry += uint64(digits[i]) * factor
		} else {
			s.widen(column + 1)
		}
		carry += uint64(s.columns[column])
		s.columns[column], carry = Digit(carry%base), carry/base
	}
}

func (s *Sum) widen(columns int) {
	if missing := columns - len(s.columns); missing > 0 {
		s.columns = append(s.columns, make([]Digit, missing)...)
	}
}

// Number returns the total, and empties the sum.
func (s *Sum) Number() Number {
	digits := s.columns
	s.columns = nil
	slices.Reverse(digits)
	return FromDigits(digits, s.Base)
}
