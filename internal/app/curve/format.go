package curve

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

const (
	wholeDigits = 27 // up to here, leaving digits out saves no room
	shownDigits = 15 // the most before a power of ten
	noteDigits  = 45 // the same in an axis's note, which has a line to itself
	endDigits   = 60 // kept at each end of a long number
)

// Format writes a number for display, exactly or with "…" where digits are left out:
//
//	199,981    10⁹⁰    9.465×10¹⁰⁰    1.1×10⁹² − 190    12,345,678…123,456,789 (998 digits)
//
// It does not bring a long number's digits into memory.
func Format(x stickers.Number) string { return digestOf(x).format(shownDigits) }

var sparePhrase = lazy.Regexp(`, \d[^,]* (owed|to spare)`)

// Title returns a problem's title, with its spare in ordinary notation.
func Title(p request.Problem) string {
	return sparePhrase().ReplaceAllString(p.Title(), ", "+Format(stickers.FromBig(p.Spare))+" $1")
}

// A digest stands in for an integer whose middle digits do not matter for display.
// Adding a short number to it changes its ends as it would the integer's.
type digest struct {
	value   *big.Int // the integer's decimal ends, joined
	hidden  int64    // how many more digits the integer has
	uniform bool     // those are all 0 or all 9, like their neighbours
	unsure  bool     // a carry from them could change the digits that are shown
}

var runLength = lazy.Regexp(`[09]\{(\d+)\}`)

func digestOf(x stickers.Number) digest {
	length, head, tail := x.Ends(endDigits)
	if length <= 2*endDigits+1 {
		return digest{value: x.Big()}
	}
	d := digest{hidden: length - 2*endDigits - 1}
	middle := "5" // stops a carry, as some hidden digit does
	if seam := head[endDigits-8:] + tail[:8]; strings.Trim(seam, "0") == "" || strings.Trim(seam, "9") == "" {
		compact, _ := stickers.Style{Base: 10, Compact: true}.Shorten(x, 3*endDigits, 1)
		for _, run := range runLength().FindAllStringSubmatch(compact, -1) {
			if count, _ := strconv.ParseInt(run[1], 10, 64); count >= length-endDigits {
				d.uniform, middle = true, tail[:1]
			}
		}
	}
	d.value, _ = new(big.Int).SetString(head+middle+tail, 10)
	return d
}

func (d digest) plus(step *big.Int) digest {
	d.value = new(big.Int).Add(d.value, step)
	return d
}

func (d digest) times(factor int64) digest {
	if factor == 0 {
		return digest{value: new(big.Int)}
	}
	d.value = new(big.Int).Mul(d.value, big.NewInt(factor))
	if factor > 1 && d.hidden > 0 && !d.uniform {
		guard := strings.TrimPrefix(d.value.String(), "-")[9 : endDigits/2]
		d.unsure = d.unsure || strings.Trim(guard, "0") == "" || strings.Trim(guard, "9") == ""
	}
	return d
}

// format writes the integer with at most room digits before a power of ten.
func (d digest) format(room int) string {
	if d.unsure {
		return about(scaled.Number{Digits: d.value, Zeros: int(d.hidden), Base: 10})
	}
	sign, size := signOf(d.value.Sign()), new(big.Int).Abs(d.value)
	digits := size.String()
	length, significant := int64(len(digits))+d.hidden, len(strings.TrimRight(digits, "0"))
	if length <= wholeDigits && (length < 10 || significant > 4 || length-int64(significant) < 7) {
		return sign + grouped(digits)
	}
	if d.hidden == 0 || d.uniform {
		if significant <= room && length-int64(significant) >= 7 {
			return sign + scientific(digits, length)
		}
		near := scaled.Of(d.value, 10).Round(12)
		lead := near.Abs().Big().String()
		if significant := len(strings.TrimRight(lead, "0")); significant <= min(room, len(lead)-20) {
			round := sign + scientific(lead, int64(len(lead))+d.hidden)
			return sum(round, scaled.Of(d.value, 10).Minus(near), room)
		}
	}
	if length <= int64(room) {
		return sign + grouped(digits)
	}
	head, tail := digits[:7+(length-1)%3], digits[len(digits)-9:]
	return fmt.Sprintf("%s%s…%s (%s digits)", sign, grouped(head), grouped(tail), grouped(fmt.Sprint(length)))
}

// written is Format for a scaled number. It rounds one that is long and has no short decimal form.
func written(n scaled.Number, room int) string {
	n, exact := n.Decimal()
	if !exact {
		return about(n)
	}
	if n.IsShort() {
		return digest{value: n.Big()}.format(room)
	}
	if n.Zeros == 0 {
		return digestOf(stickers.FromBig(n.Digits)).times(int64(n.Sign())).format(room)
	}
	kept := min(n.Zeros, 2*endDigits)
	short := scaled.Number{Digits: n.Digits, Zeros: kept, Base: 10}
	return digest{value: short.Big(), hidden: int64(n.Zeros - kept), uniform: true}.format(room)
}

// about writes a number whole if it is short, and else to four digits.
func about(n scaled.Number) string {
	log := n.Log10()
	if log < 12 {
		return grouped(n.Big().String())
	}
	exponent := math.Floor(log)
	digits := strconv.Itoa(int(math.Round(math.Pow(10, log-exponent+3))))
	return "≈" + signOf(n.Sign()) + scientific(digits, int64(exponent)+int64(len(digits))-3)
}

// sum writes a term and a number added to it. Either may be absent.
func sum(term string, n scaled.Number, room int) string {
	if term == "" {
		return written(n, room)
	}
	if n.Sign() == 0 {
		return term
	}
	size := written(n.Abs(), room)
	if strings.ContainsAny(size, "+−") {
		size = "(" + size + ")"
	}
	return term + operator(n.Sign()) + size
}

func operator(sign int) string {
	if sign < 0 {
		return " − "
	}
	return " + "
}

func signOf(sign int) string {
	if sign < 0 {
		return "−"
	}
	return ""
}

// scientific writes the number of a length that has these digits and then zeros.
func scientific(digits string, length int64) string {
	digits, power := strings.TrimRight(digits, "0"), "10"+raised(int(length-1))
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

func raised(exponent int) string {
	superscripts := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	return strings.Map(func(digit rune) rune { return superscripts[digit-'0'] }, strconv.Itoa(exponent))
}
