package curve

import (
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// An Axis has short tick labels however long the numbers are. What the ticks
// leave out, a common start or a power of ten, is in its label.
type Axis struct {
	Label string `json:"label"`
	Note  string `json:"note,omitempty"` // defines a symbol of the label
	Ticks []Tick `json:"ticks"`

	name, scale string        // before and after the unit in the Label
	unit        int           // its power of ten
	start       scaled.Number // in decimal, what the ticks count from if there is a Note
}

// A Tick is a labelled place on an axis.
type Tick struct {
	At    float64 `json:"at"`
	Label string  `json:"label"`
}

const (
	plainDigits = 7  // of the longest number that is written out at a tick
	noteDigits  = 45 // before a power of ten in a note, which has a line to itself
)

func powerLabel(exponent int) string {
	if exponent < 3 {
		return numeral.Power(10, exponent).String()
	}
	return display.Power(10, exponent)
}

func decimal(n scaled.Number) scaled.Number {
	converted, _ := n.Decimal()
	return converted
}

// niceStep returns the least of 1, 2, 5, 10, 20, … that is at least 10^log, as digit·10^zeros.
func niceStep(log float64) (digit, zeros int) {
	zeros = int(max(0, log))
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

// commonPower returns the power of ten that the ticks of a logarithmic axis leave
// out, because their exponents would be long and nearly equal. It is 0 if they leave out none.
func commonPower(lowest int, decades float64) int {
	if lowest < 10_000 || decades > float64(lowest)/100 {
		return 0
	}
	return lowest
}

// labelled returns the axis with its Label, in a unit that is written in some way.
func (a Axis) labelled(writeUnit func(exponent int) string) Axis {
	a.Label = a.name + a.scale
	if a.unit != 0 {
		a.Label = a.name + ", in units of " + writeUnit(a.unit) + a.scale
	}
	return a
}

// fewestTicks leaves two on a small screen, where one may not fit.
const fewestTicks = 3

// axis returns about count ticks. If the scale holds offsets, origin writes what they count from.
// If the ticks are to count from an x₀, that is the chosen tape, unless it is nil.
func (s TapeScale) axis(count int, origin string, chosen *scaled.Number) Axis {
	s = newTapeScale(decimal(s.from), decimal(s.to), s.IsLog)
	axis := s.ticks(count, origin, chosen)
	for more := count + 1; len(axis.Ticks) < fewestTicks && more <= 4*count; more++ {
		axis = s.ticks(more, origin, chosen)
	}
	if s.IsLog && s.decades > 0.05 {
		axis.scale = " (logarithmic)"
	}
	return axis.labelled(powerLabel)
}

func (s TapeScale) ticks(count int, origin string, chosen *scaled.Number) Axis {
	switch {
	case s.IsLog && s.decades > fewestTicks+0.2:
		return s.powerTicks(count)
	case s.IsLog && s.decades > 1.1:
		return s.ticksOf125()
	}
	axis := evenAxis("tape x", "x₀", origin, s.from, s.to, count, s.Middle)
	if axis.Note == "" || chosen == nil {
		return axis
	}
	zero, isExact := chosen.Decimal()
	if !isExact {
		return axis
	}
	place := func(x scaled.Number) float64 { return s.Middle(x.Plus(zero)) }
	axis = evenAxis("tape x", "x₀", display.Sum(origin, zero, noteDigits), s.from.Minus(zero), s.to.Minus(zero), count,
		place)
	axis.start = axis.start.Plus(zero)
	return axis
}

func (s TapeScale) holds(x scaled.Number) bool { return x.Cmp(s.from) >= 0 && x.Cmp(s.to) <= 0 }

// powerTicks are at powers of ten.
func (s TapeScale) powerTicks(count int) Axis {
	step := stride(s.decades, count+count/2)
	lowest := s.from.Level() / step * step
	axis := Axis{name: "tape x", unit: commonPower(lowest, s.decades)}
	if axis.unit == 0 && s.to.Level() >= 10_000 { // the exponents are wide
		step = stride(s.decades, count)
		lowest = lowest / step * step
	}
	for exponent := lowest; exponent <= s.to.Level()+1; exponent += step {
		if x := scaled.Power(10, exponent); s.holds(x) {
			axis.Ticks = append(axis.Ticks, Tick{s.Middle(x), powerLabel(exponent - axis.unit)})
		}
	}
	return axis
}

// ticksOf125 are at 1, 2, 5, 10, 20, …, for a window with too few powers of ten.
func (s TapeScale) ticksOf125() Axis {
	axis, lowest := Axis{name: "tape x"}, int(s.from.Log10())
	if s.to.Log10() >= plainDigits {
		axis.unit = lowest
	}
	for exponent := lowest; float64(exponent) < s.to.Log10()+1; exponent++ {
		for _, digit := range []int64{1, 2, 5} {
			if x := scaled.Power(10, exponent).Times(digit); s.holds(x) {
				label := display.Whole(scaled.Power(10, exponent-axis.unit).Times(digit).Big())
				axis.Ticks = append(axis.Ticks, Tick{s.Middle(x), label})
			}
		}
	}
	return axis
}

func (s excessScale) axis(name string, count int, origin string) Axis {
	s.low, s.high = decimal(s.low), decimal(s.high)
	if !s.log {
		return evenAxis(name, "g₀", origin, s.low, s.high, count, s.place).labelled(powerLabel)
	}
	above := func(end scaled.Number) float64 { return max(0, end.Log10()-float64(s.linearTo)) }
	decades := above(s.low) + above(s.high)
	step, unit := stride(decades, count+count/2+1), commonPower(s.linearTo, decades)
	axis := Axis{name: name, unit: unit, Ticks: []Tick{{s.zero(), "0"}}}
	first := s.linearTo + step
	if step >= 10 && unit == 0 { // round exponents read better
		first = (first + step/2) / step * step
	}
	for _, end := range []scaled.Number{s.low, s.high} {
		for exponent := first; float64(exponent) <= end.Log10(); exponent += step {
			tick := Tick{s.place(scaled.Power(10, exponent).Times(int64(end.Sign()))), powerLabel(exponent - unit)}
			axis.Ticks = append(axis.Ticks, Tick{tick.At, display.Sign(end.Sign()) + tick.Label})
		}
	}
	if len(axis.Ticks) == 1 { // the curve stays where the scale is nearly linear
		axis = evenAxis(name, "g₀", origin, s.low, s.high, max(5, count/2), s.place)
	}
	axis.scale = " (symmetric-logarithmic)"
	return axis.labelled(powerLabel)
}

// evenAxis puts about count ticks at round numbers from low to high, which are decimal.
func evenAxis(name, symbol, origin string, low, high scaled.Number, count int, place func(scaled.Number) float64) Axis {
	digit, zeros := niceStep(high.Minus(low).Log10() - math.Log10(float64(count)))
	step := big.NewInt(int64(digit))
	first := new(big.Int).Neg(low.Neg().Units(zeros)) // in units of 10^zeros, as are the ticks
	first.Add(first, new(big.Int).Mod(new(big.Int).Neg(first), step))

	axis, start := Axis{name: name}, new(big.Int)
	length := int(max(0, low.Log10(), high.Log10())+1e-9) + 1
	if length > plainDigits && length-zeros > 5 {
		start, length = first, zeros+2
	}
	axis.start = scaled.Number{Digits: start, Zeros: zeros, Base: 10}
	if origin != "" || start.Sign() != 0 {
		axis.name += " − " + symbol
		axis.Note = symbol + " = " + display.Sum(origin, axis.start, noteDigits)
	}
	unit := 0
	if length > plainDigits || start.Sign() != 0 && zeros >= 4 {
		unit = max(zeros, length-1)
	}
	axis.unit = unit
	for units := first; units.Cmp(high.Units(zeros)) <= 0; units = new(big.Int).Add(units, step) {
		shown := new(big.Int).Sub(units, start)
		label := display.Whole(scaled.Number{Digits: shown, Zeros: max(0, zeros-unit), Base: 10}.Big())
		if unit > zeros {
			value := new(big.Rat).SetFrac(shown, numeral.Power(10, unit-zeros))
			label = display.Sign(value.Sign()) + value.Abs(value).FloatString(unit-zeros)
		}
		axis.Ticks = append(axis.Ticks, Tick{place(scaled.Number{Digits: units, Zeros: zeros, Base: 10}), label})
	}
	return axis
}
