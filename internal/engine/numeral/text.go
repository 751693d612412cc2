package numeral

import (
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

const (
	alphabet = "0123456789abcdefghijklmnopqrstuvwxyz"

	// ShortestRun is the least number of equal digits that the compact form folds.
	ShortestRun = 8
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
func (s Style) Text(n Number) string { return s.Spell(n.Digits(s.Base)) }

// Append appends n in this style.
func (s Style) Append(text []byte, n Number) []byte {
	digits := n.Digits(s.Base)
	if s.plain() && len(digits) > 0 {
		return appendPlain(text, digits)
	}
	return append(text, s.Spell(digits)...)
}

// plain reports whether each digit is one character.
func (s Style) plain() bool { return s.Base <= len(alphabet) && !s.Compact }

func appendPlain(text []byte, digits []Digit) []byte {
	text = slices.Grow(text, len(digits))
	added := text[len(text):][:len(digits)]
	for i, digit := range digits {
		added[i] = alphabet[digit]
	}
	return text[:len(text)+len(digits)]
}

// Spell returns the digits in this style, leading zeros included.
func (s Style) Spell(digits []Digit) string {
	var text strings.Builder
	if !s.Compact {
		text.Grow(len(digits))
	}
	_ = s.Write(&text, digits) // a Builder does not fail
	return text.String()
}

// Write is Spell in constant memory.
func (s Style) Write(w io.Writer, digits []Digit) error {
	const batch = 1 << 11
	if len(digits) == 0 {
		digits = []Digit{0}
	}
	alone := len(digits) == 1
	buffer := make([]byte, 0, min(batch, len(digits)+8))
	for len(digits) > 0 {
		if s.plain() {
			buffer = appendPlain(buffer, digits[:min(batch, len(digits))])
			digits = digits[len(buffer):]
		}
		for len(digits) > 0 && len(buffer) < batch {
			buffer, digits = s.appendField(buffer, digits)
			if s.Base > len(alphabet) && (len(digits) > 0 || alone) {
				buffer = append(buffer, ':')
			}
		}
		if _, err := w.Write(buffer); err != nil {
			return err
		}
		buffer = buffer[:0]
	}
	return nil
}

// appendField appends the first digit, or the run it begins, and returns the remaining digits.
func (s Style) appendField(buffer []byte, digits []Digit) ([]byte, []Digit) {
	if s.Base > len(alphabet) {
		buffer = strconv.AppendUint(buffer, uint64(digits[0]), 10)
	} else {
		buffer = append(buffer, alphabet[digits[0]])
	}
	run := 1
	for s.Compact && run < len(digits) && digits[run] == digits[0] {
		run++
	}
	if run < ShortestRun {
		return buffer, digits[1:]
	}
	buffer = strconv.AppendInt(append(buffer, '{'), int64(run), 10)
	return append(buffer, '}'), digits[run:]
}

// Abridge returns n with all but its first and last keep digits left out, as
// in "109…810 (93 digits)". A number of at most 2·keep digits comes back whole.
func (s Style) Abridge(n Number, keep int) string {
	digits := n.Digits(s.Base)
	if len(digits)-keep <= keep {
		return s.Spell(digits)
	}
	return s.Spell(digits[:keep]) + "…" + s.Spell(digits[len(digits)-keep:]) +
		" (" + strconv.Itoa(len(digits)) + " digits)"
}

// Fit returns n in about room characters: whole if it can, else compact, else abridged.
func (s Style) Fit(n Number, room int) string {
	n = n.In(s.Base)
	for _, style := range []Style{s, {s.Base, true}} {
		if text, ok := style.Within(n, room); ok {
			return text
		}
	}
	s.Compact = false
	digitWidth := len(s.Spell([]Digit{Digit(s.Base - 1)}))
	return s.Abridge(n, max(3, (room-len(strconv.Itoa(len(n.digits)))-len(". ( digits)"))/2/digitWidth))
}

// Brief returns n in decimal, in about room characters.
func Brief(n Number, room int) string { return Decimal.Fit(n, room) }

// Within returns n in this style, if that takes at most room characters.
func (s Style) Within(n Number, room int) (text string, ok bool) {
	limited := limitedText{room: room}
	err := s.Write(&limited, n.Digits(s.Base))
	return limited.String(), err == nil
}

type limitedText struct {
	strings.Builder
	room int
}

func (t *limitedText) Write(p []byte) (int, error) {
	if t.Len()+len(p) > t.room {
		return 0, io.ErrShortWrite
	}
	return t.Builder.Write(p)
}

// ParseSticker reads a string of digits as a Style of any base writes them,
// in either case. Whether they exist in a given base is the caller's concern.
func ParseSticker(text string) ([]Digit, error) {
	if text == "" {
		return nil, refusal.Input("the sticker is empty: give at least one digit")
	}
	var digits []Digit
	if !strings.Contains(text, ":") {
		for _, char := range text {
			value, err := strconv.ParseUint(string(char), len(alphabet), 16)
			if err != nil || char >= utf8.RuneSelf {
				return nil, refusal.Input("sticker %s holds %q, which is not a digit: use 0-9 and a-z, or fields such as 12:59",
					refusal.Quote(text), char)
			}
			digits = append(digits, Digit(value))
		}
		return digits, nil
	}
	for field := range strings.SplitSeq(strings.TrimSuffix(text, ":"), ":") {
		value, err := strconv.ParseUint(field, 10, 16)
		if err != nil {
			return nil, refusal.Input("sticker %s has the field %s: each field is one digit, from 0 to %d in decimal",
				refusal.Quote(text), refusal.Quote(field), MaxBase-1)
		}
		digits = append(digits, Digit(value))
	}
	return digits, nil
}
