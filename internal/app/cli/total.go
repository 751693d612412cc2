package cli

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/cores"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// A total is show's sum and tally. It begins beside the first search, on another core, before its budget is known.
type total struct {
	budget   progress.Budget
	isLinear bool
	find     func() ([2]stickers.Number, error)
	isShown  atomic.Bool // it is all that the bar has left to show
}

func startTotal(ctx context.Context, p problem.Problem) *total {
	t := &total{isLinear: p.Search().Size(0).SearchBytes == 0}
	reporting := progress.With(ctx, func(done, all int64) {
		if t.isShown.Load() {
			_ = progress.Report(ctx, done, all) // the search looks at its own context
		}
	})
	t.find = sync.OnceValues(func() ([2]stickers.Number, error) {
		sum, tally, err := p.Sum(progress.WithBudget(reporting, &t.budget))
		return [2]stickers.Number{sum, tally}, err
	})
	if t.isLinear && cores.Count() > 1 { // tables would be charged to whichever search came first
		go t.find()
	}
	return t
}

// result does not depend on how far the work had come when the budget was set.
func (t *total) result() (sum, tally stickers.Number, err error) {
	t.isShown.Store(true)
	found, err := t.find()
	if overspent := t.budget.Check(); overspent != nil {
		err = &stickers.LimitError{Limit: stickers.LimitWork, Cause: overspent.Error()}
	}
	return found[0], found[1], err
}

// sharesWork reports whether a tally alone would be refused just as the sum was.
func (t *total) sharesWork(err error) bool {
	past, _ := errors.AsType[*stickers.LimitError](err)
	return t.isLinear && past.Limit == stickers.LimitWork
}
