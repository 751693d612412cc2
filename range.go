package stickers

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// From returns the problem with its searches and tallies kept to the tapes x ≥ from.
// No work is done for the others. Counts still start at tape 1.
func (p *Problem) From(from Number) *Problem {
	narrowed := *p
	for _, start := range []Number{tapeOne, from} {
		if start.Cmp(narrowed.from) > 0 {
			narrowed.from = start
		}
	}
	return &narrowed
}

// To returns the problem with its searches and tallies kept to the tapes x ≤ to.
// No work is done for the others, so a problem that is past a limit as a whole may be within it so.
func (p *Problem) To(to Number) *Problem {
	narrowed := *p
	if p.to == nil || to.Cmp(*p.to) < 0 {
		narrowed.to = &to
	}
	return &narrowed
}

// prepare returns a solver and the range to give it, or refuses the search.
func (p *Problem) prepare(ctx context.Context, byPaper bool) (solve.Solver, solve.Range, error) {
	tapes := solve.Range{From: p.from.value()}
	if err := p.checkTape(p.from); err != nil {
		return nil, tapes, err
	}
	if p.to != nil {
		if p.to.IsZero() || p.to.Cmp(p.from) < 0 {
			return noTapes{}, tapes, nil
		}
		tapes.To = p.to.value()
	}
	if _, offered := p.search.(label.PlainSearch); p.options.DoubleCheck && !offered {
		return nil, tapes, errNoSecondSolver
	}
	solver, err := p.search.Solver(ctx, tapes.To, p.options.MaxDigits)
	if err != nil {
		return nil, tapes, err
	}
	if byPaper {
		solver = paperSolver{solver, p}
	}
	if p.options.DoubleCheck {
		solver, err = p.withSecondOpinion(solver, tapes)
	}
	return solver, tapes, err
}

// noTapes is the solver of an empty range.
type noTapes struct{ solve.Solver }

func (noTapes) First(ctx context.Context, _ solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	return make([]numeral.Number, len(goals)), ctx.Err()
}

func (noTapes) Last(ctx context.Context, _ solve.Range) (numeral.Number, error) {
	return numeral.Number{}, ctx.Err()
}

func (noTapes) Zeros(ctx context.Context, _ solve.Range, _ func(numeral.Number, *big.Int) bool) error {
	return ctx.Err()
}

func (noTapes) Tally(ctx context.Context, _ solve.Range, _ bool) (count, sum numeral.Number, err error) {
	return count, sum, ctx.Err()
}
