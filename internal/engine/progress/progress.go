// Package progress lets long work say how far it has come, through its context.
package progress

import "context"

// A Listener hears that done of total parts of the current step are finished.
// It may be called often, and from any goroutine.
type Listener func(done, total int64)

type key struct{}

// With returns a context whose work reports to listener, or to nobody if it is nil.
func With(ctx context.Context, listener Listener) context.Context {
	return context.WithValue(ctx, key{}, listener)
}

// Report tells the context's listener, and returns an error if the work should stop.
func Report(ctx context.Context, done, total int64) error {
	if listener, _ := ctx.Value(key{}).(Listener); listener != nil {
		listener(done, total)
	}
	return ctx.Err()
}
