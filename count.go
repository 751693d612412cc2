package stickers

import (
	"cmp"
	"context"
	"fmt"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Count returns f(x), the occurrences of the sticker in the labels 1..x.
func (p *Problem) Count(ctx context.Context, x Number) (Number, error) {
	if err := p.checkTape(x); err != nil {
		return Number{}, public(err)
	}
	count := p.counter.Count
	if p.options.PaperMethod {
		count = p.countByPaper
	}
	used, err := count(ctx, x.value())
	return Number(used), public(cmp.Or(err, ctx.Err()))
}

// CountAtZero returns the occurrences in the label of a tape 0, which f leaves
// out. It returns [ErrInput] if the language has no name for 0.
func (p *Problem) CountAtZero() (Number, error) {
	occurrences, err := label.AtZero(p.labels, p.sticker)
	return Int(uint64(occurrences)), public(err)
}

// Verify recomputes f(x) by code that shares nothing with the search, and
// returns [ErrMismatch] unless used and supplied stand in the relation at x.
// There is no tape 0, so that never passes. It does not show that x is the
// first or the last such tape.
func (p *Problem) Verify(ctx context.Context, relation Relation, x Number) error {
	goal, err := relation.goal()
	if err := cmp.Or(err, p.checkTape(x)); err != nil {
		return public(err)
	}
	if x.IsZero() {
		return fmt.Errorf("%w: there is no tape 0", ErrMismatch)
	}
	// All of this stays in the base of the labels, so it is linear in their length.
	base := max(2, p.options.Base)
	err = limit.CheckLength(refusal.Memory, x.value(), base, limit.VerifyDigits, "the limit of a recount")
	if err != nil {
		return public(err)
	}
	tape, err := x.value().Convert(ctx, base)
	if err != nil {
		return err
	}
	tape = numeral.FromDigits(tape.Reported(ctx).Digits(base), base) // so that its digits are made only once
	used, err := p.counter.Count(ctx, tape)
	if err != nil {
		return public(err)
	}
	supplied, needed := tape.Times(p.options.Pack), used
	switch spare := p.options.Spare; spare.Sign() {
	case +1:
		supplied = supplied.Plus(spare)
	case -1:
		needed = needed.Plus(spare)
	}
	if !goal.Accepts(needed.Cmp(supplied)) {
		return fmt.Errorf("%w: for sticker %s, a recount up to tape %s gives %s used, which is not %s the supply",
			ErrMismatch, label.Name(p.Sticker()), numeral.Brief(tape, 40), numeral.Brief(used, 40), relation)
	}
	return nil
}
