package curve

import (
	"math"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// An xScale places the tapes from..to. Tape x fills the stretch from x − ½ to x + ½.
type xScale struct {
	from, to, width scaled.Number
	log             bool
	decades         float64 // that a logarithmic scale spans
}

func newXScale(from, to scaled.Number, log bool) xScale {
	s := xScale{from: from, to: to, width: to.Minus(from).Add(1)}
	if log {
		s.decades = s.decadesTo(to, +1)
	}
	// A narrow window looks the same either way, and single tapes should be equally wide.
	s.log = log && s.decades > 1e-4 && s.width.Cmp(scaled.Int(200, from.Base)) > 0
	return s
}

// decadesTo measures from the left edge to x + halves/2.
func (s xScale) decadesTo(x scaled.Number, halves int64) float64 {
	edge, place := s.from.Times(2).Add(-1), x.Times(2).Add(halves)
	if decades := place.Decades(edge); math.Abs(decades) > 1 {
		return decades
	}
	return math.Log1p(place.Minus(edge).Over(edge)) / math.Ln10
}

// wide reports whether the window spans several powers of ten.
func (s xScale) wide() bool { return s.log && s.decades > 1.9 }

func (s xScale) place(x scaled.Number, halves int64) float64 {
	if s.log {
		return s.decadesTo(x, halves) / s.decades
	}
	return x.Minus(s.from).Times(2).Add(1 + halves).Over(s.width.Times(2))
}

func (s xScale) left(x scaled.Number) float64 { return s.place(x, -1) }

// middle returns where a tape's tick and its dot are.
func (s xScale) middle(x scaled.Number) float64 {
	if s.log {
		return s.place(x, 0)
	}
	return (s.place(x, -1) + s.place(x, +1)) / 2
}

// tapeAt returns a round tape that is within a share of the width from a place.
// Where tapes are wider, it is the one there.
func (s xScale) tapeAt(place, share float64) scaled.Number {
	if s.log {
		x := s.from.Times(2).Add(-1).Grown(s.decades*place - math.Log10(2))
		return x.Round(x.Part(min(0.5, s.decades*share)).Level())
	}
	if s.width.Log10() < 9 {
		return s.from.Add(int64(math.Floor(place * float64(s.width.Big().Int64()))))
	}
	return s.from.Plus(s.width.Part(place)).Round(s.width.Part(share).Level())
}

// cuts returns the first tape of each column, and then the end. They are round
// in the labels' base, because spans between round cuts take few steps.
func (s xScale) cuts(columns int) []scaled.Number {
	cuts, end := []scaled.Number{s.from}, s.to.Add(1)
	for i := 1; i < columns; i++ {
		cut := s.tapeAt(float64(i)/float64(columns), 1/float64(8*columns))
		if cut.Cmp(cuts[len(cuts)-1]) > 0 && cut.Cmp(end) < 0 {
			cuts = append(cuts, cut)
		}
	}
	return append(cuts, end)
}

// A yScale places values of the excess. In a wide window they differ by many
// powers of ten, so there it is linear only near zero and logarithmic beyond.
type yScale struct {
	low, high scaled.Number
	log       bool
	linearTo  int // the power of ten at which a logarithmic scale bends
}

// margin is the part of the picture's height that is left free at each end.
const margin = 0.05

func newYScale(spans []scaled.Estimate, wide bool) yScale {
	low, high := spans[0].Low.Least, spans[0].High.Most
	var sizes []float64
	for _, span := range spans {
		low, high = scaled.Min(low, span.Low.Least), scaled.Max(high, span.High.Most)
		sizes = append(sizes, max(0, span.Low.Least.Log10(), span.High.Most.Log10()))
	}
	zero, reach := scaled.Int(0, low.Base), high.Minus(low).Add(4).Times(2)
	if wide || scaled.Min(low.Abs(), high.Abs()).Cmp(reach) <= 0 { // zero is near enough to show
		low, high = scaled.Min(low, zero), scaled.Max(high, zero)
	}
	if high.Minus(low).Add(-1).Sign() <= 0 {
		low, high = low.Add(-1), high.Add(1)
	}
	slices.Sort(sizes)
	return yScale{low, high, wide, max(0, int(sizes[len(sizes)/50])-1)}
}

func (s yScale) place(g scaled.Number) float64 {
	if s.log {
		return margin + (1-2*margin)*(s.bend(g)-s.bend(s.low))/(s.bend(s.high)-s.bend(s.low))
	}
	return margin + (1-2*margin)*max(-10, min(g.Minus(s.low).Over(s.high.Minus(s.low)), 10))
}

func (s yScale) zero() float64 { return s.place(scaled.Int(0, s.low.Base)) }

// bend is asinh(g / 10^linearTo), for g of any size.
func (s yScale) bend(g scaled.Number) float64 {
	decades := g.Log10() - float64(s.linearTo)
	if decades > 15 {
		return float64(g.Sign()) * (decades*math.Ln10 + math.Ln2)
	}
	return float64(g.Sign()) * math.Asinh(math.Pow(10, decades))
}
