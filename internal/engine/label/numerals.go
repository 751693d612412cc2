package label

import (
	"fmt"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// numerals reads, spells and counts the digits of a base. It promises nothing of the labels that they make.
type numerals struct{ base int }

func (numerals) Symbol() string { return "digit" }

func (n numerals) Read(text string) (Sticker, error) {
	sticker, err := n.parse(text)
	switch {
	case err != nil:
		return Sticker{}, err
	case int(slices.Max(sticker)) >= n.base:
		return Sticker{}, refusal.Input("sticker %s has no meaning in base %d: %s",
			refusal.Quote(text), n.base, n.remedy())
	case len(sticker) > limit.StickerDigits:
		return Sticker{}, refusal.Limit("the sticker has %d digits", len(sticker)).
			Advise("use at most %d", limit.StickerDigits)
	}
	return Sticker{Symbols: convert[rune](sticker)}, nil
}

// parse reads digits of any base.
func (n numerals) parse(text string) ([]numeral.Digit, error) {
	sticker, err := numeral.ParseSticker(text)
	if err != nil {
		return nil, refusal.Input("%v: %s", err, n.remedy())
	}
	return sticker, nil
}

// remedy says how a sticker is written in this base.
func (n numerals) remedy() string {
	switch {
	case n.base == 1:
		return "use 1, 11, 111, …"
	case n.base > numeral.LetterBase:
		return fmt.Sprintf("use the digits 0 to %d with colons, as in 12:%[1]d", n.base-1)
	}
	return "use the digits 0 to " + n.symbol(n.base-1)
}

func (n numerals) Spell(s Sticker) string {
	return numeral.Style{Base: n.base}.Spell(convert[numeral.Digit](s.Symbols))
}

// symbol writes one digit, without the colon that would mark it as a field.
func (n numerals) symbol(digit int) string {
	return strings.TrimSuffix(n.Spell(Sticker{Symbols: []rune{rune(digit)}}), ":")
}

func convert[To, From rune | numeral.Digit](symbols []From) []To {
	converted := make([]To, len(symbols))
	for i, symbol := range symbols {
		converted[i] = To(symbol)
	}
	return converted
}

func (n numerals) Title(sticker string) string {
	return fmt.Sprintf("Sticker %s in base %d", sticker, n.base)
}

func (n numerals) Alphabet() []string {
	alphabet := make([]string, n.base)
	for digit := range alphabet {
		alphabet[digit] = n.Spell(Sticker{Symbols: []rune{rune(digit)}})
	}
	return alphabet
}

func (n numerals) glyphs(label []numeral.Digit) (glyphs []Glyph) {
	for i, digit := range label {
		if i > 0 && n.base > numeral.LetterBase {
			glyphs = append(glyphs, Glyph{":", Separator})
		}
		glyphs = append(glyphs, Glyph{n.symbol(int(digit)), rune(digit)})
	}
	return glyphs
}

func (n numerals) Caption(_ Tape, inBase func() string) string {
	if n.base == 10 {
		return ""
	}
	label := inBase()
	if label == "" {
		return ""
	}
	return fmt.Sprintf("In base %d that is %s.", n.base, label)
}

func (n numerals) CheckTape(x numeral.Number, maxDigits int64) error {
	return limit.CheckLength(refusal.Digits, x, n.base, maxDigits, "the limit")
}

// digitsOf returns a sticker's digits, or those of a set.
func (n numerals) digitsOf(s Sticker) []numeral.Digit {
	if s.Symbols != nil {
		return convert[numeral.Digit](s.Symbols)
	}
	all := make([]numeral.Digit, n.base)
	for digit := range all {
		all[digit] = numeral.Digit(digit)
	}
	return all
}

// counter counts in labels that are padded to a width, or not at all if that is 0.
func (n numerals) counter(s Sticker, width int) count.Counter {
	sticker := n.digitsOf(s)
	switch {
	case s.IsByLabel():
		return count.Others(count.Lacking{Sticker: sticker, AnyOf: s.AnyOf, Base: n.base, Width: width})
	case s.AnyOf:
		return count.NewSet(sticker, s.BySymbol, n.base, width)
	case !s.NoOverlap || !count.CanOverlap(sticker):
		return count.Columns{Sticker: sticker, Base: n.base, Width: width}
	}
	return count.Disjoint(sticker, n.base, width)
}
