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
// If the solutions never end, it returns [ErrInfinite].
func (p *Problem) Horizon(ctx context.Context) (Horizon, error) {
	solver, err := p.search.Solver(ctx, numeral.Number{}, p.options.MaxDigits)
	if err != nil {
		return Horizon{}, public(err)
	}
	beyond := label.Beyond{Sign: p.search.FinalSign(), Occurs: true}
	if end := p.labels.End(); end == nil {
		beyond.Horizon, err = solver.Horizon(ctx)
	} else {
		beyond.Horizon = end.Power
		beyond.Occurs, err = label.Occurs(ctx, p.labels, p.sticker)
	}
	if err != nil {
		return Horizon{}, public(err)
	}
	reason := beyond.WhyNone(p.labels, p.sticker, p.from.Cmp(tapeOne) <= 0 && p.to == nil)
	return Horizon{beyond.Horizon.Base, beyond.Horizon.Exponent, reason.String()}, nil
}
