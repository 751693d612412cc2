package curve

import (
	"context"
	"fmt"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A Layout says how finely a picture is drawn: in at most so many columns, with about so many ticks across and up.
type Layout struct{ Columns, Across, Up int }

// A Scale is how tapes are spread along their axis.
type Scale string

// The scales. Auto is logarithmic if the tapes span several powers of ten and not both ends are given.
const (
	Auto   Scale = "auto"
	Linear Scale = "linear"
	Log    Scale = "log"
)

// Plot returns the picture for a figure, which has no View and no readouts.
// An end that is nil is that of the whole curve.
func Plot(ctx context.Context, p request.Problem, from, to *stickers.Number, scale Scale,
	layout Layout) (*Picture, error) {
	a := newAtlas(p, figureBytes, NewCache())
	w, err := a.frameNumbers(ctx, from, to)
	if err != nil {
		return nil, err
	}
	if scale != Auto {
		w.log = scale == Log
	}
	picture, _, err := a.draw(ctx, w, layout)
	if err != nil {
		return nil, err
	}
	if picture.NoneInView && from == nil && to == nil { // that view has all the solutions
		picture.NoneAtAll, picture.Remark = true, noneAtAll
	}
	return picture, nil
}

// frameNumbers is frame on the Auto scale.
func (a *atlas) frameNumbers(ctx context.Context, from, to *stickers.Number) (window, error) {
	var ends [2]*tape
	for i, x := range []*stickers.Number{from, to} {
		if x == nil {
			continue
		}
		if a.sketch == nil && !x.IsZero() { // before it is converted
			if err := a.checkTables(*x); err != nil {
				return window{}, err
			}
		}
		t, err := a.anchored(ctx, *x, anchor{})
		if err != nil {
			return window{}, err
		}
		ends[i] = &t
	}
	w, err := a.frame(ctx, ends[0], ends[1])
	w.log = err == nil && (from == nil || to == nil) && w.anchor == nil && w.to.Decades(w.from) > 2.5
	return w, err
}

const (
	noneAtAll  = "No tape is a solution."
	noneInView = "No tape in this range is a solution."
	unsearched = "Some crossings without a dot were not searched for a solution."
)

// draw returns a picture with its curve, its dots and its axes, and a reader for the rest.
func (a *atlas) draw(ctx context.Context, w window, layout Layout) (*Picture, reader, error) {
	r := reader{atlas: a, spare: scaled.Of(a.Spare, a.base).Shortened().Least}
	s, err := a.survey(ctx, w, layout.Columns)
	if err != nil {
		return nil, r, err
	}
	found, err := a.dots(ctx, s)
	if err != nil {
		return nil, r, err
	}
	picture := &Picture{Zero: s.y.zero(), Marks: []Dot{}, Tapes: []Record{}}
	var xOrigin, yOrigin string
	if s.anchor != nil {
		xOrigin = s.ledger.tape.format(noteDigits)
	}
	if s.far {
		r.roughLevel = s.level.Shortened().Least
		picture.Zero = 0.5 - 10*float64(s.level.Sign())
		yOrigin = s.levelText()
	}
	picture.X, picture.Y = s.x.axis(layout.Across, xOrigin), s.y.axis(excessName(a.Problem), layout.Up, yOrigin)
	if w.anchor != nil && s.anchor == nil { // it is still the best start for the ticks
		picture.X = w.scale().axis(layout.Across, written(w.anchor.value, noteDigits))
		picture.X.start = picture.X.start.Plus(decimal(w.anchor.value))
	}
	r.survey, r.axis = s, picture.X
	for i, span := range s.spans {
		picture.Columns = append(picture.Columns, Strip{
			Left: s.x.left(s.cuts[i]), Right: s.x.left(s.cuts[i+1]),
			Bottom: s.y.place(span.Low.Least), Top: s.y.place(span.High.Most),
		})
	}
	for _, d := range found.all {
		picture.Marks = append(picture.Marks, Dot{d.at, r.dotName(d)})
	}
	if !found.complete {
		picture.Remark = unsearched
	} else if len(found.all) == 0 {
		picture.NoneInView, picture.Remark = true, noneInView
	}
	return picture, r, nil
}

func (s *survey) levelText() string {
	switch {
	case s.anchor != nil:
		return s.ledger.excess.format(noteDigits)
	case s.start.Sign() == 0: // it is the spare, in full
		return written(s.level, noteDigits)
	}
	return rough(s.level)
}

func (r reader) dotName(d dot) string {
	switch x := d.start.offset; {
	case !d.found || !r.canBeExact(x):
		return "≈" + strings.TrimPrefix(r.name(x), "≈")
	case r.anchor != nil:
		return r.ledger.tape.plus(x.Big()).format(shownDigits)
	}
	return written(d.start.offset, shownDigits)
}

// sentence says which tapes are in view.
func (r reader) sentence() string {
	from, to := written(r.from, shownDigits), written(r.to, shownDigits)
	switch {
	case r.axis.Note != "" && (r.anchor != nil || r.from.Log10() > wholeDigits):
		return fmt.Sprintf("Tapes %s to %s, where %s.", r.name(r.from), r.name(r.to), r.axis.Note)
	case r.from.Cmp(r.to) == 0:
		return "Tape " + from + "."
	case strings.Contains(from+to, "…"):
		from, to = about(r.from), about(r.to)
	}
	return fmt.Sprintf("Tapes %s to %s.", from, to)
}

func (v *visit) picture(ctx context.Context) (*Picture, error) {
	picture, r, err := v.draw(ctx, v.window, Layout{v.columns, min(max(v.columns/120, 3), 9), 7})
	if err != nil {
		return nil, err
	}
	picture.View, picture.Range, picture.Notice = v.view, r.sentence(), v.notice
	if !v.story.hasSolution() {
		picture.NoneInView, picture.NoneAtAll, picture.Remark = true, true, noneAtAll
	}
	readouts, err := r.readouts(ctx)
	if err != nil {
		return nil, err
	}
	focus := v.tapeAt(0.5)
	picture.Chosen, err = v.choice(ctx, r)
	if picture.Chosen != nil {
		focus = *v.chosen
	}
	picture.Depth = v.depth(focus)
	for i, readout := range readouts {
		column := &picture.Columns[i]
		column.Readout = readout
		if r.hasFewTapes() {
			chosen := picture.Chosen != nil && column.Left < picture.Chosen.At && picture.Chosen.At < column.Right
			picture.Tapes = append(picture.Tapes, Record{readout, r.pieces(i), readout.Difference == "0", chosen})
		}
	}
	return picture, err
}

// choice returns the chosen tape, or nil if none is in view.
func (v *visit) choice(ctx context.Context, r reader) (*Choice, error) {
	place, inView, err := v.place(ctx, v.chosen)
	if err != nil || !inView {
		return nil, err
	}
	if v.chosen.isSolution() && v.chosen.anchor.sketch != nil {
		l, err := v.ledgerOf(ctx, v.chosen.anchor)
		used := l.used.format(shownDigits)
		return &Choice{place, true, Readout{l.tape.format(shownDigits), used, used, "0", !l.used.unsure}}, err
	}
	x, err := v.offset(ctx, *v.chosen, r.anchor)
	if err != nil {
		return nil, err
	}
	if !r.canBeExact(x) {
		return &Choice{At: place, Readout: r.roughly(x, r.spans[r.column(x)])}, nil
	}
	values, err := r.values(ctx, []scaled.Number{x})
	if err != nil {
		return nil, err
	}
	readout := r.exactly(x, values[0])
	return &Choice{place, readout.Difference == "0", readout}, nil
}
