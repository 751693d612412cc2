//go:build !purego

package transform

import (
	"math"

	"github.com/labelseq/stickers/internal/engine/cores"
)

var fastest = func() kernels {
	if cores.HaveVectors {
		return vector{}
	}
	return plain{}
}()

// vector has the kernels in AVX2. A residue is an integer of at most 3p in size, held in a double.
type vector struct{}

// constant is the residue of the least size.
func (vector) constant(w, p uint64) constant {
	if w > p/2 {
		return constant{value: math.Float64bits(-float64(p - w))}
	}
	return constant{value: math.Float64bits(float64(w))}
}

func (vector) load(f *field, values []uint64) { loadAVX2(float64(f.p), values) }

func (vector) split(f *field, blocks []uint64, quarter, j int) {
	splitAVX2(float64(f.p), blocks, quarter, &f.roots[j], &f.roots[2*j])
}

func (vector) gather(f *field, blocks []uint64, quarter, j int) {
	gatherAVX2(float64(f.p), blocks, quarter, &f.roots[j], &f.roots[2*j])
}

func (vector) fold(f *field, low, high []uint64) { foldAVX2(float64(f.p), low, high) }

func (vector) multiply(f *field, values, factors []uint64, j int) {
	multiplyAVX2(float64(f.p), values, factors, &f.roots[j])
}

func (vector) separate(g *garner, a, b, c []uint64) {
	separateAVX2(&[primes]float64{prime0, prime1, prime2}, g, a, b, c)
}

// The generator in internal/tools/kernels writes these.

//go:noescape
func loadAVX2(p float64, values []uint64)

//go:noescape
func splitAVX2(p float64, blocks []uint64, quarter int, outer, inner *constant)

//go:noescape
func gatherAVX2(p float64, blocks []uint64, quarter int, outer, inner *constant)

//go:noescape
func foldAVX2(p float64, low, high []uint64)

//go:noescape
func multiplyAVX2(p float64, values, factors []uint64, roots *constant)

//go:noescape
func separateAVX2(moduli *[primes]float64, factors *garner, a, b, c []uint64)
