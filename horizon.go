package stickers

import (
	"context"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A Horizon is the tape Base^Exponent, from which on there is no solution.
type Horizon struct {
	Base, Exponent int
	Reason         string // why no search needs to go further
}

// Horizon returns the proved end of every search. It is that of the whole problem.
// After [Problem.From] or [Problem.To], its reason claims nothing of the tapes before it.
func (p *Problem) Horizon(ctx context.Context) (Horizon, error) {
	solver, err := p.search.Solver(ctx, numeral.Number{}, p.options.MaxDigits)
	if err != nil {
		return Horizon{}, public(err)
	}
	power, occurs := numeral.Exponential{}, true
	if end := p.labels.End(); end == nil {
		power, err = solver.Horizon(ctx)
	} else {
		var total numeral.Number
		total, err = p.counter.Count(ctx, end.Tape().Previous())
		power, occurs = end.Power, !total.IsZero()
	}
	isComplete := p.from.Cmp(tapeOne) <= 0 && p.to == nil
	reason := label.WhyNoneBeyond(p.labels, p.sticker, power, occurs, isComplete).String()
	return Horizon{power.Base, power.Exponent, reason}, public(err)
}
