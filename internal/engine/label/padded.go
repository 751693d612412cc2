package label

import (
	"fmt"
	"io"
	"math/big"
	"strings"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
)

// padded labels tapes as an odometer does: with digits, and zeros before them up to a width.
type padded struct {
	numerals
	width int
}

func newPadded(o *Options) (Kind, error) {
	switch {
	case o.Width == 0:
		return nil, nil
	case o.Width < 0:
		return nil, refusal.Input("labels cannot have %d digits: use a width from 1 to %d", o.Width, limit.Width)
	case o.Width > limit.Width:
		return nil, refusal.Limit("a width of %d is too large", o.Width).Advise("use at most %d", limit.Width)
	case o.Base == 1 || o.Words != "" || o.Rules != "":
		return nil, refusal.Input("unary and spelled-out labels have no zeros to pad with: leave out the width")
	}
	return padded{numerals{o.Base}, o.Width}, nil
}

func (p padded) Title(sticker string) string {
	return fmt.Sprintf("%s, on %s", p.numerals.Title(sticker), p.name())
}

func (p padded) name() string { return fmt.Sprintf("%d-digit labels", p.width) }

// GreaterDigitsAreRarer holds as it does without the padding, which adds only zeros.
func (padded) GreaterDigitsAreRarer() bool { return true }

func (p padded) Series() Series {
	cost := func(length int, _ int64) int64 { return leastCost * int64(p.width*(length+1)) }
	return Series{Count: p.base, Parse: p.parse, Cost: cost}
}

func (p padded) label(x Tape) []numeral.Digit {
	digits := x.Digits(p.base)
	return append(make([]numeral.Digit, p.width-len(digits)), digits...)
}

func (p padded) Glyphs(x Tape, _ Sticker) []Glyph { return p.glyphs(p.label(x)) }

func (p padded) Write(w io.Writer, x numeral.Number) error {
	_, err := io.WriteString(w, numeral.Style{Base: p.base}.Spell(p.label(x)))
	return err
}

func (p padded) Caption(x Tape, inBase func() string) string {
	if p.width > wholeLabel || p.base == 10 && len(x.Digits(10)) == p.width {
		return p.numerals.Caption(x, inBase)
	}
	var label strings.Builder
	for _, glyph := range p.Glyphs(x, Sticker{}) {
		label.WriteString(glyph.Text)
	}
	return "Its label is " + label.String() + "."
}

func (p padded) Longest(numeral.Number) int64 { return int64(p.width) }

func (p padded) End() *End {
	power := numeral.Exponential{Base: p.base, Exponent: p.width}
	return &End{power.Big(), power, p.name()}
}

func (p padded) CheckTape(x numeral.Number, maxDigits int64) error {
	if err := p.End().Check(x); err != nil {
		return err
	}
	return p.numerals.CheckTape(x, maxDigits)
}

func (p padded) Counter(s Sticker) count.Counter { return p.counter(s, p.width) }

func (p padded) Search(s Sticker, supply solve.Supply) Search {
	return p.tableSearch(s, supply, big.NewInt(int64(p.width)), func(machine general.Machine) general.Machine {
		return general.Padded(machine, p.width)
	})
}
