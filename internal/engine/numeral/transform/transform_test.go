package transform

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
)

func valueOf(limbs []uint64, radix uint64) *big.Int {
	if len(limbs) == 1 {
		return new(big.Int).SetUint64(limbs[0])
	}
	half := len(limbs) / 2
	value := new(big.Int).Exp(new(big.Int).SetUint64(radix), big.NewInt(int64(half)), nil)
	return value.Mul(value, valueOf(limbs[half:], radix)).Add(value, valueOf(limbs[:half], radix))
}

// Limbs that are all at their greatest make the greatest columns.
func TestJoinsAgainstMathBig(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for size := LeastLimbs; size <= testkit.Effort(1<<16, 1<<13); size *= 2 {
		for _, radix := range []uint64{LeastRadix, 1e18, MostRadix} {
			draw := func(length int) []uint64 {
				limbs := slices.Repeat([]uint64{radix - 1}, length)
				for i := range length * random.IntN(2) {
					limbs[i] = random.Uint64N(radix)
				}
				return limbs
			}
			factor, pair := draw(size), draw(2*size)
			want := valueOf(factor, radix)
			want.Mul(want, valueOf(pair[size:], radix)).Add(want, valueOf(pair[:size], radix))
			for _, k := range []kernels{plain{}, fastest} {
				m, joined := newMultiplier(k, radix, size), slices.Clone(pair)
				m.SetFactor(factor)
				m.Join(joined)
				if valueOf(joined, radix).Cmp(want) != 0 || slices.Max(joined) >= radix {
					t.Errorf("%T is wrong for %d limbs below %d", k, size, radix)
				}
			}
		}
	}
}

func TestThePrimes(t *testing.T) {
	all := big.NewInt(1)
	for i, p := range moduli {
		prime := new(big.Int).SetUint64(p)
		if !prime.ProbablyPrime(0) || power(generators[i], (p-1)/2, p) != p-1 { // both tests are exact at this size
			t.Errorf("%d is no prime with roots from %d", p, generators[i])
		}
		all.Mul(all, prime)
	}
	column := new(big.Int).SetUint64(MostRadix)
	if column.Mul(column, column).Mul(column, big.NewInt(MostLimbs)).Cmp(all) >= 0 {
		t.Error("a column can pass the product of the primes")
	}
}
