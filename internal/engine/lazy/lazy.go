// Package lazy puts off work until its result is wanted.
package lazy

import (
	"context"
	"regexp"
	"sync"
)

// Regexp returns a function that compiles the expression when it is first called.
func Regexp(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// Value is sync.OnceValues for work that can be cancelled. A later call then starts it again.
func Value[T any](build func(context.Context) (T, error)) func(context.Context) (T, error) {
	var value, none T
	var failure error
	isBuilt, turn := false, make(chan struct{}, 1) // unlike with a mutex, a cancelled caller need not wait
	return func(ctx context.Context) (T, error) {
		select {
		case turn <- struct{}{}:
			defer func() { <-turn }()
		case <-ctx.Done():
			return none, ctx.Err()
		}
		if !isBuilt && ctx.Err() == nil {
			value, failure = build(ctx)
			isBuilt = ctx.Err() == nil
		}
		if ctx.Err() != nil {
			return none, ctx.Err()
		}
		return value, failure
	}
}
