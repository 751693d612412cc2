package stickers

import (
	"errors"

	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// Tell errors apart with [errors.Is]. Cancelled work returns its context's error.
var (
	// ErrInput marks a request that has no meaning.
	ErrInput = errors.New("bad input")

	// ErrLimit marks a request that is too large. The error is then a [*LimitError].
	ErrLimit = errors.New("past a limit")

	// ErrNone marks a search that is proved to have no answer. [Problem.Horizon] says why.
	ErrNone = errors.New("none")

	// ErrInfinite marks a question about the last solution, or about all of them, where every tape from
	// some point on is one. That takes [Once], [Without] or a weight of 0.
	ErrInfinite = errors.New("there are infinitely many solutions")
	// ErrMismatch marks an answer that [Problem.Verify] or [DoubleCheck] could not confirm.
	ErrMismatch = errors.New("verification failed")
)

// A Limit is a kind of limit.
type Limit int

// The kinds of limit. Only LimitDigits can be raised.
const (
	LimitSize   Limit = iota + 1 // a sticker, base, pack, spare or tape is larger than any that is supported
	LimitDigits                  // an input or an answer is longer than [MaxDigits] allows
	LimitLabels                  // a tape comes after the last label
	LimitMemory                  // the work would take too much memory
	LimitWork                    // the work would take too long
)

var limitOfKind = map[refusal.Kind]Limit{
	refusal.Size:   LimitSize,
	refusal.Digits: LimitDigits,
	refusal.Labels: LimitLabels,
	refusal.Memory: LimitMemory,
	refusal.Work:   LimitWork,
}

// A LimitError refuses a request that has a meaning but is too large.
type LimitError struct {
	Limit  Limit
	Cause  string // what is too large, and by how much
	Remedy string // what would make it smaller

	refusal error
}

// Error returns "cause: remedy".
func (e *LimitError) Error() string {
	if e.Remedy == "" {
		return e.Cause
	}
	return e.Cause + ": " + e.Remedy
}

// Unwrap makes the error match [ErrLimit].
func (e *LimitError) Unwrap() []error { return []error{ErrLimit, e.refusal} }

type inputError struct{ error }

func (e inputError) Unwrap() []error { return []error{ErrInput, e.error} }

// public turns the engine's refusals into the library's errors. Every exported function passes its error through it.
func public(err error) error {
	refused, isRefusal := errors.AsType[*refusal.Error](err)
	switch {
	case errors.Is(err, solve.ErrInfinite):
		return ErrInfinite
	case !isRefusal, errors.Is(err, ErrInput), errors.Is(err, ErrLimit):
		return err
	case refused.Kind == refusal.BadInput:
		return inputError{err}
	}
	return &LimitError{limitOfKind[refused.Kind], refused.Cause.String(), refused.Remedy, err}
}
