package curve

import (
	"cmp"
	"context"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// Searches among long tapes go through every digit. A picture makes as many as
// fit into searchedDigits, but at least fewestSearches.
const (
	searchedDigits = 200_000_000
	fewestSearches = 12
)

// A dot is a column that is proved to hold a solution.
type dot struct {
	at    float64
	start tape // the solution is the first from here on
	found bool // it is start itself
}

// dots are those of a picture.
type dots struct {
	all      []dot
	complete bool // every other column is proved to hold no solution
}

func (a *atlas) dots(ctx context.Context, s *survey) (dots, error) {
	find := func() (dots, error) {
		switch {
		case s.far:
			return dots{complete: true}, nil
		case a.isLong(s.tape(s.to).value()):
			return a.longDots(ctx, s)
		}
		return a.shortDots(ctx, s)
	}
	if s.anchor != nil && s.anchor.text == "" {
		return find()
	}
	return a.cache.dots.get(dotsKey{s.view(), s.x.log, len(s.cuts)}, find)
}

// mayHoldZero does not prove a solution, since the excess can jump over zero.
func mayHoldZero(span scaled.Estimate) bool {
	return span.Low.Least.Sign() <= 0 && span.High.Most.Sign() >= 0
}

// shortDots finds the first solution of each column.
func (a *atlas) shortDots(ctx context.Context, s *survey) (dots, error) {
	found := dots{complete: true}
	within, searched := a.To(a.exact(s.tape(s.to))), a.number(0) // there is no unmarked solution up to searched
	for i, span := range s.spans {
		if !mayHoldZero(span) || s.cuts[i].Cmp(searched) <= 0 {
			continue
		}
		x, err := request.OrZero(within.Next(ctx, stickers.Equal, a.exact(s.tape(s.cuts[i]))))
		if err != nil || x.IsZero() {
			return found, err
		}
		searched = scaled.Of(x.Big(), a.base)
		found.all = append(found.all, dot{s.x.middle(searched), s.tape(searched), true})
	}
	return found, nil
}

// longDots searches only the columns that the sketch leaves in doubt.
func (a *atlas) longDots(ctx context.Context, s *survey) (dots, error) {
	found := dots{complete: true}
	searches := max(fewestSearches, searchedDigits/(1+s.tape(s.to).value().Level()))
	for i, span := range s.spans {
		first, last := s.cuts[i], s.cuts[i+1].Add(-1)
		d := dot{at: (s.x.left(first) + s.x.left(s.cuts[i+1])) / 2, start: s.tape(first)}
		switch {
		case s.anchor != nil && s.anchor.solution && first.Sign() <= 0 && s.cuts[i+1].Sign() > 0:
			d = dot{s.x.middle(a.number(0)), s.tape(a.number(0)), true}
		case !mayHoldZero(span):
			continue
		case a.provesSolution(span):
			d.found = first.Cmp(last) == 0
		case searches == 0:
			found.complete = false
			continue
		default:
			if a.isLong(s.tape(first).value()) {
				searches--
			}
			exists, err := a.holdsSolution(ctx, s, i)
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
func (a *atlas) provesSolution(span scaled.Estimate) bool {
	isZero := func(r scaled.Range) bool { return r.Least.Sign() == 0 && r.Most.Sign() == 0 }
	falls := func(from, to scaled.Range) bool { return from.Least.Sign() > 0 && to.Most.Sign() < 0 }
	// With a pack of 1 the excess falls by at most 1 a tape, so it cannot jump over zero downwards.
	return isZero(span.Low) || isZero(span.High) ||
		a.Pack == 1 && (falls(span.Entry, span.Low) || falls(span.High, span.Exit))
}

func (a *atlas) holdsSolution(ctx context.Context, s *survey, column int) (bool, error) {
	// The search includes the next column's first tape, since subtracting 1 from that would read all its zeros.
	end, isLast := a.exact(s.tape(scaled.Min(s.cuts[column+1], s.to))), column == len(s.spans)-1
	x, err := request.OrZero(a.To(end).Next(ctx, stickers.Equal, a.exact(s.tape(s.cuts[column]))))
	return !x.IsZero() && (isLast || x.Cmp(end) < 0), err
}

// nearest returns the dot that is nearest a place, if it is within reach.
func (d dots) nearest(place, reach float64) (_ dot, exists bool) {
	distance := func(d dot) float64 { return max(d.at-place, place-d.at) }
	if len(d.all) == 0 {
		return dot{}, false
	}
	best := slices.MinFunc(d.all, func(a, b dot) int { return cmp.Compare(distance(a), distance(b)) })
	return best, distance(best) <= reach
}

// solutionOf returns a dot's solution, with a short text.
func (a *atlas) solutionOf(ctx context.Context, s *survey, d dot) (tape, error) {
	if d.start.isSolution() || d.found && d.start.value().Log10() < spelledDigits {
		return d.start, nil
	}
	start := d.start
	if !a.isLong(start.value()) && d.found { // the start of its column has a shorter text
		start = s.tape(s.cuts[s.column(start.offset)])
	}
	solution, _, err := a.solution(ctx, start, true)
	return solution, err
}
