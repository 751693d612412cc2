// Package curve lays out the excess for drawing, for figures and the explorer alike.
//
// Nothing is sampled. The window is cut into columns, and each has the exact
// least and greatest excess of all its tapes, so no crossing can be missed.
// Floats appear only as places in the picture, from 0 to 1.
package curve

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Window is the tapes From..To, and how they are spread along the axis.
type Window struct {
	From, To *big.Int
	Log      bool
}

// A Curve is all that a picture of a window needs.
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

var one = big.NewInt(1)

func tenTo(exponent int) *big.Int { return numeral.Power(10, exponent) }

// Frame returns a window. An end that is nil is chosen so that all solutions,
// and the first shortage, show with some room. It is logarithmic if it is wide
// and not both ends were given.
func Frame(ctx context.Context, p request.Problem, from, to *stickers.Number) (w Window, err error) {
	// A problem or an end that is too large is refused before any search.
	for _, end := range []*stickers.Number{from, to, new(stickers.Int(1))} {
		if end != nil && !end.IsZero() {
			if err := p.CheckSpans(*end); err != nil {
				return w, err
			}
		}
	}
	if from == nil || to == nil {
		w, err = whole(ctx, p)
		if err != nil {
			return w, err
		}
	}
	if from != nil {
		w.From = from.Big()
		if w.From.Sign() == 0 {
			w.From = one
		}
	}
	switch {
	case to != nil && to.IsZero():
		return w, refusal.Input("there is no tape 0: end the range at 1 or later")
	case to != nil:
		w.To = to.Big()
		if w.From.Cmp(w.To) > 0 && from == nil {
			w.From = one
		}
	case w.From.Cmp(w.To) >= 0:
		w.To = lastLabel(p, new(big.Int).Mul(w.From, big.NewInt(10)))
	}
	w.Log = (from == nil || to == nil) && log10(w.To)-log10(w.From) > 2.5
	return w, request.CheckOrder(stickers.FromBig(w.From), stickers.FromBig(w.To))
}

func whole(ctx context.Context, p request.Problem) (Window, error) {
	story, err := p.Summary(ctx)
	if err != nil {
		return Window{}, err
	}
	if story.AtLeast.IsZero() {
		return Window{From: one, To: difference(p.Labels.End().Big(), one)}, nil // only labels that end never run short
	}
	end := slices.MaxFunc([]stickers.Number{story.Last, story.MoreThan}, stickers.Number.Cmp).Big()
	if end.Cmp(big.NewInt(100)) < 0 {
		return Window{From: one, To: lastLabel(p, big.NewInt(3*end.Int64()/2+4))}, nil
	}
	return Window{
		From: tenTo(max(0, int(log10(story.AtLeast.Big())-1.3))),
		To:   lastLabel(p, tenTo(int(math.Ceil(log10(end)+0.5)))),
	}, nil
}

// lastLabel returns x, or the last tape with a label if that is before it.
func lastLabel(p request.Problem, x *big.Int) *big.Int {
	if end := p.Labels.End(); end != nil && x.Cmp(end.Big()) >= 0 {
		return difference(end.Big(), one)
	}
	return x
}

// New lays a window out in at most so many columns, with about so many ticks along x.
func New(ctx context.Context, p request.Problem, w Window, columns, ticks int) (*Curve, error) {
	x := newXScale(w)
	c := &Curve{Window: x.Window, X: x.axis(ticks)}
	cuts := x.cuts(columns, max(2, p.Base))
	numbers := make([]stickers.Number, len(cuts))
	for i, cut := range cuts {
		numbers[i] = stickers.FromBig(cut)
	}
	spans, err := p.Spans(ctx, numbers)
	if err != nil {
		return nil, err
	}
	y := newYScale(spans, x.wide())
	c.Y, c.Zero = y.axis(excessName(p)), y.place(new(big.Int))
	for i, span := range spans {
		c.Columns = append(c.Columns, Column{cuts[i], span, x.place(cuts[i]), x.place(cuts[i+1]), y.place(span.Low), y.place(span.High)})
	}
	return c, c.mark(ctx, p, x)
}

// mark searches, since the excess can jump over zero in a column whose span holds it.
func (c *Curve) mark(ctx context.Context, p request.Problem, scale xScale) error {
	searched := new(big.Int) // there is no unmarked solution up to here
	for _, column := range c.Columns {
		if column.Low.Sign() > 0 || column.High.Sign() < 0 || column.First.Cmp(searched) <= 0 {
			continue
		}
		x, err := request.OrZero(p.Next(ctx, stickers.Equal, stickers.FromBig(column.First)))
		searched = x.Big()
		if err != nil || x.IsZero() || searched.Cmp(c.To) > 0 {
			return err
		}
		c.Marks = append(c.Marks, Mark{x, scale.middle(searched)})
	}
	return nil
}

func excessName(p request.Problem) string {
	name := "excess f(x)"
	if p.Pack == 1 {
		name += " − x"
	} else if p.Pack > 1 {
		name += " − " + big.NewInt(p.Pack).String() + "x"
	}
	if p.Spare.Sign() != 0 {
		name += minus(p.Spare, 12)
	}
	return name
}

// minus writes the subtraction of a number, in about room characters.
func minus(x *big.Int, room int) string {
	if x.Sign() < 0 {
		return " + " + numeral.Brief(numeral.FromBig(x), room)
	}
	return " − " + numeral.Brief(numeral.FromBig(x), room)
}
