package problem

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// IsList reports whether a text names several stickers, with commas or as a range.
// A name's own comma, as in "one thousand, two", has a space after it and more than a letter beside it.
func (o Options) IsList(text string) bool {
	if strings.Contains(text, "..") {
		return true
	}
	parts := strings.Split(strings.Trim(text, ", "), ",")
	if len(parts) == 1 {
		return false
	}
	_, err := o.Labels.Read(text)
	lacksSpace := func(part string) bool { return strings.TrimLeftFunc(part, unicode.IsSpace) == part }
	return err != nil || slices.ContainsFunc(parts[1:], lacksSpace) || o.areSingle(parts)
}

// areSingle reports whether each text is one symbol.
func (o Options) areSingle(texts []string) bool {
	return !slices.ContainsFunc(texts, func(text string) bool {
		sticker, _ := o.Labels.Read(text)
		return len(sticker.Symbols) != 1
	})
}

// Note says how a sticker or a list of them was read, if whoever typed it may have meant something else.
func (o Options) Note(ctx context.Context, typed string) string {
	if letter, isAbsent := o.absentLetter(typed); isAbsent {
		return fmt.Sprintf("none of the %s has the letter %q (%s)",
			o.Labels.End().Labels, string(letter), scriptOf(letter))
	}
	if o.weightsNote != "" {
		return o.weightsNote
	}
	if roundThousands().MatchString(typed) {
		return fmt.Sprintf("%s is read as a list: for one sticker, write %s", typed, strings.ReplaceAll(typed, ",", ""))
	}
	isSeparator := func(char rune) bool { return char == ',' || unicode.In(char, unicode.Pd, unicode.White_Space) }
	parts := strings.FieldsFunc(typed, isSeparator)
	if len(parts) < 2 || strings.Contains(typed, "/") {
		return ""
	}
	p, err := o.Problem(typed)
	if err != nil || !o.areSingle(parts) && p.Occurs(ctx) {
		return ""
	}
	return fmt.Sprintf("%s is read as the one sticker %s: a list has commas and no spaces, and a range two dots",
		refusal.Quote(typed), refusal.Quote(p.Sticker()))
}

var roundThousands = lazy.Regexp(`^[1-9]\d{0,2}(?:,\d{3})*,0\d\d(?:,\d{3})*$`)

// absentLetter returns one that can be read but is on no label, such as a Latin e among Russian names.
func (o Options) absentLetter(typed string) (letter rune, isAbsent bool) {
	for _, char := range norm.NFC.String(typed) {
		if !unicode.In(char, unicode.L, unicode.M) {
			continue
		}
		sticker, err := o.Labels.Read(string(char))
		if err == nil && len(sticker.Symbols) == 1 && !slices.Contains(o.Labels.Alphabet(), o.Labels.Spell(sticker)) {
			return char, true
		}
	}
	return 0, false
}

// scriptOf tells letters apart that look alike.
func scriptOf(letter rune) string {
	for _, script := range []struct {
		name  string
		table *unicode.RangeTable
	}{{"Latin", unicode.Latin}, {"Cyrillic", unicode.Cyrillic}, {"Greek", unicode.Greek}} {
		if unicode.Is(script.table, letter) {
			return fmt.Sprintf("%s, %U", script.name, letter)
		}
	}
	return fmt.Sprintf("%U", letter)
}

// Occurs reports whether any label holds the sticker. It is true where that is not known.
func (p Problem) Occurs(ctx context.Context) bool {
	occurs, err := label.Occurs(ctx, p.Labels, p.Symbols())
	return occurs || err != nil
}

// A Guess is a sticker that a refused text may stand for, and an option that it needs, if any.
type Guess struct {
	Sticker    string
	Key, Value string
}

var (
	punctuated = lazy.Regexp(`^[+(]*\d+(?:[\pZ/.:()\p{Pd}]{1,3}\d+)*\.?$|^\d{1,3}(?:,\d{3})+$`)
	nameLike   = lazy.Regexp(`^[0-9]*[A-Za-z][0-9A-Za-z '’-]*$`)
)

// Guesses reads a text as a power, as a date or a phone number, as part of a name in English, and in base 36.
func Guesses(ctx context.Context, text string) (guesses []Guess) {
	if _, err := Paper().Problem(text); err == nil {
		return nil
	}
	text = strings.Map(withoutAccent, norm.NFD.String(strings.TrimSpace(text)))
	if value, err := expr.Natural(text, limit.StickerDigits); err == nil && strings.ContainsAny(text, "e^") {
		guesses = append(guesses, Guess{Sticker: value.String()})
	}
	bare := strings.Map(func(char rune) rune {
		if char >= utf8.RuneSelf || !unicode.In(char, unicode.L, unicode.N) {
			return -1
		}
		return unicode.ToLower(char)
	}, text)
	if punctuated().MatchString(text) && !strings.Contains(text, "..") {
		return []Guess{{Sticker: bare}}
	}
	if !nameLike().MatchString(text) {
		return guesses
	}
	english, _ := Reader{}.Read(Paper(), map[string]string{"words": "en"}) // the language exists
	if p, err := english.Problem(bare); err == nil && p.Occurs(ctx) {
		guesses = append(guesses, Guess{bare, "words", "en"})
	}
	return append(guesses, Guess{bare, "base", "36"})
}

func withoutAccent(char rune) rune {
	if unicode.Is(unicode.Mn, char) {
		return -1
	}
	return char
}

// LanguageCalled returns the tag of the language with an English name, such as "english" or "British English".
func LanguageCalled(name string) (tag string, exists bool) {
	name = strings.ToLower(strings.TrimSpace(name))
	if name == "english" {
		return "en", true
	}
	for _, language := range label.Languages() {
		if strings.HasPrefix(strings.ToLower(language.Title)+" ", name+" ") {
			return language.Value, true
		}
	}
	return "", false
}
