package problem

import (
	"errors"
	"fmt"
	"io/fs"
	"math/big"
	"strings"
	"syscall"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func parseWords(o *Options, text string, in Reader) (err error) {
	alone := label.Paper(stickers.DefaultMaxDigits) // so that any fault is the language's own
	alone.Words = text
	path, isFile := strings.CutPrefix(text, "@")
	switch {
	case text == "":
		return refusal.Input("the language is empty: give a tag such as en")
	case isFile && in.File == nil:
		return refusal.Input("rules cannot be read from a file here: give a language, or use the command line")
	case isFile:
		o.setSource("words", text)
		alone.Rules, alone.RuleSet, err = in.ruleFile(path)
		if err != nil {
			return err
		}
	}
	_, err = alone.Settle()
	if err != nil && isFile {
		return fmt.Errorf("%s: %w", path, err)
	}
	if err == nil {
		o.Words, o.Rules, o.RuleSet = alone.Words, alone.Rules, alone.RuleSet
	}
	return err
}

// ruleFile reads FILE, or FILE/SET.
func (in Reader) ruleFile(path string) (rules, set string, err error) {
	rules, err = in.File(path)
	slash := strings.LastIndex(path, "/")
	if slash > 0 && (errors.Is(err, syscall.ENOTDIR) || errors.Is(err, fs.ErrNotExist)) {
		if inFile, again := in.File(path[:slash]); again == nil || refusal.Is(again) {
			rules, set, err = inFile, path[slash+1:], again
		}
	}
	if err == nil && strings.TrimSpace(rules) == "" {
		err = refusal.Input("%s has no rules: give at least one", refusal.Quote(path))
	}
	return rules, set, err
}

// ownRules matches how a stored row names a user's rules: by their hash, and their set.
var ownRules = lazy.Regexp(`^rules:[0-9a-f]{16}(/.+)?$`)

// A Language is one line of a list of languages or rule sets.
type Language struct {
	Tag        string          `json:"tag"`
	Title      string          `json:"title"`
	End        string          `json:"end"` // the first tape with no name, as "10^18" or "4000"
	SampleTape stickers.Number `json:"sample_tape"`
	Sample     string          `json:"sample"` // that tape's name
}

// Languages describes every language, each by its default rule set.
func Languages() ([]Language, error) { return describeLanguages(label.Languages(), "") }

// RuleSets describes each rule set of the options' language.
func (o Options) RuleSets() ([]Language, error) {
	sets, err := label.RuleSets(o.Options)
	if err != nil {
		return nil, err
	}
	return describeLanguages(sets, o.Rules)
}

func describeLanguages(choices []label.Choice, ownRules string) (all []Language, err error) {
	for _, choice := range choices {
		o := label.Paper(stickers.DefaultMaxDigits)
		o.Words, o.Rules = choice.Value, ownRules
		if ownRules != "" {
			_, o.RuleSet, _ = strings.Cut(choice.Value, "/")
		}
		labels, err := o.Settle()
		if err != nil {
			return nil, err
		}
		sample := stickers.Int(123)
		if end := labels.End().Big(); end.Cmp(big.NewInt(123)) <= 0 {
			sample = stickers.FromBig(end).Sub(stickers.Int(1))
		}
		var name strings.Builder
		for _, glyph := range labels.Glyphs(sample, label.Sticker{}) {
			name.WriteString(glyph.Text)
		}
		all = append(all, Language{choice.Value, choice.Title, labels.End().Name().String(), sample, name.String()})
	}
	return all, nil
}
