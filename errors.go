package stickers

import (
	"errors"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Tell errors apart with [errors.Is]. Cancelled work returns its context's error.
var (
	// ErrInput marks a request that has no meaning.
	ErrInput = refusal.ErrInput

	// ErrLimit marks a request that is too large.
	ErrLimit = refusal.ErrLimit

	// ErrNone marks a search that is proved to have no answer. [Problem.Horizon] says why.
	ErrNone = errors.New("none")

	// ErrMismatch marks an answer that [Problem.Verify] could not confirm.
	ErrMismatch = errors.New("verification failed")
)
