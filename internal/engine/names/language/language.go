// Package language is the catalogue of ways to name numbers, and says what a
// letter is. docs/languages.md describes both.
package language

import (
	"crypto/sha256"
	"fmt"
	"math/big"
	"slices"
	"strings"

	bcp47 "golang.org/x/text/language"

	"github.com/labelseq/stickers/internal/engine/names/cases"
	"github.com/labelseq/stickers/internal/engine/names/rules"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Language is one set of rules that names the tapes from 1 up to its end. It is safe for concurrent use.
type Language struct {
	tag, title string
	end        *big.Int
	alphabet   string
	locale     bcp47.Tag // of its rules

	source func() (*rules.File, *rules.Set) // parses the rules on first use
	sets   func() []*Language
}

// Tag returns the canonical name: one that Lookup takes, or for a user's rules "rules:" and a hash of their content.
func (l *Language) Tag() string { return l.tag }

// Title returns the name in English.
func (l *Language) Title() string { return l.title }

// End returns the first tape that has no name.
func (l *Language) End() *big.Int { return new(big.Int).Set(l.end) }

// Alphabet returns the letters of a pack: a to z if the script is Latin, then all others that the names use.
func (l *Language) Alphabet() []rune { return []rune(l.alphabet) }

// Sets returns the language's rule sets that work, the default first. Those of "roman" are all the numerals.
func (l *Language) Sets() []*Language { return l.sets() }

// Rules returns the set that gives the names.
func (l *Language) Rules() *rules.Set {
	_, set := l.source()
	return set
}

// Source returns the text of that set and of those beside it.
func (l *Language) Source() string {
	file, _ := l.source()
	return file.Content
}

// Soft hyphens and zero-width spaces only say where a line may break.
var withoutBreaks = strings.NewReplacer("\u00ad", "", "\u200b", "")

// Name returns the name of x as it is written, or "" if it has none.
func (l *Language) Name(x *big.Int) string {
	if x.Sign() < 0 || x.Cmp(l.end) >= 0 {
		return ""
	}
	name, _ := l.Rules().Spell(x)
	return strings.TrimSpace(withoutBreaks.Replace(name))
}

// FromRules returns the language of a set in a user's rules, or of their default set if set is "".
func FromRules(text, set string) (*Language, error) {
	file, err := rules.Parse(text)
	if err != nil {
		return nil, err
	}
	if set == "" {
		return fromSet(file, file.Default)
	}
	names := make([]string, len(file.Public))
	for i, public := range file.Public {
		names[i] = public.Name
	}
	found := findSet(names, set)
	if found < 0 {
		return nil, refusal.Input("the rules have no public set %s: use one such as %s",
			refusal.Quote(set), refusal.Quote(file.Default.Name))
	}
	return fromSet(file, file.Public[found])
}

const setPrefix = "spellout-"

// findSet returns the index of a set's name, which may be in any case and lack its prefix, or −1.
func findSet(names []string, wanted string) int {
	wanted = strings.TrimPrefix(wanted, "%")
	if exact := slices.Index(names, wanted); exact >= 0 {
		return exact
	}
	return slices.IndexFunc(names, func(name string) bool {
		return strings.EqualFold(name, wanted) || strings.EqualFold(name, setPrefix+wanted)
	})
}

func fromSet(file *rules.File, set *rules.Set) (*Language, error) {
	report, err := cases.Inspect(set)
	if err != nil {
		return nil, err
	}
	if report.End.BitLen() < 2 {
		return nil, refusal.Input("line %d: 1 has no name in letters: give it a rule without digits", report.EndLine)
	}
	hash := sha256.Sum256([]byte(file.Content))
	l := &Language{tag: fmt.Sprintf("rules:%x", hash[:8]), title: "your own rules", end: report.End,
		locale: file.Locale}
	if set != file.Default {
		l.tag += "/" + set.Name
		l.title += ", " + set.Name
	}
	l.source = func() (*rules.File, *rules.Set) { return file, set }
	l.sets = func() []*Language { return workingSets(file) }
	if err := l.checkJoins(report.Texts); err != nil {
		return nil, err
	}
	l.alphabet = l.alphabetOf(report.Texts)
	if l.alphabet == "" {
		return nil, refusal.Input("line %d: the names have no letters: write them in words", set.Rules[0].Line)
	}
	return l, nil
}

func workingSets(file *rules.File) []*Language {
	var working []*Language
	for _, set := range file.Public {
		l, err := fromSet(file, set)
		switch {
		case err != nil:
		case set == file.Default:
			working = slices.Insert(working, 0, l)
		default:
			working = append(working, l)
		}
	}
	return working
}
