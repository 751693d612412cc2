package stickers

import (
	"context"
	"iter"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// Solutions streams the solutions x ≥ from in order. Its memory does not grow
// with their number. An error is the last thing it yields.
func (p *Problem) Solutions(ctx context.Context, from Number) iter.Seq2[Number, error] {
	return func(yield func(Number, error) bool) {
		more, one := true, big.NewInt(1)
		err := p.zeros(ctx, from, func(x numeral.Number, size *big.Int) bool {
			for done := new(big.Int); ctx.Err() == nil; x = x.Next() {
				more = yield(Number(x), nil)
				if !more || size != nil && size.Cmp(done.Add(done, one)) == 0 {
					return more
				}
			}
			return false
		})
		if more && err != nil {
			yield(Number{}, err)
		}
	}
}

// A Run is the consecutive solutions from First to Last, with none just before or after.
// Last is 0 if every tape from First on is a solution.
type Run struct{ First, Last Number }

// Runs streams the solutions x ≥ from as runs; they are cut off at from, and at [Problem.To].
// An error is the last thing it yields.
func (p *Problem) Runs(ctx context.Context, from Number) iter.Seq2[Run, error] {
	return func(yield func(Run, error) bool) {
		var first, after numeral.Number // of the run that may still grow
		more := true
		finish := func() bool {
			more = first.IsZero() || yield(Run{Number(first), Number(after.Previous())}, nil)
			return more
		}
		err := p.zeros(ctx, from, func(start numeral.Number, size *big.Int) bool {
			if start.Cmp(after) != 0 {
				if !finish() {
					return false
				}
				first = start
			}
			after = numeral.Number{}
			if size != nil {
				after = start.Plus(size)
			}
			return true
		})
		switch {
		case !more:
		case err != nil:
			yield(Run{}, err)
		default:
			finish()
		}
	}
}

func (p *Problem) zeros(ctx context.Context, from Number, visit func(numeral.Number, *big.Int) bool) error {
	solver, tapes, err := p.From(from).prepare(ctx, false)
	if err != nil {
		return public(err)
	}
	return public(solver.Zeros(ctx, tapes, visit))
}
