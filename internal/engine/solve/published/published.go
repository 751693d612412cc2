// Package published follows the algorithms of Khovanova and Marton, "Archive
// Labeling Sequences" (arXiv:2305.10357): a closed form for f, and a search
// over "safeleft" ranges.
//
// The search knows only that f never falls. If f(y) is below the supply at x,
// then no tape from x to y has caught up, and the range is passed. Near the
// answer the safe ranges are short, so it takes very many steps.
//
// It is kept plain, as an oracle and as the rival in benchmarks. It goes beyond
// the paper only in taking packs, spares and leading zeros.
package published

import (
	"cmp"
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Sticker is a string of digits in a base, counted with overlaps.
type Sticker struct {
	Digits []numeral.Digit
	Base   int
}

var one = big.NewInt(1)

// Count implements count.Counter.
func (s Sticker) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	return numeral.FromBig(s.used(x.Big())), ctx.Err()
}

// used returns f(x), place by place. For a sticker of n digits that ends in the
// k-th place, the paper's Y is ⌊x/b^(k+n−1)⌋·b^(k−1); its text misprints the divisor.
func (s Sticker) used(x *big.Int) *big.Int {
	var (
		base    = big.NewInt(int64(s.Base))
		windows = numeral.Power(s.Base, len(s.Digits))
		sticker = numeral.FromDigits(s.Digits, s.Base).Big()
		total   = new(big.Int)
	)
	for place := big.NewInt(1); place.Cmp(x) <= 0; place.Mul(place, base) {
		upper, low := new(big.Int).DivMod(x, place, new(big.Int))
		high, window := new(big.Int).DivMod(upper, windows, new(big.Int))
		if s.Digits[0] == 0 { // the sticker needs a digit before it
			if high.Sign() == 0 {
				break
			}
			high.Sub(high, one)
		}
		total.Add(total, high.Mul(high, place))
		switch window.Cmp(sticker) {
		case 0:
			total.Add(total, low.Add(low, one))
		case +1:
			total.Add(total, place)
		}
	}
	return total
}

// First returns the least tape of a range that meets the goal, or 0 if there is none.
func (s Sticker) First(
	ctx context.Context, supply solve.Supply, goal solve.Goal, tapes solve.Range,
) (numeral.Number, error) {
	if goal == solve.Positive {
		supply.Spare = new(big.Int).Add(supply.Spare, one)
	}
	pack := big.NewInt(supply.Pack)
	var to, period *big.Int // the search ends at the one, or by the other
	if tapes.To.IsZero() {
		period = s.period(pack)
	} else {
		to = tapes.To.Big()
	}
	for next := tapes.Start().Big(); ; {
		x, err := s.catchUp(ctx, supply, next, to, cmp.Or(to, period).BitLen())
		if x == nil {
			return numeral.Number{}, err
		}
		lead := new(big.Int).Sub(s.used(x), supply.At(x))
		if goal != solve.Zero || lead.Sign() == 0 {
			return numeral.FromBig(x), nil
		}
		leadsForEver := period != nil && x.Cmp(period) >= 0 && lead.Cmp(new(big.Int).Mul(period, pack)) > 0
		if supply.Pack == 0 || leadsForEver {
			return numeral.Number{}, nil
		}
		// Even if no sticker is used, the supply needs this long to make up the lead.
		next = new(big.Int).Add(x, divideUp(lead, pack))
	}
}

// period returns a number such that any so many consecutive labels, from that one on, use up their packs.
func (s Sticker) period(pack *big.Int) *big.Int {
	levels := numeral.Power(s.Base, len(s.Digits))
	levels.Mul(levels, pack).Add(levels, big.NewInt(int64(len(s.Digits)-1)))
	return numeral.Power(s.Base, int(levels.Int64()))
}

// divideUp returns ⌈a/b⌉.
func divideUp(a, b *big.Int) *big.Int {
	quotient := new(big.Int).Sub(a, one)
	quotient.Div(quotient, b)
	return quotient.Add(quotient, one)
}

// catchUp returns the least tape from x on at which used ≥ supplied,
// or nil if there is none up to to. A nil to is no bound.
func (s Sticker) catchUp(
	ctx context.Context, supply solve.Supply, x, to *big.Int, expectedBits int,
) (*big.Int, error) {
	// The range is x..x+reach, and every tape before it is ruled out.
	for reach := new(big.Int); to == nil || x.Cmp(to) <= 0; {
		if err := progress.Report(ctx, int64(x.BitLen()), int64(expectedBits)); err != nil {
			return nil, err
		}
		end := new(big.Int).Add(x, reach)
		switch {
		case s.used(end).Cmp(supply.At(x)) < 0:
			x = end.Add(end, one)
			reach.Lsh(reach, 1).Add(reach, one)
		case reach.Sign() == 0:
			return x, nil
		default:
			reach.Rsh(reach, 1)
		}
	}
	return nil, nil
}
