// Package spell names numbers in words.
//
// A name is the words of its groups of three digits, from the highest. A
// Language gives those words from a group's value, its level (0 for the units,
// 1 for the thousands, and so on) and one bit that the higher groups leave, the
// mark. The solver and the plain speller both read that one description.
package spell

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Every number below Radix^Groups = 10⁶⁶ has a name.
const (
	Radix  = 1000
	Groups = 22
)

// LongestSticker is the most letters a sticker can have.
const LongestSticker = 500

// A Language is one way to name numbers.
type Language struct {
	Tag, Title string
	accents    string // the letters beyond a to z that its names use

	// words returns a group's words, with any space that follows them.
	words func(value, level int, mark bool) string

	// mark returns the mark for the next group. It is nil if none is needed.
	mark func(value, level int, mark bool) bool

	letters [Groups][2]struct {
		sync.Once
		byValue []string // made on first use, so that the program holds no empty tables
	}
}

var languages = []*Language{&american, &british, &german, &french, &spanish}

// Lookup finds a language by its tag, in any case.
func Lookup(tag string) (*Language, error) {
	wanted := strings.ReplaceAll(tag, "_", "-")
	for _, language := range languages {
		if strings.EqualFold(wanted, language.Tag) || language == &american && strings.EqualFold(wanted, "en") {
			return language, nil
		}
	}
	return nil, refusal.Input("there is no language %s: use en-US (or en), en-GB, de, fr or es", refusal.Quote(tag))
}

// Alphabet returns a to z, and then the other letters that the names use.
func (l *Language) Alphabet() []rune { return []rune("abcdefghijklmnopqrstuvwxyz" + l.accents) }

// Name returns the name of 0 < x < 10⁶⁶, as it is written.
func (l *Language) Name(x numeral.Number) string {
	var name strings.Builder
	groups, mark := x.Digits(Radix), false
	for i, group := range groups {
		level := len(groups) - 1 - i
		name.WriteString(l.words(int(group), level, mark))
		mark = l.nextMark(int(group), level, mark)
	}
	return strings.TrimSpace(name.String())
}

// Letters returns what a group adds to a label, and the mark for the next group.
func (l *Language) Letters(value, level int, mark bool) (letters string, next bool) {
	table := &l.letters[level][0]
	if mark {
		table = &l.letters[level][1]
	}
	table.Do(func() {
		table.byValue = make([]string, Radix)
		for value := range Radix {
			table.byValue[value] = Label(l.words(value, level, mark))
		}
	})
	return table.byValue[value], l.nextMark(value, level, mark)
}

func (l *Language) nextMark(value, level int, mark bool) bool {
	return l.mark != nil && l.mark(value, level, mark)
}

// Label returns a name's letters in lower case, without spaces, hyphens or commas.
func Label(name string) string {
	return strings.Map(func(char rune) rune {
		if char == '-' || char == ',' || unicode.IsSpace(char) {
			return -1
		}
		return unicode.ToLower(char)
	}, name)
}

// ParseSticker reads a letter sticker. It is written as a label is, so "Twenty-One" is "twentyone".
func ParseSticker(text string) ([]rune, error) {
	letters := []rune(norm.NFC.String(Label(text)))
	if i := slices.IndexFunc(letters, func(char rune) bool { return !unicode.IsLetter(char) }); i >= 0 {
		return nil, refusal.Input("sticker %s holds %q, but spelled-out labels have only letters", refusal.Quote(text), letters[i])
	}
	if len(letters) == 0 {
		return nil, refusal.Input("the sticker is empty: give at least one letter")
	}
	if len(letters) > LongestSticker {
		return nil, refusal.Limit("the sticker has %d letters: use at most %d", len(letters), LongestSticker)
	}
	return letters, nil
}

// join puts a separator between two words, unless one is missing.
func join(first, separator, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + separator + second
}

// All returns the languages.
func All() []*Language { return languages }
