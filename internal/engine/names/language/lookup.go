package language

import (
	"slices"
	"strings"

	bcp47 "golang.org/x/text/language"

	"github.com/labelseq/stickers/internal/engine/names/language/cldr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Lookup finds a language by "TAG" or "TAG/SET", in any case. It never reads a file.
func Lookup(name string) (*Language, error) {
	tag, set, hasSet := strings.Cut(strings.TrimSpace(name), "/")
	locale, found := findLocale(strings.ReplaceAll(tag, "_", "-"))
	if !found {
		return nil, refusal.Input("there is no language %s: use a tag from the list of languages, such as en, "+
			"pt-BR or roman", refusal.Quote(tag))
	}
	for _, own := range ownLanguages {
		switch {
		case hasSet && locale == own.tag:
			locale = own.locale
		case !hasSet && (locale == own.tag || locale == own.locale && locale != numerals):
			return own.language(), nil
		}
	}
	if !hasSet && locale == numerals {
		return nil, refusal.Input("und is no language, but has numerals: use one of %s", tagsOf(setsOf(numerals)))
	}
	if !hasSet {
		set = defaultSet
	}
	return lookupSet(locale, set)
}

func lookupSet(locale, set string) (*Language, error) {
	entries := append(entriesOf(locale), entriesOf(numerals)...) // every locale inherits the numerals
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Set
	}
	found, sets := findSet(names, set), setsOf(locale)
	examples := tagsOf(sets[:min(len(sets), 3)])
	if found < 0 {
		return nil, refusal.Input("%s has no rule set %s: use one from its list, such as %s",
			locale, refusal.Quote(set), examples)
	}
	if fault := entries[found].Fault; fault != "" {
		return nil, refusal.Input("%s/%s cannot label tapes, as %s: use another set, such as %s",
			locale, strings.TrimPrefix(names[found], setPrefix), fault, examples)
	}
	return fromEntry(entries[found]), nil
}

func tagsOf(languages []*Language) string {
	tags := make([]string, len(languages))
	for i, l := range languages {
		tags[i] = l.tag
	}
	return strings.Join(tags, ", ")
}

// findLocale returns the tag of our language, or of the CLDR's locale, whose rules a tag takes.
// That has the tag's language and script, so it is never another language that its speakers may know.
func findLocale(text string) (locale string, found bool) {
	for _, own := range ownLanguages {
		for _, locale := range []string{own.tag, own.locale} {
			if strings.EqualFold(text, locale) {
				return locale, true
			}
		}
	}
	tag, err := (bcp47.Default | bcp47.Macro).Parse(text)
	base, confidence := tag.Base()
	if err != nil || confidence != bcp47.Exact || len(tag.Extensions()) > 0 {
		return "", false
	}
	if base.String() == "nb" { // the CLDR keeps Bokmål under Norwegian
		base = bcp47.MustParseBase("no")
	}
	script, _ := tag.Script()
	_, _, region := tag.Raw()
	regional, _ := bcp47.Compose(base, region)
	candidates := []string{regional.String()}
	for parent := regional.Parent(); !parent.IsRoot(); parent = parent.Parent() {
		candidates = append(candidates, parent.String())
	}
	for _, candidate := range append(candidates, base.String()+"-"+script.String(), base.String()) {
		candidateBase, _ := bcp47.Make(candidate).Base()
		candidateScript, _ := bcp47.Make(candidate).Script()
		if candidateBase == base && candidateScript == script && hasRules(candidate) {
			return candidate, true
		}
	}
	return "", false
}

func hasRules(locale string) bool {
	return slices.ContainsFunc(ownLanguages[:], func(own ownLanguage) bool { return own.tag == locale }) ||
		slices.ContainsFunc(cldr.Embedded().Index, func(entry cldr.Entry) bool { return entry.Locale == locale })
}
