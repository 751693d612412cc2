package display

import (
	"math/big"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// endDigits are kept at each end of a long number.
const endDigits = 60

// An Abridged stands in for an integer whose middle digits do not matter for display.
// Adding a short number to it changes its ends as it would the integer's.
type Abridged struct {
	ends      *big.Int // the integer's decimal ends, joined
	hidden    int64    // how many more digits the integer has
	isUniform bool     // those are all 0 or all 9, like their neighbours
	IsRounded bool     // only its first digits are known
}

// Short returns an integer with nothing left out.
func Short(x *big.Int) Abridged { return Abridged{ends: x} }

// Rounded returns an integer of which only the first digits are known.
func Rounded(n scaled.Number) Abridged {
	n, _ = n.Decimal()
	return Abridged{ends: n.Digits, hidden: int64(n.Zeros), IsRounded: true}
}

// Abridge keeps the ends of a number.
func Abridge(x stickers.Number) Abridged {
	length, head, tail := x.Ends(endDigits)
	if length <= 2*endDigits+1 {
		return Short(x.Big())
	}
	a, middle := Abridged{hidden: length - 2*endDigits - 1}, "5" // which stops a carry, as some hidden digit does
	if isRun(head[endDigits-8:]+tail[:8]) && numeral.Number(x).IsLevel(endDigits-8) {
		a.isUniform, middle = true, tail[:1]
	}
	a.ends, _ = new(big.Int).SetString(head+middle+tail, 10)
	return a
}

// isRun reports whether a carry or a borrow would pass through some digits.
func isRun(digits string) bool {
	return strings.Trim(digits, "0") == "" || strings.Trim(digits, "9") == ""
}

// Plus adds a short number.
func (a Abridged) Plus(step *big.Int) Abridged {
	if !a.IsRounded {
		a.ends = new(big.Int).Add(a.ends, step)
	}
	return a
}

// Times returns a multiple. It is rounded if a carry from the hidden digits could change those that are shown.
func (a Abridged) Times(factor int64) Abridged {
	if factor == 0 {
		return Short(new(big.Int))
	}
	a.ends = new(big.Int).Mul(a.ends, big.NewInt(factor))
	if factor > 1 && a.hidden > 0 && !a.isUniform {
		a.IsRounded = a.IsRounded || isRun(new(big.Int).Abs(a.ends).String()[9:endDigits/2])
	}
	return a
}

// Text writes the integer with at most room digits before a power of ten.
func (a Abridged) Text(room int) Text {
	if a.IsRounded {
		return About(scaled.Number{Digits: a.ends, Zeros: int(a.hidden), Base: 10})
	}
	sign, digits := Sign(a.ends.Sign()), new(big.Int).Abs(a.ends).String()
	length, significant := int64(len(digits))+a.hidden, len(strings.TrimRight(digits, "0"))
	isRound := length-int64(significant) >= 7
	if length <= WholeDigits && (length < 10 || significant > 4 || !isRound) {
		return Text{Figures: sign + grouped(digits)}
	}
	if a.hidden == 0 || a.isUniform {
		if significant <= room && isRound {
			return Text{Figures: sign + scientific(digits, length), HasPower: true}
		}
		near := scaled.Of(a.ends, 10).Round(12)
		lead := near.Abs().Big().String()
		if significant := len(strings.TrimRight(lead, "0")); significant <= min(room, len(lead)-20) {
			round := sign + scientific(lead, int64(len(lead))+a.hidden)
			return Text{Figures: Sum(round, scaled.Of(a.ends, 10).Minus(near), room), HasPower: true, isSum: true}
		}
	}
	if length <= int64(room) {
		return Text{Figures: sign + grouped(digits)}
	}
	head, tail := digits[:7+(length-1)%3], digits[len(digits)-9:]
	return Text{Figures: sign + grouped(head) + "…" + grouped(tail), Length: length}
}
