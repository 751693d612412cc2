// Package scaled holds integers as a few digits times a power of a base, so
// that pictures can reckon with numbers of any length.
package scaled

import (
	"math"
	"math/big"
	"sync/atomic"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// ShortDigits is how many decimal digits are cheap to write out.
const ShortDigits = 20_000

// KeptDigits is how many decimal digits stay right where a long number has to be rounded.
const KeptDigits = 120

// A Number is the integer Digits·Base^Zeros. It is immutable. Numbers that meet have the same base.
type Number struct {
	Digits      *big.Int
	Zeros, Base int
}

// Of returns x as a Number.
func Of(x *big.Int, base int) Number { return Number{x, 0, base} }

// Int returns x as a Number.
func Int(x int64, base int) Number { return Of(big.NewInt(x), base) }

// Power returns base^exponent.
func Power(base, exponent int) Number { return Number{big.NewInt(1), exponent, base} }

// Levels returns about how many digits in a base are worth so many decimal ones.
func Levels(decades float64, base int) int {
	return int(math.Floor(decades / math.Log10(float64(base))))
}

// Big writes the zeros out. The caller must not change the result, nor that of Units.
func (n Number) Big() *big.Int { return n.Units(0) }

// Units returns ⌊n / Base^zeros⌋.
func (n Number) Units(zeros int) *big.Int {
	switch {
	case n.Zeros == zeros || n.Sign() == 0:
		return n.Digits
	case n.Zeros > zeros:
		return new(big.Int).Mul(n.Digits, power(n.Base, n.Zeros-zeros))
	case zeros-n.Zeros > n.Digits.BitLen():
		return big.NewInt(int64(min(0, n.Sign())))
	}
	return new(big.Int).Div(n.Digits, power(n.Base, zeros-n.Zeros))
}

// Floor rounds n down to a multiple of Base^zeros.
func (n Number) Floor(zeros int) Number {
	if zeros <= n.Zeros {
		return n
	}
	return Number{n.Units(zeros), zeros, n.Base}
}

// Level returns the exponent of a power of the base that is at most |n|, and near it. For 0 it is 0.
func (n Number) Level() int {
	if n.Sign() == 0 {
		return 0
	}
	return n.Zeros + max(0, Levels(log10(n.Digits)-1e-9, n.Base))
}

// Trimmed returns n with as many Zeros as can be.
func (n Number) Trimmed() Number {
	if n.Sign() == 0 {
		return Int(0, n.Base)
	}
	for step := 1; step > 0; {
		quotient, rest := new(big.Int).QuoRem(n.Digits, numeral.Power(n.Base, step), new(big.Int))
		if rest.Sign() == 0 {
			n, step = Number{quotient, n.Zeros + step, n.Base}, 2*step
		} else {
			step /= 2
		}
	}
	return n
}

// Sign returns −1, 0 or +1.
func (n Number) Sign() int { return n.Digits.Sign() }

// IsShort reports whether n has at most about ShortDigits.
func (n Number) IsShort() bool { return n.Log10() <= ShortDigits }

// Neg returns −n.
func (n Number) Neg() Number { return Number{new(big.Int).Neg(n.Digits), n.Zeros, n.Base} }

// Abs returns |n|.
func (n Number) Abs() Number { return Number{new(big.Int).Abs(n.Digits), n.Zeros, n.Base} }

// Times returns n·factor.
func (n Number) Times(factor int64) Number {
	return Number{new(big.Int).Mul(n.Digits, big.NewInt(factor)), n.Zeros, n.Base}
}

// Plus returns n + other. A term is dropped if it ends more than ShortDigits below the last digit of the other.
func (n Number) Plus(other Number) Number {
	if n.Zeros < other.Zeros {
		n, other = other, n
	}
	switch {
	case n.Sign() == 0:
		return other
	case other.Sign() == 0, n.Zeros != other.Zeros && Power(n.Base, n.Zeros).Log10()-other.Log10() > ShortDigits:
		return n
	}
	return Number{new(big.Int).Add(n.Units(other.Zeros), other.Digits), other.Zeros, n.Base}
}

// Minus returns n − other, as Plus does.
func (n Number) Minus(other Number) Number { return n.Plus(other.Neg()) }

// Add returns n + step, as Plus does.
func (n Number) Add(step int64) Number { return n.Plus(Int(step, n.Base)) }

// Cmp returns the sign of n − other, exactly.
func (n Number) Cmp(other Number) int {
	if n.Zeros != other.Zeros {
		switch longer := n.Log10() - other.Log10(); {
		case longer > 1:
			return n.Sign()
		case longer < -1:
			return -other.Sign()
		}
	}
	return n.Minus(other).Sign()
}

// Min returns the lesser number.
func Min(a, b Number) Number {
	if a.Cmp(b) <= 0 {
		return a
	}
	return b
}

// Max returns the greater number.
func Max(a, b Number) Number {
	if a.Cmp(b) >= 0 {
		return a
	}
	return b
}

type knownPower struct {
	base, exponent int
	value          *big.Int
}

// recentPowers spares the columns of a picture from computing the same few long powers.
var recentPowers [61]atomic.Pointer[knownPower]

func power(base, exponent int) *big.Int {
	slot := &recentPowers[exponent%len(recentPowers)]
	known := slot.Load()
	if known == nil || known.base != base || known.exponent != exponent {
		known = &knownPower{base, exponent, numeral.Power(base, exponent)}
		slot.Store(known)
	}
	return known.value
}
