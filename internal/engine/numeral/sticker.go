package numeral

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// ParseSticker reads a string of digits as a Style of any base writes them,
// in either case. Whether they exist in a given base is the caller's concern,
// and so is the remedy of a refusal.
func ParseSticker(text string) ([]Digit, error) {
	if text == "" {
		return nil, refusal.Input("the sticker is empty")
	}
	var digits []Digit
	if !strings.Contains(text, ":") {
		for _, char := range text {
			value, err := strconv.ParseUint(string(char), LetterBase, 16)
			if err != nil || char >= utf8.RuneSelf {
				return nil, refusal.Input("sticker %s holds %q, which is not a digit", refusal.Quote(text), char)
			}
			digits = append(digits, Digit(value))
		}
		return digits, nil
	}
	for field := range strings.SplitSeq(strings.TrimSuffix(text, ":"), ":") {
		value, err := strconv.ParseUint(field, 10, 16)
		if err != nil {
			return nil, refusal.Input("sticker %s holds %s, but each field between colons is one digit, in decimal",
				refusal.Quote(text), refusal.Quote(field))
		}
		digits = append(digits, Digit(value))
	}
	return digits, nil
}
