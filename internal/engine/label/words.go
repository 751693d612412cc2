package label

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
)

// words labels a tape with the letters of its name in a language.
type words struct{ language *spell.Language }

func newWords(spec Spec) (Kind, error) {
	if spec.Words == "" {
		return nil, nil
	}
	language, err := spell.Lookup(spec.Words)
	if err != nil {
		return nil, err
	}
	if spec.Base != 10 {
		return nil, refusal.Input("spelled-out labels have no base %d, since numbers are named in decimal: "+
			"leave out the base or the language", spec.Base)
	}
	return words{language}, nil
}

func (w words) Spec() Spec { return Spec{Base: 10, Words: w.language.Tag} }

func (words) Read(text string) (Sticker, error) {
	letters, err := spell.ParseSticker(text)
	return Sticker{Symbols: letters}, err
}

func (words) Spell(s Sticker) string { return string(s.Symbols) }

func (w words) Title(sticker string) string {
	return fmt.Sprintf("Sticker “%s” in %s", sticker, w.language.Title)
}

func (w words) Alphabet() (alphabet []string) {
	for _, letter := range w.language.Alphabet() {
		alphabet = append(alphabet, string(letter))
	}
	return alphabet
}

// Series runs over a to z.
func (w words) Series() Series {
	parse := func(text string) ([]numeral.Digit, error) {
		s, err := w.Read(text)
		if err != nil || slices.Min(s.Symbols) < 'a' || slices.Max(s.Symbols) > 'z' {
			return nil, err
		}
		return numeral.ParseSticker(w.Spell(s))
	}
	return Series{First: 10, Count: 26, Parse: parse, Cost: func(int, int64) int64 { return 500_000 }}
}

func (w words) name(x Tape) string { return w.language.Name(numeral.FromBig(x.Big())) }

func (w words) Glyphs(x Tape, _ Sticker) (glyphs []Glyph) {
	for _, char := range w.name(x) {
		glyph := Glyph{string(char), Separator}
		if letters := []rune(spell.Label(glyph.Text)); len(letters) > 0 {
			glyph.Symbol = letters[0]
		}
		glyphs = append(glyphs, glyph)
	}
	return glyphs
}

func (w words) Caption(x Tape, _ func() string) string { return "“" + w.name(x) + "”" }

func (words) Longest(numeral.Number) int64 { return math.MaxInt64 }

func (w words) End() *End {
	return &End{solve.Power{Base: 10, Exponent: 3 * spell.Groups}, w.language.Title + " names"}
}

func (w words) CheckTape(x numeral.Number, maxDigits int64) error {
	if err := w.End().Check(x); err != nil {
		return err
	}
	return digits{10}.CheckTape(x, maxDigits)
}

func (w words) Counter(s Sticker) count.Counter {
	return count.Words(string(s.Symbols), w.language, !s.NoOverlap)
}

func (w words) Search(s Sticker, supply solve.Supply) Search {
	return shortSearch{supply.Spare, sync.OnceValues(func() (surveyingSolver, error) {
		return general.New(general.Words(s.Symbols, w.language, !s.NoOverlap), supply), nil
	})}
}

// A Choice is a value of an option, and its name for people.
type Choice struct{ Value, Title string }

// Languages returns the languages that labels can be spelled in.
func Languages() (choices []Choice) {
	for _, language := range spell.All() {
		choices = append(choices, Choice{language.Tag, language.Title})
	}
	return choices
}
