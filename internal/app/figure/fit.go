package figure

import (
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// shrink makes a text fit, since the edge of the page would cut digits off it.
func shrink(style *text.Style, txt string, room vg.Length) {
	style.Font.Size *= min(1, room/style.Width(txt))
}

// fit breaks a text into lines, and makes its style smaller until they fit into a box.
func fit(style *text.Style, txt string, width, height vg.Length) string {
	// It breaks at a comma or a bracket, and between any words only once it has shrunk somewhat.
	phrases := strings.Split(strings.NewReplacer(", ", ",\x00", " (", "\x00(").Replace(txt), "\x00")
	for full := style.Font.Size; ; style.Font.Size *= 0.95 {
		lines := fill(*style, phrases, width)
		if style.Width(lines) > width && style.Font.Size < 0.8*full {
			lines = fill(*style, strings.Split(txt, " "), width)
		}
		if style.Width(lines) <= width && style.Height(lines) <= height || style.Font.Size < 1 {
			return lines
		}
	}
}

// fill joins words by spaces, and starts a new line where the next would not fit.
func fill(style text.Style, words []string, width vg.Length) string {
	lines := words[0]
	for _, word := range words[1:] {
		if last := lines[strings.LastIndex(lines, "\n")+1:]; style.Width(last+" "+word) <= width {
			lines += " " + word
		} else {
			lines += "\n" + word
		}
	}
	return lines
}
