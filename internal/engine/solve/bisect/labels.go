package bisect

import (
	"cmp"
	"math/big"
)

// Labels are those whose excess turns at most once.
type Labels interface {
	// used returns f(x).
	used(x *big.Int) *big.Int
	// turn returns a tape, or 0, such that g is monotone up to it and from it on, and the sign of its slope after it.
	turn(pack int64) (tape *big.Int, slope int)
}

// Ones are unary labels, and a sticker of Length ones. Each occurrence scores a positive Weight.
//
// Label x has max(0, x−Length+1) occurrences with overlaps, and ⌊x/Length⌋ without. That never falls, so g is convex.
type Ones struct {
	Length  int64
	Overlap bool
	Weight  int64
}

func (o Ones) used(x *big.Int) *big.Int {
	used := triangle(plus(x, 1-o.Length))
	if !o.Overlap { // n labels each with 0, 1, …, q−1, and then those with q
		q, rest := new(big.Int).DivMod(x, big.NewInt(o.Length), new(big.Int))
		used = times(triangle(plus(q, -1)), o.Length)
		used.Add(used, q.Mul(q, plus(rest, 1)))
	}
	return times(used, o.Weight)
}

func (o Ones) turn(pack int64) (*big.Int, int) {
	covered := big.NewInt(pack / o.Weight) // the occurrences that a pack pays for
	if o.Overlap {
		return plus(covered, o.Length-1), +1
	}
	return plus(times(plus(covered, 1), o.Length), -1), +1
}

// Steps are labels of which the first few score Early each, and all others Late.
type Steps struct{ Few, Early, Late int64 }

func (s Steps) used(x *big.Int) *big.Int {
	early := lesser(x, big.NewInt(s.Few))
	used := times(new(big.Int).Sub(x, early), s.Late)
	return used.Add(used, times(early, s.Early))
}

func (s Steps) turn(pack int64) (*big.Int, int) { return big.NewInt(s.Few), cmp.Compare(s.Late, pack) }

func plus(x *big.Int, delta int64) *big.Int   { return new(big.Int).Add(x, big.NewInt(delta)) }
func times(x *big.Int, factor int64) *big.Int { return new(big.Int).Mul(x, big.NewInt(factor)) }

// triangle returns 1 + 2 + … + n, which is 0 for n ≤ 0.
func triangle(n *big.Int) *big.Int {
	if n.Sign() <= 0 {
		return new(big.Int)
	}
	product := new(big.Int).Mul(n, plus(n, 1))
	return product.Rsh(product, 1)
}

func greater(a, b *big.Int) *big.Int {
	if a.Cmp(b) > 0 {
		return a
	}
	return b
}

// lesser takes nil for no end.
func lesser(a, b *big.Int) *big.Int {
	if b == nil || a != nil && a.Cmp(b) < 0 {
		return a
	}
	return b
}
