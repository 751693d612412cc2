package stickers

import (
	"context"

	"github.com/labelseq/stickers/internal/engine/progress"
)

// WithProgress returns a context whose work tells listen that done of total
// parts of its current step are finished. The share falls back when a new step
// begins. Listen may be called often, and from any goroutine.
func WithProgress(ctx context.Context, listen func(done, total int64)) context.Context {
	return progress.With(ctx, listen)
}
