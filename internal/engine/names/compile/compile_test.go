package compile_test

import (
	"fmt"
	"math/big"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/names/compile"
	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/testkit"
)

func lookup(t testing.TB, tag string) *language.Language {
	l, err := language.Lookup(tag)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func everySet() []*language.Language {
	var all []*language.Language
	for _, l := range language.All() {
		for _, set := range l.Sets() {
			if !slices.Contains(all, set) {
				all = append(all, set)
			}
		}
	}
	return all
}

func TestEverySetAgainstBruteForce(t *testing.T) {
	sets := everySet()
	if !testkit.IsFull() {
		sets = nil
		for _, tag := range []string{"fr", "pt", "ka", "zh", "ne/ordinal-feminine", "und/hebrew", "roman"} {
			sets = append(sets, lookup(t, tag))
		}
	}
	for seed, l := range sets {
		random, last := rand.New(rand.NewSource(int64(seed))), plus(l.End(), -1)
		windows := []window{newWindow(l, big.NewInt(1), 130), newWindow(l, last, 20),
			newWindow(l, randomTape(random, l.End()), 30), newWindow(l, new(big.Int).Rand(random, last), 30)}
		var scattered []window
		for range 100 {
			scattered = append(scattered, newWindow(l, randomTape(random, l.End()), 2))
		}
		for i, sticker := range stickersFrom(random, windows[1+2*(seed%2)].labels[0]) {
			trial := newTrial(t, l, sticker)
			for _, w := range slices.Concat(windows, scattered) {
				trial.checkLabels(w)
			}
			trial.check(windows[(seed+i)%len(windows)])
			trial.check(windows[(seed+i+2)%len(windows)])
		}
	}
}

func TestLongestStickers(t *testing.T) {
	tags := []string{"en-GB", "en-US", "de", "fr", "es"}
	if !testkit.IsFull() {
		tags = tags[:1]
	}
	for _, tag := range tags {
		l := lookup(t, tag)
		w := newWindow(l, plus(l.End(), -2_222_222), 10)
		for _, letters := range [][]rune{w.labels[0][3:503], []rune(strings.Repeat("ne", 250))} {
			newTrial(t, l, language.Sticker{Letters: letters, Overlap: true}).check(w)
		}
	}
}

// randomRules uses all of the syntax, with any divisor and no care for sense. Many of them loop or end early.
func randomRules(random *rand.Rand) string {
	pick := func(choices ...string) string { return choices[random.Intn(len(choices))] }
	word := func() string { return pick("a", "b", "ab", "aa", "ba ", "", "-") }
	var text strings.Builder
	text.WriteString("%%locale: " + pick("en", "ru", "it") + ";\n")
	for i, set := range []string{"%%c", "%%b", "%a"} {
		callee := func() string { return pick("", "", "%%b", "%%c", "%%c", "%a") }
		fmt.Fprintf(&text, "%s:\n0: %s; 1: a%s; %d: b%s;\n", set, word(), word(), 2+random.Intn(5), word())
		for base := 10; base < 3000; base += 2 + random.Intn(3*base) {
			if random.Intn(2) == 0 {
				base += 10 - base%10
				base += (100 - base%100) * min(base/100, 1)
			}
			calls := []string{"<" + callee() + "<", ">" + callee() + ">", pick(">>>", ">>", "<<"), ""}
			if i > 0 {
				calls = append(calls, "="+pick("%%c", "%%c", "%%b")+"=")
			}
			first := pick(calls...) + pick(" ", "a", "$("+pick("cardinal", "ordinal")+",one{a}many{bb}other{b})$")
			second := word() + " " + pick(calls...) + " "
			body := pick(first+second, first+"["+second+"]", "["+second+"]"+first, first+"["+second+"|ab]")
			fmt.Fprintf(&text, "%d%s: %s;\n", base, pick("", "", "", "/3", "/7", "/10"), body)
		}
	}
	return text.String() + "4321: =0=;"
}

func TestRandomRulesAgainstBruteForce(t *testing.T) {
	rounds, accepted := 100, 0
	if !testkit.IsFull() {
		rounds = 2
	}
	for seed := range rounds {
		random := rand.New(rand.NewSource(int64(seed)))
		text := randomRules(random)
		l, err := language.FromRules(text, "")
		if err != nil && strings.Contains(err.Error(), "never ends") {
			continue
		}
		if err != nil {
			t.Fatalf("%v in\n%s", err, text)
		}
		accepted++
		if name, ok := l.Rules().Spell(l.End()); ok {
			t.Fatalf("the end %v is named %q in\n%s", l.End(), name, text)
		}
		all := newWindow(l, big.NewInt(1), 5000)
		for _, letters := range []string{"a", "aba", "baab"} {
			trial := newTrial(t, l, language.Sticker{Letters: []rune(letters), Overlap: seed%2 == 0})
			trial.about += " in\n" + text
			trial.check(all)
			trial.check(newWindow(l, randomTape(random, l.End()), 9))
		}
	}
	if accepted <= rounds/4 {
		t.Errorf("only %d of %d rules were accepted", accepted, rounds)
	}
}

func TestRulesThatOnlyLoopWhereNoNameGoes(t *testing.T) {
	for _, text := range []string{
		"%%rest: 0: =%%rest=; 1: a; %main: 1: b; 10: <<[>%%rest>]; 1000: =0=;",
		"%%b: 100: ab; 101: =%a=>>; %a: 0: a; 1: b; 100: =%%b=; 101: a>>; 1000: =0=;",
		"%main: 0: a; 10: <<b>>; 500: =0=; 501: =%main=;",
	} {
		l, err := language.FromRules(text, "")
		if err != nil {
			t.Fatal(text, err)
		}
		newTrial(t, l, language.Sticker{Letters: []rune("ab")}).check(newWindow(l, big.NewInt(1), 1000))
	}
}

func TestTooManyStatesAreRefused(t *testing.T) {
	testkit.OnlyInFull(t)
	dozens, err := language.FromRules("0: a; 5: b; 12/12: <<c>>; 144/144: <<d>>; 20736/20736: <<e>>; "+
		"429981696/20736: =0=;", "")
	if err != nil {
		t.Fatal(err)
	}
	if _, err := compile.Machine(t.Context(), dozens, language.Sticker{Letters: []rune("a")}); !refusal.IsLimit(err) {
		t.Errorf("got %v", err)
	}
}

func TestEmptyStickerIsRefused(t *testing.T) {
	if _, err := compile.Machine(t.Context(), lookup(t, "en"), language.Sticker{}); !refusal.IsInput(err) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkOneLetter(b *testing.B) {
	for _, tag := range []string{"en", "es", "pt", "ru", "zh", "pl/ordinal-masculine"} {
		l := lookup(b, tag)
		sticker := language.Sticker{Letters: l.Letters(l.Name(big.NewInt(1)))[:1]}
		b.Run(tag, func(b *testing.B) {
			for b.Loop() {
				machine, err := compile.Machine(b.Context(), l, sticker)
				if err != nil {
					b.Fatal(err)
				}
				solver := general.New(machine, solve.Supply{Pack: 1, Spare: new(big.Int)})
				if _, _, err := solver.Tally(b.Context(), solve.Range{}, false); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
