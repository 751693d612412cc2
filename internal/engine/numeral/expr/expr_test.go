package expr

import (
	"math/big"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

var spellings = map[string]string{
	"199981": "199981", "199,981": "199981", "199 981": "199981", "199\u202f981": "199981",
	"1\u00a0000\u00a0000": "1000000",
	"199_981":             "199981", " 007\n": "7", "0": "0", "-0": "0", "0e999999999999": "0", "1e10": "10000000000",
	"1E+2":    "100",
	"9.465e9": "9465000000", "1.000e3": "1000", "2.50e1": "25", "1000e-2": "10", "1.0": "1",
	"1,000.00": "1000", ".5e1": "5",
	"0x3e8": "1000", "2^64": "18446744073709551616", "2**64": "18446744073709551616", "2^3^2": "512", "-2^2": "-4",
	"9465*10^6": "9465000000", "10^3+10^2-190": "910", "(1 + 2) × 3": "9", "(-2)^3": "-8",
	"1^(10^100)": "1", "0^0": "1",
	"109{3}810": "10999810", "1{2}0{3}": "11000", "19{0}": "1", "0{5}7": "7", "9{2}e1": "990", "−5": "-5", "3-5": "-2",
}

func TestSpellings(t *testing.T) {
	for text, want := range spellings {
		if got, err := Parse(text, 1000); err != nil || got.Signed().String() != want {
			t.Errorf("%q = %v, %v; want %s", text, got.Signed(), err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for reason, texts := range map[string][]string{
		"ambiguous":    {"1,5", "1.000", "0,123", "1234,567", "1,2345", "12 34", "1,000,00"},
		"not a whole":  {"1.5", "1.25e1", "1e-1", "2^-1", "2^(1-2)", "1e-99999999999999999999"},
		"fraction":     {"1/2"},
		"empty":        {"", " \n"},
		"ends too":     {"1+", "(1", "1e", "0x", "9{3", "10^{3", "10⁻"},
		"not a number": {"ten", "1 x", "1)", "1\n2", "_1", "1__0", "{3}", "1,", "--1", "١٢"},
	} {
		for _, text := range texts {
			if _, err := Parse(text, 1000); !refusal.IsInput(err) ||
				!strings.Contains(err.Error(), reason) {
				t.Errorf("%q: %v, want a refusal as %s", text, err, reason)
			}
		}
	}
}

func TestLimits(t *testing.T) {
	for _, text := range []string{"9^9^9^9", "1e111111111111", "9{99999999999}",
		"1e99999999999999999999999", "(9^99999999)^9",
		strings.Repeat("(", 50000) + "1", strings.Repeat("1^", 50000) + "1", "1e200000000", "10^200000000",
		"2^1e2000"} {
		if _, err := Parse(text, 200_000_000); !refusal.IsLimit(err) || len(err.Error()) > 200 {
			t.Errorf("%.20s: %v", text, err)
		}
	}
	for text, fits := range map[string]bool{"9{100}": true, "9{101}": false, "10^99": true,
		"10^100": false, "2^332": true, "2^333": false} {
		if _, err := Parse(text, 100); (err == nil) != fits {
			t.Errorf("%s within 100 digits: %v", text, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range spellings {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		value, err := Parse(text, 300)
		if err != nil {
			if !refusal.Is(err) || strings.Contains(err.Error(), "\n") {
				t.Fatalf("%q: %q is not a one-line refusal", text, err)
			}
			return
		}
		if len(value.String()) > 301 {
			t.Fatalf("%q passed the limit", text)
		}
		if plain, ok := new(big.Rat).SetString(text); ok && len(text) < 30 && !strings.ContainsAny(text, "_xXbBoO") &&
			plain.Cmp(new(big.Rat).SetInt(value.Signed())) != 0 {
			t.Fatalf("%q = %v, but math/big reads %v", text, value, plain)
		}
		if again, err := Parse(numeral.Style{Base: 10, Compact: true}.Text(value.Number),
			302); err != nil || again.Cmp(value.Number) != 0 {
			t.Fatalf("%q does not survive the compact form: %v", text, err)
		}
	})
}
