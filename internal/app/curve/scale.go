package curve

import (
	"math"
	"math/big"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// log10 returns log₁₀|x| for x of any size.
func log10(x *big.Int) float64 {
	var mantissa big.Float
	exponent := new(big.Float).SetPrec(53).SetInt(x).MantExp(&mantissa)
	fraction, _ := mantissa.Float64()
	return math.Log10(math.Abs(fraction)) + float64(exponent)*math.Log10(2)
}

func ratio(a, b *big.Int) float64 {
	quotient := new(big.Float).SetPrec(53).SetInt(a)
	value, _ := quotient.Quo(quotient, new(big.Float).SetPrec(53).SetInt(b)).Float64()
	return value
}

// scaled returns about x·2^exponent.
func scaled(x *big.Int, exponent float64) *big.Int {
	whole, fraction := math.Modf(exponent)
	product := big.NewFloat(math.Exp2(fraction))
	result, _ := product.SetMantExp(product.Mul(product, new(big.Float).SetInt(x)), int(whole)).Int(nil)
	return result
}

func difference(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }

// An xScale places tapes. Tape x fills the stretch from x to x+1.
type xScale struct {
	Window
	end, width *big.Int
	decades    float64
}

func newXScale(w Window) xScale {
	s := xScale{Window: w, end: new(big.Int).Add(w.To, one)}
	s.width = difference(s.end, s.From)
	s.decades = s.decadesTo(s.end)
	// A narrow window looks the same either way, and single tapes should be equally wide.
	s.Log = s.Log && s.decades > 1e-4 && s.width.Cmp(big.NewInt(200)) > 0
	return s
}

func (s xScale) decadesTo(x *big.Int) float64 {
	if further := ratio(difference(x, s.From), s.From); further < 1e15 {
		return math.Log1p(further) / math.Ln10
	}
	return log10(x) - log10(s.From)
}

// wide reports whether the window spans several powers of ten.
func (s xScale) wide() bool { return s.Log && s.decades > 1.9 }

func (s xScale) place(x *big.Int) float64 {
	if s.Log {
		return s.decadesTo(x) / s.decades
	}
	return ratio(difference(x, s.From), s.width)
}

func (s xScale) middle(x *big.Int) float64 {
	return (s.place(x) + s.place(new(big.Int).Add(x, one))) / 2
}

// cuts returns the first tape of each column, and then the end. They are round
// in the labels' base, because spans between round cuts take few steps.
func (s xScale) cuts(columns, base int) []*big.Int {
	cuts, units := []*big.Int{s.From}, map[int]*big.Int{}
	ideal := s.From
	for i := 1; i < columns; i++ {
		before := ideal
		if s.Log {
			ideal = scaled(s.From, s.decades*math.Log2(10)*float64(i)/float64(columns))
		} else {
			ideal = new(big.Int).Mul(s.width, big.NewInt(int64(i)))
			ideal.Div(ideal, big.NewInt(int64(columns))).Add(ideal, s.From)
		}
		zeros := max(0, int(float64(difference(ideal, before).BitLen()-4)/math.Log2(float64(base))))
		if units[zeros] == nil {
			units[zeros] = numeral.Power(base, zeros)
		}
		cut := difference(ideal, new(big.Int).Mod(ideal, units[zeros]))
		if cut.Cmp(cuts[len(cuts)-1]) > 0 && cut.Cmp(s.end) < 0 {
			cuts = append(cuts, cut)
		}
	}
	return append(cuts, s.end)
}

// A yScale places values of the excess. In a wide window they differ by many
// powers of ten, so there it is linear only near zero and logarithmic beyond.
type yScale struct {
	low, high *big.Int
	log       bool
	linearTo  int // the power of ten at which a logarithmic scale bends
}

// margin is the part of the picture's height that is left free at each end.
const margin = 0.05

func newYScale(spans []stickers.Span, wide bool) yScale {
	low, high := spans[0].Low, spans[0].High
	widen := func(lower, higher *big.Int) {
		low = slices.MinFunc([]*big.Int{low, lower}, (*big.Int).Cmp)
		high = slices.MaxFunc([]*big.Int{high, higher}, (*big.Int).Cmp)
	}
	var sizes []float64
	for _, span := range spans {
		widen(span.Low, span.High)
		sizes = append(sizes, max(0, log10(span.Low), log10(span.High)))
	}
	reach := difference(high, low)
	reach.Add(reach, big.NewInt(4)).Lsh(reach, 1)
	if wide || low.CmpAbs(reach) <= 0 || high.CmpAbs(reach) <= 0 { // zero is near enough to show
		widen(new(big.Int), new(big.Int))
	}
	if difference(high, low).Cmp(one) <= 0 {
		widen(difference(low, one), new(big.Int).Add(high, one))
	}
	slices.Sort(sizes)
	return yScale{low, high, wide, max(0, int(sizes[len(sizes)/50])-1)}
}

func (s yScale) place(g *big.Int) float64 {
	fraction := max(-10, min(ratio(difference(g, s.low), difference(s.high, s.low)), 10))
	if s.log {
		fraction = (s.bend(g) - s.bend(s.low)) / (s.bend(s.high) - s.bend(s.low))
	}
	return margin + (1-2*margin)*fraction
}

// bend is asinh(g / 10^linearTo), for g of any size.
func (s yScale) bend(g *big.Int) float64 {
	decades := log10(g) - float64(s.linearTo)
	if decades > 15 {
		return float64(g.Sign()) * (decades*math.Ln10 + math.Ln2)
	}
	return float64(g.Sign()) * math.Asinh(math.Pow(10, decades))
}
