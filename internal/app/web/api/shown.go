package api

import (
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
)

// A shownJSON is a number as the page shows it.
type shownJSON struct {
	Text    string `json:"text"`
	Length  string `json:"length,omitempty"`  // of a long one: "93 digits"
	Label   string `json:"label,omitempty"`   // of a tape, if that is not the same
	Decimal string `json:"decimal,omitempty"` // all its digits, unless they are too many for a URL
	Exact   bool   `json:"exact,omitempty"`   // it has a power of ten, and so could pass for a rounded number
	Savable bool   `json:"savable,omitempty"` // the route digits would send it
}

// show never brings a long number's digits into memory.
func show(x stickers.Number) shownJSON { return showWith(x, "digits") }

func showWith(x stickers.Number, digits string) shownJSON {
	text, length := display.Abridge(x).Text(display.UsualDigits), x.Len(10)
	shown := shownJSON{Text: text.Figures, Exact: text.HasPower}
	if length > display.UsualDigits {
		shown.Length = display.Count(length) + " " + digits
	}
	if length <= quickDigits {
		shown.Decimal = x.String()
	}
	return shown
}

// showTape adds a tape's label, so that an answer in another base is there in both.
func (q *query) showTape(x stickers.Number) shownJSON {
	const room, keep = 64, 12
	shown := showWith(x, q.digitsWord())
	shown.Savable = x.Len(10) <= q.mostWholeDigits()
	if !x.IsZero() {
		shown.Label = q.options.Labels.Caption(x, func() string {
			text, _ := stickers.Style{Base: q.options.Base}.Shorten(x, room, keep)
			return text
		})
	}
	return shown
}

func (q *query) digitsWord() string {
	if q.options.Base != 10 {
		return "decimal digits"
	}
	return "digits"
}

// asSentence is for a reason or a note, which starts with an English word or a quotation mark.
func asSentence(text string) string {
	if text == "" {
		return ""
	}
	return strings.ToUpper(text[:1]) + text[1:] + "."
}

// aside returns a note as a sentence that can follow another.
func aside(note string) string { return strings.TrimRight(" "+asSentence(note), " ") }
