// Package answer puts questions to a problem, and words the answers, for the commands and the explorer alike.
package answer

import (
	"context"
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
)

// A Summary is the tapes that tell a problem's story. Each is 0 where there is none.
type Summary struct {
	First, MoreThan, AtLeast, Last stickers.Number
	EvenAtOne                      bool // tape 1 is a solution, which First leaves out
	Infinite                       bool // there is no Last, since the solutions never end
}

// Opening finds the first tapes, and leaves Last at 0.
func Opening(ctx context.Context, p problem.Problem) (Summary, error) {
	firsts, err := p.Firsts(ctx)
	if err != nil {
		return Summary{}, err
	}
	s := Summary{First: firsts[stickers.Equal], MoreThan: firsts[stickers.MoreThan], AtLeast: firsts[stickers.AtLeast]}
	s.EvenAtOne = s.AtLeast.Cmp(stickers.Int(1)) == 0 && s.MoreThan.Cmp(s.AtLeast) != 0
	return s, nil
}

// Summarize finds the tapes.
func Summarize(ctx context.Context, p problem.Problem) (Summary, error) {
	s, err := Opening(ctx, p)
	if err == nil && s.HasSolutions() {
		s.Last, err = OrZero(p.Last(ctx))
	}
	if errors.Is(err, stickers.ErrInfinite) {
		s.Infinite, err = true, nil
	}
	return s, err
}

// SummaryJSON is a Summary in JSON.
type SummaryJSON struct {
	First    *stickers.Number `json:"first"`
	MoreThan *stickers.Number `json:"more_than"`
	AtLeast  *stickers.Number `json:"at_least"`
	Last     *stickers.Number `json:"last"`
}

// JSON returns the tapes, with null for none.
func (s Summary) JSON() SummaryJSON {
	return SummaryJSON{Nullable(s.First), Nullable(s.MoreThan), Nullable(s.AtLeast), Nullable(s.Last)}
}

// OrZero turns a search's proof of none into the number 0, which is no tape.
func OrZero(x stickers.Number, err error) (stickers.Number, error) {
	if errors.Is(err, stickers.ErrNone) {
		return stickers.Number{}, nil
	}
	return x, err
}

// Nullable returns a tape for JSON, where 0 is null.
func Nullable(x stickers.Number) *stickers.Number {
	if x.IsZero() {
		return nil
	}
	return &x
}
