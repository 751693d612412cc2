package navigate

import (
	"context"
	"math"

	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func (v *visit) move(ctx context.Context, m Move) error {
	switch m.Action {
	case Stay:
		return nil
	case Carry:
		return v.carry(ctx, m)
	case Choose:
		t, held, err := v.graspDot(ctx, m.Place, m.Reach)
		if !held {
			t = v.window.ColumnAt(v.columns, m.Place)
		}
		v.choose(t)
		return err
	case GoTo:
		return v.goTo(ctx, m.Tape)
	case Next, Previous:
		return v.step(ctx, m.Action == Next)
	case Zoom, Single, Slide:
		return v.moveOnFocus(ctx, m)
	}
	return refusal.Input("there is no move %s: use carry, zoom, choose, goto, single, next, previous or depth",
		refusal.Quote(string(m.Action)))
}

func (v *visit) carry(ctx context.Context, m Move) (err error) {
	t, held := v.tapeAt(m.Place), false
	if m.Factor < 1 {
		t, held, err = v.grasp(ctx, m.Place, m.Reach)
		if err != nil {
			return err
		}
	}
	place, _, err := v.place(ctx, &t)
	target := m.Target + (place-m.Place)/max(m.Factor, 1) // the tape's middle is beside the point that is carried
	if held {
		v.choose(t)
		target = min(max(target, 0.02), 0.98)
	}
	v.zoom(t, target, m.Factor)
	return err
}

func (v *visit) zoom(t curve.Tape, place, factor float64) {
	v.show(v.zoomed(v.window, t, place, factor))
	finest := v.finest(t)
	if factor < 1 && finest.Log10() > 2 && v.window.Scale().Width.Decades(finest) < 0.01 {
		v.notice = "To zoom in further, start on a dot or go to a tape."
	}
}

func (v *visit) moveOnFocus(ctx context.Context, m Move) error {
	if m.Action == Slide && m.Depth == 0 {
		return nil
	}
	focus, err := v.focus(ctx)
	if err != nil {
		return err
	}
	if m.Action == Single || m.Action == Slide && m.Depth == 1 {
		return v.single(ctx, focus)
	}
	v.choose(focus)
	if m.Action == Zoom {
		v.zoom(focus, 0.5, m.Factor)
		return nil
	}
	whole := v.story.Whole
	decades := decadesAt(m.Depth, v.decadesDown(focus))
	// The focus starts where it is in the whole curve, and drifts to the middle.
	place := 0.5 + (min(max(whole.Scale().Middle(focus.Value()), 0), 1)-0.5)*math.Pow(10, -decades)
	if whole.Scale().IsLog {
		v.show(v.spanning(focus, place, whole.Extent()-decades))
	} else { // it has few tapes
		width := whole.Scale().Width
		v.show(v.around(focus, place, width.Grown(m.Depth*v.Int(closest).Decades(width))))
	}
	return nil
}

func (v *visit) focus(ctx context.Context) (curve.Tape, error) {
	t, held, err := v.grasp(ctx, 0.5, 0.5)
	if err != nil || held || v.story.MoreThan.IsZero() {
		return t, err
	}
	shortage, err := v.answer(ctx, "more_than")
	if err != nil {
		return t, err
	}
	if _, inView, err := v.place(ctx, &shortage); err != nil || inView {
		return shortage, err
	}
	return t, nil
}

// depth returns where the slider stands.
func (v *visit) depth(focus curve.Tape) float64 {
	whole := v.story.Whole.Scale()
	if whole.IsLog {
		return depthAt(v.story.Whole.Extent()-v.window.Extent(), v.decadesDown(focus))
	}
	decades := whole.Width.Decades(v.window.Scale().Width)
	if decades <= 0 {
		return 0
	}
	return min(1, decades/max(decades, whole.Width.Decades(v.Int(closest))))
}

// decadesDown returns by how many powers of ten the slider zooms on a tape.
func (v *visit) decadesDown(t curve.Tape) float64 {
	return max(0, v.story.Whole.Extent()-v.around(t, 0.5, v.Int(closest)).Extent())
}

// single chooses a tape, and shows those around it.
func (v *visit) single(ctx context.Context, t curve.Tape) (err error) {
	t, err = v.countable(ctx, t)
	if err != nil {
		return err
	}
	v.choose(t)
	v.show(v.around(t, 0.5, v.Int(closest)))
	return nil
}

// countable returns a tape as one near an anchor whose excess can be had, or else a solution near it.
func (v *visit) countable(ctx context.Context, t curve.Tape) (curve.Tape, error) {
	near, countable := t.Anchor != nil && t.Offset.Log10() < curve.Deepest, t.Value().Log10() <= curve.CountedDigits
	switch {
	case t.Value().Log10() < curve.SpelledDigits, near && (countable || t.Anchor.IsSolution || t.Anchor.IsCrossing):
		return t, nil
	case countable || !v.story.HasSolutions():
		return v.Pinned(ctx, t)
	}
	v.notice = "Tapes this long can be shown singly only around a solution, so this is the next one."
	solution, exists, err := v.solution(ctx, t, true)
	if err == nil && !exists {
		v.notice = "Tapes this long can be shown singly only around a solution, so this is the last one."
		solution, _, err = v.solution(ctx, t, false)
	}
	return solution, err
}

func (v *visit) goTo(ctx context.Context, text string) error {
	t, err := v.Read(ctx, text)
	if err == nil && t.Value().Sign() == 0 {
		err = refusal.Input("there is no tape 0: use 1 or more")
	}
	if err == nil {
		err = v.CheckReach(t)
	}
	if err != nil {
		return problem.Fault{Key: "tape", Err: err}
	}
	v.last = v.Labelled(scaled.Max(v.last, t.Value().Times(2)))
	return v.single(ctx, t)
}

// step goes to the solution after the chosen tape, or before it. Without one in view, it starts at the view's edge.
func (v *visit) step(ctx context.Context, forwards bool) error {
	before, inView, err := v.place(ctx, v.chosen)
	if err != nil {
		return err
	}
	start, direction, none := v.window.Tape(v.window.From), int64(1), "There is no later solution."
	if !forwards {
		start, direction, none = v.window.Tape(v.window.To), -1, "There is no earlier solution."
	}
	if inView {
		start = curve.Tape{Anchor: v.chosen.Anchor, Offset: v.chosen.Offset.Add(direction)}
	}
	found, exists, err := v.solution(ctx, start, forwards)
	if err != nil || !exists {
		v.notice = none
		return err
	}
	previous := v.chosen
	v.choose(found)
	after, stillInView, err := v.place(ctx, &found)
	if !stillInView {
		v.show(v.zoomed(v.window, found, 0.5, 1))
		after = math.Inf(1)
	}
	if err != nil || !inView || math.Abs(after-before) >= visibleStep {
		return err
	}
	back, err := v.Offset(ctx, *previous, found.Anchor)
	if err == nil {
		v.show(v.around(found, 0.5, back.Minus(found.Offset).Abs().Times(4)))
	}
	return err
}

// visibleStep is the share of the width by which the chosen tape must move to be seen moving.
const visibleStep = 0.01
