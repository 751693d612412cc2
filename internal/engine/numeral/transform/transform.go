// Package transform multiplies long numbers in any radix, by number-theoretic transforms.
// math/big cannot serve: it works in radix 2⁶⁴ only, and its product is Karatsuba's. docs/solvers.md has the proofs.
//
// A number is a polynomial in its radix x, whose coefficients are its limbs, the least significant first. The
// columns of a product are found modulo three primes, and put together by the Chinese remainder theorem.
//
// Four limbs in a row are a quad. With y = x⁴, a number is a polynomial in y whose coefficients are quads,
// so a transform treats the four alike, and a quad is one vector. A block is such a polynomial modulo yᵐ − c:
//
//	block j, modulo y²ᵐ − w²   →   block 2j, modulo yᵐ − w   and   block 2j+1, modulo yᵐ + w,   with w = roots[j].
//
// A block of one quad is a polynomial modulo x⁴ ∓ w, and is multiplied directly. The way back is the transpose
// of the way down. It needs no other roots, but leaves all quads except the first in reverse order.
package transform

import (
	"math/bits"

	"github.com/labelseq/stickers/internal/engine/cores"
)

const (
	// MostRadix and LeastRadix bound the radix, and MostLimbs a factor. A column then stays below the primes' product.
	MostRadix, LeastRadix = 1 << 60, 1 << 45
	MostLimbs             = 1 << 26
	// LeastLimbs is the shortest factor.
	LeastLimbs = 16

	quad        = 4
	cachedLimbs = 1 << 11 // a block this long stays in the first cache
	sharedLimbs = 1 << 15 // a block this long is worth another core
)

// A Multiplier multiplies many numbers by one factor after another.
type Multiplier struct {
	kernels
	fields [primes]field
	radix  uint64

	size     int      // of the factor
	spectrum []uint64 // its transforms, one after another
	room     []uint64 // for as many products as fit
	garner   garner
}

// Bytes returns the memory of a Multiplier.
func Bytes(mostLimbs int64) int64 { return 8*2*primes*2*mostLimbs + 16*primes*mostLimbs/quad }

// NewMultiplier returns one for factors of up to so many limbs, which is a power of two.
func NewMultiplier(radix uint64, mostLimbs int) *Multiplier {
	return newMultiplier(fastest, radix, mostLimbs)
}

func newMultiplier(k kernels, radix uint64, mostLimbs int) *Multiplier {
	m := &Multiplier{kernels: k, radix: radix}
	m.spectrum, m.room = make([]uint64, primes*2*mostLimbs), make([]uint64, primes*2*mostLimbs)
	for i := range m.fields {
		m.fields[i] = newField(k, i, mostLimbs/quad)
	}
	return m
}

// SetFactor takes a factor whose length is a power of two.
func (m *Multiplier) SetFactor(factor []uint64) {
	m.size, m.garner = len(factor), newGarner(m.kernels, uint64(2*len(factor)/quad))
	for i := range primes {
		m.transform(&m.fields[i], m.part(m.spectrum, i), factor, nil)
	}
}

// Join turns each two blocks, as long as the factor, into low + high·factor.
// The last high block may be short or absent, if the result is as short.
func (m *Multiplier) Join(limbs []uint64) {
	pairs, roomOfOne := (len(limbs)+m.size-1)/(2*m.size), primes*2*m.size
	workers := min(pairs, cores.Count(), len(m.room)/roomOfOne, 1+len(limbs)/sharedLimbs)
	cores.Each(workers, func(worker int) {
		for i := worker * pairs / workers; i < (worker+1)*pairs/workers; i++ {
			m.joinPair(limbs[2*i*m.size:min(len(limbs), 2*(i+1)*m.size)], m.room[worker*roomOfOne:])
		}
	})
}

func (m *Multiplier) joinPair(pair, room []uint64) {
	first, second, third := m.part(room, 0), m.part(room, 1), m.part(room, 2)
	if m.size < sharedLimbs { // the closures of so many short joins would let the heap double
		for i := range primes {
			m.transform(&m.fields[i], m.part(room, i), pair[m.size:], m.part(m.spectrum, i))
		}
		m.separate(&m.garner, first, second, third)
	} else {
		cores.Each(primes, func(i int) {
			m.transform(&m.fields[i], m.part(room, i), pair[m.size:],
				m.part(m.spectrum, i))
		})
		cores.Each(2*m.size/sharedLimbs, func(i int) {
			start, end := i*sharedLimbs, (i+1)*sharedLimbs
			m.separate(&m.garner, first[start:end], second[start:end], third[start:end])
		})
	}
	clear(pair[m.size:])
	addColumns(pair, first, second, third, m.radix)
}

// part returns the residues for one prime.
func (m *Multiplier) part(all []uint64, prime int) []uint64 { return all[prime*2*m.size:][:2*m.size] }

// transform takes limbs down to single quads. With a spectrum, it multiplies by that and goes back up.
func (m *Multiplier) transform(f *field, values, limbs, spectrum []uint64) {
	whole := len(limbs) &^ (quad - 1)
	clear(values[whole:])
	copy(values, limbs)
	m.load(f, values[:(len(limbs)+quad-1)&^(quad-1)])
	if bits.Len(uint(len(values)))%2 == 1 { // the quads are a power of four
		m.descend(f, values, spectrum, 0)
		return
	}
	low, high := values[:m.size], values[m.size:]
	copy(high, low) // the first root is 1, and the upper half was 0
	m.descendInto(f, values, spectrum, 2, 0)
	if spectrum != nil {
		m.fold(f, low, high)
	}
}

// descendInto descends in some equal parts, which are the blocks from j on.
func (m *Multiplier) descendInto(f *field, whole, spectrum []uint64, parts, j int) {
	size := len(whole) / parts
	if size >= sharedLimbs {
		cores.Each(parts, func(i int) { m.descend(f, whole[i*size:][:size], spectrum, j+i) })
		return
	}
	for i := range parts {
		m.descend(f, whole[i*size:][:size], spectrum, j+i)
	}
}

// descend is transform for block j, whose quads are a power of four.
func (m *Multiplier) descend(f *field, block, spectrum []uint64, j int) {
	if quarter := len(block) / 4; len(block) > cachedLimbs {
		m.split(f, block, quarter, j)
		m.descendInto(f, block, spectrum, 4, 4*j)
		if spectrum != nil {
			m.gather(f, block, quarter, j)
		}
		return
	}
	for quarter := len(block) / 4; quarter >= quad; quarter, j = quarter/4, 4*j {
		m.split(f, block, quarter, j)
	}
	if spectrum == nil {
		return
	}
	m.multiply(f, block, spectrum[j*quad:][:len(block)], j/2)
	for quarter := quad; quarter < len(block); quarter *= 4 {
		j /= 4
		m.gather(f, block, quarter, j)
	}
}
