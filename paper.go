package stickers

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/published"
)

// published returns the paper's algorithms for the problem, and about how many digits its answers have.
func (p *Problem) published() (published.Sticker, *big.Int, error) {
	if search, offered := p.search.(label.PaperSearch); offered {
		if method, length, applies := search.Published(); applies {
			return method, length, nil
		}
	}
	return published.Sticker{}, nil, refusal.Input(
		"the paper's method counts only each occurrence of a string of digits, with overlaps and no weights, " +
			"in plain labels of a base from 2: use the default method")
}

func (p *Problem) checkPaperTape(x numeral.Number) error {
	return limit.CheckLength(refusal.Work, x, p.options.Base, limit.PaperCountDigits, "the limit of the paper's method")
}

func (p *Problem) countByPaper(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	method, _, err := p.published()
	if err != nil {
		return numeral.Number{}, err
	}
	if err := p.checkPaperTape(x); err != nil {
		return numeral.Number{}, err
	}
	return method.Count(ctx, x)
}

// A paperSolver finds first tapes by the paper's search.
type paperSolver struct {
	solve.Solver
	problem *Problem
}

func (s paperSolver) First(ctx context.Context, tapes solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	p := s.problem
	method, length, err := p.published()
	if err != nil {
		return nil, err
	}
	if length.Cmp(big.NewInt(limit.PaperDigits)) > 0 {
		return nil, refusal.Past(refusal.Work, "the answer would have about %s digits, and the paper's method is "+
			"limited to %d", limit.Rough(length), limit.PaperDigits).Advise("use the default method")
	}
	if err := p.checkPaperTape(tapes.From); err != nil {
		return nil, err
	}
	found := make([]numeral.Number, len(goals))
	for i, goal := range goals {
		found[i], err = method.First(ctx, p.options.Supply(), goal, tapes)
		if err != nil {
			return nil, err
		}
	}
	return found, nil
}
