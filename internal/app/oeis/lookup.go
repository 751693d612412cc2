package oeis

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

var (
	idPattern      = lazy.Regexp(`^[AaBb]?0*([0-9]+)$`)
	addressPattern = lazy.Regexp(
		`(?i)^<?(?:https?://)?(?:www\.)?oeis\.org/(?:search\?(?:.*&)?q=(?:id:|id%3A)?)?([AB]\d{1,6})(?:[/?#&.>].*)?$`)
)

// IsAddress reports whether a text is the web address of an entry, or of one of its pages or files.
func IsAddress(text string) bool { return addressPattern().MatchString(text) }

// IsID reports whether a text has the form of an ID or an address, whether or not it is in the catalogue.
func IsID(text string) bool { return idPattern().MatchString(bareID(text)) }

func bareID(text string) string { return addressPattern().ReplaceAllString(expr.Plain(text), "$1") }

// Lookup finds a sequence by an ID such as A014778, a14778 or 14778, or by its address.
func Lookup(id string) (*Sequence, error) {
	id = bareID(id)
	match := idPattern().FindStringSubmatch(id)
	for _, s := range Catalogue {
		if match != nil && s.ID == fmt.Sprintf("A%06s", match[1]) {
			return s, nil
		}
	}
	return nil, refusal.Input("%s is not in the catalogue: \"stickers oeis\" lists what is", refusal.Quote(id))
}

// Search returns the sequences whose names have every word of the query. Finding none is a refusal.
func Search(query string) (found []*Sequence, err error) {
	wanted := wordsOf(query)
	for _, s := range Catalogue {
		name := wordsOf(s.Name)
		isMissing := func(word string) bool { return !hasWord(name, word) }
		if len(wanted) > 0 && !slices.ContainsFunc(wanted, isMissing) {
			found = append(found, s)
		}
	}
	if found == nil {
		return nil, refusal.Input("%s is not in the catalogue, as an ID or in a name: \"stickers oeis\" lists what is",
			refusal.Quote(query))
	}
	return found, nil
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(char rune) bool {
		return !unicode.IsLetter(char) && !unicode.IsDigit(char)
	})
}

// hasWord lets the start of a word stand for it, as "letter" for "letters". A number or a single letter must be whole.
func hasWord(words []string, wanted string) bool {
	if len(wanted) == 1 || isPlainInteger(wanted) {
		return slices.Contains(words, wanted)
	}
	return slices.ContainsFunc(words, func(word string) bool { return strings.HasPrefix(word, wanted) })
}
