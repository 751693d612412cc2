package figure

import (
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot/vg"

	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Size is that of a figure's page.
type Size struct {
	width, height vg.Length
	dotsPerInch   int // of a PNG
}

// DefaultSize spans a page's text.
const DefaultSize = "7.5x4in"

const (
	printDots, screenDots = 300, 96 // to an inch
	mostPixels            = 16e6    // a larger PNG has fewer dots to an inch

	leastWidth, leastHeight = 6 * vg.Centimeter, 4.5 * vg.Centimeter
	longestSide             = 110 * vg.Centimeter
)

var (
	units = map[string]vg.Length{
		"mm": vg.Millimeter, "cm": vg.Centimeter, "in": vg.Inch, "pt": vg.Points(1), "px": vg.Inch / screenDots,
	}
	sizeText = lazy.Regexp(`^(\d*\.?\d+) *([a-z]{2})? *[x×] *(\d*\.?\d+) *([a-z]{2})$`)
)

// ParseSize reads a width and a height, as in "85x60mm" or "8.5cm x 2in".
func ParseSize(text string) (Size, error) {
	parts := sizeText().FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if parts != nil && parts[2] == "" {
		parts[2] = parts[4]
	}
	if parts == nil || units[parts[2]] == 0 || units[parts[4]] == 0 {
		return Size{}, refusal.Input("%s is no size: give a width and a height in mm, cm, in, pt or px, "+
			"such as 85x60mm", refusal.Quote(text))
	}
	length := func(number, unit string) vg.Length {
		value, _ := strconv.ParseFloat(number, 64) // too large a one is infinite
		return vg.Length(value) * units[unit]
	}
	s := Size{length(parts[1], parts[2]), length(parts[3], parts[4]), screenDots}
	const rounding = 1e-9
	if s.width < leastWidth-rounding || s.height < leastHeight-rounding ||
		max(s.width, s.height) > longestSide+rounding {
		return Size{}, refusal.Input("a figure cannot be %s: use at least 6x4.5cm (227x171px), "+
			"and at most 110cm (4157px)", refusal.Quote(text))
	}
	if parts[2] != "px" || parts[4] != "px" {
		s.dotsPerInch = int(min(printDots, math.Sqrt(mostPixels/s.width.Dots(1)/s.height.Dots(1))))
	}
	return s, nil
}

// point returns the length that stands for a point. Type grows with a large figure, and stays legible in a small one.
func (s Size) point() vg.Length { return max(0.8, min(s.width/(7.5*vg.Inch), s.height/(4*vg.Inch))) }

// Layout returns how finely a picture should be drawn for this size: with a column for each pixel.
func (s Size) Layout() curve.Layout {
	return curve.Layout{
		Columns: int(0.9 * s.width.Dots(float64(s.dotsPerInch))),
		Across:  min(max(int(s.width/s.point()/65), 4), 12),
		Up:      min(max(int(s.height/s.point()/40), 4), 10),
	}
}
