package curve

import (
	"context"
	"math"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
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
	if answers.Infinite { // every label as long as the sticker is a solution
		whole.To = p.Int(int64(20 + len(p.Symbols().Symbols)))
		return whole, nil
	}
	var values [3]scaled.Number
	for i, x := range []stickers.Number{answers.AtLeast, answers.MoreThan, answers.Last} {
		value, err := p.value(ctx, x)
		if err != nil {
			return whole, err
		}
		values[i] = scaled.Max(value, p.Int(1))
	}
	start, end := values[0], slices.MaxFunc(values[:], scaled.Number.Cmp)
	if end.Cmp(p.Int(100)) < 0 {
		whole.To = p.Labelled(p.Int(3*end.Big().Int64()/2 + 4))
	} else {
		whole.From = p.TenTo(max(0, int(start.Log10()-1.3)))
		whole.To = p.Labelled(p.TenTo(int(math.Ceil(end.Log10() + p.source.room(end.Decades(start))))))
	}
	away, err := p.awayFrom(ctx, whole.To)
	if refusal.IsLimit(err) { // the solutions are all in view even so
		return whole, nil
	}
	whole.To = away
	return whole, err
}

// awayFrom returns a tape, from a given one on, by which the excess has plainly left zero for good.
// That is a power of ten after the last in which it comes near, as it does at 10¹⁰ for sticker 1.
func (p *Plotter) awayFrom(ctx context.Context, tape scaled.Number) (scaled.Number, error) {
	horizon, err := p.Horizon(ctx)
	if err != nil {
		return tape, err
	}
	const nearness, mostCuts = 3, 1100 // in powers of ten
	lowest, highest := int(tape.Log10()+1e-6)+1, int(float64(horizon.Exponent)*math.Log10(float64(horizon.Base)))+3
	cuts := []scaled.Number{tape}
	for exponent := lowest; exponent <= min(highest, lowest+mostCuts); exponent++ {
		if cut := p.Labelled(p.TenTo(exponent)); cut.Cmp(cuts[len(cuts)-1]) > 0 {
			cuts = append(cuts, cut)
		}
	}
	if len(cuts) == 1 {
		return tape, nil
	}
	o, err := p.source.origin(ctx, Window{From: tape, To: cuts[len(cuts)-1]})
	if err != nil || o.isFar {
		return tape, err
	}
	spans, err := o.spans(ctx, cuts, firstDecades)
	for i, span := range slices.Backward(spans) {
		if mayHoldZero(span) || math.Abs(span.High.Most.Decades(span.Low.Least)) > nearness {
			return cuts[min(i+2, len(cuts)-1)], err
		}
	}
	return tape, err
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
