// Package refusal makes the errors that turn a request down. Each is one line,
// "cause: remedy", and names no command-line flag unless a command made it.
package refusal

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/labelseq/stickers/internal/engine/phrase"
)

// A Kind is why a request is refused.
type Kind int

// All kinds but BadInput are limits.
const (
	BadInput Kind = iota // it has no meaning
	Size                 // an input is larger than any that is supported
	Digits               // a number is longer than the caller allows
	Labels               // a tape comes after the last label
	Memory               // the work would take too much memory
	Work                 // the work would take too long
)

// An Error is a refusal.
type Error struct {
	Kind   Kind
	Cause  phrase.Phrase
	Remedy string // of a limit: what would make the request smaller
	Needed int64  // for Digits: a limit that would do, if one is known
}

func (e *Error) Error() string {
	if e.Remedy == "" {
		return e.Cause.String()
	}
	return e.Cause.String() + ": " + e.Remedy
}

// Input refuses a request that has no meaning.
func Input(format string, args ...any) error { return Past(BadInput, format, args...) }

// Limit refuses an input that has a meaning but is too large.
func Limit(format string, args ...any) *Error { return Past(Size, format, args...) }

// Past refuses a request for the given reason.
func Past(kind Kind, format string, args ...any) *Error {
	return &Error{Kind: kind, Cause: phrase.New(format, args...)}
}

// Advise adds the remedy.
func (e *Error) Advise(format string, args ...any) *Error {
	e.Remedy = fmt.Sprintf(format, args...)
	return e
}

// Needing notes how many digits would do.
func (e *Error) Needing(digits int64) *Error {
	e.Needed = digits
	return e
}

// Is reports whether err is a refusal of any kind.
func Is(err error) bool {
	_, is := errors.AsType[*Error](err)
	return is
}

// IsLimit reports whether err refuses a request that has a meaning.
func IsLimit(err error) bool {
	refused, is := errors.AsType[*Error](err)
	return is && refused.Kind != BadInput
}

// IsInput reports whether err refuses a request that has no meaning.
func IsInput(err error) bool { return Is(err) && !IsLimit(err) }

// Quote makes a user's text fit into a one-line message.
func Quote(text string) string {
	const room = 40
	length := 0
	for i := range text {
		length++
		if length > room {
			return strconv.Quote(text[:i] + "…")
		}
	}
	return strconv.Quote(text)
}
