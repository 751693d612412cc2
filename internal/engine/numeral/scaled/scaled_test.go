package scaled

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestArithmeticIsThatOfIntegers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		base := []int{2, 3, 10, 65536}[random.IntN(4)]
		some := func() Number { return Number{big.NewInt(random.Int64N(2001) - 1000), random.IntN(15), base} }
		a, b, zeros := some(), some(), random.IntN(20)
		unit := Power(base, zeros).Big()
		rest := new(big.Int).Sub(a.Big(), a.Floor(zeros).Big())
		off := new(big.Int).Sub(a.Big(), a.Round(zeros).Big())
		sum := Range{a, a.Plus(Power(base, a.Zeros))}.Plus(b.Exactly())
		switch {
		case a.Plus(b).Big().Cmp(new(big.Int).Add(a.Big(), b.Big())) != 0, a.Cmp(b) != a.Big().Cmp(b.Big()):
			t.Fatalf("%v and %v add or compare wrongly", a, b)
		case rest.Sign() < 0 || rest.Cmp(unit) >= 0, off.Lsh(off, 1).CmpAbs(unit) > 0:
			t.Fatalf("%v rounds wrongly to %d zeros", a, zeros)
		case a.Trimmed().Cmp(a) != 0, a.Sign() != 0 && Power(base, a.Level()).Cmp(a.Abs()) > 0:
			t.Fatalf("%v is trimmed or measured wrongly", a)
		case sum.Least.Cmp(a.Plus(b)) > 0, sum.Most.Cmp(a.Plus(b).Plus(Power(base, a.Zeros))) < 0:
			t.Fatalf("%v does not enclose the sum of %v and %v", sum, a, b)
		}
	}
}

func TestLongNumbersKeepTheirLeadingDigits(t *testing.T) {
	n := Number{big.NewInt(-7), 50_000, 3}
	decimal, exact := n.Decimal()
	if off := decimal.Minus(Of(n.Big(), 10)).Decades(decimal); exact || off > -KeptDigits {
		t.Errorf("the decimal is off by 10^%.0f of itself", off)
	}
	if grown := n.Grown(1e6); math.Abs(grown.Decades(n)-1e6) > 1e-6 || grown.Digits.BitLen() > 64 {
		t.Errorf("%v grows to %v", n, grown)
	}
}
