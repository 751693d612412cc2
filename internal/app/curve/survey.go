package curve

import (
	"context"
	"math"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

const (
	// tolerance is the share of a picture's height by which a column may reach too far.
	tolerance = 1e-5

	// A sketch's error is so many powers of ten below a column's width. It is doubled until the column is sharp.
	fewestDecades, firstDecades, mostDecades = 1, 12, 800
)

// A survey is the excess over the columns of a window.
type survey struct {
	window
	x     xScale
	y     yScale
	cuts  []scaled.Number
	spans []scaled.Estimate // of the excess, less level if far is set
	gauge
}

// absolute drops an anchor that is short enough to be written out.
func (w window) absolute() window {
	if w.anchor == nil || w.anchor.sketch != nil {
		return w
	}
	return window{from: w.tape(w.from).value(), to: w.tape(w.to).value()}
}

func (a *atlas) survey(ctx context.Context, w window, columns int) (*survey, error) {
	s := &survey{window: w.absolute()}
	s.x = s.scale()
	s.cuts = s.x.cuts(columns)
	var err error
	s.gauge, err = a.gauge(ctx, s.window)
	if err != nil {
		return nil, err
	}
	decades := firstDecades
	if s.x.decades > float64(columns) { // the excess spans as many, so a pixel is coarse
		decades = fewestDecades
	}
	s.spans, err = a.measure(ctx, s.gauge, s.cuts, decades)
	if err != nil {
		return nil, err
	}
	for decades *= 2; ; decades *= 2 {
		s.y = newYScale(s.spans, s.x.wide() && !s.far)
		blurred := s.blurred()
		if len(blurred) == 0 || decades > mostDecades {
			return s, nil
		}
		for _, run := range blurred {
			finer, err := a.measure(ctx, s.gauge, s.cuts[run[0]:run[1]+1], decades)
			if err != nil {
				return nil, err
			}
			copy(s.spans[run[0]:], finer)
		}
	}
}

// column returns the one that holds a tape.
func (s *survey) column(x scaled.Number) int {
	column, isFirst := slices.BinarySearchFunc(s.cuts[:len(s.spans)], x, scaled.Number.Cmp)
	if isFirst {
		return column
	}
	return column - 1
}

// blurred returns the runs of columns that are not yet known to within the tolerance,
// each as its first and its end.
func (s *survey) blurred() (runs [][2]int) {
	isSharp := func(r scaled.Range) bool { return math.Abs(s.y.place(r.Most)-s.y.place(r.Least)) <= tolerance }
	for i, span := range s.spans {
		switch last := len(runs) - 1; {
		case isSharp(span.Low) && isSharp(span.High):
		case last >= 0 && runs[last][1] == i:
			runs[last][1]++
		default:
			runs = append(runs, [2]int{i, i + 1})
		}
	}
	return runs
}

// A gauge measures the excess in a window from an origin: its anchor, its start, or 0.
type gauge struct {
	origin sketch        // nil for exact tables
	start  scaled.Number // the origin, as an offset in the window
	level  scaled.Number // the excess there
	ledger ledger        // of the anchor, if there is one
	far    bool          // level is too long to be added, and so far from zero that there is no solution
}

// gauge returns the gauge of a window that is absolute.
func (a *atlas) gauge(ctx context.Context, w window) (g gauge, err error) {
	g = gauge{origin: a.sketch, start: a.number(0), level: scaled.Of(a.Spare, a.base).Neg()}
	switch {
	case a.sketch == nil:
		return g, nil
	case w.anchor != nil:
		g.origin = w.anchor.sketch
		g.ledger, err = a.ledgerOf(ctx, w.anchor)
		g.level = g.ledger.level
	case w.from.IsShort() && w.from.Decades(w.scale().width) > 2*deepest: // too deep to go down to from the top
		x := a.exact(w.tape(w.from))
		g.origin, _ = a.Drawing().Sketch(x)
		g.start = w.from
		g.level, err = a.excess(ctx, x, g.origin)
	}
	if err != nil {
		return g, err
	}
	reach := scaled.Max(w.from.Minus(g.start).Abs(), w.to.Minus(g.start).Abs()).Add(1)
	g.far = !g.level.IsShort() && g.level.Decades(reach) > deepest
	return g, nil
}

// measure estimates the excess between cuts, with an error so many powers of ten below their distance.
func (a *atlas) measure(ctx context.Context, g gauge, cuts []scaled.Number, decades int) ([]scaled.Estimate, error) {
	if g.origin == nil {
		return a.exactSpans(ctx, cuts)
	}
	offsets := make([]scaled.Number, len(cuts))
	for i, cut := range cuts {
		offsets[i] = cut.Minus(g.start)
	}
	spans, err := g.origin.Spans(ctx, offsets, decades)
	if !g.far {
		level := g.level.Shortened()
		for i := range spans {
			spans[i] = spans[i].Plus(level)
		}
	}
	return spans, err
}

// exactSpans leaves Entry and Exit unset.
func (a *atlas) exactSpans(ctx context.Context, cuts []scaled.Number) ([]scaled.Estimate, error) {
	numbers := make([]stickers.Number, len(cuts))
	for i, cut := range cuts {
		numbers[i] = stickers.FromBig(cut.Big())
	}
	if err := a.checkTables(numbers[len(cuts)-1].Sub(stickers.Int(1))); err != nil {
		return nil, err
	}
	spans, err := a.Spans(ctx, numbers)
	estimates := make([]scaled.Estimate, len(spans))
	for i, span := range spans {
		estimates[i].Low = scaled.Of(span.Low, a.base).Exactly()
		estimates[i].High = scaled.Of(span.High, a.base).Exactly()
	}
	return estimates, err
}
