package spell

import (
	"slices"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/labelseq/stickers/internal/engine/numeral/expr"
)

func TestGrammar(t *testing.T) {
	for tag, names := range map[string]map[string]string{
		"en-US": {"115": "one hundred fifteen", "1000001": "one million one", "1e54": "one septendecillion", "1e63+42": "one vigintillion forty-two"},
		"en-GB": {"115": "one hundred and fifteen", "1000001": "one million and one", "1100": "one thousand one hundred", "1001000": "one million one thousand"},
		"de": {"1": "eins", "21": "einundzwanzig", "1001": "eintausendeins", "101000": "einhunderteintausend", "1e6": "eine Million", "30": "dreißig",
			"101e6": "einhunderteine Millionen", "2e9+16": "zwei Milliarden sechzehn", "1e63": "eine Dezilliarde"},
		"fr": {"11": "onze", "21": "vingt et un", "71": "soixante et onze", "77": "soixante-dix-sept", "80": "quatre-vingts", "81": "quatre-vingt-un",
			"91": "quatre-vingt-onze", "200": "deux cents", "201": "deux cent un", "1000": "mille", "80e3": "quatre-vingt mille", "200e3": "deux cent mille",
			"80e6": "quatre-vingts millions", "200e6": "deux cents millions", "1001e6": "un milliard un million", "2e63": "deux décilliards"},
		"es": {"16": "dieciséis", "21": "veintiuno", "100": "cien", "101": "ciento uno", "1000": "mil", "21e3": "veintiún mil", "31e3": "treinta y un mil",
			"1e6": "un millón", "1e9": "mil millones", "1001e6": "mil un millones", "1e12+1e3": "un billón mil", "1e12+1e6": "un billón un millón",
			"1e63": "mil decillones"},
	} {
		language, _ := Lookup(tag)
		for number, want := range names {
			x, _ := expr.Natural(number, 66)
			if got := language.Name(x); got != want {
				t.Errorf("%s in %s is %q, want %q", number, tag, got, want)
			}
		}
	}
}

func TestLabelsAreNormalAndWithinTheAlphabet(t *testing.T) {
	for _, language := range languages {
		unused := []rune(language.accents)
		for i := range Groups * Radix * 2 {
			letters, _ := language.Letters(i%Radix, i/Radix%Groups, i >= Groups*Radix)
			for _, letter := range letters {
				if !slices.Contains(language.Alphabet(), letter) || !norm.NFC.IsNormalString(letters) {
					t.Fatalf("%s: %q", language.Tag, letters)
				}
				unused = slices.DeleteFunc(unused, func(accent rune) bool { return accent == letter })
			}
		}
		if len(unused) > 0 {
			t.Errorf("%s never uses %q", language.Tag, unused)
		}
	}
}

func TestStickerIsReadAsALabel(t *testing.T) {
	if got, err := ParseSticker("FU\u0308nf-Und ẞ"); string(got) != "fünfundß" || err != nil {
		t.Errorf("got %q, %v", string(got), err)
	}
}
