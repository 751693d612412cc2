package request

import (
	"context"

	"github.com/labelseq/stickers"
)

// A Summary is the tapes that tell a problem's story. Each is 0 where there is none.
type Summary struct {
	First, MoreThan, AtLeast, Last stickers.Number
	EvenAtOne                      bool // tape 1 is a solution, which First leaves out
}

// Opening finds the first tapes, and leaves Last at 0.
func (p Problem) Opening(ctx context.Context) (Summary, error) {
	firsts, err := p.Firsts(ctx)
	if err != nil {
		return Summary{}, err
	}
	s := Summary{First: firsts[stickers.Equal], MoreThan: firsts[stickers.MoreThan], AtLeast: firsts[stickers.AtLeast]}
	s.EvenAtOne = s.AtLeast.Cmp(stickers.Int(1)) == 0 && s.MoreThan.Cmp(s.AtLeast) != 0
	return s, nil
}

// Summary finds the tapes.
func (p Problem) Summary(ctx context.Context) (Summary, error) {
	s, err := p.Opening(ctx)
	if err == nil && (s.EvenAtOne || !s.First.IsZero()) {
		s.Last, err = OrZero(p.Last(ctx))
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
