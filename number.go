package stickers

import (
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
)

// A Number is an immutable natural number. The zero value is 0.
//
// It prints with package fmt as a [big.Int] does, and is a decimal string in
// JSON and other text encodings.
//
// It stays in the base in which it was found, and is converted only on request:
// finding 10⁸ digits costs far less than turning them into a [big.Int].
//
// A method that takes a base panics unless that is from 2 to 65536, or 1 where it says so.
type Number number

// number lets this module's own program convert between the two kinds, with nothing exported for it.
type number = numeral.Number

func (n Number) value() numeral.Number { return numeral.Number(n) }

// Int returns x as a Number.
func Int(x uint64) Number { return FromBig(new(big.Int).SetUint64(x)) }

// FromBig returns the absolute value of x as a Number.
func FromBig(x *big.Int) Number { return Number(numeral.FromBig(x)) }

// ParseNumber reads a number such as "199,981", "9.465e9", "109{88}810" or
// "10^92+10^91-190", exactly. It refuses one of more than [DefaultMaxDigits] digits.
func ParseNumber(text string) (Number, error) { return ParseNumberUpTo(text, DefaultMaxDigits) }

// ParseNumberUpTo is [ParseNumber] with another limit on the decimal digits.
func ParseNumberUpTo(text string, maxDigits int64) (Number, error) {
	n, err := expr.Natural(text, maxDigits)
	return Number(n), public(err)
}

// Big returns n as a new [big.Int].
func (n Number) Big() *big.Int { return n.value().Big() }

// Digits returns a copy of n's digits, most significant first; 0 has none.
func (n Number) Digits(base int) []uint16 {
	return append([]uint16(nil), n.value().Digits(checked(base))...)
}

// Len returns how many digits n has; 0 has none. It does not convert a long
// number. In base 1 it is n itself, or [math.MaxInt64] if that is less.
func (n Number) Len(base int) int64 {
	switch {
	case base != 1:
		return n.value().Len(checked(base))
	case n.Cmp(Int(math.MaxInt64)) >= 0:
		return math.MaxInt64
	}
	return n.Big().Int64()
}

// Ends returns how many decimal digits n has, and the first and the last keep
// of them: at least one, and at most all. It does not convert a long number.
func (n Number) Ends(keep int) (length int64, head, tail string) {
	length, first, last := n.value().Ends(10, max(1, keep))
	return length, numeral.Decimal.Spell(first), numeral.Decimal.Spell(last)
}

// Cmp returns −1, 0 or +1 as n is less than, equal to or greater than other.
func (n Number) Cmp(other Number) int { return n.value().Cmp(other.value()) }

// IsZero reports whether n is 0.
func (n Number) IsZero() bool { return n.value().IsZero() }

// Add returns n + other. It is quickest if n is the longer.
func (n Number) Add(other Number) Number { return Number(n.value().Plus(other.Big())) }

// Sub returns n − other, or 0 if that is negative.
func (n Number) Sub(other Number) Number { return Number(n.value().Minus(other.value())) }

func checked(base int) int {
	if base < 2 || base > numeral.MaxBase {
		panic("stickers: a base must be from 2 to 65536")
	}
	return base
}
