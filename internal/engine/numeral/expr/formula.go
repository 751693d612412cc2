package expr

import (
	"context"
	"math"
	"math/big"
	"strings"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Formula is a number that has been read and sized, but not yet computed.
type Formula struct {
	parser *parser
	term   term
}

// Read reads an integer. It refuses one that has, or passes through, more than maxDigits decimal digits.
func Read(text string, maxDigits int64) (Formula, error) {
	const addressable = math.MaxInt / 8 // it binds only on 32-bit machines
	p := &parser{text: text, rest: formula(text), maxDigits: min(maxDigits, addressable), ctx: context.Background()}
	t, err := p.all()
	return Formula{p, t}, err
}

// Digits returns at least how many decimal digits the value has.
func (f Formula) Digits() int64 { return int64(f.term.log) + 1 }

// String returns just what was read, without what copying added to it.
func (f Formula) String() string { return strings.Join(strings.Fields(formula(f.parser.text)), " ") }

// Value computes the number. The context is looked at between two long operations.
func (f Formula) Value(ctx context.Context) (Integer, error) {
	f.parser.ctx = ctx
	value := f.term.value()
	value.Negative = value.Negative && !value.IsZero()
	return value, ctx.Err()
}

// Natural is Value for a number that cannot be negative.
func (f Formula) Natural(ctx context.Context) (numeral.Number, error) {
	value, err := f.Value(ctx)
	if err == nil && value.Negative {
		err = refusal.Input("%s is negative: give a number from 0 up", refusal.Quote(f.parser.text))
	}
	return value.Number, err
}

// Parse reads an integer, and computes it.
func Parse(text string, maxDigits int64) (Integer, error) {
	f, err := Read(text, maxDigits)
	if err != nil {
		return Integer{}, err
	}
	return f.Value(context.Background())
}

// Natural is Parse for a number that cannot be negative.
func Natural(text string, maxDigits int64) (numeral.Number, error) {
	f, err := Read(text, maxDigits)
	if err != nil {
		return numeral.Number{}, err
	}
	return f.Natural(context.Background())
}

// Between is Parse for a number from low to high.
func Between(text string, low, high int64) (int64, error) {
	value, err := Parse(text, longestExponent)
	switch x := value.Signed(); {
	case err != nil && !strings.ContainsAny(Plain(text), decimalDigits):
		return 0, refusal.Input("%s is not a number: use %d to %d", refusal.Quote(text), low, high)
	case err != nil && !refusal.IsLimit(err):
		return 0, err
	case err != nil || x.Cmp(big.NewInt(high)) > 0:
		return 0, refusal.Limit("%s is too large", refusal.Quote(text)).Advise("use %d to %d", low, high)
	case x.Cmp(big.NewInt(low)) < 0:
		return 0, refusal.Input("%s is too small: use %d to %d", refusal.Quote(text), low, high)
	default:
		return x.Int64(), nil
	}
}
