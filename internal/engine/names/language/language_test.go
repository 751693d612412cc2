package language

import (
	"fmt"
	"math/big"
	"math/rand"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/testkit"
)

func TestLookup(t *testing.T) {
	for want, names := range map[string]string{
		"en-US":                "en EN-us en_US en-AU en-Latn eng",
		"en-GB":                "en-gb en_GB en-Latn-GB",
		"en-IN":                "en-in",
		"de":                   "de-DE de-AT de-1996",
		"de-CH":                "de_ch",
		"fr":                   "fr_FR fr-CA",
		"fr-BE":                "fr-be",
		"es":                   "es-419 es-MX",
		"pt":                   "pt-BR pt/numbering",
		"pt-PT":                "pt-pt pt-AO",
		"no":                   "no nb nb-NO",
		"nn":                   "nn-NO",
		"he":                   "iw he-IL",
		"fil":                  "tl fil-PH",
		"sr":                   "sr-Cyrl sr-RS",
		"sr-Latn":              "sr-latn sr-Latn-RS sh",
		"zh":                   "zh-CN zh-Hans zh-Hans-TW cmn",
		"zh-Hant":              "zh-TW zh-HK zh-hant-CN",
		"yue":                  "yue-HK",
		"yue-Hans":             "yue-CN",
		"roman":                "Roman",
		"en/ordinal":           "EN/Ordinal en-US/ordinal en-GB/ordinal en/spellout-ordinal en/%spellout-ordinal",
		"de/numbering":         "de-DE/numbering",
		"fr/cardinal-feminine": "fr-FR/cardinal-feminine",
		"nn/ordinal-feminine":  "nn/ordinal-feminine",
		"und/greek-lower":      "und/greek-lower el/greek-lower",
	} {
		for name := range strings.FieldsSeq(names) {
			if got := lookup(t, name).Tag(); got != want {
				t.Errorf("%s is %s, want %s", name, got, want)
			}
		}
	}
}

func TestLookupRefuses(t *testing.T) {
	for want, names := range map[string][]string{
		"there is no language": {"", "xx", "english", "gsw", "br", "eu", "ur", "gl", "ht", "la", "hi-Latn", "az-Cyrl",
			"und-FR", "und-Latn", "en-ordinal", "en-u-nu-roman", "x-en", "@own/de.txt", "../de",
			"rules:0123", "/ordinal"},
		"has no rule set":        {"en/", "en/feminine", "en/%%and", "en/th", "de/ordinal/x"},
		"does not write 1 in":    {"en/digits-ordinal", "und/tamil", "und/ethiopic", "und/cardinal"},
		"does not write 2 in":    {"ja/numbering-year-latn"},
		"one of und/armenian-lo": {"und"},
	} {
		for _, name := range names {
			if _, err := Lookup(name); !refusal.IsInput(err) || !strings.Contains(err.Error(), want) {
				t.Errorf("%q: got %v, want %q", name, err, want)
			}
		}
	}
}

func TestCatalogue(t *testing.T) {
	all := All()
	if len(all) != 87+2 || tagsOf(all[:7]) != "en-US, en-GB, de, fr, es, roman, af" { // with en-GB and roman
		t.Errorf("there are %d languages: %s", len(all), tagsOf(all))
	}
	titles := map[string]*Language{}
	for _, l := range all {
		if l.Sets()[0] != l {
			t.Errorf("the sets of %s begin with %s", l.Tag(), l.Sets()[0].Tag())
		}
		for _, set := range l.Sets() {
			if twin := titles[set.Title()]; twin != nil && twin != set || lookup(t, set.Tag()) != set {
				t.Errorf("%s, %q, is not told apart", set.Tag(), set.Title())
			}
			titles[set.Title()] = set
		}
	}
	for title, tag := range map[string]string{"American English": "en-US", "Roman numerals": "roman",
		"Russian, cardinal feminine": "ru/cardinal-feminine", "Greek numerals, lower case": "und/greek-lower"} {
		if titles[title] != lookup(t, tag) {
			t.Errorf("%s has the title %q", tag, lookup(t, tag).Title())
		}
	}
}

func TestNamesReachTheEndAndKeepToTheAlphabet(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for _, first := range All() {
		sets := first.Sets()
		if !testkit.IsFull() {
			sets = sets[:random.Intn(4)/3] // the default sets of some languages
		}
		for _, l := range sets {
			last := new(big.Int).Sub(l.End(), big.NewInt(1))
			if name, ok := l.Rules().Spell(l.End()); ok && len(last.String()) < 66 {
				t.Errorf("%s goes on with %q", l.Tag(), name)
			}
			for i := range 20 {
				x := new(big.Int).Sub(last, new(big.Int).Rand(random, new(big.Int).Rsh(l.End(), uint(i*i/4+1))))
				name := l.Name(x.Rsh(x, uint(random.Intn(x.BitLen())*min(i, 1))))
				letters, err := l.ParseSticker(name)
				isForeign := func(letter rune) bool { return !slices.Contains(l.Alphabet(), letter) }
				if err != nil && !refusal.IsLimit(err) || slices.ContainsFunc(letters, isForeign) {
					t.Errorf("%s names %v %q (%v)", l.Tag(), x, name, err)
				}
			}
		}
	}
}

func TestLetters(t *testing.T) {
	for _, c := range []struct{ tag, text, want string }{
		{"de", "FU\u0308nf-Und ẞ, ein\u00adund", "fünfundßeinund"},
		{"en", "Iİ", "ii"},
		{"tr", "ALTI İKİ I\u0307", "altıikii"},
		{"el", "ΈΝΑΣ ένας", "ένασένασ"},
		{"und/greek-lower", "͵αβ´ γ\u0374", "αβγ"},
		{"und/hebrew", "ה׳תשפ״ד", "התשפד"},
		{"uk", "пʼять п'ять п’ять", "пятьпятьпять"},
		{"hi", "तीन", "त\u0940न"},
		{"th", "ยี่\u200bสิบ", "ย\u0e35\u0e48ส\u0e34บ"},
		{"fa-AF", "سی\u200cصد", "سیصد"},
		{"ko", "\u1109\u1161\u11b7 십", "삼십"},
		{"zh", "一百〇一\ufe00", "一百〇一"},
	} {
		l := lookup(t, c.tag)
		if got, err := l.ParseSticker(c.text); string(got) != c.want || string(l.Letters(c.text)) != c.want {
			t.Errorf("%s reads %q as %q, %v", c.tag, c.text, string(got), err)
		}
	}
	isNil := func(err error) bool { return err == nil }
	for text, kind := range map[string]func(error) bool{"": refusal.IsInput, "- ": refusal.IsInput,
		"a1":  refusal.IsInput,
		"a/e": refusal.IsInput, ".": refusal.IsInput, "\xff": refusal.IsInput,
		strings.Repeat("é", 500): isNil, strings.Repeat("e", 501): refusal.IsLimit} {
		if _, err := lookup(t, "en").ParseSticker(text); !kind(err) {
			t.Errorf("%.10q: got %v", text, err)
		}
	}
}

func TestUsersRulesAreKnownByTheirContent(t *testing.T) {
	const clean = "%small:\n1: é;\n10: =0=;\n%big:\n1: b;\n10: <<c[>>];\n100: =0=;\n"
	tag := func(text, set string) string {
		l, err := FromRules(text, set)
		if err != nil {
			t.Fatal(err)
		}
		return l.Tag()
	}
	want := tag(clean, "")
	if !regexp.MustCompile(`^rules:[0-9a-f]{16}$`).MatchString(want) || tag(clean, "BIG") != want ||
		tag(clean, "%small") != want+"/small" || tag(strings.Replace(clean, "c", "d", 1), "") == want {
		t.Errorf("the tags are %s and %s", want, tag(clean, "small"))
	}
	for _, saved := range []string{"\ufeff" + clean, strings.ReplaceAll(clean, "\n", " \r\n\t"), "# mine\n" + clean,
		strings.ReplaceAll(clean, "\n", "\r"), strings.ReplaceAll(clean, "\n", ""), strings.TrimRight(clean, ";\n"),
		strings.ReplaceAll(clean, "é", "e\u0301")} {
		if tag(saved, "") != want {
			t.Errorf("%q has another tag", saved)
		}
	}
	l, _ := FromRules(clean+"%digits: =0=; %spellout-numbering: a;", "small")
	if sets := l.Sets(); len(sets) != 3 || sets[0].End().Cmp(lookup(t, "en").End()) != 0 {
		t.Errorf("the sets are %s", tagsOf(sets))
	}
}

func TestUsersRulesAreRefused(t *testing.T) {
	doubling := "%%s0: 0: ;\n"
	for i := range 60 {
		doubling += fmt.Sprintf("%%%%s%d: 0: =%%%%s%d= =%%%%s%[2]d=;\n", i+1, i)
	}
	refusals := map[string]string{
		"%a:\n1: x;\n7: =%a=;":                "line 3: the name of 7 never ends",
		"%%b: 1: b;\n50: =%a=;\n%a: =%%b=;":   "the name of 50 never ends",
		"1: a;\n5: <<;":                       "line 2: the name of 5 never ends",
		"%a:\n2: two;":                        "line 1: 1 has no name",
		"1: 1st;":                             "line 1: 1 has no name",
		"1: !;":                               "line 1: the names have no letters",
		"%%e: e;\n%a: =%%e=\u0301;":           "line 2: \"\u0301\" begins with a mark",
		"%%l: \u1100;\n%a: =%%l= \u1161;":     "begins with a mark",
		doubling + "%a: 1: a=%%s60=; 2: =0=;": "makes names of over",
	}
	if testkit.IsFull() {
		refusals["%%b: 0: b; %a: 0: =%%b= =%%b=;"] = "too intricate"
		refusals["0: a; 12/12: <<b>>; 2000/7: <<c>>; 10000/9973: << <<;"] = "too intricate"
	}
	for text, want := range refusals {
		if _, err := FromRules(text, ""); !refusal.Is(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50q: got %v, want %s", text, err, want)
		}
	}
	if _, err := FromRules("%a: a; %%b: b;", "b"); !refusal.IsInput(err) {
		t.Errorf("a private set: %v", err)
	}
}

// FuzzFromRules holds the end and the alphabet against the speller.
func FuzzFromRules(f *testing.F) {
	f.Add("%%p: 1: ' a; %m: 0: c; d; 10: <<e[>%%p>|f]; 20/20: >>>$(cardinal,one{g}other{h})$; " +
		"100>: <<\u0483; 170: =0=;")
	f.Add("%%b: 1: b; 7: =0=; 8: c; %a: 1: a; 3/3: <%%b<[>>]; 31: =%%b=>>;")
	f.Fuzz(func(t *testing.T, text string) {
		l, err := FromRules(text, "")
		if err != nil {
			return
		}
		if name, ok := l.Rules().Spell(l.End()); ok && len(l.End().String()) <= 66 {
			t.Fatalf("the end %v is %q", l.End(), name)
		}
		for x := big.NewInt(1); x.Int64() < 200 && x.Cmp(l.End()) < 0; x.Add(x, big.NewInt(1)) {
			name, ok := l.Rules().Spell(x)
			if !ok || strings.Trim(string(l.Letters(name)), l.alphabet) != "" {
				t.Fatalf("%v is %q, with the alphabet %q", x, name, l.alphabet)
			}
		}
	})
}
