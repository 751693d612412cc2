package scaled

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

func log10(x *big.Int) float64 {
	words, lead := x.Bits(), 0.0
	dropped := max(0, len(words)-3)
	for _, word := range slices.Backward(words[dropped:]) {
		lead = math.Ldexp(lead, bits.UintSize) + float64(word)
	}
	return math.Log10(lead) + float64(dropped*bits.UintSize)*math.Log10(2)
}

// Log10 returns log₁₀|n|.
func (n Number) Log10() float64 { return n.Decades(Int(1, n.Base)) }

// Decades returns log₁₀|n/other|, without the loss that a difference of two long logarithms has.
func (n Number) Decades(other Number) float64 {
	return log10(n.Digits) - log10(other.Digits) + float64(n.Zeros-other.Zeros)*math.Log10(float64(n.Base))
}

// Over returns about n/other.
func (n Number) Over(other Number) float64 {
	if n.Sign() == 0 {
		return 0
	}
	if zeros := min(n.Zeros, other.Zeros); max(n.Zeros, other.Zeros)-zeros < 64 { // then it is rounded only once
		quotient := new(big.Float).SetPrec(53).SetInt(n.Units(zeros))
		value, _ := quotient.Quo(quotient, new(big.Float).SetPrec(53).SetInt(other.Units(zeros))).Float64()
		return value
	}
	return float64(n.Sign()*other.Sign()) * math.Pow(10, n.Decades(other))
}

// Grown returns about n·10^decades, to the nearest integer or to 15 digits.
func (n Number) Grown(decades float64) Number {
	if n.Sign() == 0 || math.IsInf(decades, -1) {
		return Int(0, n.Base)
	}
	size := log10(n.Digits) + decades
	zeros := max(-n.Zeros, Levels(size-15, n.Base))
	lead := math.Round(math.Pow(10, size-float64(zeros)*math.Log10(float64(n.Base))))
	digits, _ := big.NewFloat(float64(n.Sign()) * lead).Int(nil)
	return Number{digits, n.Zeros + zeros, n.Base}
}

// Part returns about n·share, as Grown does.
func (n Number) Part(share float64) Number {
	if share < 0 {
		return n.Part(-share).Neg()
	}
	return n.Grown(math.Log10(share))
}

// Round rounds n to a nearest multiple of Base^zeros.
func (n Number) Round(zeros int) Number {
	if zeros <= n.Zeros {
		return n
	}
	doubled := new(big.Int).Add(n.Times(2).Units(zeros), big.NewInt(1))
	return Number{doubled.Rsh(doubled, 1), zeros, n.Base}
}

// Leading rounds n down to at least so many decimal digits' worth.
func (n Number) Leading(digits int) Number {
	return n.Floor(n.Level() - Levels(float64(digits), n.Base) - 1)
}

// Decimal returns n in base 10, and whether that is exact. If not, it has KeptDigits that are right but for rounding.
func (n Number) Decimal() (_ Number, exact bool) {
	switch {
	case n.Base == 10:
		return n, true
	case n.Zeros == 0 || n.IsShort():
		return Of(n.Big(), 10), true
	}
	power := Int(1, 10)
	for bit := bits.Len(uint(n.Zeros)) - 1; bit >= 0; bit-- {
		digits := new(big.Int).Mul(power.Digits, power.Digits)
		digits.Mul(digits, numeral.Power(n.Base, n.Zeros>>bit&1))
		power = Number{digits, 2 * power.Zeros, 10}.Leading(KeptDigits + 20) // each squaring doubles the error
	}
	return Number{new(big.Int).Mul(power.Digits, n.Digits), power.Zeros, 10}, false
}
