package label

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// digits labels tape x with x in a base from 2.
type digits struct{ base int }

func newDigits(spec Spec) (Kind, error) { return digits{spec.Base}, nil }

func (d digits) Spec() Spec { return Spec{Base: d.base} }

func (d digits) Read(text string) (Sticker, error) {
	sticker, err := d.parse(text)
	switch {
	case err != nil:
		return Sticker{}, err
	case int(slices.Max(sticker)) >= d.base:
		return Sticker{}, refusal.Input("sticker %s has no meaning in base %d: %s",
			refusal.Quote(text), d.base, d.remedy())
	case len(sticker) > limit.StickerDigits:
		return Sticker{}, refusal.Limit("the sticker has %d digits: use at most %d", len(sticker), limit.StickerDigits)
	}
	return Sticker{Symbols: convert[rune](sticker)}, nil
}

// parse reads digits of any base.
func (d digits) parse(text string) ([]numeral.Digit, error) {
	sticker, err := numeral.ParseSticker(text)
	if err != nil {
		return nil, refusal.Input("%v: %s", err, d.remedy())
	}
	return sticker, nil
}

// remedy says how a sticker is written in this base.
func (d digits) remedy() string {
	switch {
	case d.base == 1:
		return "use 1, 11, 111, …"
	case d.base > numeral.LetterBase:
		return fmt.Sprintf("use the digits 0 to %d with colons, as in 12:%[1]d", d.base-1)
	}
	return "use the digits 0 to " + d.symbol(d.base-1)
}

func (d digits) Spell(s Sticker) string { return d.Series().Spell(convert[numeral.Digit](s.Symbols)) }

// symbol writes one digit, without the colon that would mark it as a field.
func (d digits) symbol(digit int) string {
	return strings.TrimSuffix(d.Spell(Sticker{Symbols: []rune{rune(digit)}}), ":")
}

func convert[To, From rune | numeral.Digit](symbols []From) []To {
	converted := make([]To, len(symbols))
	for i, symbol := range symbols {
		converted[i] = To(symbol)
	}
	return converted
}

func (d digits) Title(sticker string) string {
	return fmt.Sprintf("Sticker %s in base %d", sticker, d.base)
}

func (d digits) Alphabet() []string {
	alphabet := make([]string, d.base)
	for digit := range alphabet {
		alphabet[digit] = d.Spell(Sticker{Symbols: []rune{rune(digit)}})
	}
	return alphabet
}

func (d digits) Series() Series {
	return Series{Count: d.base, Descending: true, Parse: d.parse, Cost: d.cost}
}

func (d digits) cost(length int, pack int64) int64 {
	answer := numeral.Power(d.base, length)
	answer.Mul(answer, big.NewInt(pack))
	if answer.Cmp(big.NewInt(1e11)) > 0 { // no sweep gets that far
		return leastCost
	}
	return leastCost + answer.Int64() + int64(d.base)
}

func (d digits) Glyphs(x Tape, _ Sticker) []Glyph {
	label := x.Digits(d.base)
	if len(label) == 0 {
		label = []numeral.Digit{0}
	}
	return d.glyphs(label)
}

func (d digits) glyphs(label []numeral.Digit) (glyphs []Glyph) {
	for i, digit := range label {
		if i > 0 && d.base > numeral.LetterBase {
			glyphs = append(glyphs, Glyph{":", Separator})
		}
		glyphs = append(glyphs, Glyph{d.symbol(int(digit)), rune(digit)})
	}
	return glyphs
}

func (d digits) Caption(_ Tape, inBase func() string) string {
	if d.base == 10 {
		return ""
	}
	label := inBase()
	if label == "" {
		return ""
	}
	return fmt.Sprintf("In base %d that is %s.", d.base, label)
}

func (d digits) Longest(x numeral.Number) int64 { return x.LenAbout(d.base) }

func (digits) End() *End { return nil }

func (d digits) CheckTape(x numeral.Number, maxDigits int64) error {
	return limit.CheckLength(refusal.Digits, x, d.base, maxDigits, "the limit")
}

// digitsOf returns a sticker's digits, or those of a set.
func (d digits) digitsOf(s Sticker) []numeral.Digit {
	if s.Symbols != nil {
		return convert[numeral.Digit](s.Symbols)
	}
	all := make([]numeral.Digit, d.base)
	for digit := range all {
		all[digit] = numeral.Digit(digit)
	}
	return all
}

func (d digits) Counter(s Sticker) count.Counter { return d.counter(s, 0) }

// counter counts in labels that are padded to a width, or not at all if that is 0.
func (d digits) counter(s Sticker, width int) count.Counter {
	sticker := d.digitsOf(s)
	switch {
	case s.AnyOf:
		return count.Set{Digits: sticker, Base: d.base, Width: width}
	case !s.NoOverlap || !count.CanOverlap(sticker):
		return count.Columns{Sticker: sticker, Base: d.base, Width: width}
	}
	return guardedCounter{count.DisjointPadded(sticker, d.base, width), func(x numeral.Number) error {
		// Each digit of x costs, for each state, a pass over the base and a few sums as long as x.
		length := max(x.LenAbout(d.base), int64(width))
		if (x.LenAbout(2)+64*int64(d.base))*int64(len(sticker)) <= limit.DisjointWork/max(1, length) {
			return nil
		}
		return refusal.Past(refusal.Work, "counting without overlaps up to a number of about %d digits "+
			"is past the limit: use a smaller number", length)
	}}
}
