package curve

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// An anchorCounts is the account of a long anchor, as far as it shows in those of the tapes near it.
type anchorCounts struct {
	tape, used, supplied, excess display.Abridged
	level                        scaled.Number // the excess, rounded if it is long
}

// countAt counts up to a tape, whose digits are in the labels' base. The sums stay
// in that base, since converting a long one costs far more than counting.
func countAt(ctx context.Context, p problem.Problem, digits numeral.Number) (c anchorCounts, err error) {
	used, err := p.Count(ctx, stickers.Number(digits))
	if err != nil {
		return c, err
	}
	incoming, owed := stickers.Number(digits.Times(p.Pack)), stickers.FromBig(p.Spare)
	if p.Spare.Sign() >= 0 {
		incoming, owed = incoming.Add(owed), stickers.Number{}
	}
	supplied, suppliedSign := difference(incoming, owed)
	excess, excessSign := difference(used.Add(owed), incoming)
	c.used, c.supplied = display.Abridge(used), display.Abridge(supplied).Times(suppliedSign)
	c.excess = display.Abridge(excess).Times(excessSign)
	c.level, err = leading(ctx, excess, p.Base)
	if err == nil && c.level.IsShort() {
		c.level = scaled.Of(excess.Big(), p.Base)
	}
	if err == nil {
		c.level = c.level.Times(excessSign)
	}
	return c, err
}

func difference(a, b stickers.Number) (size stickers.Number, sign int64) {
	if a.Cmp(b) < 0 {
		return b.Sub(a), -1
	}
	return a.Sub(b), +1
}

// leading returns a number rounded down to its first digits.
func leading(ctx context.Context, x stickers.Number, base int) (scaled.Number, error) {
	return scaled.Difference(ctx, numeral.Number(x), numeral.Number{}, base)
}

// countsNearZero needs no count, and so takes an anchor of any length.
func countsNearZero(p problem.Problem, at *Anchor, excess int64) anchorCounts {
	c := anchorCounts{excess: display.Short(big.NewInt(excess)), level: scaled.Int(excess, p.Base)}
	switch spare := scaled.Of(p.Spare, p.Base); {
	case p.Pack == 0:
		c.supplied = display.Abridge(stickers.FromBig(p.Spare)).Times(int64(spare.Sign()))
	case spare.Log10() > Deepest: // too long to add to the ends of a number
		c.supplied = display.Rounded(at.value.Times(p.Pack).Plus(spare.Shortened().Least))
	default:
		c.supplied = display.Abridge(at.x).Times(p.Pack).Plus(p.Spare)
	}
	c.used = c.supplied.Plus(big.NewInt(excess))
	return c
}
