package label

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync/atomic"

	"golang.org/x/text/unicode/norm"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/names/compile"
	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/engine/names/recount"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
)

// words labels a tape with the letters of its name in a language.
type words struct {
	language *language.Language
	spec     Spec
}

// latestOwn spares a sweep from reading a user's rules again for each row.
var latestOwn atomic.Pointer[words]

func newWords(spec Spec) (Kind, error) {
	if spec.Words == "" && spec.Rules == "" {
		return nil, nil
	}
	if spec.Base != 10 {
		return nil, refusal.Input("spelled-out labels have no base %d, since numbers are named in decimal: "+
			"leave out the base or the language", spec.Base)
	}
	if spec.Rules == "" {
		known, err := language.Lookup(spec.Words)
		if err != nil {
			return nil, err
		}
		return words{known, Spec{Base: 10, Words: known.Tag()}}, nil
	}
	if w := latestOwn.Load(); w != nil && w.spec.Rules == spec.Rules && w.spec.RuleSet == spec.RuleSet {
		return *w, nil
	}
	own, err := language.FromRules(spec.Rules, spec.RuleSet)
	if err != nil {
		return nil, err
	}
	spec.Words = own.Tag()
	latestOwn.Store(&words{own, spec})
	return words{own, spec}, nil
}

func (w words) Spec() Spec { return w.spec }

func (w words) Read(text string) (Sticker, error) {
	letters, err := w.language.ParseSticker(text)
	return Sticker{Symbols: letters}, err
}

func (words) Spell(s Sticker) string { return string(s.Symbols) }

func (w words) Title(sticker string) string {
	return fmt.Sprintf("Sticker “%s” in %s", sticker, w.language.Title())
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

func (w words) Glyphs(x Tape, _ Sticker) (glyphs []Glyph) {
	for _, char := range norm.NFC.String(w.language.Name(x.Big())) {
		letters := w.language.Letters(string(char))
		glyphs = append(glyphs, Glyph{string(char), append(letters, Separator)[0]})
		for i := 1; i < len(letters); i++ { // a capital may stand for several small letters
			glyphs = append(glyphs, Glyph{Symbol: letters[i]})
		}
	}
	return glyphs
}

func (w words) Caption(x Tape, _ func() string) string {
	return "“" + w.language.Name(x.Big()) + "”"
}

func (words) Longest(numeral.Number) int64 { return math.MaxInt64 }

func (w words) End() *End {
	first, labels := w.language.End(), w.language.Title()
	switch name, set, hasSet := strings.Cut(labels, ", "); {
	case w.spec.Rules != "":
		labels = "names by " + labels
	case !strings.HasSuffix(name, "numerals") && hasSet:
		labels = name + " names (" + set + ")"
	case hasSet:
		labels = name + " (" + set + ")"
	case !strings.HasSuffix(name, "numerals"):
		labels += " names"
	}
	levels := len(numeral.FromBig(first).Previous().Digits(10))
	return &End{first, solve.Power{Base: 10, Exponent: levels}, labels}
}

func (w words) CheckTape(x numeral.Number, maxDigits int64) error {
	if err := w.End().Check(x); err != nil {
		return err
	}
	return digits{10}.CheckTape(x, maxDigits)
}

func inLetters(s Sticker) language.Sticker {
	return language.Sticker{Letters: s.Symbols, AnyOf: s.AnyOf, Overlap: !s.NoOverlap}
}

func (w words) Counter(s Sticker) count.Counter { return recount.New(w.language, inLetters(s)) }

func (w words) Search(s Sticker, supply solve.Supply) Search {
	digits := int64(w.End().Power.Exponent)
	return shortSearch{supply.Spare, digits, lazy.Value(func(ctx context.Context) (drawingSolver, error) {
		machine, err := compile.Machine(ctx, w.language, inLetters(s))
		if err != nil {
			return nil, err
		}
		machine.End = w.language.End()
		return general.New(machine, supply), nil
	})}
}
