package curve

import (
	"context"
	"math"

	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A window is the tapes from..to, as offsets from an anchor or from 0. It has an anchor only if it is narrow.
type window struct {
	anchor   *anchor
	from, to scaled.Number
	log      bool // unless it is too narrow for that
}

// closest is how many tapes the narrowest view has.
const closest = 20

func (w window) scale() xScale             { return newXScale(w.from, w.to, w.log && w.anchor == nil) }
func (w window) tape(x scaled.Number) tape { return tape{w.anchor, x} }
func (w window) holds(x scaled.Number) bool {
	return x.Cmp(w.from) >= 0 && x.Cmp(w.to) <= 0
}

func (w window) view() View { return View{From: w.tape(w.from).String(), To: w.tape(w.to).String()} }

// extent returns log₁₀ ln(to/from). A zoom changes it by the logarithm of its factor, on either scale.
func (w window) extent() float64 {
	if relative := w.scale().width.Decades(w.tape(w.from).value()); relative < -3 {
		return relative
	}
	return math.Log10(newXScale(w.from, w.to, true).decades * math.Ln10)
}

// frame returns the window between two tapes. An end that is nil is that of the whole curve.
func (a *atlas) frame(ctx context.Context, from, to *tape) (window, error) {
	if from != nil && from.value().Sign() == 0 {
		from = &tape{offset: a.number(1)}
	}
	if to != nil && to.value().Sign() == 0 {
		return window{}, refusal.Input("there is no tape 0: end the range at 1 or later")
	}
	for _, end := range []*tape{from, to} { // one that is too large is refused before any search
		if end != nil && a.sketch == nil {
			if err := a.checkTables(a.exact(*end)); err != nil {
				return window{}, err
			}
		}
	}
	if from != nil && to != nil {
		return a.between(ctx, *from, *to)
	}
	story, err := a.story(ctx)
	if err != nil {
		return window{}, err
	}
	start, end := tape{offset: story.whole.from}, tape{offset: story.whole.to}
	switch {
	case from != nil && from.value().Cmp(end.offset) >= 0:
		start, end.offset = *from, a.lastTape(from.value().Times(10))
	case from != nil:
		start = *from
	case to != nil && to.value().Cmp(start.offset) < 0:
		start.offset, end = a.number(1), *to
	case to != nil:
		end = *to
	}
	return a.between(ctx, start, end)
}

func (a *atlas) between(ctx context.Context, from, to tape) (window, error) {
	// A solution makes the best anchor, since the excess there is known.
	w := window{anchor: from.anchor, log: true}
	if w.anchor == nil || to.anchor != nil && to.anchor.solution && !w.anchor.solution {
		w.anchor = to.anchor
	}
	if math.Abs(to.value().Decades(from.value())) > 1e-3 {
		w.anchor = nil
	}
	var err error
	w.from, err = a.offset(ctx, from, w.anchor)
	if err != nil {
		return w, err
	}
	w.to, err = a.offset(ctx, to, w.anchor)
	if err != nil {
		return w, err
	}
	if w.from.Cmp(w.to) > 0 {
		return w, request.CheckOrder(a.exact(from), a.exact(to))
	}
	if w.needsAnchor() {
		return a.reachable(ctx, w)
	}
	w = window{from: from.value(), to: to.value(), log: true}
	if to.anchor != nil && a.isLong(w.to) && a.sketch.Tape(w.to).Cmp(a.exact(to)) < 0 {
		w.to = w.to.Plus(w.to.Grown(-scaled.KeptDigits + 1)) // it was rounded down, and may be a solution
	}
	return a.reachable(ctx, w)
}

// reachable gives a window an anchor of its own if its offsets are long and it is too narrow beside them.
func (a *atlas) reachable(ctx context.Context, w window) (window, error) {
	width := w.to.Minus(w.from)
	if !a.isLong(w.from) || w.from.Log10()-max(0, width.Log10()) <= 2*deepest {
		return w, nil
	}
	start, err := a.pinned(ctx, w.tape(w.from))
	return window{anchor: start.anchor, from: start.offset, to: width}, err
}

// needsAnchor reports whether a window has an anchor, and is too narrow to do without.
func (w window) needsAnchor() bool {
	if w.anchor == nil {
		return false
	}
	reach := scaled.Max(w.from.Abs(), w.to.Abs()).Add(1).Decades(w.anchor.value)
	if w.anchor.solution {
		return reach < -16
	}
	return reach < -16 && w.scale().width.Decades(w.anchor.value) < -deepest
}

// A zoomer makes windows that end no later than a tape.
type zoomer struct {
	*atlas
	last scaled.Number
}

// finest returns the width of the narrowest view around a tape.
func (a *atlas) finest(t tape) scaled.Number {
	if a.isLong(t.value()) {
		return scaled.Max(a.number(closest), t.offset.Abs().Grown(-deepest))
	}
	return a.number(closest)
}

// around returns a window of about a width, with a tape at a place.
func (z zoomer) around(t tape, place float64, width scaled.Number) window {
	width = scaled.Max(width, z.finest(t))
	grain := width.Part(1e-4).Level()
	width = width.Round(grain)
	before := width.Part(place - 0.5*z.number(1).Over(width))
	w := window{anchor: t.anchor, from: t.offset.Minus(before).Round(grain), log: true}
	if grain == 0 {
		width = width.Add(-1)
	}
	w.to = w.from.Plus(width)
	if w.needsAnchor() && z.Labels.End() == nil {
		return w
	}
	from := scaled.Min(w.tape(w.from).value().Round(grain), z.last.Minus(width))
	from = scaled.Max(from, z.number(1))
	return window{from: from, to: scaled.Min(from.Plus(width), z.last), log: true}
}

// spanning returns a window of an extent, with a tape at a place.
func (z zoomer) spanning(t tape, place, extent float64) window {
	x := t.value()
	if extent < -2 {
		return z.around(t, place, x.Grown(extent))
	}
	decades := min(math.Pow(10, extent)/math.Ln10, z.last.Log10())
	below := min(max(decades*place, decades-z.last.Decades(x)), x.Log10())
	round := func(end scaled.Number) scaled.Number { return end.Round(end.Part(min(0.5, decades*1e-4)).Level()) }
	w := window{log: true}
	w.from = scaled.Max(round(x.Grown(-below)), z.number(1))
	w.to = scaled.Min(round(x.Grown(decades-below)), z.last)
	if width := w.to.Minus(w.from).Add(1); width.Cmp(z.number(200)) <= 0 { // it would be drawn linear
		return z.around(t, place, width)
	}
	return w
}

// zoomed returns a window factor times as wide as another, with a tape at a place.
func (z zoomer) zoomed(w window, t tape, place, factor float64) window {
	scale := w.scale()
	if scale.log {
		return z.spanning(t, place, w.extent()+math.Log10(factor))
	}
	return z.around(t, place, scale.width.Part(factor))
}

// A slider's depth runs from the whole curve to single tapes, which can be 10⁸ powers of ten apart.
// It takes small steps at both ends, and great ones between.

// decadesAt returns how many of a total of decades are behind at a depth.
func decadesAt(depth, total float64) float64 {
	if depth > 0.5 {
		return total - decadesAt(1-depth, total)
	}
	return math.Pow(1+total/2, 2*depth) - 1
}

// depthAt is the inverse of decadesAt.
func depthAt(decades, total float64) float64 {
	switch {
	case decades <= 0:
		return 0
	case decades >= total:
		return 1
	case decades > total/2:
		return 1 - depthAt(total-decades, total)
	}
	return math.Log1p(decades) / math.Log1p(total/2) / 2
}
