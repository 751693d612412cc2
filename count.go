package stickers

import (
	"context"
	"fmt"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// Count returns f(x), the occurrences of the sticker in the labels 1..x.
func (p *Problem) Count(ctx context.Context, x Number) (Number, error) {
	counter, err := p.counter, p.checkCount(x)
	if err == nil && p.paperMethod {
		counter, err = p.published(), checkLength(x, p.base, limit.PaperCountDigits, "of the paper's method")
	}
	if err != nil {
		return Number{}, err
	}
	count, err := counter.Count(ctx, x.inner())
	if err == nil {
		err = ctx.Err()
	}
	return Number(count), err
}

// Verify recomputes f(x) by code that shares nothing with the search, and
// returns [ErrMismatch] unless used and supplied stand in the relation at x.
// There is no tape 0, so that never passes. It does not show that x is the
// first or the last such tape.
func (p *Problem) Verify(ctx context.Context, relation Relation, x Number) error {
	goal, err := relation.goal()
	if err == nil {
		err = p.checkCount(x)
	}
	if err != nil {
		return err
	}
	if x.IsZero() {
		return fmt.Errorf("%w: there is no tape 0", ErrMismatch)
	}
	tape := x.inner()
	if p.base > 1 {
		tape = tape.In(p.base)
	}
	used, err := p.counter.Count(ctx, tape)
	if err != nil {
		return err
	}
	// All of this stays in the base of the labels, so it is linear in their length.
	sum := numeral.Sum{Base: max(2, p.base)}
	sum.Add(tape.Digits(sum.Base), big.NewInt(p.supply.Pack), 0)
	supplied, needed := sum.Number(), used
	switch spare := p.supply.Spare; spare.Sign() {
	case +1:
		supplied = supplied.Plus(spare)
	case -1:
		needed = needed.Plus(spare)
	}
	if !goal.Accepts(needed.Cmp(supplied)) {
		return fmt.Errorf("%w: for sticker %s, a recount up to tape %s gives %s used, which is not %s the supply",
			ErrMismatch, p.Sticker(), numeral.Brief(tape, 40), numeral.Brief(used, 40), relation)
	}
	return nil
}
