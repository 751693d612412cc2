package curve

import (
	"context"
	"fmt"

	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A Layout says how finely a picture is drawn: in at most so many columns, with about so many ticks across and up.
type Layout struct{ Columns, Across, Up int }

// A Picture is a window laid out. Places run from 0 to 1, rightwards and upwards.
type Picture struct {
	Columns []Strip `json:"columns"`
	Marks   []Dot   `json:"marks"`
	Zero    float64 `json:"zero"` // the height of the zero line, which may be outside the picture
	X       Axis    `json:"x_axis"`
	Y       Axis    `json:"y_axis"`
	Remark  string  `json:"remark"` // a sentence if there are no dots, or if some may be missing

	NoneInView bool `json:"none_in_view"` // it is proved that no tape in view is a solution
	NoneAtAll  bool `json:"none_at_all"`  // nor any other

	writer readoutWriter
}

// A Strip is one column of a picture, with the readout of its first tape if that was asked for.
type Strip struct {
	Left   float64 `json:"left"`
	Right  float64 `json:"right"`
	Bottom float64 `json:"bottom"`
	Top    float64 `json:"top"`
	Readout
}

// A Dot on the zero line marks a column that holds a solution.
type Dot struct {
	At   float64 `json:"at"`
	Tape string  `json:"tape"` // one of the column's solutions
}

// Draw returns the picture of a window.
// If its ticks count from an x₀, that is at the chosen offset, unless that is nil.
func (p *Plotter) Draw(ctx context.Context, w Window, layout Layout, chosen *scaled.Number) (*Picture, error) {
	c, err := cut(ctx, p.source, w, layout.Columns)
	if err != nil {
		return nil, err
	}
	found, err := p.findDots(ctx, c)
	if err != nil {
		return nil, err
	}
	r := readoutWriter{Plotter: p, columns: c, spare: scaled.Of(p.Spare, p.base).Shortened().Least}
	picture := &Picture{Zero: c.y.zero(), Marks: []Dot{}}
	if c.origin.isFar {
		r.roughLevel = c.origin.level.Shortened().Least
		picture.Zero = 0.5 - 10*float64(c.origin.level.Sign())
	}
	r.axis = c.tapeAxis(w, layout.Across, chosen)
	picture.X, picture.Y, picture.writer = r.axis, c.y.axis(excessName(p.Problem), layout.Up, c.levelText()), r
	picture.Columns = c.strips()
	for _, d := range found.all {
		picture.Marks = append(picture.Marks, Dot{d.at, r.dotName(d)})
	}
	if !found.complete {
		picture.Remark = "Some crossings without a dot were not searched for a solution."
	} else if len(found.all) == 0 {
		picture.NoneInView, picture.Remark = true, "No tape in this range is a solution."
	}
	return picture, nil
}

func (c *columns) strips() (strips []Strip) {
	for i, span := range c.spans {
		strips = append(strips, Strip{
			Left: c.x.left(c.cuts[i]), Right: c.x.left(c.cuts[i+1]),
			Bottom: c.y.place(span.Low.Least), Top: c.y.place(span.High.Most),
		})
	}
	return strips
}

// tapeAxis counts from the anchor of the window that was asked for, even if that was short enough to drop.
func (c *columns) tapeAxis(asked Window, ticks int, chosen *scaled.Number) Axis {
	switch {
	case asked.Anchor == nil:
		return c.x.axis(ticks, "", chosen)
	case asked.Anchor.IsLong():
		return c.x.axis(ticks, c.origin.counts.tape.Text(noteDigits).String(), chosen)
	}
	axis := asked.Scale().axis(ticks, display.Scaled(asked.Anchor.value, noteDigits).String(), chosen)
	axis.start = axis.start.Plus(decimal(asked.Anchor.value))
	return axis
}

// levelText writes what the spans leave out, if anything.
func (c *columns) levelText() string {
	switch o := c.origin; {
	case !o.isFar:
		return ""
	case o.isZero:
		return display.Scaled(o.level, noteDigits).String()
	}
	return c.origin.counts.excess.Text(noteDigits).String()
}

// SayNoneAtAll is for a problem that is known to have no solution.
func (p *Picture) SayNoneAtAll() {
	p.NoneInView, p.NoneAtAll, p.Remark = true, true, "No tape is a solution."
}

// Sentence says which tapes are in view: "Tapes 1 to 10¹¹."
func (p *Picture) Sentence() string {
	r := p.writer
	from, to := display.Scaled(r.From, display.UsualDigits), display.Scaled(r.To, display.UsualDigits)
	switch {
	case r.axis.Note != "" && (r.Anchor != nil || r.From.Log10() > display.WholeDigits):
		return fmt.Sprintf("Tapes %v to %v, where %s.", r.name(r.From), r.name(r.To), r.axis.Note)
	case r.From.Cmp(r.To) == 0:
		return fmt.Sprintf("Tape %v.", from)
	case from.Length > 0 || to.Length > 0:
		from, to = display.About(r.From), display.About(r.To)
	}
	return fmt.Sprintf("Tapes %v to %v.", from, to)
}

// AddReadouts gives each column its readout. If the window has few tapes, it returns their labels.
func (p *Picture) AddReadouts(ctx context.Context) (labels [][]label.Piece, err error) {
	readouts, err := p.writer.readouts(ctx)
	for i, readout := range readouts {
		p.Columns[i].Readout = readout
		if p.writer.hasFewTapes() {
			labels = append(labels, p.writer.pieces(i))
		}
	}
	return labels, err
}

// ReadoutOf returns that of a tape in view.
func (p *Picture) ReadoutOf(ctx context.Context, t Tape) (Readout, error) {
	r := p.writer
	if t.IsSolution() && t.Anchor.IsLong() {
		at, err := r.source.origin(ctx, Window{Anchor: t.Anchor, From: t.Offset, To: t.Offset})
		if err != nil {
			return Readout{}, err
		}
		return at.counts.readout(r.Pack, t.Offset, r.Int(0)), nil
	}
	x, err := r.Offset(ctx, t, r.Anchor)
	if err != nil {
		return Readout{}, err
	}
	if !r.canBeExact(x) {
		return r.roughly(x, r.spans[r.column(x)]), nil
	}
	values, err := r.values(ctx, []scaled.Number{x})
	if err != nil {
		return Readout{}, err
	}
	return r.exactly(x, values[0]), nil
}

func excessName(p problem.Problem) string {
	name := "excess f(x)"
	if p.Pack == 1 {
		name += " − x"
	} else if p.Pack > 1 {
		name += " − " + display.Count(p.Pack) + "x"
	}
	return display.Sum(name, scaled.Of(p.Spare, 10).Neg(), display.UsualDigits)
}
