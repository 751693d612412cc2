package problem

import (
	"cmp"
	"context"
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Between returns the problem with its searches kept to the tapes from..to. An open end is nil.
func (p Problem) Between(from, to *stickers.Number) Problem {
	if from != nil {
		p.Problem, p.from = p.From(*from), from
	}
	if to != nil && !p.EndsBy(*to) {
		p.Problem, p.to = p.To(*to), to
	}
	return p
}

// Range returns the ends of the problem's searches. An open end is nil.
func (p Problem) Range() (from, to *stickers.Number) { return p.from, p.to }

// EndsBy reports whether no tape after this one has a label. A search up to it then ends with the labels.
func (p Problem) EndsBy(tape stickers.Number) bool {
	end := p.Labels.End()
	return end != nil && tape.Add(stickers.Int(1)).Cmp(stickers.FromBig(end.Big())) >= 0
}

// CheckWithin returns the error with which a search would be refused at once under another limit on digits, if any.
func (p Problem) CheckWithin(maxDigits int64) error {
	options := p.Options
	options.MaxDigits = maxDigits
	other, err := options.Problem(p.Sticker())
	if err != nil {
		return err
	}
	return other.Between(p.from, p.to).CheckAtOnce()
}

// CheckAtOnce is Check without any work, such as compiling a language. Limits come before
// the work, so a search that is cancelled from the start meets them and nothing else.
func (p Problem) CheckAtOnce() error {
	cancelled, cancel := context.WithCancel(context.Background())
	cancel()
	if _, err := p.Last(cancelled); refusal.Is(err) {
		return err
	}
	return nil
}

// CheckVerify refuses beforehand a search whose answer would be too long to recount.
func (p Problem) CheckVerify() error {
	past, isLimit := errors.AsType[*stickers.LimitError](p.CheckWithin(limit.VerifyDigits))
	if isLimit && past.Limit == stickers.LimitDigits && p.MaxDigits > limit.VerifyDigits {
		return refusal.Past(refusal.Memory, "%s for a recount", past.Cause).Advise("leave out --verify")
	}
	return nil
}

// CheckOrder refuses a range that ends before it starts.
func CheckOrder(from, to stickers.Number) error {
	if from.Cmp(to) > 0 {
		return refusal.Input("the range starts at %s but ends at %s: give the smaller number first",
			display.Brief(from), display.Brief(to))
	}
	return nil
}

// CheckWhole refuses to print a number whole in a style that makes it too long, or too costly to convert.
func (o Options) CheckWhole(style stickers.Style, x stickers.Number) error {
	switch {
	case style.Base == 1 && !style.Compact && x.Len(1) > o.MaxDigits:
		return refusal.Limit("in base 1 the answer has %s digits, and the limit is %d", display.Brief(x), o.MaxDigits).
			Advise("leave out --in-base")
	case o.Base > 1 && style.Base > 1:
		return checkConversion(numeral.Number(x).LenAbout(o.Base), o.Base, style.Base)
	}
	return nil
}

// CheckPrintable refuses beforehand a search whose answers would take too much memory to turn into decimal.
func (p Problem) CheckPrintable() error {
	size := p.Search().Size(0)
	if p.to != nil {
		size.Digits = min(size.Digits, numeral.Number(*p.to).LenAbout(size.Base))
	}
	if err := checkConversion(size.Digits, size.Base, 10); err != nil {
		return cmp.Or(p.CheckAtOnce(), err) // the search's own limits come first
	}
	return nil
}

func checkConversion(digits int64, from, to int) error {
	if bytes := numeral.ConversionBytes(digits, from, to); bytes > limit.ConversionBytes {
		return refusal.Past(refusal.Memory, "turning about %d digits of base %d into decimal takes %d MiB, "+
			"and the limit is %d MiB", digits, from, bytes>>20, limit.ConversionBytes>>20).
			Advise("print them with --in-base, and not as JSON")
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
