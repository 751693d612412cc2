package expr

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

func TestPastedNumbers(t *testing.T) {
	for want, texts := range map[string][]string{
		"15000000000": {"1.5*10^10", "1.5×10^10", "1.5 x 10^10", "1.5X10^10", "1.5·10¹⁰", "1.5 ⋅ 10**10", "1.5*^10",
			`$1.5 \times 10^{10}$`, `\(1.5\cdot10^{10}\)`, "10^10*1.5", "1.5*(10^10)", "(1.5)*10^(5+5)", "1.5*1e10",
			"1.5000 E10", "1.5ᴇ10", "15.*^9", "15.e9", "3*0.5*10^10", "1.5*10^5*10^5", "150*10^10*10⁻²", "1.5×10⁺¹⁰"},
		"9465000000": {"9.465*10^9", "9.465×10⁹", "9,465,000*10^3", "9 465e6", "9,465.0e6", "9,465*1000000"},
		"1000000": {"1'000'000", "1’000’000", "10,00,000", "1.000.000", "1.000.000,00", "1 000 000,0", "１，０００，０００",
			"\u200e1000000\u200f", "\u202a1,000,000\u202c", "%1 = 1000000", "Out[12]= 1000000", "Out[1]: 1000000",
			"(%o3) 1000000", "ans =\n\n 1000000", "[1] 1e+06", "1000\\\n    000",
			"100\\\r\n\t0\\\n \n>   000", "1000000.",
			`1\,000\,000`, "1{,}000{,}000", `"1,000,000"`, "10⁶", "10^{2*3}", `{\displaystyle 10^{6}}`, "1000000.000"},
		"200000000": {"2·10⁸", "20,00,00,000"},
		"5":         {"0b101", "0o5", "10 – 5", "2^2+1^-1", "```text\n5\n```\n"},
		"800":       {"2^3*10^2", "2³·10²"},
		"-1500":     {"-1.5*10^3", "–1,500"},
	} {
		for _, text := range texts {
			if got, err := Parse(text, 1000); err != nil || got.Signed().String() != want {
				t.Errorf("%q = %v, %v; want %s", text, got.Signed(), err, want)
			}
		}
	}
}

func TestPastedRefusals(t *testing.T) {
	for reason, texts := range map[string][]string{
		`"1111" for "1,111" if you mean thousands, or "1.111" if decimals`: {"1,111E+09", "1,111*10^9", "1,111×10⁹",
			"1,111*^9", "10^9*1,111", "(1,111)*10^9", "2*1,111*1e9", "-1,111e9"},
		`"1000" for "1.000" if you mean thousands, or "1" if decimals`: {"1.000", "1.000*5", "2^1.000", "１．０００"},
		"write decimals with a point":                                  {"1,5", "1,5e10", "1,11111E+09"},
		"ambiguous": {"1 000,000", "1,000.000", "1,000 000", "1.00.000", "1'00", "100,00,000", "1·5×10^10", "1·5e10",
			"1.2.3", "1.000,000"},
		`"1.5" is not a whole number: every part`: {"1.5*2", "1.5+1.5", "2^1.5*10^1"},
		`0^1" is not a whole number`:              {"1.55*10^1", "0.001×10^1"},
		`"2*10^-2" is not a whole number`:         {"2*1500*10^-2"},
		"not a number":                            {"100–200", "10²^3", "10²3", "\u202e123", "1\u20632", "0b102", "."},
	} {
		for _, text := range texts {
			if _, err := Parse(text, 1000); !refusal.IsInput(err) ||
				!strings.Contains(err.Error(), reason) {
				t.Errorf("%q: %v, want a refusal with %s", text, err, reason)
			}
		}
	}
}

func TestPastedLimits(t *testing.T) {
	for _, text := range []string{"1.5*10^200000000", "1.5*^999999999999", "10⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹", "10^{10^{30}}",
		"1e99999999999999999999*1e-99999999999999999998", strings.Repeat("1e999999999999999*", 20000) + "1",
		strings.Repeat("2^{", 50000)} {
		if _, err := Parse(text, 200_000_000); !refusal.IsLimit(err) {
			t.Errorf("%.30s: %v", text, err)
		}
	}
}

func TestScientificFormsAgainstFractions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		mantissa := fmt.Sprintf("%d.%0*d", random.IntN(2000), random.IntN(5), random.IntN(30)*10)
		exponent := random.IntN(10) - 2
		want, _ := new(big.Rat).SetString(fmt.Sprintf("%se%d", mantissa, exponent))
		for _, form := range []string{"%se%d", "%s*10^%d", "%s × 10^{%d}", "%s*^%d", "10^(%[2]d)*%[1]s"} {
			text := fmt.Sprintf(form, mantissa, exponent)
			got, err := Parse(text, 100)
			if want.IsInt() != (err == nil) || err == nil && got.Signed().Cmp(want.Num()) != 0 {
				t.Fatalf("%s = %v, %v; want %v", text, got, err, want)
			}
		}
	}
}
