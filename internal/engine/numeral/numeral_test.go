package numeral

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

// horner is the plain twin of convert.
func horner(digits []Digit, base int) *big.Int {
	if len(digits) == 1 {
		return big.NewInt(int64(digits[0]))
	}
	x, low := new(big.Int), len(digits)/2
	if low > 0 {
		x.Exp(big.NewInt(int64(base)), big.NewInt(int64(low)), nil)
		x.Mul(x, horner(digits[:len(digits)-low], base)).Add(x, horner(digits[len(digits)-low:], base))
	}
	return x
}

func TestConversionAgainstMathBig(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	bases := []int{2, 3, 8, 10, 16, 37, 1000, 4097, 65535, 65536}
	for _, from := range bases {
		for _, length := range []int{0, 1, 2, 31, 64, 257, 1000, 4099, rounds(20011, 3)} {
			for _, draw := range []func() int{func() int { return random.IntN(from) }, func() int { return from - 1 },
				func() int { return 0 }} {
				digits := make([]Digit, length)
				for i := range digits {
					digits[i] = Digit(draw())
				}
				if length > 0 {
					digits[0] = Digit(from - 1)
				}
				n, want, to := FromDigits(digits, from), horner(digits, from), bases[random.IntN(len(bases))]
				converted := n.Digits(to)
				if horner(converted, to).Cmp(want) != 0 || n.Big().Cmp(want) != 0 || n.String() != want.String() {
					t.Fatalf("%d digits from base %d to %d differ from math/big", length, from, to)
				}
				if about := int(n.LenAbout(to)); about < len(converted) || about > len(converted)+2 {
					t.Fatalf("%d digits from base %d are %d in base %d, estimated as %d",
						length, from, len(converted), to, about)
				}
			}
		}
	}
}

func TestArithmetic(t *testing.T) {
	values := []int64{0, 1, 2, 9, 10, 99, 100, 65535, 65536, 1 << 40, 1<<61 - 1}
	for _, base := range []int{2, 10, 65536} {
		for _, a := range values {
			for _, b := range values {
				x, y := FromInt(a).In(base), FromInt(b).In(7)
				sum := Sum{Base: base}
				sum.Add(x.Digits(base), big.NewInt(b), 1)
				product := new(big.Int).Mul(big.NewInt(a), big.NewInt(b))
				if x.Plus(big.NewInt(b)).Big().Int64() != a+b || x.Minus(y).Big().Int64() != max(0, a-b) ||
					x.Cmp(y) != big.NewInt(a).Cmp(big.NewInt(b)) ||
					sum.Number().Big().Cmp(product.Mul(product, big.NewInt(int64(base)))) != 0 {
					t.Errorf("%d and %d in base %d", a, b, base)
				}
			}
		}
	}
}

func TestStyles(t *testing.T) {
	for _, test := range []struct {
		style  Style
		digits []Digit
		want   string
	}{
		{Decimal, nil, "0"},
		{Style{36, false}, []Digit{35, 0}, "z0"},
		{Style{60, false}, []Digit{41}, "41:"},
		{Style{60, false}, []Digit{12, 59}, "12:59"},
		{Style{10, true}, slices.Repeat([]Digit{9}, 7), "9999999"},
		{Style{10, true}, append(slices.Repeat([]Digit{9}, 8), 1), "9{8}1"},
		{Style{60, true}, append(slices.Repeat([]Digit{59}, 70000), 1), "59{70000}:1"},
	} {
		if got := test.style.Spell(test.digits); got != test.want {
			t.Errorf("got %s, want %s", got, test.want)
		}
	}
	got := fmt.Sprintln(Decimal.Abridge(FromInt(1234567), 3)) + fmt.Sprintln(Decimal.Abridge(FromInt(123456), 3))
	if got != "123…567 (7 digits) false\n123456 true\n" {
		t.Errorf("abridged: %s", got)
	}
}

func FuzzSticker(f *testing.F) {
	for _, seed := range []string{"007", "aZ", "1:0", "41:", ":", "1::", "65536:", "+1:", "١", "\xff"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		digits, err := ParseSticker(text)
		if err != nil {
			return
		}
		again, err := ParseSticker(Style{Base: int(slices.Max(digits)) + 1}.Spell(digits))
		if err != nil || !slices.Equal(again, digits) {
			t.Fatalf("%q reads as %v, and after writing as %v, %v", text, digits, again, err)
		}
	})
}
