package stickers

import (
	"context"
	"fmt"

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
	complete := ""
	if p.from.Cmp(tapeOne) <= 0 && p.to == nil {
		complete = ", and the search was complete below that"
	}
	end := p.labels.End()
	if end == nil {
		power, err := solver.Horizon(ctx)
		reason := fmt.Sprintf("used exceeds supplied at every tape from %v on", power)
		return Horizon{power.Base, power.Exponent, reason + complete}, public(err)
	}
	horizon := Horizon{end.Power.Base, end.Power.Exponent, end.Labels + " " + end.Phrase() + complete}
	total, err := p.counter.Count(ctx, end.Tape().Previous())
	if total.IsZero() {
		horizon.Reason = fmt.Sprintf("%q never occurs in the %s, which %s",
			label.Name(p.Sticker()), end.Labels, end.Phrase())
	}
	return horizon, public(err)
}
