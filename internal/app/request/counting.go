package request

import (
	"context"
	"errors"
	"fmt"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Stretch is the labels to count in: From..To, where a nil From is tape 1.
type Stretch struct {
	From     *stickers.Number
	To       stickers.Number
	WithZero bool // there is a label 0 as well
}

// Check refuses a stretch that has no meaning.
func (s Stretch) Check() error {
	switch {
	case s.From == nil:
		return nil
	case s.WithZero && !s.From.IsZero():
		return refusal.Input("label 0 is not among those from %s on: leave out one of the two", Brief(*s.From))
	}
	return CheckOrder(*s.From, s.To)
}

// CountIn returns the occurrences in a stretch. It also reports whether the
// stretch starts at 0, and a label 0 would have added to them.
func (p Problem) CountIn(ctx context.Context, s Stretch) (count stickers.Number, missesZero bool, err error) {
	if err := s.Check(); err != nil {
		return count, false, err
	}
	var atZero stickers.Number
	if s.WithZero {
		atZero, err = p.CountAtZero()
	}
	if err == nil {
		count, err = p.Count(ctx, s.To)
	}
	switch {
	case err != nil || s.From == nil || s.WithZero:
		return count.Add(atZero), false, err
	case s.From.IsZero():
		atZero, _ := p.CountAtZero() // 0 if there is no such label
		return count, !atZero.IsZero(), nil
	}
	before, err := p.Count(ctx, s.From.Sub(stickers.Int(1)))
	return count.Sub(before), false, err
}

// A Reached is the tape at which a count is reached.
type Reached struct {
	Tape  *stickers.Number `json:"-"`    // nil if the count never gets there
	Used  stickers.Number  `json:"used"` // up to that tape, or else on all labels
	Exact bool             `json:"exact"`
	Note  string           `json:"note,omitempty"` // what to know of the tape, in a sentence
	Proof
}

// ReachCount finds the least tape with at least so many used, or the greatest with at most so many.
func (p Problem) ReachCount(ctx context.Context, count stickers.Number, last bool) (r Reached, err error) {
	find, end := p.Reach, p.Labels.End()
	if last {
		find = p.ReachLast
	}
	x, err := find(ctx, count)
	never := errors.Is(err, stickers.ErrNone)
	if never {
		x, err = stickers.FromBig(end.Big()).Sub(stickers.Int(1)), nil
	}
	if err != nil {
		return r, err
	}
	r.Used, err = p.Count(ctx, x)
	r.Tape, r.Exact = &x, r.Used.Cmp(count) == 0
	switch {
	case never:
		r.Tape, r.Bound = nil, end.Power.String()
		r.Reason = fmt.Sprintf("the count never gets to %s: it stops at %s, since the %s %s",
			Brief(count), Brief(r.Used), end.Labels, end.Phrase())
	case last && p.endsBy(x):
		r.Note = fmt.Sprintf("the count stops at %s, since the %s %s", Brief(r.Used), end.Labels, end.Phrase())
	case !r.Exact:
		r.Note = fmt.Sprintf("no tape gives exactly %s: up to tape %s the count is %s",
			Brief(count), Brief(x), Brief(r.Used))
	}
	return r, err
}
