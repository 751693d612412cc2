package oeis

import (
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
)

// A subject is a problem with the paper's supply: one sticker with each tape, and no spare.
// Its fields are in their standard spelling, so equal problems are equal subjects.
type subject struct {
	sticker string
	base    int
	words   string // empty if the labels are digits
}

func inBase(base int, sticker string) subject  { return subject{sticker, base, ""} }
func decimal(sticker string) subject           { return inBase(10, sticker) }
func spelled(language, sticker string) subject { return subject{sticker, 10, language} }

// digitsFrom is the set of the decimal digits from least to 9.
func digitsFrom(least int) subject {
	var members []string
	for digit := least; digit <= 9; digit++ {
		members = append(members, strconv.Itoa(digit))
	}
	return decimal(strings.Join(members, "/"))
}

func (s subject) is(other subject) bool { return s == other }

// isNumberFrom reports whether the sticker is a decimal number, with no leading zero, that is at least 0 or 1.
func (s subject) isNumberFrom(least int64) bool {
	return s == decimal(s.sticker) && isPlainInteger(s.sticker) && (s.sticker != "0" || least == 0)
}

func (s subject) problem() (*stickers.Problem, error) {
	if s.words != "" {
		return stickers.New(s.sticker, stickers.Words(s.words))
	}
	return stickers.New(s.sticker, stickers.Base(s.base))
}
