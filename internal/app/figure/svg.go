package figure

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/labelseq/stickers/internal/app/curve"
)

// An svgCanvas keeps a figure's words in its title and its description, since they are drawn as outlines.
type svgCanvas struct {
	*vgsvg.Canvas
	title, description string
}

func newSVG(f Figure) *svgCanvas {
	description := strings.TrimSpace(fmt.Sprintf("Across: %s. Up: %s. %s", describe(f.X), describe(f.Y), f.Remark))
	return &svgCanvas{vgsvg.New(f.width, f.height), f.Title, description}
}

func describe(axis curve.Axis) string {
	if axis.Note == "" {
		return axis.Label
	}
	return axis.Label + ", where " + axis.Note
}

// WriteTo implements io.WriterTo. The title and the description go first in the root element.
func (c *svgCanvas) WriteTo(out io.Writer) (int64, error) {
	var document bytes.Buffer
	if _, err := c.Canvas.WriteTo(&document); err != nil {
		return 0, err
	}
	prolog, root, _ := strings.Cut(document.String(), "<svg ")
	attributes, drawing, _ := strings.Cut(root, ">")
	written, err := fmt.Fprintf(out, "%s<svg role=\"img\" %s>\n<title>%s</title>\n<desc>%s</desc>%s",
		prolog, attributes, escaped(c.title), escaped(c.description), drawing)
	return int64(written), err
}

func escaped(text string) string {
	var result strings.Builder
	_ = xml.EscapeText(&result, []byte(text)) // a Builder does not fail
	return result.String()
}
