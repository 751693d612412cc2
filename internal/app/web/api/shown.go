package api

import (
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/engine/lazy"
)

// A shownJSON is a number as the page shows it.
type shownJSON struct {
	Text    string `json:"text"`
	Length  string `json:"length,omitempty"`  // of a long one: "93 digits"
	Label   string `json:"label,omitempty"`   // of a tape, if that is not the same
	Decimal string `json:"decimal,omitempty"` // all its digits, unless they are too many for a URL
}

// show never brings a long number's digits into memory.
func show(x stickers.Number) shownJSON {
	const countedAtAGlance = 15
	shown, length := shownJSON{Text: curve.Format(x)}, x.Len(10)
	if length > countedAtAGlance {
		shown.Length = curve.Format(stickers.Int(uint64(length))) + " digits"
		shown.Text = strings.TrimSuffix(shown.Text, " ("+shown.Length+")")
	}
	if length <= quickDigits {
		shown.Decimal = x.String()
	}
	return shown
}

// showTape adds a tape's label, so that an answer in another base is there in both.
func (q *query) showTape(x stickers.Number) shownJSON {
	const room, keep = 64, 12
	shown := show(x)
	if x.IsZero() {
		return shown
	}
	if q.rules.Base != 10 {
		shown.Length = strings.Replace(shown.Length, " digits", " decimal digits", 1)
	}
	shown.Label = q.rules.Labels.Caption(x, func() string {
		text, _ := stickers.Style{Base: q.rules.Base}.Shorten(x, room, keep)
		return text
	})
	return shown
}

var (
	power       = lazy.Regexp(`\^\d+`)
	superscript = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	longInteger = lazy.Regexp(` \d{4,18}\b[^^…{]`)
)

// typeset writes the numbers in one of the engine's sentences as the page does: 10¹⁵, and 5,600.
func typeset(sentence string) string {
	sentence = longInteger().ReplaceAllStringFunc(sentence, func(match string) string {
		end := strings.LastIndexAny(match, "0123456789") + 1
		value, _ := strconv.ParseUint(match[1:end], 10, 64) // it is short enough
		return " " + curve.Format(stickers.Int(value)) + match[end:]
	})
	return power().ReplaceAllStringFunc(sentence, func(exponent string) string {
		return strings.Map(func(digit rune) rune { return superscript[digit-'0'] }, exponent[1:])
	})
}
