package display

import (
	"testing"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/phrase"
)

func TestFormat(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "199981": "199,981", "35e6": "35,000,000", "1e10": "10¹⁰", "1e90": "10⁹⁰",
		"9465e97": "9.465×10¹⁰⁰", "2^64": "18,446,744,073,709,551,616", "11e91-190": "1.1×10⁹² − 190",
		"2^100":     "1,267,650…703,205,376 (31 digits)",
		"1e99999-1": "10⁹⁹⁹⁹⁹ − 1", "25e99998+7": "2.5×10⁹⁹⁹⁹⁹ + 7",
		"1e99999+1e500": "1,000,000…000,000,000 (100,000 digits)",
		"1e99999-1e500": "999,999,999…000,000,000 (99,999 digits)",
	} {
		x, _ := stickers.ParseNumber(text)
		if got := Format(x); got != want {
			t.Errorf("%s is written %s, want %s", text, got, want)
		}
	}
}

func TestTypesetWritesOnlyNumbers(t *testing.T) {
	long, _ := stickers.ParseNumber("1e300")
	numbers := phrase.New("%d, %v and %v", int64(5600), Brief(long), numeral.Exponential{Base: 2, Exponent: 80})
	p := phrase.New("%q, %v", "12345^6", numbers)
	if got := Typeset(p); got != `"12345^6", 5,600, 10³⁰⁰ and 2⁸⁰` || p.String() != `"12345^6", 5600, 10^300 and 2^80` {
		t.Errorf("%v is typeset as %s", p, got)
	}
}
