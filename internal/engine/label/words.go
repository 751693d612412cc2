package label

import (
	"context"
	"fmt"
	"io"
	"math"
	"math/big"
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
	language   *language.Language
	rules, set string // if they are a user's own
}

// latestOwn spares a sweep from reading a user's rules again for each row.
var latestOwn atomic.Pointer[words]

func newWords(o *Options) (Kind, error) {
	if o.Words == "" && o.Rules == "" {
		return nil, nil
	}
	if o.Base != 10 {
		return nil, refusal.Input("spelled-out labels have no base %d, since numbers are named in decimal: "+
			"leave out the base or the language", o.Base)
	}
	if o.Rules == "" {
		known, err := language.Lookup(o.Words)
		if err != nil {
			return nil, err
		}
		o.Words = known.Tag()
		return words{language: known}, nil
	}
	own := latestOwn.Load()
	if own == nil || own.rules != o.Rules || own.set != o.RuleSet {
		read, err := language.FromRules(o.Rules, o.RuleSet)
		if err != nil {
			return nil, err
		}
		own = &words{read, o.Rules, o.RuleSet}
		latestOwn.Store(own)
	}
	o.Words = own.language.Tag()
	return *own, nil
}

func (w words) Read(text string) (Sticker, error) {
	letters, err := w.language.ParseSticker(text)
	return Sticker{Symbols: letters}, err
}

func (words) Spell(s Sticker) string { return string(s.Symbols) }

func (w words) Title(sticker string) string {
	return fmt.Sprintf("Sticker “%s” in %s", sticker, w.language.Title())
}

func (words) Symbol() string { return "letter" }

func (words) GreaterDigitsAreRarer() bool { return false }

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

func (w words) Write(to io.Writer, x numeral.Number) error {
	_, err := io.WriteString(to, norm.NFC.String(w.language.Name(x.Big())))
	return err
}

func (w words) Caption(x Tape, _ func() string) string {
	return "“" + w.language.Name(x.Big()) + "”"
}

func (words) Longest(numeral.Number) int64 { return math.MaxInt64 }

func (w words) End() *End {
	first, labels := w.language.End(), w.language.Title()
	switch name, set, hasSet := strings.Cut(labels, ", "); {
	case w.rules != "":
		labels = "names by " + labels
	case !strings.HasSuffix(name, "numerals") && hasSet:
		labels = name + " names (" + set + ")"
	case hasSet:
		labels = name + " (" + set + ")"
	case !strings.HasSuffix(name, "numerals"):
		labels += " names"
	}
	levels := len(numeral.FromBig(first).Previous().Digits(10))
	return &End{first, numeral.Exponential{Base: 10, Exponent: levels}, labels}
}

func (w words) CheckTape(x numeral.Number, maxDigits int64) error {
	if err := w.End().Check(x); err != nil {
		return err
	}
	return numerals{10}.CheckTape(x, maxDigits)
}

func inLetters(s Sticker) language.Sticker {
	return language.Sticker{Letters: s.Symbols, AnyOf: s.AnyOf, Overlap: !s.NoOverlap, Weights: s.BySymbol}
}

func (w words) Counter(s Sticker) count.Counter {
	if s.IsByLabel() {
		return recount.Holding(w.language, inLetters(s))
	}
	return recount.New(w.language, inLetters(s))
}

func (w words) Search(s Sticker, supply solve.Supply) Search {
	const statesOfLanguage, lettersInGroup = 60, 10 // about the most of any in the catalogue
	levels, states := int64(w.End().Power.Exponent), statesOfLanguage*max(1, len(s.Symbols))
	tables := general.Bytes(states, 10, min(supply.Pack, lettersInGroup*levels), big.NewInt(levels)).Int64()
	size := Size{Digits: levels, Base: 10, SearchBytes: tables}
	return shortSearch{spare: supply.Spare, size: size, solver: lazy.Value(func(ctx context.Context) (drawingSolver,
		error) {
		machine, err := compile.Machine(ctx, w.language, inLetters(s))
		if err != nil {
			return nil, err
		}
		machine.End = w.language.End()
		return general.New(s.machine(machine, supply.Pack), supply), nil
	})}
}
