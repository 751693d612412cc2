package progress

import (
	"context"
	"sync/atomic"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Budget counts work, in units of about one digit of a long search. Unlike
// time, that is the same on every machine and in every run.
type Budget struct {
	Most  int64
	spent atomic.Int64
}

// Spent returns the work so far.
func (b *Budget) Spent() int64 { return b.spent.Load() }

type budgetKey struct{}

// WithBudget returns a context whose searches draw on a budget, and are refused once they pass it.
func WithBudget(ctx context.Context, budget *Budget) context.Context {
	return context.WithValue(ctx, budgetKey{}, budget)
}

// Spend counts work against the context's budget, if it has one.
func Spend(ctx context.Context, work int64) error {
	budget, _ := ctx.Value(budgetKey{}).(*Budget)
	if budget != nil && budget.spent.Add(work) > budget.Most {
		return refusal.Past(refusal.Work, "the search takes more work than it was given")
	}
	return nil
}
