package stickers

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
)

// A Number is an immutable natural number. The zero value is 0.
//
// It holds the digits that a solver found, and converts them only on request:
// finding 10⁸ digits costs far less than turning them into a [big.Int].
type Number numeral.Number

// Int returns x as a Number.
func Int(x uint64) Number { return Number(numeral.FromBig(new(big.Int).SetUint64(x))) }

// FromBig returns the absolute value of x as a Number.
func FromBig(x *big.Int) Number { return Number(numeral.FromBig(x)) }

// ParseNumber reads a number such as "199,981", "9.465e9", "109{88}810" or
// "10^92+10^91-190", exactly. It refuses one of more than [DefaultMaxDigits] digits.
func ParseNumber(text string) (Number, error) {
	n, err := expr.Natural(text, DefaultMaxDigits)
	return Number(n), err
}

// Big returns n as a new [big.Int].
func (n Number) Big() *big.Int { return n.inner().Big() }

// String returns n in decimal.
func (n Number) String() string { return n.inner().String() }

// Digits returns a copy of n's digits, most significant first; 0 has none.
// It panics unless the base is from 2 to 65536.
func (n Number) Digits(base int) []uint16 {
	if base < 2 || base > numeral.MaxBase {
		panic("stickers: Digits needs a base from 2 to 65536")
	}
	return append([]uint16(nil), n.inner().Digits(base)...)
}

// Cmp returns −1, 0 or +1 as n is less than, equal to or greater than other.
func (n Number) Cmp(other Number) int { return n.inner().Cmp(other.inner()) }

// IsZero reports whether n is 0.
func (n Number) IsZero() bool { return n.inner().IsZero() }

func (n Number) inner() numeral.Number { return numeral.Number(n) }
