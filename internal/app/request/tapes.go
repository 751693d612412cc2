package request

import (
	"context"
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// OrZero turns a search's proof of none into the number 0, which is no tape.
func OrZero(x stickers.Number, err error) (stickers.Number, error) {
	if errors.Is(err, stickers.ErrNone) {
		return stickers.Number{}, nil
	}
	return x, err
}

// Nullable returns a tape for JSON, where 0 is null.
func Nullable(x stickers.Number) *stickers.Number {
	if x.IsZero() {
		return nil
	}
	return &x
}

// CheckOrder refuses a range that ends before it starts.
func CheckOrder(from, to stickers.Number) error {
	if from.Cmp(to) > 0 {
		return refusal.Input("the range starts at %s but ends at %s: give the smaller number first",
			Brief(from), Brief(to))
	}
	return nil
}

// Fit returns a number in about room characters: whole if it can, else compact, else abridged.
func Fit(style stickers.Style, x stickers.Number, room int) (text string, whole bool) {
	length := x.Len(style.Base)
	keep := numeral.Style{Base: max(2, style.Base)}.Keep(length, room)
	if length <= int64(room) {
		if text, whole := style.Shorten(x, room, keep); whole {
			return text, true
		}
	}
	style.Compact = true
	return style.Shorten(x, room, keep)
}

// Brief keeps a number short enough for a sentence.
func Brief(x stickers.Number) string {
	text, _ := Fit(stickers.Style{Base: 10}, x, 30)
	return numeral.AsPower(text)
}

// Shorten cuts a text to at most room characters.
func Shorten(text string, room int) string {
	if chars := []rune(text); len(chars) > room {
		return string(chars[:room-1]) + "…"
	}
	return text
}

// CheckWhole refuses to print a number whole in a style that makes it too long, or too costly to convert.
func (r Rules) CheckWhole(style stickers.Style, x stickers.Number) error {
	switch {
	case style.Base == 1 && !style.Compact && x.Len(1) > r.MaxDigits:
		return refusal.Limit("in base 1 the answer has %s digits, and the limit is %d: leave out --in-base",
			Brief(x), r.MaxDigits)
	case r.Base == 1, numeral.Streams(r.Base, max(2, style.Base)):
	case x.Len(2) > limit.ConvertedBits:
		return refusal.Limit("the answer has %d bits, and the limit for turning it into decimal is %d: "+
			"print it with --in-base, and not as JSON", x.Len(2), limit.ConvertedBits)
	}
	return nil
}

// ParseNumber is stickers.ParseNumberUpTo for work that can be cancelled.
func ParseNumber(ctx context.Context, text string, maxDigits int64) (stickers.Number, error) {
	formula, err := expr.Read(text, maxDigits)
	if err != nil {
		return stickers.Number{}, err
	}
	x, err := formula.Natural(ctx)
	return stickers.Number(x), err
}
