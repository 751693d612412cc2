package progress

import (
	"context"
	"sync/atomic"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Budget counts work, in units of about one digit of a long search. Unlike
// time, that is the same on every machine and in every run. The zero Budget has no limit.
type Budget struct{ most, spent atomic.Int64 }

// Limit sets the most work, which may be under way.
func (b *Budget) Limit(most int64) { b.most.Store(most) }

// Check refuses work that has passed the limit.
func (b *Budget) Check() error {
	if most := b.most.Load(); most > 0 && b.Spent() > most {
		return refusal.Past(refusal.Work, "the search takes more work than it was given")
	}
	return nil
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
	if budget == nil {
		return nil
	}
	budget.spent.Add(work)
	return budget.Check()
}

// HasBudget reports whether the work under a context is rationed.
func HasBudget(ctx context.Context) bool { return ctx.Value(budgetKey{}) != nil }
