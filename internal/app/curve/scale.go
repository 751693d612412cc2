package curve

import (
	"math"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A TapeScale places the tapes from..to. Tape x fills the stretch from x − ½ to x + ½.
type TapeScale struct {
	from, to, Width scaled.Number
	IsLog           bool
	decades         float64 // that a logarithmic scale spans
}

func newTapeScale(from, to scaled.Number, log bool) TapeScale {
	s := TapeScale{from: from, to: to, Width: to.Minus(from).Add(1)}
	if log {
		s.decades = s.decadesTo(to, +1)
	}
	// A narrow window looks the same either way, and single tapes should be equally wide.
	s.IsLog = log && s.decades > 1e-4 && s.Width.Cmp(scaled.Int(200, from.Base)) > 0
	return s
}

// decadesTo measures from the left edge to x + halves/2.
func (s TapeScale) decadesTo(x scaled.Number, halves int64) float64 {
	edge, place := s.from.Times(2).Add(-1), x.Times(2).Add(halves)
	if decades := place.Decades(edge); math.Abs(decades) > 1 {
		return decades
	}
	return math.Log1p(place.Minus(edge).Over(edge)) / math.Ln10
}

// wide reports whether the window spans several powers of ten.
func (s TapeScale) wide() bool { return s.IsLog && s.decades > 1.9 }

func (s TapeScale) place(x scaled.Number, halves int64) float64 {
	if s.IsLog {
		return s.decadesTo(x, halves) / s.decades
	}
	return x.Minus(s.from).Times(2).Add(1 + halves).Over(s.Width.Times(2))
}

func (s TapeScale) left(x scaled.Number) float64 { return s.place(x, -1) }

// Middle returns where a tape's tick and its dot are.
func (s TapeScale) Middle(x scaled.Number) float64 {
	if s.IsLog {
		return s.place(x, 0)
	}
	return (s.place(x, -1) + s.place(x, +1)) / 2
}

// TapeAt returns a round tape that is within a share of the width from a place.
// Where tapes are wider, it is the one there.
func (s TapeScale) TapeAt(place, share float64) scaled.Number {
	if s.IsLog {
		x := s.from.Times(2).Add(-1).Grown(s.decades*place - math.Log10(2))
		return x.Round(x.Part(min(0.5, s.decades*share)).Level())
	}
	if s.Width.Log10() < 9 {
		return s.from.Add(int64(math.Floor(place * float64(s.Width.Big().Int64()))))
	}
	return s.from.Plus(s.Width.Part(place)).Round(s.Width.Part(share).Level())
}

// cuts returns the first tape of each column, and then the end. They are round
// in the labels' base, because spans between round cuts take few steps.
func (s TapeScale) cuts(columns int) []scaled.Number {
	cuts, end := []scaled.Number{s.from}, s.to.Add(1)
	for i := 1; i < columns; i++ {
		cut := s.TapeAt(float64(i)/float64(columns), 1/float64(8*columns))
		if cut.Cmp(cuts[len(cuts)-1]) > 0 && cut.Cmp(end) < 0 {
			cuts = append(cuts, cut)
		}
	}
	return append(cuts, end)
}

// An excessScale places values of the excess. In a wide window they differ by many
// powers of ten, so there it is linear only near zero and logarithmic beyond.
type excessScale struct {
	low, high scaled.Number
	log       bool
	linearTo  int // the power of ten at which a logarithmic scale bends
}

// margin is the part of the picture's height that is left free at each end.
const margin = 0.05

func newExcessScale(spans []scaled.Estimate, wide bool) excessScale {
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
	return excessScale{low, high, wide, max(0, int(sizes[len(sizes)/50])-1)}
}

func (s excessScale) place(g scaled.Number) float64 {
	if s.log {
		return margin + (1-2*margin)*(s.bend(g)-s.bend(s.low))/(s.bend(s.high)-s.bend(s.low))
	}
	return margin + (1-2*margin)*max(-10, min(g.Minus(s.low).Over(s.high.Minus(s.low)), 10))
}

func (s excessScale) zero() float64 { return s.place(scaled.Int(0, s.low.Base)) }

// bend is asinh(g / 10^linearTo), for g of any size.
func (s excessScale) bend(g scaled.Number) float64 {
	decades := g.Log10() - float64(s.linearTo)
	if decades > 15 {
		return float64(g.Sign()) * (decades*math.Ln10 + math.Ln2)
	}
	return float64(g.Sign()) * math.Asinh(math.Pow(10, decades))
}
