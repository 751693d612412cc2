package numeral

import (
	"fmt"
	"math/big"
	"slices"
)

// Plus returns n + |delta|, held in n's base.
func (n Number) Plus(delta *big.Int) Number {
	if n.IsZero() {
		return FromBig(delta)
	}
	return n.moved(FromBig(delta).Digits(n.base), +1)
}

// Next returns n + 1.
func (n Number) Next() Number { return n.Plus(big.NewInt(1)) }

// Minus returns n − other, held in n's base, or 0 if that is negative.
func (n Number) Minus(other Number) Number {
	if n.Cmp(other) <= 0 {
		return Number{}
	}
	return n.moved(other.Digits(n.base), -1)
}

// Previous returns n − 1, or 0 if n is 0.
func (n Number) Previous() Number {
	if n.IsZero() {
		return n
	}
	return n.moved([]Digit{1}, -1)
}

// Times returns n·factor for a factor ≥ 0, held in n's base. It brings all digits into memory.
func (n Number) Times(factor int64) Number {
	if n.IsZero() {
		return n
	}
	product := Sum{Base: n.base}
	product.Add(n.Digits(n.base), big.NewInt(factor), 0)
	return product.Number()
}

// Shifted returns n + step·base^zeros, which must be positive, without bringing its digits into memory.
func (n Number) Shifted(step *big.Int, base int, zeros int64) Number {
	digits, head := n.Reader(base), FromBig(step)
	if length := digits.Len() - zeros; length > 0 {
		head = FromSource(startOf(digits, length), base).moved(head.Digits(base), step.Sign())
	}
	lead := head.Reader(base)
	return FromSource(startOf(lead, lead.Len()).then(Last(digits, zeros)), base)
}

// moved returns n + sign·step, which is not negative.
func (n Number) moved(step []Digit, sign int) Number {
	if n.source != nil && n.length() > int64(len(step))+1 {
		return FromSource(movedSource(n.source, n.base, step, sign), n.base)
	}
	own := n.Digits(n.base)
	digits := make([]Digit, max(len(own), len(step))+1)
	copy(digits[len(digits)-len(own):], own)
	addInto(digits, step, sign, n.base)
	return FromDigits(digits, n.base)
}

// addInto adds sign·step to digits that are at least as long, and returns the carry that is left: 0 or sign.
func addInto(digits, step []Digit, sign, base int) (carry int) {
	for i, j := len(digits)-1, len(step)-1; i >= 0 && (j >= 0 || carry != 0); i, j = i-1, j-1 {
		digit := int(digits[i]) + carry
		if j >= 0 {
			digit += sign * int(step[j])
		}
		carry = 0
		if digit < 0 || digit >= base {
			carry = sign
		}
		digits[i] = Digit(digit - carry*base)
	}
	return carry
}

// movedSource is moved for a source that is longer than the step by two digits or more. Only its end is rewritten.
func movedSource(source Source, base int, step []Digit, sign int) Source {
	kept := source.Len() - int64(len(step)) - 1
	tail := held(Read(source, kept, source.Len()))
	if addInto(tail, step, sign, base) == 0 {
		return startOf(source, kept).then(tail)
	}
	// The carry turns a run of top digits into zeros, or the borrow does the reverse, and stops at the pivot.
	before, after := Digit(base-1), Digit(0)
	if sign < 0 {
		before, after = after, before
	}
	pivot := LastOther(source, kept, before)
	changed := held{1}
	if pivot >= 0 {
		changed[0] = Digit(int(Read(source, pivot, pivot+1)[0]) + sign)
	}
	if pivot == 0 && changed[0] == 0 {
		changed = nil
	}
	return startOf(source, pivot).then(changed).then(repeated{after, kept - pivot - 1}).then(tail)
}

// LastOther returns the last index before end that holds another digit than this one, or −1.
func LastOther(source Source, end int64, digit Digit) int64 {
	for size := int64(64); end > 0; end, size = end-size, min(4*size, batchLength) {
		start := max(0, end-size)
		for i, other := range slices.Backward(Read(source, start, end)) {
			if other != digit {
				return start + int64(i)
			}
		}
	}
	return -1
}

// Power returns base^exponent.
func Power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}

// An Exponential is a power that is written as one.
type Exponential struct{ Base, Exponent int }

// Big returns the power's value.
func (e Exponential) Big() *big.Int { return Power(e.Base, e.Exponent) }

func (e Exponential) String() string { return fmt.Sprintf("%d^%d", e.Base, e.Exponent) }
