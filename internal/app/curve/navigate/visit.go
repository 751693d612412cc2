package navigate

import (
	"context"
	"math"

	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A visit is where a visitor is on a curve.
type visit struct {
	zoomer
	story   curve.Story
	columns int
	view    View
	window  curve.Window
	chosen  *curve.Tape
	notice  string
}

func (n *Navigator) visit(ctx context.Context, view View, columns int) (*visit, error) {
	var tapes [3]*curve.Tape
	for i, text := range []string{view.From, view.To, view.At} {
		if text == "" {
			continue
		}
		t, err := n.Read(ctx, text)
		if err != nil {
			return nil, problem.Fault{Key: []string{"from", "to", "at"}[i], Err: err}
		}
		tapes[i] = &t
	}
	w, err := n.Frame(ctx, tapes[0], tapes[1])
	if err != nil {
		return nil, err
	}
	story, err := n.Story(ctx)
	if err != nil {
		return nil, err
	}
	story.Whole.To = scaled.Max(story.Whole.To, n.Labelled(n.Int(closest)))
	if view.From == "" && view.To == "" {
		w = story.Whole
	}
	w.IsLog = view.Scale != curve.Linear
	// There is nothing to see far past the last solution.
	last := scaled.Max(n.TenTo(int(max(story.Whole.To.Log10()+8, curve.SpelledDigits))), w.Tape(w.To).Value())
	v := &visit{zoomer: zoomer{n, n.Labelled(last)}, story: story, columns: columns, view: view, window: w}
	if tapes[2] != nil && tapes[2].Value().Sign() > 0 {
		v.chosen = tapes[2]
	}
	return v, nil
}

func (v *visit) show(w curve.Window) {
	w.IsLog = v.view.Scale != curve.Linear
	v.window, v.view.From, v.view.To = w, w.Tape(w.From).String(), w.Tape(w.To).String()
}

func (v *visit) choose(t curve.Tape) { v.chosen, v.view.At = &t, t.String() }

// place returns where a tape is, and whether that is in view.
func (v *visit) place(ctx context.Context, t *curve.Tape) (place float64, inView bool, err error) {
	if t == nil {
		return 0, false, nil
	}
	x, err := v.Offset(ctx, *t, v.window.Anchor)
	if err != nil || x.Cmp(v.window.From) < 0 || x.Cmp(v.window.To) > 0 {
		return 0, false, err
	}
	return v.window.Scale().Middle(x), true, nil
}

// grasp returns the chosen tape or else a dot's solution, if that is within reach of a place, or else the tape there.
func (v *visit) grasp(ctx context.Context, place, reach float64) (_ curve.Tape, held bool, err error) {
	at, inView, err := v.place(ctx, v.chosen)
	if err != nil {
		return curve.Tape{}, false, err
	}
	if inView && math.Abs(at-place) <= reach {
		return *v.chosen, true, nil
	}
	return v.graspDot(ctx, place, reach)
}

func (v *visit) graspDot(ctx context.Context, place, reach float64) (_ curve.Tape, held bool, err error) {
	start, isIt, err := v.DotNear(ctx, v.window, v.columns, place, reach)
	switch {
	case start == nil:
		return v.tapeAt(place), false, err
	case isIt:
		return *start, true, nil
	}
	solution, _, err := v.solution(ctx, *start, true)
	return solution, true, err
}

func (v *visit) tapeAt(place float64) curve.Tape {
	w := v.window
	return w.Tape(scaled.Max(w.From, scaled.Min(w.Scale().TapeAt(min(max(place, 0), 1), 1e-5), w.To)))
}

func (v *visit) picture(ctx context.Context) (*Picture, error) {
	place, inView, err := v.place(ctx, v.chosen)
	var zero *scaled.Number
	if inView && (v.window.Anchor != nil || !v.IsLong(v.chosen.Value())) {
		var offset scaled.Number
		offset, err = v.Offset(ctx, *v.chosen, v.window.Anchor)
		zero = &offset
	}
	if err != nil {
		return nil, err
	}
	drawn, err := v.Draw(ctx, v.window, layoutOf(v.columns), zero)
	if err != nil {
		return nil, err
	}
	if !v.story.HasSolutions() {
		drawn.SayNoneAtAll()
	}
	picture := &Picture{View: v.view, Picture: drawn, Range: drawn.Sentence(), Notice: v.notice, Tapes: []Record{}}
	focus := v.tapeAt(0.5)
	if inView {
		var readout curve.Readout
		readout, err = drawn.ReadoutOf(ctx, *v.chosen)
		picture.Chosen, focus = &Choice{place, readout.IsSolution, readout}, *v.chosen
	}
	if err != nil {
		return nil, err
	}
	picture.Depth = v.depth(focus)
	labels, err := drawn.AddReadouts(ctx)
	for i, label := range labels {
		column := drawn.Columns[i]
		isChosen := inView && column.Left < place && place < column.Right
		picture.Tapes = append(picture.Tapes, Record{column.Readout, label, column.IsSolution, isChosen})
	}
	return picture, err
}
