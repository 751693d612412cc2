package label

import "github.com/labelseq/stickers/internal/engine/names/language"

// A Choice is a value of an option, and its name for people.
type Choice struct{ Value, Title string }

// Languages returns the languages that labels can be spelled in, each with its default rule set.
func Languages() []Choice { return choices(language.All()) }

// RuleSets returns the rule sets of the language that some options name, the default first.
func RuleSets(o Options) ([]Choice, error) {
	kind, err := newWords(&o)
	if kind == nil {
		return nil, err
	}
	return choices(kind.(words).language.Sets()), nil
}

func choices(languages []*language.Language) (all []Choice) {
	for _, l := range languages {
		all = append(all, Choice{l.Tag(), l.Title()})
	}
	return all
}
