// Package numeral holds natural numbers as digits in a base, and prints and converts them.
//
// Finding 10⁸ digits costs far less than turning them into a big.Int, so a
// Number stays in the form it was made in until another is asked for.
package numeral

import (
	"cmp"
	"encoding/binary"
	"math/big"
	"slices"
)

// MaxBase is the greatest base whose digits fit a Digit.
const MaxBase = 1 << 16

// A Digit is one digit in a base from 2 to MaxBase.
type Digit = uint16

// A Number is an immutable natural number. The zero value is 0.
type Number struct {
	digits []Digit // most significant first, without leading zeros
	base   int     // of the digits
}

// FromDigits returns the number with these digits, most significant first.
// It keeps the slice.
func FromDigits(digits []Digit, base int) Number {
	for len(digits) > 0 && digits[0] == 0 {
		digits = digits[1:]
	}
	return Number{digits, base}
}

// FromBig returns |x|.
func FromBig(x *big.Int) Number {
	digits := make([]Digit, (x.BitLen()+15)/16)
	bytes := x.FillBytes(make([]byte, 2*len(digits)))
	for i := range digits {
		digits[i] = binary.BigEndian.Uint16(bytes[2*i:])
	}
	return Number{digits, MaxBase}
}

// FromInt returns |x|.
func FromInt(x int64) Number { return FromBig(big.NewInt(x)) }

// Big returns n as a new big.Int.
func (n Number) Big() *big.Int {
	digits := n.Digits(MaxBase)
	bytes := make([]byte, 0, 2*len(digits))
	for _, digit := range digits {
		bytes = binary.BigEndian.AppendUint16(bytes, digit)
	}
	return new(big.Int).SetBytes(bytes)
}

// In returns n held in the given base.
func (n Number) In(base int) Number {
	if n.base == base || n.IsZero() {
		return Number{n.digits, base}
	}
	return FromDigits(convert(n.digits, n.base, base), base)
}

// Digits returns the digits of n, most significant first; 0 has none.
// The caller must not change them.
func (n Number) Digits(base int) []Digit { return n.In(base).digits }

// IsZero reports whether n is 0.
func (n Number) IsZero() bool { return len(n.digits) == 0 }

// LenAbout returns how many digits n has in the base, or up to two more,
// without converting it.
func (n Number) LenAbout(base int) int {
	if n.base == base || n.IsZero() {
		return len(n.digits)
	}
	return scaleLength(len(n.digits)-1, n.base, base) + scaleLength(1, int(n.digits[0])+1, base)
}

// Cmp returns the sign of n − other. It converts the shorter of the two.
func (n Number) Cmp(other Number) int {
	base := n.base
	if n.LenAbout(2) < other.LenAbout(2) {
		base = other.base
	}
	a, b := n.Digits(base), other.Digits(base)
	return cmp.Or(cmp.Compare(len(a), len(b)), slices.Compare(a, b))
}

// Plus returns n + |delta|, held in n's base.
func (n Number) Plus(delta *big.Int) Number {
	if n.IsZero() {
		return FromBig(delta)
	}
	sum := Sum{Base: n.base, columns: make([]Digit, len(n.digits), len(n.digits)+1)}
	copy(sum.columns, n.digits)
	slices.Reverse(sum.columns)
	sum.Add([]Digit{1}, delta, 0)
	return sum.Number()
}

// Next returns n + 1.
func (n Number) Next() Number { return n.Plus(big.NewInt(1)) }

// Minus returns n − other, held in n's base, or 0 if that is negative.
func (n Number) Minus(other Number) Number {
	if n.Cmp(other) <= 0 {
		return Number{}
	}
	digits, subtrahend := slices.Clone(n.digits), other.Digits(n.base)
	for i, j, borrow := len(digits)-1, len(subtrahend)-1, 0; j >= 0 || borrow > 0; i, j = i-1, j-1 {
		digit := int(digits[i]) - borrow
		if j >= 0 {
			digit -= int(subtrahend[j])
		}
		if borrow = 0; digit < 0 {
			digit, borrow = digit+n.base, 1
		}
		digits[i] = Digit(digit)
	}
	return FromDigits(digits, n.base)
}

// Previous returns n − 1, or 0 if n is 0.
func (n Number) Previous() Number { return n.Minus(FromInt(1)) }

// Ones returns the number whose decimal digits are those of x in unary.
func Ones(x int) Number { return Number{slices.Repeat([]Digit{1}, x), 10} }
