package expr

import (
	"math"
	"strings"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A piece is some digits, written times over.
type piece struct {
	digits string
	times  int64
}

// A decimal is its pieces' digits times 10^shift. Whether it is whole, and what its
// comma or point means, depends on the powers of ten that it is multiplied by.
type decimal struct {
	pieces []piece
	shift  int64
	text   string // of the digits and their marks
	source string // of all that it stands for

	// doubt is a comma or point that may set off thousands or decimals, or 0. Before a power of
	// ten a point is decimal, and without one a comma sets off thousands. The other two cases are refused.
	doubt  byte
	scaled bool // it has an exponent, or was multiplied by a power of ten
}

// farthestShift keeps sums of shifts exact. It is far past any limit on digits.
const farthestShift = 1e15

func powerOfTen(exponent int64, source string) *decimal {
	return &decimal{pieces: []piece{{"1", 1}}, shift: exponent, text: "1", source: source, scaled: true}
}

func (d *decimal) isPowerOfTen() bool { return d != nil && d.scaled && d.text == "1" }

func (d *decimal) canShift() bool {
	return d != nil && -farthestShift < d.shift && d.shift < farthestShift
}

// absorbPowersOfTen moves the powers of ten among the factors into a decimal, so
// that 1.5*10^10 is whole and 9465*10^97 needs no arithmetic.
func absorbPowersOfTen(factors []term) (rest []term) {
	var mantissa *decimal
	for _, factor := range factors {
		d := factor.decimal
		if d.canShift() && (mantissa == nil || d.need() > mantissa.need()) {
			mantissa = d
		}
	}
	if mantissa == nil {
		return factors
	}
	sources := []string{mantissa.source}
	for _, factor := range factors {
		d := factor.decimal
		if d != mantissa && d.isPowerOfTen() && d.canShift() && mantissa.canShift() {
			mantissa.shift += d.shift
			mantissa.scaled = true
			sources = append(sources, d.source)
		} else {
			rest = append(rest, factor)
		}
	}
	mantissa.source = strings.Join(sources, "*")
	return rest
}

// need ranks the factors for taking the powers of ten. First is one whose wholeness or meaning depends on them.
func (d *decimal) need() int {
	switch {
	case d.isPowerOfTen():
		return 0
	case d.shift >= 0 && d.doubt == 0:
		return 1
	}
	return 2
}

func (p *parser) checkMeaning(d *decimal) error {
	if !(d.doubt == ',' && d.scaled || d.doubt == '.' && !d.scaled) {
		return nil
	}
	mark := strings.LastIndexByte(d.text, d.doubt)
	whole, tail := strings.Map(onlyDigits, d.text[:mark]), d.text[mark+1:]
	remedy := "write " + refusal.Quote(whole+tail) + " for " + refusal.Quote(d.text) + " if you mean thousands"
	switch {
	case d.scaled:
		remedy += ", or " + refusal.Quote(whole+"."+tail) + " if decimals"
	case tail == "000":
		remedy += ", or " + refusal.Quote(whole) + " if decimals"
	}
	return refusal.Input("%s is ambiguous, since %q may set off thousands or decimals: %s",
		refusal.Quote(p.text), string(d.doubt), remedy)
}

func onlyDigits(char rune) rune {
	if '0' <= char && char <= '9' {
		return char
	}
	return -1
}

// whole returns a term that has a size and a value, or refuses a decimal that is not whole.
func (p *parser) whole(t term) (term, error) {
	d := t.decimal
	if d == nil {
		return t, nil
	}
	if err := p.checkMeaning(d); err != nil {
		return term{}, err
	}
	pieces := withoutLeadingZeros(d.pieces)
	if len(pieces) == 0 {
		return term{value: func() Integer { return Integer{} }}, nil
	}
	pieces = append(pieces, piece{"0", max(0, d.shift)})
	length, finalZeros := measure(pieces)
	if finalZeros < float64(-d.shift) {
		return term{}, p.notWhole(d.source)
	}
	lead := float64(pieces[0].digits[0]-'0') + 0.999
	return p.sized(length-1+math.Log10(lead), func() Integer {
		digits := writeOut(pieces, int(length))
		return Integer{Number: numeral.FromDigits(digits[:len(digits)+int(min(0, d.shift))], 10)}
	})
}

func withoutLeadingZeros(pieces []piece) []piece {
	for i, part := range pieces {
		digits := strings.TrimLeft(part.digits, "0")
		if digits != "" && part.times > 0 {
			return append([]piece{{digits, part.times}}, pieces[i+1:]...)
		}
	}
	return nil
}

func measure(pieces []piece) (length, finalZeros float64) {
	for _, part := range pieces {
		size := float64(len(part.digits)) * float64(part.times)
		kept := strings.TrimRight(part.digits, "0")
		if kept != "" && size > 0 {
			finalZeros = float64(len(part.digits) - len(kept))
		} else {
			finalZeros += size
		}
		length += size
	}
	return length, finalZeros
}

func writeOut(pieces []piece, length int) []numeral.Digit {
	digits := make([]numeral.Digit, 0, length)
	for _, part := range pieces {
		for range part.times {
			for i := range len(part.digits) {
				digits = append(digits, numeral.Digit(part.digits[i]-'0'))
			}
		}
	}
	return digits
}
