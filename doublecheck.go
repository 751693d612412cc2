package stickers

import (
	"context"
	"errors"
	"fmt"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

var errNoSecondSolver = refusal.Input("a double check does not apply here, since the second solver counts only " +
	"each occurrence of a string of digits, with overlaps and no weights, " +
	"in plain labels of a base from 2: search without it")

// withSecondOpinion returns a solver whose answers the plain one confirms, or refuses if that cannot be.
func (p *Problem) withSecondOpinion(solver solve.Solver, tapes solve.Range) (solve.Solver, error) {
	second := p.search.(label.PlainSearch).Plain()
	if second == nil {
		return nil, errNoSecondSolver
	}
	err := second.Check(tapes)
	if past, isRefusal := errors.AsType[*refusal.Error](err); isRefusal {
		return nil, refusal.Past(past.Kind, "a double check is out of reach, since %v", past.Cause).
			Advise("search without it")
	}
	return doubleChecked{solver, second}, err
}

// A doubleChecked solver gives an answer only if a second solver finds the same.
type doubleChecked struct {
	solve.Solver
	second solve.Finder
}

func (d doubleChecked) First(ctx context.Context, tapes solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	return d.both("the first tape", func(s solve.Finder) ([]numeral.Number, error) {
		return s.First(ctx, tapes, goals...)
	})
}

func (d doubleChecked) Last(ctx context.Context, tapes solve.Range) (numeral.Number, error) {
	found, err := d.both("the last solution", func(s solve.Finder) ([]numeral.Number, error) {
		last, err := s.Last(ctx, tapes)
		return []numeral.Number{last}, err
	})
	if err != nil {
		return numeral.Number{}, err
	}
	return found[0], nil
}

func (d doubleChecked) Tally(ctx context.Context, tapes solve.Range,
	withSum bool) (count, sum numeral.Number, err error) {
	found, err := d.both("the tally or its sum", func(s solve.Finder) ([]numeral.Number, error) {
		count, sum, err := s.Tally(ctx, tapes, withSum)
		return []numeral.Number{count, sum}, err
	})
	if err != nil {
		return count, sum, err
	}
	return found[0], found[1], nil
}

// both asks each solver, and returns their answers if they agree.
func (d doubleChecked) both(question string,
	ask func(solve.Finder) ([]numeral.Number, error)) ([]numeral.Number, error) {
	answers, err := ask(d.Solver)
	if err != nil {
		return nil, err
	}
	seconds, err := ask(d.second)
	if err != nil {
		return nil, err
	}
	for i, answer := range answers {
		if answer.Cmp(seconds[i]) != 0 {
			return nil, fmt.Errorf("%w: the two solvers differ on %s, with %s and %s (0 stands for none)",
				ErrMismatch, question, numeral.Brief(answer, 40), numeral.Brief(seconds[i], 40))
		}
	}
	return answers, nil
}
