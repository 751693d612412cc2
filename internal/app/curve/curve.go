// Package curve lays out the excess for drawing, for figures and the explorer alike.
//
// Nothing is sampled. A view is cut into columns, and each covers the least and
// the greatest excess of all its tapes, so no crossing can be missed. Floats
// appear only as places in the picture, from 0 to 1. docs/figures.md has the method.
//
// Look serves the explorer, Plot a figure, and Frame and New the route that gives exact numbers.
package curve

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A Window is the tapes From..To, and how they are spread along the axis.
type Window struct {
	From, To *big.Int
	Log      bool
}

// A Curve is a picture of a window with its numbers in full.
type Curve struct {
	Window
	Columns []Column
	Marks   []Mark  // the first solution of each column that has one
	Zero    float64 // the height of zero, which may be outside the picture
	X, Y    Axis
}

// A Column is some consecutive tapes, and the exact span of the excess over them.
type Column struct {
	First *big.Int
	stickers.Span
	Left, Right, Bottom, Top float64
}

// A Mark is a solution and its place.
type Mark struct {
	X  stickers.Number
	At float64
}

// exactAtlas returns an atlas that takes all spans from exact tables.
func exactAtlas(p request.Problem) *atlas {
	a := newAtlas(p, figureBytes, NewCache())
	a.sketch = nil
	return a
}

// Frame returns a window. An end that is nil is chosen so that all solutions,
// and the first shortage, show with some room. It is logarithmic if it is wide
// and not both ends were given.
func Frame(ctx context.Context, p request.Problem, from, to *stickers.Number) (Window, error) {
	w, err := exactAtlas(p).frameNumbers(ctx, from, to)
	if err != nil {
		return Window{}, err
	}
	w = w.absolute()
	return Window{w.from.Big(), w.to.Big(), w.log}, nil
}

// New lays a window out exactly in at most so many columns, with about so many ticks along x.
func New(ctx context.Context, p request.Problem, w Window, columns, ticks int) (*Curve, error) {
	a := exactAtlas(p)
	tapes := window{from: scaled.Of(w.From, a.base), to: scaled.Of(w.To, a.base), log: w.Log}
	picture, r, err := a.draw(ctx, tapes, Layout{columns, ticks, 7})
	if err != nil {
		return nil, err
	}
	c := &Curve{Window: Window{w.From, w.To, r.x.log}, Zero: picture.Zero, X: picture.X, Y: picture.Y}
	for i, strip := range picture.Columns {
		span := stickers.Span{Low: r.spans[i].Low.Least.Big(), High: r.spans[i].High.Most.Big()}
		c.Columns = append(c.Columns, Column{r.cuts[i].Big(), span, strip.Left, strip.Right, strip.Bottom, strip.Top})
	}
	found, err := a.dots(ctx, r.survey)
	for _, d := range found.all {
		c.Marks = append(c.Marks, Mark{a.exact(d.start), d.at})
	}
	return c, err
}
