package language

import (
	"crypto/sha256"
	"fmt"
	"math/big"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/testkit"
)

func lookup(t testing.TB, tag string) *Language {
	t.Helper()
	l, err := Lookup(tag)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestGrammar(t *testing.T) {
	for tag, names := range map[string]map[string]string{
		"en-US": {"0": "zero", "115": "one hundred fifteen", "1000001": "one million one",
			"1e54": "one septendecillion", "1e63+42": "one vigintillion forty-two", "1e66": ""},
		"en-GB": {"115": "one hundred and fifteen", "1000001": "one million and one",
			"1100": "one thousand one hundred", "1001000": "one million one thousand"},
		"de": {"1": "eins", "21": "einundzwanzig", "30": "dreißig", "1001": "eintausendeins",
			"101000": "einhunderteintausend", "1e6": "eine Million", "101e6": "einhunderteine Millionen",
			"2e9+16": "zwei Milliarden sechzehn", "1e63": "eine Dezilliarde"},
		"fr": {"11": "onze", "21": "vingt et un", "71": "soixante et onze", "77": "soixante-dix-sept",
			"80": "quatre-vingts", "81": "quatre-vingt-un", "91": "quatre-vingt-onze", "200": "deux cents",
			"201": "deux cent un", "1000": "mille", "80e3": "quatre-vingt mille", "200e3": "deux cent mille",
			"80e6": "quatre-vingts millions", "200e6": "deux cents millions", "1001e6": "un milliard un million",
			"2e63": "deux décilliards"},
		"es": {"16": "dieciséis", "21": "veintiuno", "100": "cien", "101": "ciento uno", "1000": "mil",
			"21e3": "veintiún mil", "31e3": "treinta y un mil", "1e6": "un millón", "1e9": "mil millones",
			"1001e6": "mil un millones", "1e12+1e3": "un billón mil", "1e12+1e6": "un billón un millón",
			"1e63": "mil decillones"},
		"roman":           {"0": "", "1": "I", "1994": "MCMXCIV", "3999": "MMMCMXCIX", "4000": ""},
		"en/ordinal":      {"21": "twenty-first"},
		"it":              {"21": "ventuno"},
		"ru":              {"22000": "двадцать две тысячи", "11000": "одиннадцать тысяч"},
		"und/greek-lower": {"0": "", "42": "μβ´"},
	} {
		for number, want := range names {
			x, err := expr.Natural(number, 70)
			if got := lookup(t, tag).Name(x.Big()); got != want || err != nil {
				t.Errorf("%s in %s is %q, want %q (%v)", number, tag, got, want, err)
			}
		}
	}
}

// fingerprint hashes the names of every group at every level, and of random numbers.
func fingerprint(name func(*big.Int) string) string {
	hash, random, thousand := sha256.New(), rand.New(rand.NewSource(1)), big.NewInt(1000)
	for level := range int64(22) {
		unit := new(big.Int).Exp(thousand, big.NewInt(level), nil)
		for group := range int64(999) {
			fmt.Fprintln(hash, name(new(big.Int).Mul(unit, big.NewInt(group+1))))
		}
		for range 50 {
			x := big.NewInt(1 + random.Int63n(2))
			for range level {
				groups := []int64{0, 0, 1, 21, 80, 100, 101, 200, random.Int63n(1000), random.Int63n(1000)}
				x.Mul(x, thousand).Add(x, big.NewInt(groups[random.Intn(len(groups))]))
			}
			fmt.Fprintln(hash, name(x))
		}
	}
	return fmt.Sprintf("%.8x", hash.Sum(nil))
}

// Stored results rest on these names. The fingerprints are of the released program's.
func TestOurNamesStayAsReleased(t *testing.T) {
	for tag, want := range map[string]string{
		"en-US": "702b246cffcdf4f0",
		"en-GB": "d2a2416de120f6f5",
		"de":    "2999701cd3183ed3",
		"fr":    "2a71e7599f05716f",
		"es":    "fccaec15c2598c2c",
	} {
		if !testkit.IsFull() && tag != "fr" {
			continue
		}
		if got := fingerprint(lookup(t, tag).Name); got != want {
			t.Errorf("the names of %s have changed", tag)
		}
	}
}

func TestOurEndsAndAlphabetsAreThoseOfTheRules(t *testing.T) {
	for _, own := range ownLanguages {
		l := lookup(t, own.tag)
		inspected, err := FromRules(l.Source(), "")
		if err != nil {
			t.Fatal(err)
		}
		alphabet := slices.Sorted(slices.Values(l.Alphabet()))
		if inspected.End().Cmp(l.End()) != 0 || !slices.Equal(alphabet, inspected.Alphabet()) {
			t.Errorf("%s ends at %v, and has the letters %s", own.tag, inspected.End(), inspected.alphabet)
		}
	}
}

func TestEveryRomanNumeral(t *testing.T) {
	roman := lookup(t, "roman")
	gather := strings.NewReplacer("DCCCC", "CM", "CCCC", "CD", "LXXXX", "XC", "XXXX", "XL", "VIIII", "IX", "IIII", "IV")
	for x := 1; x < 4000; x++ {
		additive, rest := "", x
		for i, value := range []int{1000, 500, 100, 50, 10, 5, 1} {
			additive, rest = additive+strings.Repeat("MDCLXVI"[i:i+1], rest/value), rest%value
		}
		if got := roman.Name(big.NewInt(int64(x))); got != gather.Replace(additive) {
			t.Fatalf("%d is %s", x, got)
		}
	}
}
