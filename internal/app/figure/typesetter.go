package figure

import (
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// A typesetter is a text.Handler that sets raised and lowered digits itself.
// The bundled fonts lack some of them, and a lost digit would be a wrong number.
type typesetter struct {
	text.Plain
	windows1252 bool // the only encoding that the PDF canvas knows
}

// A script is a set of small digits, and how far they are raised, in ems.
type script struct {
	digits []rune
	rise   vg.Length
}

var scripts = []script{{[]rune("⁰¹²³⁴⁵⁶⁷⁸⁹"), 0.4}, {[]rune("₀₁₂₃₄₅₆₇₈₉"), -0.15}}

// dashRise lifts an en dash to the height of the minus sign that it stands in for, in ems.
const dashRise = 0.08

// A run is text on one baseline.
type run struct {
	text string
	face font.Face
	rise vg.Length
}

func (t typesetter) runs(line string, normal font.Font) (runs []run) {
	for _, char := range line {
		size, rise := normal.Size, vg.Length(0)
		for _, s := range scripts {
			if digit := slices.Index(s.digits, char); digit >= 0 {
				char, size, rise = '0'+rune(digit), 0.7*normal.Size, s.rise*normal.Size
			}
		}
		if char == '−' && t.windows1252 {
			rise = dashRise * normal.Size
		}
		if len(runs) == 0 || runs[len(runs)-1].rise != rise {
			runs = append(runs, run{face: t.Fonts.Lookup(normal, size), rise: rise})
		}
		runs[len(runs)-1].text += string(char)
	}
	return runs
}

// Box implements text.Handler.
func (t typesetter) Box(line string, normal font.Font) (width, height, depth vg.Length) {
	for _, r := range t.runs(line, normal) {
		width += r.face.Width(r.text)
	}
	_, height, depth = t.Plain.Box(line, normal)
	return width, height, depth
}

// Draw implements text.Handler.
func (t typesetter) Draw(canvas vg.Canvas, txt string, style text.Style, at vg.Point) {
	canvas.Push()
	defer canvas.Pop()
	canvas.Translate(at)
	canvas.Rotate(style.Rotation)
	canvas.SetColor(style.Color)
	extents := t.Extents(style.Font)
	baseline := style.Height(txt)*(1+vg.Length(style.YAlign)) - extents.Ascent
	for _, line := range t.Lines(txt) {
		x := vg.Length(style.XAlign) * style.Width(line)
		for _, r := range t.runs(line, style.Font) {
			canvas.FillString(r.face, vg.Point{X: x, Y: baseline + r.rise}, t.encode(r.text))
			x += r.face.Width(r.text)
		}
		baseline -= extents.Height
	}
}

func (t typesetter) encode(txt string) string {
	if t.windows1252 {
		txt, _ = encoding.ReplaceUnsupported(charmap.Windows1252.NewEncoder()).String(strings.ReplaceAll(txt, "−", "–"))
	}
	return txt
}
