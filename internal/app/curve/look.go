package curve

import (
	"context"
	"math"

	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Look makes a move from a view, and returns the picture of where it leads, in at most so many columns.
//
// The result depends only on the arguments, so a view survives a reload. But with the problem's cache
// it is much quicker from a view that it has just returned.
// An error in one text is a request.Fault with the key "from", "to", "at" or "tape".
// A Slide to 0 and a GoTo do not read the view's ends, so they lead out of one that cannot be drawn.
// It is safe for concurrent use.
func Look(ctx context.Context, p request.Problem, cache *Cache, view View, move Move, columns int) (*Picture, error) {
	if err := move.check(); err != nil {
		return nil, err
	}
	if move.Action == GoTo || move.Action == Slide && move.Depth == 0 {
		view.From, view.To = "", ""
	}
	if move.Action == GoTo {
		view.At = ""
	}
	v, err := newVisit(ctx, newAtlas(p, explorerBytes, cache), view, max(columns, fewTapes))
	if err != nil {
		return nil, err
	}
	if err := v.move(ctx, move); err != nil {
		return nil, err
	}
	return v.picture(ctx)
}

func (m *Move) check() error {
	if m.Factor == 0 {
		m.Factor = 1
	}
	within := func(value, least, most float64) bool { return least <= value && value <= most }
	if !within(m.Place, -100, 100) || !within(m.Target, -100, 100) || !within(m.Factor, 1e-30, 1e30) ||
		!within(m.Depth, 0, 1) || !within(m.Reach, 0, 1) {
		return refusal.Input("the move is out of range: give places near the picture, " +
			"a positive factor, and a depth and a reach from 0 to 1")
	}
	return nil
}

// A visit is where a visitor is on a curve.
type visit struct {
	zoomer
	story   story
	columns int
	view    View
	window  window
	chosen  *tape
	notice  string
}

func newVisit(ctx context.Context, a *atlas, view View, columns int) (*visit, error) {
	var tapes [3]*tape
	for i, text := range []string{view.From, view.To, view.At} {
		if text == "" {
			continue
		}
		t, err := a.read(ctx, text)
		if err != nil {
			return nil, request.Fault{Key: []string{"from", "to", "at"}[i], Err: err}
		}
		tapes[i] = &t
	}
	w, err := a.frame(ctx, tapes[0], tapes[1])
	if err != nil {
		return nil, err
	}
	story, err := a.story(ctx)
	if err != nil {
		return nil, err
	}
	story.whole.to = scaled.Max(story.whole.to, a.lastTape(a.number(closest)))
	if view.From == "" && view.To == "" {
		w = story.whole
	}
	// There is nothing to see far past the last solution.
	last := scaled.Max(a.tenTo(int(max(story.whole.to.Log10()+8, spelledDigits))), w.tape(w.to).value())
	v := &visit{zoomer: zoomer{a, a.lastTape(last)}, story: story, columns: columns, view: view, window: w}
	if tapes[2] != nil && tapes[2].value().Sign() > 0 {
		v.chosen = tapes[2]
	}
	return v, nil
}

func (v *visit) show(w window) {
	at := v.view.At
	v.window, v.view = w, w.view()
	v.view.At = at
}

func (v *visit) choose(t tape) { v.chosen, v.view.At = &t, t.String() }

// place returns where a tape is, and whether that is in view.
func (v *visit) place(ctx context.Context, t *tape) (place float64, inView bool, err error) {
	if t == nil {
		return 0, false, nil
	}
	x, err := v.offset(ctx, *t, v.window.anchor)
	if err != nil || !v.window.holds(x) {
		return 0, false, err
	}
	return v.window.scale().middle(x), true, nil
}

// grasp returns the chosen tape or else a dot's solution, if that is within reach of a place, or else the tape there.
func (v *visit) grasp(ctx context.Context, place, reach float64) (_ tape, held bool, err error) {
	at, inView, err := v.place(ctx, v.chosen)
	if err != nil {
		return tape{}, false, err
	}
	if inView && math.Abs(at-place) <= reach {
		return *v.chosen, true, nil
	}
	return v.graspDot(ctx, place, reach)
}

func (v *visit) graspDot(ctx context.Context, place, reach float64) (_ tape, held bool, err error) {
	s, err := v.survey(ctx, v.window, v.columns)
	if err != nil {
		return tape{}, false, err
	}
	all, err := v.dots(ctx, s)
	if d, exists := all.nearest(place, reach); exists && err == nil {
		solution, err := v.solutionOf(ctx, s, d)
		return solution, true, err
	}
	return v.tapeAt(place), false, err
}

func (v *visit) tapeAt(place float64) tape {
	w := v.window
	return w.tape(scaled.Max(w.from, scaled.Min(w.scale().tapeAt(min(max(place, 0), 1), 1e-5), w.to)))
}
