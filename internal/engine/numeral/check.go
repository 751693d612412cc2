package numeral

import (
	"errors"
	"math/bits"
)

// ErrConversion is a change of base that failed its own check. Methods that return no error panic with it.
var ErrConversion = errors.New("a change of base failed its check by a remainder: this is a fault, so please report it")

// A remainder is a number modulo a prime of 61 bits.
type remainder uint64

// then returns the remainder of r·weight + addend.
func (r remainder) then(weight, addend uint64) remainder {
	const prime = 1<<61 - 31
	high, low := bits.Mul64(uint64(r), weight)
	low, carry := bits.Add64(low, addend, 0)
	_, rest := bits.Div64(high+carry, low, prime)
	return remainder(rest)
}

// shifted returns the remainder of r·base^zeros.
func (r remainder) shifted(base int, zeros int64) remainder {
	for weight := remainder(base); zeros > 0; zeros, weight = zeros/2, weight.then(uint64(weight), 0) {
		if zeros%2 == 1 {
			r = r.then(uint64(weight), 0)
		}
	}
	return r
}
