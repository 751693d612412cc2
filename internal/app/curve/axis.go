package curve

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// An Axis has short tick labels however long the numbers are. What the ticks
// leave out, a common start or a power of ten, is in its label.
type Axis struct {
	Label string `json:"label"`
	Note  string `json:"note,omitempty"` // defines a symbol of the label
	Ticks []Tick `json:"ticks"`
}

// A Tick is a labelled place on an axis.
type Tick struct {
	At    float64 `json:"at"`
	Label string  `json:"label"`
}

// plainDigits is the length of the longest number that is written out at a tick.
const plainDigits = 7

var superscripts = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

func powerLabel(exponent int) string {
	if exponent < 3 {
		return tenTo(exponent).String()
	}
	return "10" + superscripts.Replace(strconv.Itoa(exponent))
}

func signed(text string) string { return strings.Replace(text, "-", "−", 1) }

// niceStep returns the least of 1, 2, 5, 10, 20, … that is at least 10^log, as digit·10^zeros.
func niceStep(log float64) (digit, zeros int) {
	zeros = max(0, int(log))
	for _, digit := range []int{1, 2, 5} {
		if math.Log10(float64(digit))+float64(zeros) >= log {
			return digit, zeros
		}
	}
	return 1, zeros + 1
}

// stride returns a round step that passes over so many powers of ten in at most count steps.
func stride(decades float64, count int) int {
	digit, zeros := niceStep(math.Log10(decades / float64(count)))
	return digit * int(math.Pow10(zeros))
}

func (s xScale) axis(count int) Axis {
	if !s.wide() {
		axis := evenAxis("tape x", "x₀", s.From, s.To, count, s.middle)
		if s.Log && s.decades > 0.05 {
			axis.Label += ", logarithmic"
		}
		return axis
	}
	axis, step := Axis{Label: "tape x, logarithmic"}, stride(s.decades, count+count/2)
	for exponent := int(log10(s.From)) / step * step; ; exponent += step {
		x := tenTo(exponent)
		if x.Cmp(s.end) > 0 {
			return axis
		}
		if x.Cmp(s.From) >= 0 {
			axis.Ticks = append(axis.Ticks, Tick{s.place(x), powerLabel(exponent)})
		}
	}
}

func (s yScale) axis(name string) Axis {
	if !s.log {
		return evenAxis(name, "g₀", s.low, s.high, 7, s.place)
	}
	axis := Axis{Label: name, Ticks: []Tick{{s.place(new(big.Int)), "0"}}}
	above := func(end *big.Int) float64 { return max(0, log10(end)-float64(s.linearTo)) }
	step := stride(above(s.low)+above(s.high), 11)
	for _, end := range []*big.Int{s.low, s.high} {
		for exponent := s.linearTo + step; float64(exponent) <= log10(end); exponent += step {
			tick := Tick{s.place(new(big.Int).Mul(tenTo(exponent), big.NewInt(int64(end.Sign())))), powerLabel(exponent)}
			if end.Sign() < 0 {
				tick.Label = "−" + tick.Label
			}
			axis.Ticks = append(axis.Ticks, tick)
		}
	}
	return axis
}

// evenAxis puts about count ticks at round numbers from low to high.
func evenAxis(name, originName string, low, high *big.Int, count int, place func(*big.Int) float64) Axis {
	digit, zeros := niceStep(log10(difference(high, low)) - math.Log10(float64(count)))
	unit := tenTo(zeros)
	step := new(big.Int).Mul(unit, big.NewInt(int64(digit)))
	first := new(big.Int).Add(low, new(big.Int).Mod(new(big.Int).Neg(low), step))

	axis, origin := Axis{Label: name}, new(big.Int)
	length := int(max(log10(low), log10(high))+1e-9) + 1
	if length <= plainDigits {
		unit, zeros = one, 0
	} else if length-zeros > 5 {
		origin, length = first, zeros+2
		axis.Label += " − " + originName
		axis.Note = originName + " = " + signed(strings.Repeat("-", max(0, -origin.Sign()))) + numeral.Brief(numeral.FromBig(origin), 38)
		if zeros < 4 {
			unit, zeros = one, 0
		}
	}
	decimals := 0
	if zeros > 0 {
		decimals = max(0, length-1-zeros)
		axis.Label += ", in units of " + powerLabel(zeros+decimals)
	}
	for value := first; value.Cmp(high) <= 0; value = new(big.Int).Add(value, step) {
		units := new(big.Int).Div(difference(value, origin), unit)
		axis.Ticks = append(axis.Ticks, Tick{place(value), signed(new(big.Rat).SetFrac(units, tenTo(decimals)).FloatString(decimals))})
	}
	return axis
}
