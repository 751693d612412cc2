package display

import (
	"cmp"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// How many digits are written.
const (
	WholeDigits = 27 // up to here, leaving digits out saves no room
	UsualDigits = 15 // the most before a power of ten
)

// A Text is an integer as it is written.
type Text struct {
	Figures   string // with a sign, commas, a power of ten or "…"
	Length    int64  // of the integer, if its middle is left out
	IsRounded bool
	HasPower  bool // it is written exactly, with a power of ten
	isSum     bool
}

func (t Text) String() string {
	switch {
	case t.IsRounded:
		return "≈" + t.Figures
	case t.Length > 0:
		return t.Figures + " (" + Count(t.Length) + " digits)"
	}
	return t.Figures
}

// Rough returns the text marked as rounded.
func (t Text) Rough() Text { return Text{Figures: t.Figures, IsRounded: true} }

// Whole writes every digit.
func Whole(x *big.Int) string { return grouped(x.String()) }

// Scaled writes a number with at most room digits before a power of ten.
// It rounds one that is long and has no short decimal form.
func Scaled(n scaled.Number, room int) Text {
	n, isExact := n.Decimal()
	switch {
	case !isExact:
		return About(n)
	case n.IsShort():
		return Short(n.Big()).Text(room)
	case n.Zeros == 0:
		return Abridge(stickers.FromBig(n.Digits)).Times(int64(n.Sign())).Text(room)
	}
	kept := min(n.Zeros, 2*endDigits)
	short := scaled.Number{Digits: n.Digits, Zeros: kept, Base: 10}
	return Abridged{ends: short.Big(), hidden: int64(n.Zeros - kept), isUniform: true}.Text(room)
}

// About writes a number whole if it is short, and else to four digits.
func About(n scaled.Number) Text {
	if n.Log10() < 12 {
		return Text{Figures: Whole(n.Big())}
	}
	return AboutTimes(n, new(big.Int))
}

// AboutTimes writes n·10^zeros to four digits, for n other than 0.
func AboutTimes(n scaled.Number, zeros *big.Int) Text {
	log := n.Log10()
	exponent := math.Floor(log)
	digits := strconv.Itoa(int(math.Round(math.Pow(10, log-exponent+3))))
	power := new(big.Int).Add(zeros, big.NewInt(int64(exponent)+int64(len(digits))-4))
	return Text{Figures: Sign(n.Sign()) + timesPower(digits, power), IsRounded: true}
}

// Sum writes a term and a number added to it. Either may be absent.
func Sum(term string, n scaled.Number, room int) string {
	if term == "" {
		return Scaled(n, room).String()
	}
	if n.Sign() == 0 {
		return term
	}
	size := Scaled(n.Abs(), room)
	if size.isSum {
		size.Figures = "(" + size.Figures + ")"
	}
	return term + Operator(n.Sign()) + size.String()
}

// Operator returns a plus or a minus, with its spaces.
func Operator(sign int) string { return " " + cmp.Or(Sign(sign), "+") + " " }

// Sign returns a minus, or nothing.
func Sign(sign int) string {
	if sign < 0 {
		return "−"
	}
	return ""
}

// scientific writes the number of a length that has these digits and then zeros.
func scientific(digits string, length int64) string { return timesPower(digits, big.NewInt(length-1)) }

func timesPower(digits string, exponent *big.Int) string {
	digits, power := strings.TrimRight(digits, "0"), LongPower(10, exponent)
	switch {
	case digits == "1":
		return power
	case len(digits) == 1:
		return digits + "×" + power
	}
	return digits[:1] + "." + digits[1:] + "×" + power
}

func grouped(integer string) string {
	digits, negative := strings.CutPrefix(integer, "-")
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	if negative {
		return "−" + digits
	}
	return digits
}
