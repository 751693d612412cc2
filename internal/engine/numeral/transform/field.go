package transform

import (
	"math"
	"math/bits"
	"sync"
)

// Each prime is just below 2⁴⁹, and 1 more than a multiple of 2³².
const (
	primes                 = 3
	prime0, prime1, prime2 = 1<<49 - 2<<32 + 1, 1<<49 - 4<<32 + 1, 1<<49 - 25<<32 + 1
)

var moduli, generators = [primes]uint64{prime0, prime1, prime2}, [primes]uint64{13, 3, 3}

// kernels are the inner loops. Each set has its own form of a residue in a word. Lengths are whole quads.
type kernels interface {
	// constant returns w < p in the form in which the others multiply by it.
	constant(w, p uint64) constant
	// load turns limbs into residues.
	load(f *field, values []uint64)
	// split takes blocks j, j+1, … of four quarters each two steps down, and gather is its transpose.
	split(f *field, blocks []uint64, quarter, j int)
	gather(f *field, blocks []uint64, quarter, j int)
	// fold makes the sum and the difference of two halves.
	fold(f *field, low, high []uint64)
	// multiply takes the products of single quads, from block 2j on.
	multiply(f *field, values, factors []uint64, j int)
	// separate turns the residues of a column into the integers of a + prime0·(b + prime1·c).
	separate(g *garner, a, b, c []uint64)
}

// A constant is a factor, and what speeds up a product by it.
type constant struct{ value, aid uint64 }

// A field is a prime, with the roots of the blocks.
type field struct {
	p     uint64
	roots []constant
}

// newField has a power of two of roots. Root 2ᵏ + j is root j times one of order 2ᵏ⁺².
func newField(k kernels, prime, roots int) field {
	p, plain := moduli[prime], make([]constant, roots)
	plain[0].value = 1
	for known := 1; known < roots; known *= 2 {
		step := power(generators[prime], (p-1)/uint64(4*known), p)
		for j := range known {
			plain[known+j].value = product(plain[j].value, step, p)
		}
	}
	for j, root := range plain {
		plain[j] = k.constant(root.value, p)
	}
	return field{p, plain}
}

func product(a, b, p uint64) uint64 {
	high, low := bits.Mul64(a, b)
	_, remainder := bits.Div64(high, low, p)
	return remainder
}

func power(a, exponent, p uint64) uint64 {
	result := uint64(1)
	for ; exponent > 0; exponent, a = exponent/2, product(a, a, p) {
		if exponent%2 == 1 {
			result = product(result, a, p)
		}
	}
	return result
}

// A garner has the factors of Garner's method, which also divide by the number of quads.
// Integer i is its own residue times [i][i], plus each earlier integer j times [i][j].
type garner [primes][primes]constant

func newGarner(k kernels, quads uint64) (g garner) {
	for i, p := range moduli {
		factor := uint64(1)
		for j := i - 1; j >= 0; j-- {
			factor = product(factor, inverses()[i][j], p)
			g[i][j] = k.constant(p-factor, p)
		}
		g[i][i] = k.constant(product(factor, p-(p-1)/quads, p), p)
	}
	return g
}

// inverses has that of each prime j modulo each later prime i.
var inverses = sync.OnceValue(func() (table [primes][primes]uint64) {
	for i, p := range moduli {
		for j := range i {
			table[i][j] = power(moduli[j]%p, p-2, p)
		}
	}
	return table
})

// addColumns adds a product to some limbs, and carries. Its columns are a + prime0·(b + prime1·c), with the quads
// in reverse order. The term of c is cut at the radix, so that a total stays below radix·2⁶⁴.
func addColumns(limbs, a, b, c []uint64, radix uint64) {
	const both = prime0 * prime1
	upper, lower := bits.Div64(both>>64, both&math.MaxUint64, radix)
	var high, low uint64 // carried into the next column
	for i, limb := range limbs {
		at := (i&(quad-1) - i&^(quad-1)) & (len(a) - 1)
		ownHigh, ownLow := multiplyAdd(0, a[at]+limb, b[at], prime0)
		ownHigh, ownLow = multiplyAdd(ownHigh, ownLow, c[at], lower)
		total, carry := bits.Add64(low, ownLow, 0)
		quotient, remainder := bits.Div64(high+ownHigh+carry, total, radix)
		limbs[i] = remainder
		high, low = multiplyAdd(0, quotient, c[at], upper)
	}
}

// multiplyAdd adds x·y to a number of two words.
func multiplyAdd(high, low, x, y uint64) (uint64, uint64) {
	productHigh, productLow := bits.Mul64(x, y)
	low, carry := bits.Add64(low, productLow, 0)
	high, _ = bits.Add64(high, productHigh, carry)
	return high, low
}
