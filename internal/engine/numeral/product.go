package numeral

import "math/bits"

// Long products are convolutions, taken exactly by a number-theoretic
// transform. math/big cannot serve here: it works in base 2⁶⁴ only, and its
// multiplication is Karatsuba's.

const (
	modulus   = 29<<57 + 1 // a prime with roots of unity of order 2⁵⁷
	generator = 3

	// modulus·modulusInverse ≡ 1 (mod 2⁶⁴), because (29·2⁵⁷)² ≡ 0.
	modulusInverse = 1<<64 - 29<<57 + 1
	// montgomeryOne is 2⁶⁴ mod modulus: the number 1 as mulMod wants its second factor.
	montgomeryOne = 1 << 64 % modulus
)

// A multiplier multiplies many numbers, none longer than it, by one factor.
type multiplier struct {
	radix    uint64
	spectrum []uint64 // the factor's transform, divided by its length
	roots    []uint64 // roots[h+i] is the i-th power of a root of order 2h
}

func newMultiplier(factor []uint64, radix uint64) multiplier {
	size := 1 << bits.Len(uint(2*len(factor)-1))
	m := multiplier{radix, make([]uint64, size), make([]uint64, size)}
	for half := 1; half < size; half *= 2 {
		root := powMod(toMontgomery(generator), (modulus-1)/uint64(2*half))
		m.roots[half] = montgomeryOne
		for i := half + 1; i < 2*half; i++ {
			m.roots[i] = mulMod(m.roots[i-1], root)
		}
	}
	scale := toMontgomery(toMontgomery(modulus - (modulus-1)/uint64(size)))
	for i, limb := range factor {
		m.spectrum[i] = mulMod(limb, scale)
	}
	m.forward(m.spectrum)
	return m
}

// mulAdd returns x·factor + addend, for x and addend at most the factor.
func (m multiplier) mulAdd(x, addend []uint64) []uint64 {
	size := len(m.spectrum)
	columns := make([]uint64, size)
	copy(columns, x)
	m.forward(columns)
	for i, value := range m.spectrum {
		columns[i] = mulMod(columns[i], value)
	}
	m.backward(columns)
	// Going back with the same roots leaves all but the first column in reverse order.
	for i, j := 1, size-1; i < j; i, j = i+1, j-1 {
		columns[i], columns[j] = columns[j], columns[i]
	}
	carry, length := uint64(0), 0
	for i, column := range columns {
		carry += column
		if i < len(addend) {
			carry += addend[i]
		}
		columns[i], carry = carry%m.radix, carry/m.radix
		if columns[i] != 0 {
			length = i + 1
		}
	}
	return columns[:length]
}

// forward transforms values in place, into bit-reversed order.
func (m multiplier) forward(values []uint64) {
	half := len(values) / 2
	low, high, roots := values[:half], values[half:][:half], m.roots[half:][:half]
	for i, a := range low {
		low[i], high[i] = addMod(a, high[i]), mulMod(a+modulus-high[i], roots[i])
	}
	if half > 1 {
		m.forward(low)
		m.forward(high)
	}
}

// backward transforms values in place, out of bit-reversed order.
func (m multiplier) backward(values []uint64) {
	half := len(values) / 2
	low, high, roots := values[:half], values[half:][:half], m.roots[half:][:half]
	if half > 1 {
		m.backward(low)
		m.backward(high)
	}
	for i, a := range low {
		b := mulMod(high[i], roots[i])
		low[i], high[i] = addMod(a, b), reduce(a-b)
	}
}

// reduce brings a difference of two residues back into 0..modulus−1, without a branch.
func reduce(difference uint64) uint64 {
	return difference + modulus&uint64(int64(difference)>>63)
}

func addMod(a, b uint64) uint64 { return reduce(a + b - modulus) }

// mulMod returns a·b/2⁶⁴ mod modulus, by Montgomery's method, for b < modulus.
func mulMod(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	correction, _ := bits.Mul64(low*modulusInverse, modulus)
	return reduce(high - correction)
}

func toMontgomery(a uint64) uint64 { return bits.Rem64(a, 0, modulus) }

func powMod(a, exponent uint64) uint64 {
	power := uint64(montgomeryOne)
	for ; exponent > 0; exponent, a = exponent/2, mulMod(a, a) {
		if exponent%2 == 1 {
			power = mulMod(power, a)
		}
	}
	return power
}
