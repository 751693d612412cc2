package oeis

import (
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
)

// A subject is a problem. Its fields are in their standard spelling, so equal problems are equal subjects.
type subject struct {
	sticker string
	base    int
	words   string // empty if the labels are digits
	others  string // its other changed options, in the order of their table: "once=true weights=2"
}

func inBase(base int, sticker string) subject { return subject{sticker: sticker, base: base} }
func decimal(sticker string) subject          { return inBase(10, sticker) }
func spelled(language, sticker string) subject {
	return subject{sticker: sticker, base: 10, words: language}
}
func digitSum(base int) subject { return inBase(base, ".").with("weights=value") }

func (s subject) with(others string) subject {
	s.others = others
	return s
}

// halfHolding is for where half of the numbers hold a digit, from 0 or from 1.
// Each that does counts +1, and each other −1.
func halfHolding(digit string, zero bool) subject {
	switch {
	case !zero:
		return decimal(digit).with("once=true weights=2")
	case digit == "0":
		return decimal(digit).with("spare=-1 once=true weights=2")
	}
	return decimal(digit).with("spare=1 once=true weights=2")
}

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
	texts := map[string]string{"base": strconv.Itoa(s.base)}
	if s.words != "" {
		texts["words"] = s.words
	}
	for setting := range strings.FieldsSeq(s.others) {
		key, value, _ := strings.Cut(setting, "=")
		texts[key] = value
	}
	options, err := problem.Reader{}.Read(problem.Paper(), texts)
	if err != nil {
		return nil, err
	}
	return stickers.New(s.sticker, options.ForLibrary())
}
