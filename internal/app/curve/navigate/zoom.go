package navigate

import (
	"math"

	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// closest is how many tapes the narrowest view has.
const closest = 20

// A zoomer makes windows that end no later than a tape.
type zoomer struct {
	*Navigator
	last scaled.Number
}

// finest returns the width of the narrowest view around a tape.
func (n *Navigator) finest(t curve.Tape) scaled.Number {
	if n.IsLong(t.Value()) {
		return scaled.Max(n.Int(closest), t.Offset.Abs().Grown(-curve.Deepest))
	}
	return n.Int(closest)
}

// around returns a window of about a width, with a tape at a place.
func (z zoomer) around(t curve.Tape, place float64, width scaled.Number) curve.Window {
	width = scaled.Max(width, z.finest(t))
	grain := width.Part(1e-4).Level()
	width = width.Round(grain)
	before := width.Part(place - 0.5*z.Int(1).Over(width))
	w := curve.Window{Anchor: t.Anchor, From: t.Offset.Minus(before).Round(grain), IsLog: true}
	if grain == 0 {
		width = width.Add(-1)
	}
	w.To = w.From.Plus(width)
	if w.NeedsAnchor() && z.Labels.End() == nil {
		return w
	}
	from := scaled.Min(w.Tape(w.From).Value().Round(grain), z.last.Minus(width))
	from = scaled.Max(from, z.Int(1))
	return curve.Window{From: from, To: scaled.Min(from.Plus(width), z.last), IsLog: true}
}

// spanning returns a window of an extent, with a tape at a place.
func (z zoomer) spanning(t curve.Tape, place, extent float64) curve.Window {
	x := t.Value()
	if extent < -2 {
		return z.around(t, place, x.Grown(extent))
	}
	decades := min(math.Pow(10, extent)/math.Ln10, z.last.Log10())
	below := min(max(decades*place, decades-z.last.Decades(x)), x.Log10())
	round := func(end scaled.Number) scaled.Number { return end.Round(end.Part(min(0.5, decades*1e-4)).Level()) }
	w := curve.Window{IsLog: true}
	w.From = scaled.Max(round(x.Grown(-below)), z.Int(1))
	w.To = scaled.Min(round(x.Grown(decades-below)), z.last)
	if width := w.To.Minus(w.From).Add(1); width.Cmp(z.Int(200)) <= 0 { // it would be drawn linear
		return z.around(t, place, width)
	}
	return w
}

// zoomed returns a window factor times as wide as another, with a tape at a place.
func (z zoomer) zoomed(w curve.Window, t curve.Tape, place, factor float64) curve.Window {
	scale := w.Scale()
	if scale.IsLog {
		return z.spanning(t, place, w.Extent()+math.Log10(factor))
	}
	return z.around(t, place, scale.Width.Part(factor))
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
