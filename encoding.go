package stickers

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// String returns n in decimal.
func (n Number) String() string { return n.value().String() }

// Text returns n in a base, as [Style.Text] writes it.
func (n Number) Text(base int) string { return Style{Base: base}.Text(n) }

// WriteTo writes n in decimal, a little at a time. It implements [io.WriterTo].
func (n Number) WriteTo(w io.Writer) (int64, error) { return Style{Base: 10}.Write(w, n) }

// Format implements [fmt.Formatter]. The verbs b, o, O, d, x and X work as for a
// [big.Int], with their flags and widths. The verbs s, q and v format the decimal string.
func (n Number) Format(state fmt.State, verb rune) {
	switch format := fmt.FormatString(state, verb); {
	case format == "%d", format == "%s", format == "%v":
		_, _ = n.WriteTo(state) // a State does not fail
	case verb == 's', verb == 'q', verb == 'v':
		fmt.Fprintf(state, format, n.String())
	default:
		n.Big().Format(state, verb)
	}
}

// AppendText appends n in decimal. It implements [encoding.TextAppender].
func (n Number) AppendText(text []byte) ([]byte, error) {
	return numeral.Decimal.Append(text, n.value()), nil
}

// MarshalText returns n in decimal. It implements [encoding.TextMarshaler], so in JSON n is a string.
func (n Number) MarshalText() ([]byte, error) { return n.AppendText(nil) }

// UnmarshalText reads decimal digits, and nothing else. It implements [encoding.TextUnmarshaler].
func (n *Number) UnmarshalText(text []byte) error {
	if len(text) == 0 || len(bytes.Trim(text, "0123456789")) > 0 {
		return public(refusal.Input("%s is not a natural number in decimal digits", refusal.Quote(string(text))))
	}
	digits := make([]numeral.Digit, len(text))
	for i, char := range text {
		digits[i] = numeral.Digit(char - '0')
	}
	*n = Number(numeral.FromDigits(digits, 10))
	return nil
}

// UnmarshalJSON reads decimal digits, with or without quotes. Null leaves n as it is.
func (n *Number) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	var text string
	if json.Unmarshal(data, &text) == nil {
		data = []byte(text)
	}
	return n.UnmarshalText(data)
}
