package stickers

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"sort"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/sketch"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Leading is how a number begins, and how long it is. It is the whole number if Digits has Length digits.
type Leading struct{ Digits, Length Number }

// Leading returns the first keep digits of n in a base, or all if it has fewer. It does not convert a long number.
func (n Number) Leading(keep, base int) Leading {
	length, head := n.value().Head(checked(base), max(1, keep))
	return Leading{Number(numeral.FromDigits(head, base)), Int(uint64(length))}
}

// Leading is [Number.Leading] of [Problem.First], for up to 10,000 digits. All of them are proved.
//
// For [MoreThan] and [AtLeast] it needs only the top of the search, so it takes a
// string of digits of any length, at once. Otherwise it has the limits of a whole search.
func (p *Problem) Leading(ctx context.Context, relation Relation, keep, base int) (Leading, error) {
	goal, err := relation.goal()
	if err == nil && (keep < 1 || keep > limit.LeadingDigits) {
		err = refusal.Input("there cannot be %d leading digits: ask for 1 to %d", keep, limit.LeadingDigits)
	}
	if err != nil {
		return Leading{}, public(err)
	}
	isOpen := relation != Equal && p.to == nil && !p.options.DoubleCheck && !p.options.PaperMethod
	found, atTop := Leading{}, errNoTop
	if isOpen {
		found, atTop = p.leadingAtTop(ctx, goal, keep, checked(base))
	}
	if atTop != errNoTop && atTop != sketch.ErrUndecided {
		return found, public(atTop)
	}
	x, err := p.First(ctx, relation)
	past, isLimit := errors.AsType[*LimitError](err)
	switch {
	case isLimit && atTop == sketch.ErrUndecided:
		return found, public(refusal.Past(refusal.Work, "the top of the search does not decide so many digits, "+
			"as with a near miss of zero, and for the whole search %s", past.Cause).
			Advise("ask for fewer, or change the spare"))
	case isLimit && isOpen && p.options.Pack == 0 && p.sticker.IsPlain() && p.labels.End() == nil &&
		p.from.Cmp(tapeOne) <= 0:
		found, err = p.leadingByBisection(ctx, goal, keep, base)
		return found, public(err)
	}
	return x.Leading(keep, base), err
}

var errNoTop = errors.New("the top of the search does not apply")

func (p *Problem) leadingAtTop(ctx context.Context, goal solve.Goal, keep, base int) (found Leading, err error) {
	search, offered := p.search.(label.TopSearch)
	if !offered {
		return found, errNoTop
	}
	top := search.Top()
	if top == nil {
		return found, errNoTop
	}
	atOne, err := p.signAt(ctx, big.NewInt(1))
	startsLate := p.from.Cmp(tapeOne) > 0
	switch {
	case err != nil:
		return found, err
	case !startsLate && goal.Accepts(atOne):
		return tapeOne.Leading(keep, base), nil
	case atOne > 0 || top.Start.Cmp(big.NewInt(p.from.value().LenAbout(p.options.Base))) < 0:
		return found, errNoTop
	}
	length := numeral.FromBig(numeral.Power(base, keep)).LenAbout(p.options.Base) - 1
	err = top.Crossing(ctx, goal, int(length), func(prefix sketch.Prefix) bool {
		own := numeral.FromDigits(prefix.Digits, p.options.Base)
		length, head := numeral.CommonHead(own, p.options.Base, prefix.Level, base, keep)
		if head != nil {
			found = Leading{Number(numeral.FromDigits(slices.Clone(head), base)), FromBig(length)}
		}
		return head != nil
	})
	return found, err
}

// signAt returns that of the excess.
func (p *Problem) signAt(ctx context.Context, x *big.Int) (int, error) {
	used, err := p.counter.Count(ctx, numeral.FromBig(x))
	return used.Big().Cmp(p.options.Supply().At(x)), err
}

// leadingByBisection is for an empty pack, with which the excess never falls.
func (p *Problem) leadingByBisection(ctx context.Context, goal solve.Goal, keep, base int) (_ Leading, err error) {
	one := big.NewInt(1)
	isMetBefore := func(end *big.Int) bool {
		sign := 0
		if err == nil {
			sign, err = p.signAt(ctx, new(big.Int).Sub(end, one))
		}
		return err != nil || goal.Accepts(sign)
	}
	longest := 1
	for !isMetBefore(numeral.Power(base, longest)) {
		longest *= 2
	}
	length := 1 + sort.Search(longest, func(i int) bool { return isMetBefore(numeral.Power(base, i+1)) })
	keep = min(keep, length)
	low, high, unit := numeral.Power(base, keep-1), numeral.Power(base, keep), numeral.Power(base, length-keep)
	for new(big.Int).Sub(high, low).Cmp(one) > 0 {
		middle := new(big.Int).Add(low, high)
		if isMetBefore(new(big.Int).Mul(middle.Rsh(middle, 1), unit)) {
			high = middle
		} else {
			low = middle
		}
	}
	return Leading{FromBig(low), Int(uint64(length))}, err
}
