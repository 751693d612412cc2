package figure

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"io"
	"strings"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/labelseq/stickers/internal/app/curve"
)

// An svgCanvas draws text as outlines. A viewer that lacks our font would take one of other widths,
// and exponents would land on their neighbours. The words stay in the title and the description.
type svgCanvas struct {
	*vgsvg.Canvas
	title, description string
	err                error // from the first glyph that could not be drawn
}

func newSVG(title string, c *curve.Curve) *svgCanvas {
	description := fmt.Sprintf("Across: %s. Up: %s.", describe(c.X), describe(c.Y))
	return &svgCanvas{Canvas: vgsvg.New(width, height), title: title, description: description}
}

func describe(axis curve.Axis) string {
	if axis.Note == "" {
		return axis.Label
	}
	return axis.Label + ", where " + axis.Note
}

// FillString implements vg.Canvas.
func (c *svgCanvas) FillString(face font.Face, at vg.Point, text string) {
	var path vg.Path
	for i, char := range text {
		// Measured from its end, the glyph's start includes the kerning before it.
		start := face.Width(text[:i]+string(char)) - face.Width(string(char))
		glyph, err := outline(face, char, vg.Point{X: at.X + start, Y: at.Y})
		path, c.err = append(path, glyph...), cmp.Or(c.err, err)
	}
	c.Fill(path)
}

func outline(face font.Face, char rune, origin vg.Point) (vg.Path, error) {
	index, err := face.Face.GlyphIndex(nil, char)
	if err != nil {
		return nil, err
	}
	em := fixed.Int26_6(face.Face.UnitsPerEm()) // at this size the points come in the font's own units
	segments, err := face.Face.LoadGlyph(nil, index, em, nil)
	scale := face.Font.Size / vg.Length(em)
	var path vg.Path
	for _, segment := range segments {
		var points [3]vg.Point
		for i, point := range segment.Args {
			points[i] = origin.Add(vg.Point{X: vg.Length(point.X), Y: -vg.Length(point.Y)}.Scale(scale))
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			path.Move(points[0])
		case sfnt.SegmentOpLineTo:
			path.Line(points[0])
		case sfnt.SegmentOpQuadTo:
			path.QuadTo(points[0], points[1])
		case sfnt.SegmentOpCubeTo:
			path.CubeTo(points[0], points[1], points[2])
		}
	}
	return path, err
}

// WriteTo implements io.WriterTo. The title and the description go first in the root element.
func (c *svgCanvas) WriteTo(out io.Writer) (int64, error) {
	var document bytes.Buffer
	_, err := c.Canvas.WriteTo(&document)
	if err := cmp.Or(c.err, err); err != nil {
		return 0, err
	}
	prolog, root, _ := strings.Cut(document.String(), "<svg ")
	attributes, drawing, _ := strings.Cut(root, ">")
	written, err := fmt.Fprintf(out, "%s<svg role=\"img\" %s>\n<title>%s</title>\n<desc>%s</desc>%s",
		prolog, attributes, html.EscapeString(c.title), html.EscapeString(c.description), drawing)
	return int64(written), err
}
