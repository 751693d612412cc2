package label

import (
	"io"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/bisect"
)

// ones labels tape x with x ones: base 1.
type ones struct{}

func newUnary(o *Options) (Kind, error) {
	if o.Base != 1 {
		return nil, nil
	}
	return ones{}, nil
}

func (ones) Read(text string) (Sticker, error) {
	sticker, err := numerals{1}.parse(text)
	if err != nil {
		return Sticker{}, err
	}
	if slices.Min(sticker) != 1 || slices.Max(sticker) != 1 {
		return Sticker{}, refusal.Input("sticker %s has no meaning in base 1, whose labels have only ones: %s",
			refusal.Quote(text), numerals{1}.remedy())
	}
	return Sticker{Symbols: convert[rune](sticker)}, nil
}

func (ones) Spell(s Sticker) string { return strings.Repeat("1", len(s.Symbols)) }

// onesIn returns a sticker's length. The only set is that of the one symbol.
func onesIn(s Sticker) int { return max(1, len(s.Symbols)) }

func (ones) Title(sticker string) string { return numerals{1}.Title(sticker) }

func (ones) Symbol() string { return "digit" }

func (ones) GreaterDigitsAreRarer() bool { return false }

func (ones) Alphabet() []string { return []string{"1"} }

func (ones) Series() Series {
	return Series{First: 1, Count: 1, Parse: numerals{1}.parse, Cost: func(int, int64) int64 { return leastCost }}
}

// Glyphs leaves whole stickers out of a long label, whose middle is not shown anyway.
func (ones) Glyphs(x Tape, s Sticker) []Glyph {
	n := int64(onesIn(s))
	length, enough := x.Big(), big.NewInt(n*(wholeLabel/n+1))
	if length.Cmp(enough) > 0 {
		length.Mod(length, big.NewInt(n)).Add(length, enough)
	}
	return slices.Repeat([]Glyph{{"1", 1}}, int(length.Int64()))
}

func (ones) Write(w io.Writer, x numeral.Number) error {
	if x.IsZero() {
		return nil
	}
	return numeral.Decimal.Write(w, numeral.Ones(limit.Clamp(x.Big())))
}

func (ones) Caption(Tape, func() string) string { return "" }

func (ones) Longest(numeral.Number) int64 { return math.MaxInt64 }

func (ones) End() *End { return nil }

func (ones) CheckTape(x numeral.Number, maxDigits int64) error {
	if err := limit.CheckLength(refusal.Size, x, 10, limit.UnaryDigits, "the limit in unary"); err != nil {
		return err
	}
	return numerals{10}.CheckTape(x, maxDigits)
}

func (ones) Counter(s Sticker) count.Counter {
	if s.IsByLabel() {
		return count.UnaryHolding{Length: onesIn(s)}
	}
	return count.Unary{Length: onesIn(s), Overlap: !s.NoOverlap}
}

func (ones) Search(s Sticker, supply solve.Supply) Search {
	length := int64(onesIn(s))
	if holding, lacking := s.byLabel(); s.IsByLabel() || s.Weight == 0 {
		return bisectSearch(bisect.Steps{Few: length - 1, Early: lacking, Late: holding}, supply)
	}
	return bisectSearch(bisect.Ones{Length: length, Overlap: !s.NoOverlap, Weight: s.Weight}, supply)
}
