package curve

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// An integer stays in the labels' base, since converting a long one costs far more than counting.
type integer struct {
	size stickers.Number
	sign int64
}

func difference(a, b stickers.Number) integer {
	if a.Cmp(b) < 0 {
		return integer{b.Sub(a), -1}
	}
	return integer{a.Sub(b), +1}
}

func (i integer) digest() digest { return digestOf(i.size).times(i.sign) }

// An account is that of one tape, in full.
type account struct{ used, supplied, excess integer }

// account counts up to a tape, which is the origin of a sketch.
func (a *atlas) account(ctx context.Context, x stickers.Number, from sketch) (account, error) {
	used, err := a.Count(ctx, x)
	packs, spare := from.Packs(), stickers.FromBig(a.Spare)
	if a.Spare.Sign() < 0 {
		return account{integer{used, +1}, difference(packs, spare), difference(used.Add(spare), packs)}, err
	}
	supplied := packs.Add(spare)
	return account{integer{used, +1}, integer{supplied, +1}, difference(used, supplied)}, err
}

// excess returns that at the origin of a sketch, rounded if it is long.
func (a *atlas) excess(ctx context.Context, x stickers.Number, from sketch) (scaled.Number, error) {
	counted, err := a.account(ctx, x, from)
	if err != nil {
		return scaled.Number{}, err
	}
	size, err := a.value(ctx, counted.excess.size)
	return size.Times(counted.excess.sign), err
}

func (a *atlas) supplied(x *big.Int) *big.Int {
	supplied := new(big.Int).Mul(x, big.NewInt(a.Pack))
	return supplied.Add(supplied, a.Spare)
}

// A ledger is the account of a long anchor, as far as it shows in those of the tapes near it.
type ledger struct {
	tape, used, supplied, excess digest
	level                        scaled.Number // the excess, rounded if it is long
}

func (a *atlas) ledgerOf(ctx context.Context, at *anchor) (ledger, error) {
	compute := func() (ledger, error) {
		if at.solution || at.crossing {
			return a.ledgerNearZero(ctx, at)
		}
		if at.value.Log10() > countedDigits {
			return ledger{}, refusal.Past(refusal.Memory, "tapes of more than %s digits can be seen this closely "+
				"only around a solution: widen the range", Format(stickers.Int(countedDigits)))
		}
		counted, err := a.account(ctx, at.x, at.sketch)
		if err != nil {
			return ledger{}, err
		}
		size, err := a.value(ctx, counted.excess.size)
		level := size.Times(counted.excess.sign)
		used, supplied, excess := counted.used.digest(), counted.supplied.digest(), counted.excess.digest()
		return ledger{digestOf(at.x), used, supplied, excess, level}, err
	}
	if at.text == "" {
		return compute()
	}
	return a.cache.ledgers.get(at.text, compute)
}

// ledgerNearZero needs no count, and so takes an anchor of any length.
func (a *atlas) ledgerNearZero(ctx context.Context, at *anchor) (l ledger, err error) {
	var excess int64
	if !at.solution {
		excess, err = at.sketch.SmallExcess(ctx)
	}
	l = ledger{tape: digestOf(at.x), excess: digest{value: big.NewInt(excess)}, level: a.number(excess)}
	l.supplied = l.tape.times(a.Pack).plus(a.Spare)
	if scaled.Of(a.Spare, 10).Log10() > deepest && a.Pack > 0 { // too long to add to a digest
		supplied := decimal(at.value.Times(a.Pack).Plus(scaled.Of(a.Spare, a.base).Shortened().Least))
		l.supplied = digest{value: supplied.Digits, hidden: int64(supplied.Zeros), unsure: true}
	}
	if a.Pack == 0 {
		l.supplied = integer{stickers.FromBig(a.Spare), int64(a.Spare.Sign())}.digest()
	}
	l.used = l.supplied.shifted(l.excess.value)
	return l, err
}
