package cases

import (
	"maps"
	"math/big"
	"math/rand"
	"testing"

	"github.com/labelseq/stickers/internal/engine/names/rules"
)

func namesOf(set *rules.Set, progression Progression) []string {
	var names []string
	for i := range progression.Count.Int64() {
		name, _ := set.Spell(progression.at(big.NewInt(i)))
		names = append(names, name)
	}
	return names
}

// expand writes out the names of a case.
func expand(c Case) []string {
	names := []string{""}
	for _, piece := range c.Pieces {
		choices := []string{piece.Text}
		if piece.Set != nil {
			choices = namesOf(piece.Set, piece.Progression)
		}
		var longer []string
		for _, name := range names {
			for _, choice := range choices {
				longer = append(longer, name+choice)
			}
		}
		names = longer
	}
	return names
}

func TestCasesHoldEachNameOnce(t *testing.T) {
	const helpers = "%%locale: ru; %%n: o; a; b; c; d; e; f; g; h; i; 10: <<>>; %%and: 0: &; 3: +; %main: 0: z; "
	random := rand.New(rand.NewSource(1))
	for _, rule := range []string{
		"10: <%%n<x[>%%n>]", "10: x", "10: x>%%n>", "12/12: [>%%n>x|y]<%%n<", "10: y<%%n<; 21/7: <%%n<x>%%n>",
		"10: <%%n<$(cardinal,one{x}few{y}other{z})$>%%n>", "10: $(cardinal,one{x}other{z})$=%%n=",
		"100: >%%and>=%%n=", "10: =%%n=[>%%and>]", "10: =%%n=x>%%n>", "10: <%%n<x=%%n=", "10: >%%n>x>%%n>",
	} {
		file, err := rules.Parse(helpers + rule)
		if err != nil {
			t.Fatal(err)
		}
		for range 25 {
			steps := []int64{1, 1, 1, 2, 5, 7, 10, 30, 100, 1000}
			progression := Progression{big.NewInt(random.Int63n(1 << random.Intn(15))), big.NewInt(steps[random.Intn(len(steps))]),
				big.NewInt(1 + random.Int63n(400))}
			cases, err := Split(file.Default, progression)
			if err != nil {
				t.Fatal(err)
			}
			surplus := map[string]int64{}
			for _, c := range cases {
				for _, name := range expand(c) {
					surplus[name] += c.Copies.Int64()
				}
			}
			for _, name := range namesOf(file.Default, progression) {
				surplus[name]--
			}
			maps.DeleteFunc(surplus, func(_ string, count int64) bool { return count == 0 })
			if len(surplus) > 0 {
				t.Fatalf("%s, for %v: the cases are off by %v", rule, progression, surplus)
			}
		}
	}
}

func TestEndIsTheFirstNumberWithoutAName(t *testing.T) {
	for text, want := range map[string]string{
		"1: a; 10: <<x>>;": "10", // no rule for the remainder 0
		"1: a;":            "1000000000000000000000000000000000000000000000000000000000000000000",

		"%%q: 1: a; 37: =0=; 38: a; %m: 0: a; 100: <%%q<>>;":         "3700",
		"%%r: 0: a; 37: 37th; 38: a; %m: 0: a; 1000: <<>%%r>;":       "1037",
		"%%q: 1: a; 7: =0=; %m: 0: a; 100: <%%q<; 101: <<>>;":        "700",
		"%%q: 1: a; 123456789: =0=; %m: 0: a; 1000/1000: <%%q<[>>];": "123456789000",
	} {
		file, err := rules.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		if report, err := Inspect(file.Default); err != nil || report.End.String() != want {
			t.Errorf("%s ends at %v (%v), want %s", text, report.End, err, want)
		}
	}
}
