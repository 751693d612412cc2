package figure

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A typesetter is a text.Handler that sets raised and lowered digits itself.
// The bundled fonts lack some of them, and a lost digit would be a wrong number.
//
// It draws letters as outlines. A viewer that lacks our font would take one of other
// widths, and exponents would land on their neighbours. And as text, 10⁹ would be copied as 109.
type typesetter struct {
	text.Plain
	variables bool  // x, f and g are variables where they stand alone
	err       error // from the first glyph that could not be drawn
}

// smallDigit returns the plain digit for a raised or lowered one, and how far that is raised, in ems.
func smallDigit(char rune) (digit rune, rise vg.Length, isSmall bool) {
	if value := slices.Index([]rune(numeral.Superscripts), char); value >= 0 {
		return '0' + rune(value), 0.4, true
	}
	return '0' + char - '₀', -0.15, '₀' <= char && char <= '₉'
}

// A look is how some characters are set.
type look struct {
	size, rise vg.Length // in ems
	italic     bool
}

// A piece is text with one look.
type piece struct {
	look
	text string
	face font.Face
}

func (t *typesetter) pieces(line string, normal font.Font) (pieces []piece) {
	chars := []rune(drawable(line, t.Fonts.Lookup(normal, normal.Size)))
	for i, char := range chars {
		l := look{size: 1, italic: t.variables && isVariable(chars, i)}
		if digit, rise, isSmall := smallDigit(char); isSmall {
			char, l.size, l.rise = digit, 0.7, rise
		}
		if len(pieces) == 0 || pieces[len(pieces)-1].look != l {
			pieces = append(pieces, piece{look: l, face: t.face(normal, l)})
		}
		pieces[len(pieces)-1].text += string(char)
	}
	return pieces
}

func isVariable(chars []rune, i int) bool {
	isLetter := func(i int) bool { return 0 <= i && i < len(chars) && unicode.IsLetter(chars[i]) }
	return strings.ContainsRune("xfg", chars[i]) && !isLetter(i-1) && !isLetter(i+1)
}

func (t *typesetter) face(normal font.Font, l look) font.Face {
	if l.italic {
		normal.Style = xfont.StyleItalic
	}
	return t.Fonts.Lookup(normal, l.size*normal.Size)
}

// width leaves room for the hook of an italic f.
func (p piece) width() vg.Length {
	if p.italic && p.text == "f" {
		return p.face.Width(p.text) + 0.12*p.face.Font.Size
	}
	return p.face.Width(p.text)
}

// Box implements text.Handler.
func (t *typesetter) Box(line string, normal font.Font) (width, height, depth vg.Length) {
	for _, p := range t.pieces(line, normal) {
		width += p.width()
	}
	extents := t.Extents(normal)
	return width, extents.Ascent, extents.Descent
}

// Draw implements text.Handler.
func (t *typesetter) Draw(canvas vg.Canvas, txt string, style text.Style, at vg.Point) {
	canvas.Push()
	defer canvas.Pop()
	canvas.Translate(at)
	canvas.Rotate(style.Rotation)
	canvas.SetColor(style.Color)
	extents := t.Extents(style.Font)
	baseline := style.Height(txt)*(1+vg.Length(style.YAlign)) - extents.Ascent
	for _, line := range t.Lines(txt) {
		x := vg.Length(style.XAlign) * style.Width(line)
		for _, p := range t.pieces(line, style.Font) {
			t.drawPiece(canvas, p, vg.Point{X: x, Y: baseline + p.rise*style.Font.Size})
			x += p.width()
		}
		baseline -= extents.Height
	}
}

func (t *typesetter) drawPiece(canvas vg.Canvas, p piece, at vg.Point) {
	path, err := outlines(p.face, p.text, at)
	if len(path) > 0 {
		canvas.Fill(path)
	}
	t.err = cmp.Or(t.err, err)
}
