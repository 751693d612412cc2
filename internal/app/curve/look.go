package curve

import (
	"context"
	"math"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Look makes a move from a view, and returns the picture of where it leads, in at most so many columns.
//
// The result depends only on the arguments, so a view survives a reload. But Look remembers
// its last few searches, and is much quicker from a view that it has just returned.
// An error in one text is a request.Fault with the key "from", "to", "at" or "tape".
// A Slide to 0 and a GoTo do not read the view's ends, so they lead out of one that cannot be drawn.
// It is safe for concurrent use.
func Look(ctx context.Context, p request.Problem, view View, move Move, columns int) (*Picture, error) {
	if err := move.check(); err != nil {
		return nil, err
	}
	if move.Action == GoTo || move.Action == Slide && move.Depth == 0 {
		view.From, view.To = "", ""
	}
	if move.Action == GoTo {
		view.At = ""
	}
	v, err := newVisit(ctx, newAtlas(p, explorerBytes), view, max(columns, fewTapes))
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

func (v *visit) move(ctx context.Context, m Move) error {
	switch m.Action {
	case Stay:
		return nil
	case Carry:
		return v.carry(ctx, m)
	case Choose:
		t, _, err := v.graspDot(ctx, m.Place, m.Reach)
		if err == nil {
			v.choose(t)
		}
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
	aside := (place - m.Place) / m.Factor // a wide tape's middle is beside the point that is carried
	if held {
		v.choose(t)
		aside = place - m.Place
	}
	if held || math.Abs(aside) > 0.5 && m.Factor < 1 {
		aside = min(max(m.Target+place-m.Place, 0.02), 0.98) - m.Target
	}
	v.zoom(t, m.Target+aside, m.Factor)
	return err
}

func (v *visit) zoom(t tape, place, factor float64) {
	v.show(v.zoomed(v.window, t, place, factor))
	finest := v.finest(t)
	if factor < 1 && finest.Log10() > 2 && v.window.scale().width.Decades(finest) < 0.01 {
		v.notice = "To zoom in further, start on a dot or go to a tape."
	}
}

func (v *visit) moveOnFocus(ctx context.Context, m Move) error {
	if m.Action == Slide && m.Depth == 0 {
		return nil
	}
	focus, _, err := v.grasp(ctx, 0.5, 0.5)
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
	whole := v.story.whole
	decades := decadesAt(m.Depth, v.decadesDown(focus))
	// The focus starts where it is in the whole curve, and drifts to the middle.
	place := 0.5 + (min(max(whole.scale().middle(focus.value()), 0), 1)-0.5)*math.Pow(10, -decades)
	v.show(v.spanning(focus, place, whole.extent()-decades))
	return nil
}

// decadesDown returns by how many powers of ten the slider zooms on a tape.
func (v *visit) decadesDown(t tape) float64 {
	return max(0, v.story.whole.extent()-v.around(t, 0.5, v.number(closest)).extent())
}

// single chooses a tape, and shows those around it.
func (v *visit) single(ctx context.Context, t tape) (err error) {
	if v.finest(t).Cmp(v.number(closest)) > 0 || t.anchor != nil && !t.anchor.solution {
		t, err = v.countable(ctx, t)
		if err != nil {
			return err
		}
	}
	v.choose(t)
	v.show(v.around(t, 0.5, v.number(closest)))
	return nil
}

// countable returns a tape as an anchor, or a solution near it if it is too long for that.
func (v *visit) countable(ctx context.Context, t tape) (tape, error) {
	if t.value().Log10() <= countedDigits || !v.story.hasSolution() {
		if t.anchor != nil && t.offset.Log10() < deepest {
			return t, nil
		}
		return v.pinned(ctx, t)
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
	t, err := v.read(ctx, text)
	if err == nil && t.value().Sign() == 0 {
		err = refusal.Input("there is no tape 0: use 1 or more")
	}
	if err == nil && v.sketch == nil {
		err = v.checkTables(v.exact(t))
	}
	if err != nil {
		return request.Fault{Key: "tape", Err: err}
	}
	v.last = v.lastTape(scaled.Max(v.last, t.value().Times(2)))
	return v.single(ctx, t)
}

// step goes to the solution after the chosen tape, or before it. Without one in view, it starts at the view's edge.
func (v *visit) step(ctx context.Context, forwards bool) error {
	before, inView, err := v.place(ctx, v.chosen)
	if err != nil {
		return err
	}
	start, direction, none := v.window.tape(v.window.from), int64(1), "There is no later solution."
	if !forwards {
		start, direction, none = v.window.tape(v.window.to), -1, "There is no earlier solution."
	}
	if inView {
		start = tape{v.chosen.anchor, v.chosen.offset.Add(direction)}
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
	back, err := v.offset(ctx, *previous, found.anchor)
	if err == nil {
		v.show(v.around(found, 0.5, back.Minus(found.offset).Abs().Times(4)))
	}
	return err
}

// visibleStep is the share of the width by which the chosen tape must move to be seen moving.
const visibleStep = 0.01

// answer returns the tape for the name of an answer.
func (a *atlas) answer(ctx context.Context, word string) (tape, error) {
	story, err := a.story(ctx)
	x := map[string]stickers.Number{
		"first": story.First, "last": story.Last, "more_than": story.MoreThan, "at_least": story.AtLeast,
	}[word]
	if err != nil {
		return tape{}, err
	}
	if x.IsZero() {
		return tape{}, refusal.Input("there is no such tape as %s: start from the whole curve", word)
	}
	return remember(a.key+word, func() (tape, error) {
		return a.anchored(ctx, x, anchor{text: word, solution: word == "first" || word == "last"})
	})
}
