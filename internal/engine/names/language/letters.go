package language

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// LongestSticker is the most letters a sticker can have.
const LongestSticker = 500

const latin = "abcdefghijklmnopqrstuvwxyz"

// A Sticker is what is counted in the names.
type Sticker struct {
	Letters []rune
	AnyOf   bool // each of the letters counts alone; with no Letters, every letter does
	Overlap bool // occurrences may share letters

	Weights func(letter rune) int64 // for AnyOf, from 0 to limit.LetterWeight; nil gives each the weight 1
}

// Weight returns what a letter scores, for AnyOf.
func (s Sticker) Weight(letter rune) int64 {
	switch {
	case len(s.Letters) > 0 && !slices.Contains(s.Letters, letter):
		return 0
	case s.Weights == nil:
		return 1
	}
	return s.Weights(letter)
}

// Letters returns what a name or a typed sticker is as a label: its letters and marks, in lower case and NFC.
func (l *Language) Letters(text string) []rune {
	lower := unicode.ToLower
	if base, _, _ := l.locale.Raw(); base.String() == "tr" || base.String() == "az" {
		lower = unicode.TurkishCase.ToLower
	}
	letters := strings.Map(func(char rune) rune {
		switch {
		case !isLetter(char):
			return -1
		case char == 'ς':
			return 'σ'
		}
		return lower(char)
	}, norm.NFC.String(text))
	// NFC puts an invisible joiner into a very long row of marks.
	return slices.DeleteFunc([]rune(norm.NFC.String(letters)), isInvisible)
}

// isLetter counts marks as letters, and numerals such as 〇 and ↁ too.
func isLetter(char rune) bool {
	if char <= unicode.MaxASCII {
		return unicode.IsLetter(char)
	}
	return unicode.In(char, unicode.L, unicode.M, unicode.Nl) && !isSeparator(char)
}

// isSeparator reports whether a character is one that names have between or beside their letters.
func isSeparator(char rune) bool {
	const (
		apostrophes  = "'‘’\u02b9\u02bb\u02bc" // Unicode calls the last three letters, but people type ' for them
		numeralSigns = "\u00b4\u0374\u0375\u0482\u05f3\u05f4"
	)
	return unicode.IsSpace(char) || unicode.Is(unicode.Pd, char) || isInvisible(char) ||
		strings.ContainsRune(","+apostrophes+numeralSigns, char)
}

func isInvisible(char rune) bool {
	return char > unicode.MaxASCII &&
		unicode.In(char, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

// ParseSticker reads a letter sticker. It is written as a name is, so "Twenty-One" is "twentyone".
func (l *Language) ParseSticker(text string) ([]rune, error) {
	for _, char := range text {
		if !isLetter(char) && !isSeparator(char) {
			return nil, refusal.Input("sticker %s holds %q, but spelled-out labels have only letters",
				refusal.Quote(text), char)
		}
	}
	letters := l.Letters(text)
	if len(letters) == 0 {
		return nil, refusal.Input("the sticker is empty: give at least one letter")
	}
	if len(letters) > LongestSticker {
		return nil, refusal.Limit("the sticker has %d letters", len(letters)).Advise("use at most %d", LongestSticker)
	}
	return letters, nil
}

// alphabetOf returns the letters of some texts in Unicode's order, after a to z if most are Latin.
func (l *Language) alphabetOf(texts map[string]int) string {
	used := map[rune]bool{}
	for text := range texts {
		for _, letter := range l.Letters(text) {
			used[letter] = true
		}
	}
	letters, latinLetters := slices.Sorted(maps.Keys(used)), 0
	for _, letter := range letters {
		if unicode.Is(unicode.Latin, letter) {
			latinLetters++
		}
	}
	if 2*latinLetters <= len(letters) {
		return string(letters)
	}
	return latin + string(slices.DeleteFunc(letters, func(letter rune) bool { return letter <= 'z' }))
}

// checkJoins makes sure that the letters of a name are those of its texts, one
// after the other. That can fail only where a text begins with a mark which NFC
// would join to the letter before it, or move.
func (l *Language) checkJoins(lines map[string]int) error {
	const mostPairs = 100_000
	texts, pairs := slices.Sorted(maps.Keys(lines)), 0
	for _, second := range texts {
		letters := string(l.Letters(second))
		if letters == "" || norm.NFC.PropertiesString(letters).BoundaryBefore() {
			continue
		}
		pairs += len(texts)
		changes := func(first string) bool {
			return string(l.Letters(first+second)) != string(l.Letters(first))+letters
		}
		if pairs > mostPairs || slices.ContainsFunc(texts, changes) {
			return refusal.Input("line %d: %s begins with a mark that may merge with the letter before it: "+
				"write the two in one rule", lines[second], refusal.Quote(second))
		}
	}
	return nil
}
