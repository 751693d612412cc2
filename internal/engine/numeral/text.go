package numeral

import (
	"bytes"
	"io"
	"strconv"
	"strings"
)

const (
	alphabet = "0123456789abcdefghijklmnopqrstuvwxyz"

	// Superscripts are the digits of an exponent.
	Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"

	// LetterBase is the greatest base whose digits are single characters.
	LetterBase = len(alphabet)

	// ShortestRun is the least number of equal digits that the compact form folds.
	ShortestRun = 8

	// textBatch is about how many bytes are written at once.
	textBatch = 1 << 16
)

// A Style is a way to write digits. Up to base 36 a digit is one of 0-9 and
// a-z. Above, digits are decimal fields with colons: 12:59, or 41: alone.
type Style struct {
	Base    int
	Compact bool // write a run of equal digits as 9{88}
}

// Decimal is the plain way to write a number.
var Decimal = Style{Base: 10}

// String returns n in decimal.
func (n Number) String() string { return Decimal.Text(n) }

// Text returns n in this style.
func (s Style) Text(n Number) string { return s.text(n.Reader(s.Base)) }

// Spell returns the digits in this style, leading zeros included.
func (s Style) Spell(digits []Digit) string { return s.text(held(digits)) }

func (s Style) text(source Source) string {
	if digits, isHeld := source.(held); isHeld && s.plain() && 0 < len(digits) && len(digits) < textBatch {
		return string(appendPlain(nil, digits))
	}
	var text strings.Builder
	if !s.Compact {
		text.Grow(int(source.Len()))
	}
	_ = s.write(&text, source) // a Builder does not fail
	return text.String()
}

// Append appends n in this style.
func (s Style) Append(text []byte, n Number) []byte {
	if s.plain() && n.base == s.Base && len(n.digits) > 0 {
		return appendPlain(text, n.digits)
	}
	buffer := bytes.NewBuffer(text)
	_ = s.Write(buffer, n) // a Buffer does not fail
	return buffer.Bytes()
}

// Write is Text in no more memory than Number.In takes.
func (s Style) Write(w io.Writer, n Number) error { return s.write(w, n.Reader(s.Base)) }

// plain reports whether each digit is one character.
func (s Style) plain() bool { return s.Base <= LetterBase && !s.Compact }

func (s Style) write(w io.Writer, source Source) error {
	if source.Len() == 0 {
		source = held{0}
	}
	if !s.plain() {
		return s.writeRuns(w, source)
	}
	return writePlain(w, source)
}

// writeRuns writes the styles that have colons or fold runs. A run can span batches, so it waits for its end.
func (s Style) writeRuns(w io.Writer, source Source) error {
	var text []byte
	var run repeated
	for batch := range Batches(source) {
		for _, digit := range batch {
			if s.Compact && digit == run.digit {
				run.times++
				continue
			}
			text, run = s.appendRun(text, run), repeated{digit, 1}
			if len(text) < min(textBatch, len(batch)) {
				continue
			}
			if _, err := w.Write(text); err != nil {
				return err
			}
			text = text[:0]
		}
	}
	text = s.appendRun(text, run)
	if s.Base > LetterBase && source.Len() > 1 {
		text = text[:len(text)-1] // only a single digit keeps its colon
	}
	_, err := w.Write(text)
	return err
}

// appendRun appends equal digits. Above base 36 a colon ends each field.
func (s Style) appendRun(text []byte, run repeated) []byte {
	fields := run.times
	if run.times >= ShortestRun {
		fields = 1
	}
	for range fields {
		if s.Base > LetterBase {
			text = strconv.AppendUint(text, uint64(run.digit), 10)
		} else {
			text = append(text, alphabet[run.digit])
		}
		if run.times >= ShortestRun {
			text = append(strconv.AppendInt(append(text, '{'), run.times, 10), '}')
		}
		if s.Base > LetterBase {
			text = append(text, ':')
		}
	}
	return text
}
