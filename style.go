package stickers

import (
	"io"
	"math"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A Style is a way to write numbers. Up to base 36 a digit is one of 0-9 and
// a-z. Above, digits are decimal fields with colons: 12:59, or 41: alone.
// In base 1, n is n ones; from 2⁶³ − 1 on they are always compact.
type Style struct {
	Base    int  // from 1 to 65536
	Compact bool // write a run of eight or more equal digits as 9{88}
}

// digits returns the engine's style, and the number whose digits it is to write.
func (s Style) digits(n Number) (numeral.Style, numeral.Number) {
	if s.Base == 1 {
		return numeral.Style{Base: 10, Compact: s.Compact}, numeral.Ones(n.Len(1))
	}
	return numeral.Style{Base: checked(s.Base), Compact: s.Compact}, n.value()
}

// asRun returns a unary number as one run, if it is to be written so. That takes no step for each digit.
func (s Style) asRun(n Number) (text string, isRun bool) {
	if s.Base == 1 && (n.Len(1) == math.MaxInt64 || s.Compact && n.Len(1) >= numeral.ShortestRun) {
		return "1{" + n.String() + "}", true
	}
	return "", false
}

// Text returns n in this style.
func (s Style) Text(n Number) string {
	if text, isRun := s.asRun(n); isRun {
		return text
	}
	style, digits := s.digits(n)
	return style.Text(digits)
}

// Write writes n in this style, a little at a time, and returns the number of bytes.
func (s Style) Write(w io.Writer, n Number) (int64, error) {
	counted := &countingWriter{Writer: w}
	if text, isRun := s.asRun(n); isRun {
		_, err := io.WriteString(counted, text)
		return counted.bytes, err
	}
	style, digits := s.digits(n)
	err := style.Write(counted, digits)
	return counted.bytes, err
}

// Shorten returns n in this style, if that takes at most room characters.
// Otherwise it keeps so many digits at each end, as in "109…810 (93 digits)".
func (s Style) Shorten(n Number, room, keep int) (text string, whole bool) {
	if text, isRun := s.asRun(n); isRun {
		return text, true
	}
	style, digits := s.digits(n)
	return style.Shorten(digits, room, max(1, keep))
}

type countingWriter struct {
	io.Writer
	bytes int64
}

func (w *countingWriter) Write(p []byte) (int, error) {
	written, err := w.Writer.Write(p)
	w.bytes += int64(written)
	return written, err
}
