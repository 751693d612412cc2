package answer

import (
	"context"
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/phrase"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Reached is the tape at which a count is reached.
type Reached struct {
	Tape  *stickers.Number `json:"-"`    // nil if the count never gets there
	Used  stickers.Number  `json:"used"` // up to that tape, or else on all labels
	Exact bool             `json:"exact"`
	Note  phrase.Phrase    `json:"note,omitzero"` // what to know of the tape, in a sentence
	Proof
}

// Reach finds the least tape with at least so many used, or the greatest with at most so many.
// If no label is needed, or none can be had, that is the tape before the start.
func Reach(ctx context.Context, p problem.Problem, start Start, count stickers.Number, last bool) (Reached, error) {
	x, err := start.reach(ctx, p, count, last)
	if errors.Is(err, stickers.ErrNone) || errors.Is(err, stickers.ErrInfinite) {
		return start.neverReached(ctx, p, count, last)
	}
	if err != nil {
		return Reached{}, err
	}
	r := Reached{Tape: &x}
	r.Used, err = Stretch{start, x}.count(ctx, p)
	r.Exact = r.Used.Cmp(count) == 0
	switch {
	case last && p.EndsBy(x):
		r.Note = phrase.New("the count stops at %s, since the %v", display.Brief(r.Used), p.Labels.End().Phrase())
	case !r.Exact:
		r.Note = phrase.New("no tape gives exactly %s: up to tape %s the count is %s",
			display.Brief(count), display.Brief(x), display.Brief(r.Used))
	}
	return r, err
}

// reach turns a count from the start into one from tape 1.
func (s Start) reach(ctx context.Context, p problem.Problem, count stickers.Number,
	last bool) (stickers.Number, error) {
	atZero, err := Stretch{Start: Start{WithZero: s.HasZero()}}.count(ctx, p)
	if err == nil && s.From != nil {
		err = p.Labels.CheckTape(numeral.Number(*s.From), p.MaxDigits)
	}
	if err != nil {
		return stickers.Number{}, err
	}
	leftOut, err := p.Count(ctx, s.before())
	switch target := count.Add(leftOut).Sub(atZero); {
	case err != nil:
		return stickers.Number{}, err
	case last && count.Cmp(atZero) < 0:
		return stickers.Number{}, refusal.Input("label 0 alone counts %v, which is more than %v: leave it out",
			atZero, count)
	case last:
		return p.ReachLast(ctx, target)
	case count.IsZero():
		return s.before(), nil
	default:
		return p.Reach(ctx, target)
	}
}

// neverReached says where the count stops.
func (s Start) neverReached(ctx context.Context, p problem.Problem, count stickers.Number, last bool) (Reached, error) {
	// Where labels go on for ever, the count stops only if no label as long as the sticker scores.
	r, final := Reached{}, stickers.Int(uint64(len(p.Symbols().Symbols)))
	why := phrase.New("no further label counts")
	if end := p.Labels.End(); end != nil {
		final, why = stickers.FromBig(end.Big()).Sub(one), phrase.New("the %v", end.Phrase())
		r.Bound = end.Power.String()
	}
	used, err := Stretch{s, final}.count(ctx, p)
	r.Used, r.Exact = used, used.Cmp(count) == 0
	r.Reason = phrase.New("the count never gets to %s: it stops at %s, since %v", display.Brief(count),
		display.Brief(used), why)
	if last {
		r.Infinite = true
		r.Reason = phrase.New("no tape is the last: the count stops at %s, since %v", display.Brief(used), why)
	}
	return r, err
}
