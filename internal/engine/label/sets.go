package label

import (
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Every is the sticker that stands for all symbols.
const Every = "."

// withSets adds sets of single symbols, such as 6/9, to the stickers that a kind reads and spells.
type withSets struct{ Kind }

func isSet(text string) bool { return text == Every || strings.Contains(text, "/") }

func (k withSets) Read(text string) (Sticker, error) {
	if !isSet(text) {
		return k.Kind.Read(text)
	}
	set := Sticker{AnyOf: true}
	if text == Every {
		return set, nil
	}
	for part := range strings.SplitSeq(text, "/") {
		member, err := k.Kind.Read(strings.TrimSpace(part))
		if err != nil && strings.TrimSpace(part) != "" {
			return Sticker{}, err
		}
		if len(member.Symbols) != 1 {
			return Sticker{}, refusal.Input("the set %s holds %s, which is not one digit or letter: "+
				"join single ones, as in %s", refusal.Quote(text), refusal.Quote(part), k.sampleSet())
		}
		set.Symbols = append(set.Symbols, member.Symbols[0])
	}
	slices.Sort(set.Symbols)
	set.Symbols = slices.Compact(set.Symbols)
	set.AnyOf = len(set.Symbols) > 1
	return set, nil
}

// sampleSet returns a set that these labels have.
func (k withSets) sampleSet() string {
	alphabet := k.Alphabet()
	if len(alphabet) >= 10 && alphabet[0] == "0" {
		return "6/9"
	}
	return alphabet[0] + "/" + alphabet[min(1, len(alphabet)-1)]
}

func (k withSets) Spell(s Sticker) string {
	switch {
	case !s.AnyOf:
		return k.Kind.Spell(s)
	case s.Symbols == nil:
		return Every
	}
	return strings.Join(Members(k, s), "/")
}

// Series leaves sets out of ranges.
func (k withSets) Series() Series {
	series := k.Kind.Series()
	parse := series.Parse
	series.Parse = func(text string) ([]numeral.Digit, error) {
		if !isSet(text) {
			return parse(text)
		}
		return nil, nil
	}
	return series
}

// Members returns the stickers of one symbol that a set counts together, or else the sticker itself.
func Members(kind Kind, s Sticker) (members []string) {
	switch {
	case !s.AnyOf:
		return []string{kind.Spell(s)}
	case s.Symbols == nil:
		return kind.Alphabet()
	}
	for _, symbol := range s.Symbols {
		members = append(members, kind.Spell(Sticker{Symbols: []rune{symbol}}))
	}
	return members
}

// Name writes a sticker for a sentence, where the colon that marks a lone digit, as in 41:, would read as a slip.
func Name(spelled string) string {
	digit, isLone := strings.CutSuffix(spelled, ":")
	if isLone && len(digit) > 1 && !isSet(spelled) {
		return digit + " (one digit)"
	}
	return strings.ReplaceAll(digit, ":/", "/")
}
