package answer

import (
	"context"
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/phrase"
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
		return refusal.Input("label 0 is not among those from %s on: leave out one of the two", display.Brief(*s.From))
	}
	return problem.CheckOrder(*s.From, s.To)
}

// Count returns the occurrences in a stretch. It also reports whether the
// stretch starts at 0, and a label 0 would have added to them.
func Count(ctx context.Context, p problem.Problem, s Stretch) (count stickers.Number, missesZero bool, err error) {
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
	Note  phrase.Phrase    `json:"note,omitzero"` // what to know of the tape, in a sentence
	Proof
}

// Reach finds the least tape with at least so many used, or the greatest with at most so many.
func Reach(ctx context.Context, p problem.Problem, count stickers.Number, last bool) (r Reached, err error) {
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
		r.Reason = phrase.New("the count never gets to %s: it stops at %s, since the %v",
			display.Brief(count), display.Brief(r.Used), end.Phrase())
	case last && p.EndsBy(x):
		r.Note = phrase.New("the count stops at %s, since the %v", display.Brief(r.Used), end.Phrase())
	case !r.Exact:
		r.Note = phrase.New("no tape gives exactly %s: up to tape %s the count is %s",
			display.Brief(count), display.Brief(x), display.Brief(r.Used))
	}
	return r, err
}
