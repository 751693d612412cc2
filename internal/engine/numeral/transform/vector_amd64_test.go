//go:build !purego

package transform

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/engine/cores"
	"github.com/labelseq/stickers/internal/testkit"
)

// A twins is the same residues in both forms. The vector's are at the edges of their range.
type twins struct{ words, doubles []uint64 }

func drawTwins(random *rand.Rand, p uint64, length int) (t twins) {
	for range length {
		x := []int64{3 * int64(p), 3*int64(p) - 1, int64(p) * 5 / 2, 0, 1, random.Int64N(3 * int64(p))}[random.IntN(6)]
		x *= int64(1 - 2*random.IntN(2))
		t.words = append(t.words, uint64(x+3*int64(p))%p+3*p*random.Uint64N(2))
		t.doubles = append(t.doubles, math.Float64bits(float64(x)))
	}
	return t
}

func (t twins) agree(p uint64) bool {
	return slices.EqualFunc(t.words, t.doubles, func(word, double uint64) bool {
		x := math.Float64frombits(double)
		return x == math.Trunc(x) && math.Abs(x) <= 3*float64(p) && uint64(int64(x)+3*int64(p))%p == word%p
	})
}

func TestKernelsAgainstTheirTwins(t *testing.T) {
	if !cores.HaveVectors {
		t.Skip("this processor lacks AVX2")
	}
	const length = 256
	random := rand.New(rand.NewPCG(2, 2))
	for round := range testkit.Effort(3000, 150) {
		p := moduli[round%primes]
		words, doubles := field{p: p}, field{p: p}
		for range length {
			w := []uint64{p / 2, p/2 + 1, 1, p - 1, 1 + random.Uint64N(p-1)}[random.IntN(5)]
			words.roots = append(words.roots, plain{}.constant(w, p))
			doubles.roots = append(doubles.roots, vector{}.constant(w, p))
		}
		for name, apply := range map[string]func(k kernels, f *field, x, y []uint64){
			"split":    func(k kernels, f *field, x, _ []uint64) { k.split(f, x, quad<<(round%5), 3) },
			"gather":   func(k kernels, f *field, x, _ []uint64) { k.gather(f, x, quad<<(round%5), 3) },
			"fold":     func(k kernels, f *field, x, y []uint64) { k.fold(f, x, y) },
			"multiply": func(k kernels, f *field, x, y []uint64) { k.multiply(f, x, y, 3) },
			"load": func(k kernels, f *field, x, _ []uint64) {
				copy(x, []uint64{0, p - 1, p, p / 2, 1<<32 - 1, 1 << 32, MostRadix - 1, uint64(round) << 48})
				k.load(f, x[:2*quad])
			},
		} {
			x, y := drawTwins(random, p, length), drawTwins(random, p, length)
			apply(plain{}, &words, x.words, y.words)
			apply(vector{}, &doubles, x.doubles, y.doubles)
			if !x.agree(p) || !y.agree(p) {
				t.Fatalf("%s differs in round %d", name, round)
			}
		}
		a, b, c := drawTwins(random, prime0, length), drawTwins(random, prime1, length),
			drawTwins(random, prime2, length)
		quads := uint64(8) << (round % 23)
		plain{}.separate(new(newGarner(plain{}, quads)), a.words, b.words, c.words)
		vector{}.separate(new(newGarner(vector{}, quads)), a.doubles, b.doubles, c.doubles)
		if !slices.Equal(slices.Concat(a.words, b.words, c.words), slices.Concat(a.doubles, b.doubles, c.doubles)) {
			t.Fatalf("separate differs in round %d", round)
		}
	}
}
