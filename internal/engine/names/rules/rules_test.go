package rules

import (
	"math/big"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// scripts/check-icu.py holds the interpreter against ICU.
func TestSyntax(t *testing.T) {
	const units = "0: o; a; b; c; d; e; f; g; h; i; "
	for text, names := range map[string]map[int64]string{
		units + "10: <<x[->>]":                          {0: "o", 3: "c", 30: "cx", 32: "cx-b", 123: "ax-bx-c"},
		units + "10: [<<x>>|<<y];":                      {10: "ay", 11: "axa", 20: "by"},
		units + "10: ←←x[→→];":                          {21: "bxa"},
		units + "10: <<y; 11: <<x>>;":                   {10: "ay", 11: "axa", 20: "by"},
		units + "10: x[y];":                             {10: "x", 11: "xy", 20: "xy"},
		units + "10: <<x>>; 20/20: <<v[>>];":            {20: "av", 39: "avaxi", 40: "bv"},
		units + "10: <<x>>; 1,00>: <<y>>;":              {123: "axbyc"},
		"%%p: ' p ; %m: -x: minus >>; 0: a=%%p=b;":      {7: "a p b"},
		"%m:\n# a remark\n1:\n  a;\n\n5: =#,##0=;\n":    {0: "", 4: "a", 5: ""},
		"%%f: 10: <0<<; 10: b; %m: x.x: >%%f>; 0: a;":   {1: "a"},
		"%%lenient-parse: & ' ' << ',' ; %m: 0: a: b;":  {1: "a: b"},
		"%spellout-numbering: 0: a; %other: 0: b;":      {1: "a"},
		"%first: 0: a; %last: 0: b; %%private: 0: c;":   {1: "b"},
		"%m: # first\n1: a; # then: b;":                 {2: "a"},
		"0: a; 1: >>;":                                  {1: "a"},
		"0: a; 1: <<;":                                  {1: ""},
		"0: $(ordinal,one{st} two{nd} other{th})$;":     {1: "st", 12: "th", 1_000_022: "nd"},
		"0: o; 10: $(cardinal,one{ten}other{tens})$>>;": {15: "teno", 25: "tenso"},

		"a; b; 10: t[>>]; long; 13: =0=;":                {10: "t", 11: "tb", 12: "long"},
		"0: z; 9: n; t[>>]; 20: =0=;":                    {10: "tz"},
		"a; b; 10: t[]; u;":                              {11: "t", 12: "u"},
		"%%locale: ru;\n0: $(cardinal,few{b}other{c})$;": {23: "b"},
		"0: R&D;": {1: "R&D"},

		"%%u: " + units + "%m: =%%u=; 10: <<>>>; 100: <<>>>;":     {205: "boe"},
		"%%locale: ru; %m: 0: $(cardinal,one{a}few{b}other{c})$;": {21: "a", 1013: "c", 1023: "b"},
	} {
		file, err := Parse(text)
		if err != nil {
			t.Errorf("%s: %v", text, err)
			continue
		}
		for x, want := range names {
			if got, ok := file.Default.Spell(big.NewInt(x)); got != want || ok != (want != "") {
				t.Errorf("%s names %d %q, want %q", text, x, got, want)
			}
		}
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for text, want := range map[string]string{
		"":                                   "there is no public set",
		"%%a: 1: x;":                         "there is no public set",
		"%a:\n1: one\n2: two;":               `line 2: "one" lacks the semicolon`,
		"%a:\r\n1: one;\r\n1: two;":          "line 3: the rule for 1 comes too late",
		"%a:\n1: x;\n2:":                     "line 3: the rule \"2\" has no text",
		"%a:\n\n1: =%b=;":                    `line 3: there is no set "%b"`,
		"%a: 1: x;\n%a: 1: y;":               "line 2: there is a set",
		"%a:\n%b: 1: y;":                     "line 1: the set \"%a\" has no rules",
		"%a b: 1: y;":                        "line 1: \"%a b\" is no name",
		"1: a;\n: b;":                        "line 2: a colon",
		"1: a;\nten: b;":                     `line 2: "ten" is no base`,
		"1: a;\n10/1: b;":                    "line 2: the radix is 1",
		"1: a;\n10>>: b;":                    "line 2: \"10>>\" lowers",
		"1: a;\n10: b[>>;":                   "line 2: the brackets",
		"1: a;\n10: ]b[;":                    "line 2: the brackets",
		"1: a;\n10: a < b;":                  `line 2: "< b" has no meaning`,
		"1: a;\n10: ==;":                     `line 2: "==" has no meaning`,
		"1: a;\n10: << << >>;":               "line 2: a rule can write two numbers",
		"1: a;\n2: \xff;":                    "line 2: this is not plain text",
		"1: a;\n2: \x1b[31m;":                "line 2: this is not plain text",
		"1: $(cardinal,one{a})$;":            "line 1: \"$(cardinal,one{a})$\" is no plural",
		"1: $(cardinal,few{a}other{b})$;":    "line 1: English has no plural form \"few\"",
		"%%locale: ?;\n%a: 1: a;":            "line 1: \"?\" is no language tag",
		"%%f: 1: a;\n%a: x.x: >%%f>; =%%f=;": "line 2: the set \"%%f\" names fractions",

		"%a: 1: x;\n%%locale: ru;\n2: y;":          "line 3: this rule is in no set",
		"%a: 1: x;\n%%lenient-parse: &a<b;\n2: y;": "line 3: this rule is in no set",
		"1: a;\n5: f\\u00FCnf;":                    `line 2: \u00FC is the code`,
		"1: a;\n10: &lt;&lt; ten;":                 "line 2: &lt; is the code",
		"1: a;\n2: b 3: c;":                        `line 2: "b 3: c" looks like two rules`,
		"a; b;\n/* small */ c;":                    `line 2: "/* small */ c" would be part`,
		"1: a;\n5: f&#252;nf;":                     "line 2: &#252; is the code",
		"<?xml version=\"1.0\"?>\n<ldml/>":         "this is XML or JSON",
		"{\n  \"rbnf\": {}\n}":                     "this is XML or JSON",

		"%%locale: br;\n%a: $(cardinal,other{b})$;":     "line 2: the plural forms of br do not repeat",
		"1: a;\n2" + strings.Repeat("0", 66) + ": =0=;": "line 2: \"2000",
		strings.Repeat(" ", MostBytes+1):                "the rules have 1048577 bytes",
	} {
		_, err := Parse(text)
		if !refusal.Is(err) || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.50q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("%%p: 1: ' a; %m: -x: b>>; 0: c; d; 10: <<e[>%%p>|f]; 20/20: >>>$(cardinal,one{g}other{h})$; 1,000>: =0=;")
	f.Add("%%locale: ru;\n# remark\n%a:\n0: =%a=;\nx.x: >%%b>;\n%%b: 10: <0<<;")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := Parse(text)
		if err != nil {
			if !refusal.Is(err) || strings.Contains(err.Error(), "\n") {
				t.Fatalf("%q is no one-line refusal", err)
			}
			return
		}
		again, err := Parse(file.Content)
		if err != nil {
			t.Fatalf("the content %q is refused: %v", file.Content, err)
		}
		for _, x := range []int64{0, 1, 10, 21, 100, 1_234_567} {
			name, _ := file.Default.Spell(big.NewInt(x))
			if other, _ := again.Default.Spell(big.NewInt(x)); other != name {
				t.Fatalf("%d is %q, but %q by the content %q", x, name, other, file.Content)
			}
		}
	})
}
