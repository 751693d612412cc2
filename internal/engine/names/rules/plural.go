package rules

import (
	"math/big"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// From PeriodStart on, a number's plural form depends only on its remainder by Period.
const (
	PeriodStart = 1000
	Period      = 100
)

// Forms are the texts of a word, one of which goes with each number.
type Forms struct {
	Texts   [6]string // by form
	Grammar *Grammar
}

// A Grammar gives the form that goes with each number, up to where the forms repeat.
type Grammar [PeriodStart + Period]plural.Form

var formNames = []string{plural.Other: "other", plural.Zero: "zero", plural.One: "one", plural.Two: "two",
	plural.Few: "few", plural.Many: "many"}

// Reduce returns the index of a Grammar that has the form of x.
func Reduce(x *big.Int) int {
	if x.IsInt64() && x.Int64() < PeriodStart {
		return int(x.Int64())
	}
	return PeriodStart + int(new(big.Int).Rem(x, big.NewInt(Period)).Int64())
}

// Form returns the form that goes with x, as an index of Forms.Texts.
func (g *Grammar) Form(x *big.Int) int { return int(g[Reduce(x)]) }

// For returns the text that goes with x.
func (f *Forms) For(x *big.Int) string { return f.Texts[f.Grammar.Form(x)] }

type grammarKey struct {
	rules  *plural.Rules
	locale language.Tag
}

var grammars sync.Map // from grammarKey to *Grammar

// grammarOf returns nil if the forms do not repeat, as in Breton, which has one for whole millions.
func grammarOf(rules *plural.Rules, locale language.Tag) *Grammar {
	if known, ok := grammars.Load(grammarKey{rules, locale}); ok {
		return known.(*Grammar)
	}
	grammar := new(Grammar)
	for x := range grammar {
		grammar[x] = rules.MatchPlural(locale, x, 0, 0, 0, 0)
	}
	if rules.MatchPlural(locale, 1_000_000, 0, 0, 0, 0) != grammar[PeriodStart] {
		return nil
	}
	if rules == plural.Ordinal && grammar[PeriodStart-100] != grammar[PeriodStart] {
		return nil // Azerbaijani, whose forms x/text gets wrong from 1100 on
	}
	grammars.Store(grammarKey{rules, locale}, grammar)
	return grammar
}

// readPlural reads "$(cardinal,one{…}other{…})$".
func (r ruleReader) readPlural(text string) (part Part, rest string, err error) {
	inside, rest, closed := strings.Cut(text[len("$("):], ")$")
	kind, choices, _ := strings.Cut(inside, ",")
	rules := map[string]*plural.Rules{"cardinal": plural.Cardinal, "ordinal": plural.Ordinal}[strings.TrimSpace(kind)]
	texts := readChoices(choices)
	other, hasOther := texts[plural.Other]
	if !closed || rules == nil || !hasOther {
		return part, "", fault(r.head.Line, "%s is no plural: write it like $(cardinal,one{mile}other{miles})$",
			refusal.Quote(text))
	}
	locale := r.locale
	if locale.IsRoot() {
		locale = language.English
	}
	forms := &Forms{Grammar: grammarOf(rules, locale)}
	if forms.Grammar == nil {
		return part, "", fault(r.head.Line, "the plural forms of %v do not repeat: write a rule for each", locale)
	}
	for form, name := range formNames {
		choice, given := texts[plural.Form(form)]
		if !given {
			choice = other
		} else if r.locale.IsRoot() && !slices.Contains(forms.Grammar[:], plural.Form(form)) {
			return part, "", fault(r.head.Line, "English has no plural form %q: name the rules' language, "+
				"as in %%%%locale: ru;", name)
		}
		forms.Texts[form] = choice
	}
	return Part{Kind: Plural, Forms: forms}, rest, nil
}

// readChoices reads "one{…}other{…}". It returns nil for anything else.
func readChoices(text string) map[plural.Form]string {
	texts := map[plural.Form]string{}
	for strings.TrimSpace(text) != "" {
		name, rest, _ := strings.Cut(text, "{")
		choice, rest, closed := strings.Cut(rest, "}")
		form := slices.Index(formNames, strings.TrimSpace(name))
		_, repeated := texts[plural.Form(form)]
		if !closed || form < 0 || repeated || strings.ContainsAny(choice, "{<>=") {
			return nil
		}
		texts[plural.Form(form)], text = choice, rest
	}
	return texts
}
