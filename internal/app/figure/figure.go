// Package figure draws a curve as a figure.
package figure

import (
	"image/color"
	"io"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"

	"github.com/labelseq/stickers/internal/app/curve"
)

// Formats are the kinds of file that Write knows.
var Formats = []string{"svg", "png", "pdf"}

// How finely a curve should be laid out for a figure.
const (
	Columns = 1400
	Ticks   = 8
)

const (
	width, height = 7.5 * vg.Inch, 4 * vg.Inch
	dotsPerInch   = 240
	border        = 8
)

var (
	ink    = color.NRGBA{0x1d, 0x4e, 0x89, 0xff}
	accent = color.NRGBA{0xd9, 0x48, 0x0f, 0xff}
	faint  = color.Gray{0xe6}
)

// Write draws a figure in one of the Formats.
func Write(out io.Writer, format, title string, c *curve.Curve) error {
	p := plot.New()
	for _, style := range []*text.Style{
		&p.Title.TextStyle, &p.Legend.TextStyle,
		&p.X.Label.TextStyle, &p.Y.Label.TextStyle, &p.X.Tick.Label, &p.Y.Tick.Label,
	} {
		style.Handler = typesetter{text.Plain{Fonts: font.DefaultCache}, format == "pdf"}
	}
	p.Title.Text, p.Title.Padding = title, vg.Points(8)
	p.Title.TextStyle.Font.Size = vg.Points(13)
	setAxis(&p.X, c.X)
	setAxis(&p.Y, c.Y)
	p.X.Tick.Label.YAlign = -1.25 // keeps exponents clear of the ticks
	notes := slices.DeleteFunc([]string{c.X.Note, c.Y.Note}, func(note string) bool { return note == "" })
	if len(notes) > 0 {
		p.X.Label.Text += "\n" + strings.Join(notes, ",    ")
	}
	shrink(&p.Title.TextStyle, title, width-4*border)
	shrink(&p.X.Label.TextStyle, p.X.Label.Text, 0.8*width)
	shrink(&p.Y.Label.TextStyle, p.Y.Label.Text, 0.8*height)
	p.Add(&plotter.Grid{Vertical: line(faint, 0.4), Horizontal: line(faint, 0.4)}, band{c})
	p.Legend.Top, p.Legend.Left = legendCorner(c)

	p.Legend.TextStyle.Font.Size, p.Legend.ThumbnailWidth = vg.Points(9), vg.Points(14)
	if len(c.Marks) > 0 {
		p.Legend.Add("solutions", band{c})
	}

	canvas := newCanvas(format, title, c)
	page := draw.New(canvas)
	page.SetColor(color.White) // the border too, or on a dark page it would hide the ends of the text
	page.Fill(page.Rectangle.Path())
	p.Draw(draw.Crop(page, border, -2*border, border, -border))
	_, err := canvas.WriteTo(out)
	return err
}

// shrink makes a text fit, since the edge of the page would cut digits off it.
func shrink(style *text.Style, txt string, room vg.Length) {
	style.Font.Size *= min(1, room/style.Width(txt))
}

func newCanvas(format, title string, c *curve.Curve) vg.CanvasWriterTo {
	switch format {
	case "png":
		return vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(dotsPerInch))}
	case "pdf":
		return vgpdf.New(width, height)
	}
	return newSVG(title, c)
}

func setAxis(axis *plot.Axis, from curve.Axis) {
	ticks := make(plot.ConstantTicks, len(from.Ticks))
	for i, tick := range from.Ticks {
		ticks[i] = plot.Tick{Value: tick.At, Label: tick.Label}
	}
	axis.Min, axis.Max, axis.Padding, axis.Tick.Marker = 0, 1, 0, ticks
	axis.Label.Text, axis.Label.Padding = from.Label, vg.Points(5)
	axis.Label.TextStyle.Font.Size, axis.Tick.Label.Font.Size = font.Points(11), font.Points(10)
	axis.Tick.Length = vg.Points(4)
}

// legendCorner returns a corner that the curve leaves free.
func legendCorner(c *curve.Curve) (top, left bool) {
	for _, column := range c.Columns {
		if column.Left < 0.2 && (column.Top > 0.85 || c.Zero > 0.85 && c.Zero < 1) {
			return false, c.Columns[len(c.Columns)-1].Bottom < 0.3
		}
	}
	return true, true
}

func line(shade color.Color, points float64) draw.LineStyle {
	return draw.LineStyle{Color: shade, Width: vg.Points(points)}
}

// A band draws the columns, the zero line and the solutions.
type band struct{ *curve.Curve }

// Plot implements plot.Plotter.
func (b band) Plot(canvas draw.Canvas, _ *plot.Plot) {
	at := func(x, y float64) vg.Point { return vg.Point{X: canvas.X(x), Y: canvas.Y(y)} }
	if 0 <= b.Zero && b.Zero <= 1 {
		canvas.StrokeLines(line(color.Black, 0.6), []vg.Point{at(0, b.Zero), at(1, b.Zero)})
	}
	var top, bottom []vg.Point
	for _, column := range b.Columns {
		top = append(top, at(column.Left, column.Top), at(column.Right, column.Top))
		bottom = append(bottom, at(column.Left, column.Bottom), at(column.Right, column.Bottom))
	}
	canvas.StrokeLines(line(ink, 0.7), top, bottom) // a span thinner than a line still shows
	slices.Reverse(bottom)
	canvas.FillPolygon(ink, append(top, bottom...))
	for _, mark := range b.Marks {
		drawMark(&canvas, at(mark.At, b.Zero))
	}
}

// Thumbnail implements plot.Thumbnailer.
func (band) Thumbnail(canvas *draw.Canvas) { drawMark(canvas, canvas.Center()) }

func drawMark(canvas *draw.Canvas, at vg.Point) {
	canvas.DrawGlyphNoClip(draw.GlyphStyle{Color: color.White, Radius: vg.Points(3), Shape: draw.CircleGlyph{}}, at)
	canvas.DrawGlyphNoClip(draw.GlyphStyle{Color: accent, Radius: vg.Points(2.4), Shape: draw.CircleGlyph{}}, at)
}
