// Package refusal makes the errors that turn a request down, each one line
// that names the cause and, where there is one, the remedy.
package refusal

import (
	"errors"
	"fmt"
	"strconv"
)

// The two kinds of refusal.
var (
	ErrInput = errors.New("bad input")
	ErrLimit = errors.New("past a limit")
)

type refusal struct {
	kind    error
	message string
}

func (r refusal) Error() string { return r.message }
func (r refusal) Unwrap() error { return r.kind }

// Input refuses a request that has no meaning.
func Input(format string, args ...any) error {
	return refusal{ErrInput, fmt.Sprintf(format, args...)}
}

// Limit refuses a request that has a meaning but is too large.
func Limit(format string, args ...any) error {
	return refusal{ErrLimit, fmt.Sprintf(format, args...)}
}

// Is reports whether err is a refusal of either kind.
func Is(err error) bool {
	return errors.Is(err, ErrInput) || errors.Is(err, ErrLimit)
}

// IsLimit reports whether err refuses a request for its size.
func IsLimit(err error) bool { return errors.Is(err, ErrLimit) }

// Quote makes a user's text fit into a one-line message.
func Quote(text string) string {
	const room = 40
	length := 0
	for i := range text {
		if length++; length > room {
			return strconv.Quote(text[:i] + "…")
		}
	}
	return strconv.Quote(text)
}
