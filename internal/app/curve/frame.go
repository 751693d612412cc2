package curve

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Story searches for the answers.
func (p *Plotter) Story(ctx context.Context) (Story, error) {
	return p.story.Get(struct{}{}, func() (s Story, err error) {
		if err := p.source.check(stickers.Int(1)); err != nil {
			return s, err
		}
		s.Summary, err = answer.Summarize(ctx, p.Problem)
		if err != nil {
			return s, err
		}
		s.Whole, err = p.whole(ctx, s.Summary)
		return s, err
	})
}

func (p *Plotter) whole(ctx context.Context, answers answer.Summary) (Window, error) {
	whole := Window{From: p.Int(1), IsLog: true}
	if answers.AtLeast.IsZero() && p.Labels.End() != nil {
		whole.To = scaled.Of(p.Labels.End().Big(), p.base).Add(-1)
		return whole, nil
	}
	settled, err := p.settled(ctx)
	if err != nil {
		return whole, err
	}
	var values [4]scaled.Number
	for i, x := range []stickers.Number{answers.AtLeast, answers.MoreThan, answers.Last, settled} {
		value, err := p.value(ctx, x)
		if err != nil {
			return whole, err
		}
		values[i] = value
	}
	start, end := scaled.Max(values[0], p.Int(1)), slices.MaxFunc(values[:], scaled.Number.Cmp)
	if end.Cmp(p.Int(100)) < 0 {
		whole.To = p.Labelled(p.Int(3*end.Big().Int64()/2 + 4))
		return whole, nil
	}
	room := p.source.room(end.Decades(start))
	whole.From = p.TenTo(max(0, int(start.Log10()-1.3)))
	whole.To = p.Labelled(p.TenTo(int(math.Ceil(end.Log10() + room))))
	return whole, nil
}

// settled returns a tape from which the excess keeps its sign, if that is not positive. No answer need be near it.
func (p *Plotter) settled(ctx context.Context) (stickers.Number, error) {
	if p.Labels.End() != nil || p.Search().FinalSign() > 0 {
		return stickers.Number{}, nil
	}
	horizon, err := p.Horizon(ctx)
	if errors.Is(err, stickers.ErrInfinite) { // every label as long as the sticker is a solution
		return stickers.Int(uint64(10 + len(p.Symbols().Symbols))), nil
	}
	return stickers.FromBig(numeral.Power(horizon.Base, horizon.Exponent)), err
}

// Frame returns the window between two tapes. An end that is nil is that of the whole curve.
func (p *Plotter) Frame(ctx context.Context, from, to *Tape) (Window, error) {
	if from != nil && from.Value().Sign() == 0 {
		from = &Tape{Offset: p.Int(1)}
	}
	if to != nil && to.Value().Sign() == 0 {
		return Window{}, refusal.Input("there is no tape 0: end the range at 1 or later")
	}
	for _, end := range []*Tape{from, to} { // one that is too large is refused before any search
		if end != nil {
			if err := p.CheckReach(*end); err != nil {
				return Window{}, err
			}
		}
	}
	if from != nil && to != nil {
		return p.between(ctx, *from, *to)
	}
	story, err := p.Story(ctx)
	if err != nil {
		return Window{}, err
	}
	start, end := Tape{Offset: story.Whole.From}, Tape{Offset: story.Whole.To}
	switch {
	case from != nil && from.Value().Cmp(end.Offset) >= 0:
		start, end.Offset = *from, p.Labelled(from.Value().Times(10))
	case from != nil:
		start = *from
	case to != nil && to.Value().Cmp(start.Offset) < 0:
		start.Offset, end = p.Int(1), *to
	case to != nil:
		end = *to
	}
	return p.between(ctx, start, end)
}

func (p *Plotter) between(ctx context.Context, from, to Tape) (Window, error) {
	// A solution makes the best anchor, since the excess there is known.
	w := Window{Anchor: from.Anchor, IsLog: true}
	if w.Anchor == nil || to.Anchor != nil && to.Anchor.IsSolution && !w.Anchor.IsSolution {
		w.Anchor = to.Anchor
	}
	if math.Abs(to.Value().Decades(from.Value())) > 1e-3 {
		w.Anchor = nil
	}
	var err error
	w.From, err = p.Offset(ctx, from, w.Anchor)
	if err != nil {
		return w, err
	}
	w.To, err = p.Offset(ctx, to, w.Anchor)
	if err != nil {
		return w, err
	}
	if w.From.Cmp(w.To) > 0 {
		return w, problem.CheckOrder(p.Exact(from), p.Exact(to))
	}
	if w.NeedsAnchor() {
		return p.reachable(ctx, w)
	}
	w = Window{From: from.Value(), To: to.Value(), IsLog: true}
	if to.Anchor != nil && p.IsLong(w.To) && p.Exact(w.Tape(w.To)).Cmp(p.Exact(to)) < 0 {
		w.To = w.To.Plus(w.To.Grown(-scaled.KeptDigits + 1)) // it was rounded down, and may be a solution
	}
	return p.reachable(ctx, w)
}

// reachable gives a window an anchor of its own if its offsets are long and it is too narrow beside them.
func (p *Plotter) reachable(ctx context.Context, w Window) (Window, error) {
	width := w.To.Minus(w.From)
	if !p.IsLong(w.From) || w.From.Log10()-max(0, width.Log10()) <= 2*Deepest {
		return w, nil
	}
	start, err := p.Pinned(ctx, w.Tape(w.From))
	return Window{Anchor: start.Anchor, From: start.Offset, To: width}, err
}
