package curve

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// Searches among long tapes go through every digit. A picture makes as many as
// fit into searchedDigits, but at least fewestSearches.
const (
	searchedDigits = 200_000_000
	fewestSearches = 12
)

func (p *Plotter) findDots(ctx context.Context, c *columns) (dots, error) {
	find := func() (dots, error) {
		switch {
		case c.origin.isFar:
			return dots{complete: true}, nil
		case p.IsLong(c.Tape(c.To).Value()):
			return p.longDots(ctx, c)
		}
		return p.shortDots(ctx, c)
	}
	if c.Anchor != nil && c.Anchor.Text == "" {
		return find()
	}
	return p.dots.Get(dotsKey{c.Tape(c.From).String(), c.Tape(c.To).String(), c.x.IsLog, len(c.cuts)}, find)
}

// mayHoldZero does not prove a solution, since the excess can jump over zero.
func mayHoldZero(span scaled.Estimate) bool {
	return span.Low.Least.Sign() <= 0 && span.High.Most.Sign() >= 0
}

// shortDots finds the first solution of each column.
func (p *Plotter) shortDots(ctx context.Context, c *columns) (dots, error) {
	found := dots{complete: true}
	within, searched := p.To(p.Exact(c.Tape(c.To))), p.Int(0) // there is no unmarked solution up to searched
	for i, span := range c.spans {
		if !mayHoldZero(span) || c.cuts[i].Cmp(searched) <= 0 {
			continue
		}
		x, err := answer.OrZero(within.Next(ctx, stickers.Equal, p.Exact(c.Tape(c.cuts[i]))))
		if err != nil || x.IsZero() {
			return found, err
		}
		searched = scaled.Of(x.Big(), p.base)
		found.all = append(found.all, dot{c.x.Middle(searched), c.Tape(searched), true})
	}
	return found, nil
}

// longDots searches only the columns that the sketch leaves in doubt.
func (p *Plotter) longDots(ctx context.Context, c *columns) (dots, error) {
	found := dots{complete: true}
	searches := max(fewestSearches, searchedDigits/(1+c.Tape(c.To).Value().Level()))
	for i, span := range c.spans {
		first, last := c.cuts[i], c.cuts[i+1].Add(-1)
		d := dot{at: (c.x.left(first) + c.x.left(c.cuts[i+1])) / 2, start: c.Tape(first)}
		switch {
		case c.Anchor != nil && c.Anchor.IsSolution && first.Sign() <= 0 && c.cuts[i+1].Sign() > 0:
			d = dot{c.x.Middle(p.Int(0)), c.Tape(p.Int(0)), true}
		case !mayHoldZero(span):
			continue
		case p.provesSolution(span):
			d.isExact = first.Cmp(last) == 0
		case searches == 0:
			found.complete = false
			continue
		default:
			if p.IsLong(c.Tape(first).Value()) {
				searches--
			}
			exists, err := p.holdsSolution(ctx, c, i)
			if err != nil {
				return found, err
			}
			if !exists {
				continue
			}
		}
		found.all = append(found.all, d)
	}
	return found, nil
}

// provesSolution reports whether a column's estimate shows that it holds one.
func (p *Plotter) provesSolution(span scaled.Estimate) bool {
	isZero := func(r scaled.Range) bool { return r.Least.Sign() == 0 && r.Most.Sign() == 0 }
	falls := func(from, to scaled.Range) bool { return from.Least.Sign() > 0 && to.Most.Sign() < 0 }
	// With a pack of 1 the excess falls by at most 1 a tape, so it cannot jump over zero downwards.
	return isZero(span.Low) || isZero(span.High) ||
		p.Pack == 1 && (falls(span.Entry, span.Low) || falls(span.High, span.Exit))
}

func (p *Plotter) holdsSolution(ctx context.Context, c *columns, column int) (bool, error) {
	// The search includes the next column's first tape, since subtracting 1 from that would read all its zeros.
	end, isLast := p.Exact(c.Tape(scaled.Min(c.cuts[column+1], c.To))), column == len(c.spans)-1
	x, err := answer.OrZero(p.To(end).Next(ctx, stickers.Equal, p.Exact(c.Tape(c.cuts[column]))))
	return !x.IsZero() && (isLast || x.Cmp(end) < 0), err
}

// DotNear finds the dot that is nearest a place in a window of so many columns, if one is within reach.
// It returns a tape with a short text: the dot's solution, or else a tape from which that is the first.
func (p *Plotter) DotNear(ctx context.Context, w Window, count int,
	place, reach float64) (_ *Tape, isIt bool, _ error) {
	c, err := cut(ctx, p.source, w, count)
	if err != nil {
		return nil, false, err
	}
	found, err := p.findDots(ctx, c)
	if err != nil || len(found.all) == 0 {
		return nil, false, err
	}
	distance := func(d dot) float64 { return math.Abs(d.at - place) }
	d := slices.MinFunc(found.all, func(a, b dot) int { return cmp.Compare(distance(a), distance(b)) })
	switch start := d.start.Value(); {
	case distance(d) > reach:
		return nil, false, nil
	case d.start.IsSolution() || d.isExact && start.Log10() < SpelledDigits:
		return &d.start, true, nil
	case d.isExact && !p.IsLong(start): // the start of its column has a shorter text
		return new(c.Tape(c.cuts[c.column(d.start.Offset)])), false, nil
	}
	return &d.start, false, nil
}
