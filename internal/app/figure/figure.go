// Package figure draws a curve as a figure.
package figure

import (
	"cmp"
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

var (
	ink    = color.NRGBA{0x1d, 0x4e, 0x89, 0xff}
	accent = color.NRGBA{0xd9, 0x48, 0x0f, 0xff}
	faint  = color.Gray{0xe6}
)

// A Figure is a picture on a page.
type Figure struct {
	*curve.Picture
	Size
	Title string // none if it is empty
}

// Write draws the figure in one of the Formats.
func (f Figure) Write(out io.Writer, format string) error {
	canvas := f.newCanvas(format)
	page := draw.New(canvas)
	page.SetColor(color.White) // the border too, or on a dark page it would hide the ends of the text
	page.Fill(page.Rectangle.Path())

	border := 6 * f.point()
	words := &typesetter{Plain: text.Plain{Fonts: font.DefaultCache}}
	maths := &typesetter{Plain: words.Plain, variables: true}
	page = draw.Crop(page, border, -border, border, -border)
	page = f.drawHeading(page, f.style(words, 13), f.Title)
	page = f.drawKey(page, f.style(words, 9))
	page = f.drawNotes(page, f.style(maths, 10))
	f.drawPlot(draw.Crop(page, 0, -border/2, 0, 0), maths)
	if err := cmp.Or(words.err, maths.err); err != nil {
		return err
	}
	_, err := canvas.WriteTo(out)
	return err
}

func (f Figure) newCanvas(format string) vg.CanvasWriterTo {
	switch format {
	case "png":
		return vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(f.width, f.height), vgimg.UseDPI(f.dotsPerInch))}
	case "pdf":
		return vgpdf.New(f.width, f.height)
	}
	return newSVG(f)
}

func (f Figure) style(handler text.Handler, points vg.Length) text.Style {
	return text.Style{
		Color: color.Black, Font: font.From(plot.DefaultFont, points*f.point()), Handler: handler,
		XAlign: text.XCenter, YAlign: text.YTop,
	}
}

func (f Figure) line(shade color.Color, points vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: shade, Width: points * f.point()}
}

// drawHeading puts a text at the top of a page, and returns the rest.
func (f Figure) drawHeading(page draw.Canvas, style text.Style, heading string) draw.Canvas {
	if heading == "" {
		return page
	}
	heading = fit(&style, heading, page.Size().X, f.height/5)
	page.FillText(style, vg.Point{X: page.Center().X, Y: page.Max.Y}, heading)
	return draw.Crop(page, 0, 0, 0, -style.Height(heading)-4*f.point())
}

// drawKey says what the dots are, in a box above the plot, where its dot cannot be taken for one of them.
func (f Figure) drawKey(page draw.Canvas, style text.Style) draw.Canvas {
	if len(f.Marks) == 0 {
		style.Font.Size *= 1.15
		return f.drawHeading(page, style, f.Remark)
	}
	const caption = "marks a solution"
	pad := 3 * f.point()
	size := vg.Point{X: style.Width(caption) + 5*pad, Y: style.Height(caption) + pad}
	box := vg.Rectangle{Min: vg.Point{X: page.Center().X - size.X/2, Y: page.Max.Y - size.Y}}
	box.Max = box.Min.Add(size)
	page.SetLineStyle(f.line(color.Gray{0x99}, 0.4))
	page.Stroke(box.Path())
	f.drawDots(page, vg.Point{X: box.Min.X + 2*pad, Y: box.Min.Y + size.Y/2})
	style.XAlign = text.XLeft
	page.FillText(style, vg.Point{X: box.Min.X + 4*pad, Y: box.Max.Y - pad/2}, caption)
	style.XAlign = text.XCenter
	return f.drawHeading(draw.Crop(page, 0, 0, 0, -size.Y-1.5*pad), style, f.Remark)
}

// drawNotes puts the axes' notes at the foot of a page, and returns the rest.
func (f Figure) drawNotes(page draw.Canvas, style text.Style) draw.Canvas {
	notes := slices.DeleteFunc([]string{f.X.Note, f.Y.Note}, func(note string) bool { return note == "" })
	if len(notes) == 0 {
		return page
	}
	foot := strings.Join(notes, ",    ")
	if style.Width(foot) > page.Size().X {
		foot = strings.Join(notes, "\n")
	}
	shrink(&style, foot, page.Size().X) // a number is not broken
	page.FillText(style, vg.Point{X: page.Center().X, Y: page.Min.Y + style.Height(foot)}, foot)
	return draw.Crop(page, 0, 0, style.Height(foot)+2*f.point(), 0)
}

func (f Figure) drawPlot(page draw.Canvas, handler text.Handler) {
	p := plot.New()
	room := page.Size().Sub(vg.Point{X: 70, Y: 36}.Scale(f.point())) // the other axis takes the rest
	f.setAxis(&p.X, f.X, handler, room.X, text.Style.Width)
	f.setAxis(&p.Y, f.Y, handler, room.Y, text.Style.Height)
	p.X.Tick.Label.YAlign = -1.25 // keeps exponents clear of the ticks
	p.Y.Tick.Label.YAlign = -0.6  // centres the digits, which have no descenders
	p.Add(&plotter.Grid{Vertical: f.line(faint, 0.4), Horizontal: f.line(faint, 0.4)}, band{f})
	p.Draw(page)
}

// setAxis sets an axis of about a length. Along measures a text in its direction.
func (f Figure) setAxis(axis *plot.Axis, from curve.Axis, handler text.Handler, length vg.Length,
	along func(text.Style, string) vg.Length) {
	label, ticks := &axis.Label.TextStyle, &axis.Tick.Label
	label.Handler, label.Font.Size, ticks.Handler, ticks.Font.Size = handler, 11*f.point(), handler, 10*f.point()
	axis.Label.Text, axis.Label.Padding = fit(label, from.Label, length, 2.5*label.Font.Size), 5*f.point()
	axis.Min, axis.Max, axis.Padding = 0, 1, 0
	axis.LineStyle, axis.Tick.LineStyle = f.line(color.Black, 0.5), f.line(color.Black, 0.5)
	axis.Tick.Length = 4 * f.point()
	axis.Tick.Marker = spaced(from.Ticks, func(label string) float64 {
		return float64((along(*ticks, label) + 3*f.point()) / length)
	})
}

// spaced keeps as many evenly chosen ticks as have room for their labels,
// whose sizes are shares of the axis. It keeps 0.
func spaced(ticks []curve.Tick, size func(label string) float64) plot.ConstantTicks {
	ticks = slices.SortedFunc(slices.Values(ticks), func(a, b curve.Tick) int { return cmp.Compare(a.At, b.At) })
	zero := max(0, slices.IndexFunc(ticks, func(tick curve.Tick) bool { return tick.Label == "0" }))
	for every := 1; ; every++ {
		var kept plot.ConstantTicks
		crowded := false
		for i := zero % every; i < len(ticks); i += every {
			if i >= every {
				tick, before := ticks[i], ticks[i-every]
				crowded = crowded || tick.At-before.At < (size(tick.Label)+size(before.Label))/2
			}
			kept = append(kept, plot.Tick{Value: ticks[i].At, Label: ticks[i].Label})
		}
		if !crowded {
			return kept
		}
	}
}

// A band draws the columns, the zero line and the solutions.
type band struct{ Figure }

// Plot implements plot.Plotter.
func (b band) Plot(canvas draw.Canvas, _ *plot.Plot) {
	at := func(x, y float64) vg.Point { return vg.Point{X: canvas.X(x), Y: canvas.Y(y)} }
	if 0 <= b.Zero && b.Zero <= 1 {
		canvas.StrokeLines(b.line(color.Black, 0.6), []vg.Point{at(0, b.Zero), at(1, b.Zero)})
	}
	var top, bottom []vg.Point
	for _, column := range b.Columns {
		top = append(top, at(column.Left, column.Top), at(column.Right, column.Top))
		bottom = append(bottom, at(column.Left, column.Bottom), at(column.Right, column.Bottom))
	}
	canvas.StrokeLines(b.line(ink, 0.7), top, bottom) // a span thinner than a line still shows
	slices.Reverse(bottom)
	canvas.FillPolygon(ink, append(top, bottom...))
	var dots []vg.Point
	for _, mark := range b.Marks {
		dots = append(dots, at(mark.At, b.Zero))
	}
	b.drawDots(canvas, dots...)
}

// drawDots draws all the rims first, so that none hides a neighbour.
func (f Figure) drawDots(canvas draw.Canvas, dots ...vg.Point) {
	for _, style := range []draw.GlyphStyle{
		{Color: color.White, Radius: 3 * f.point(), Shape: draw.CircleGlyph{}},
		{Color: accent, Radius: 2.4 * f.point(), Shape: draw.CircleGlyph{}},
	} {
		for _, at := range dots {
			canvas.DrawGlyphNoClip(style, at)
		}
	}
}
