package expr

import (
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/labelseq/stickers/internal/numeral"
	"github.com/labelseq/stickers/internal/refusal"
)

const decimalDigits = "0123456789"

// A piece is some digits, written times over.
type piece struct {
	digits string
	times  int64
}

// literal reads one written number.
func (p *parser) literal() (term, error) {
	if p.accept("0x", "0X") {
		return p.hexadecimal()
	}
	pieces, err := p.wholePart()
	if err != nil {
		return term{}, err
	}
	fraction := ""
	if p.peek() == '.' {
		p.rest = p.rest[1:]
		if fraction = p.take(decimalDigits); fraction == "" {
			return term{}, p.unexpected()
		}
	}
	if len(pieces) == 0 && fraction == "" {
		return term{}, p.unexpected()
	}
	exponent := int64(0)
	if p.peek() == 'e' || p.peek() == 'E' {
		p.rest = p.rest[1:]
		negative := p.sign()
		if exponent, err = p.count(); negative {
			exponent = -exponent
		}
	} else if len(fraction) == 3 && len(pieces) > 0 {
		err = refusal.Input("%s is ambiguous, since a point may mark decimals or thousands: leave it out", refusal.Quote(p.text))
	}
	if err != nil {
		return term{}, err
	}
	return p.scaled(append(pieces, piece{fraction, 1}), exponent-int64(len(fraction)))
}

// scaled returns the pieces' digits times 10^shift.
func (p *parser) scaled(pieces []piece, shift int64) (term, error) {
	for len(pieces) > 0 {
		if pieces[0].digits = strings.TrimLeft(pieces[0].digits, "0"); pieces[0].digits != "" && pieces[0].times > 0 {
			break
		}
		pieces = pieces[1:]
	}
	if len(pieces) == 0 {
		return term{0, func() Integer { return Integer{} }}, nil
	}
	pieces = append(pieces, piece{"0", max(0, shift)})
	length, zeros := 0.0, 0.0 // in all, and at the end
	for _, part := range pieces {
		size := float64(len(part.digits)) * float64(part.times)
		if kept := strings.TrimRight(part.digits, "0"); kept != "" && size > 0 {
			zeros = float64(len(part.digits) - len(kept))
		} else {
			zeros += size
		}
		length += size
	}
	if zeros < float64(-shift) {
		return term{}, p.notWhole()
	}
	lead := float64(pieces[0].digits[0]-'0') + 0.999
	return p.sized(length-1+math.Log10(lead), func() Integer {
		digits := make([]numeral.Digit, 0, int(length))
		for _, part := range pieces {
			for range part.times {
				for i := range len(part.digits) {
					digits = append(digits, numeral.Digit(part.digits[i]-'0'))
				}
			}
		}
		return Integer{Number: numeral.FromDigits(digits[:len(digits)+int(min(0, shift))], 10)}
	})
}

// wholePart reads digits with their separators and repeats.
func (p *parser) wholePart() (pieces []piece, err error) {
	grouped := false // commas or spaces, which must mark thousands
	for digits := p.take(decimalDigits); digits != ""; digits = p.take(decimalDigits) {
		if grouped && len(digits) != 3 {
			return nil, p.badGroups()
		}
		pieces = append(pieces, piece{digits, 1})
		separator, width := utf8.DecodeRuneInString(p.rest)
		switch after := p.rest[width:]; {
		case separator == '{':
			p.rest = after
			times, err := p.count()
			if err == nil && !strings.HasPrefix(p.rest, "}") {
				err = p.unexpected()
			}
			if err != nil {
				return nil, err
			}
			p.rest = p.rest[1:]
			pieces[len(pieces)-1].digits = digits[:len(digits)-1]
			pieces = append(pieces, piece{digits[len(digits)-1:], times})
		case after == "" || after[0] < '0' || after[0] > '9':
			return pieces, nil
		case separator == '_':
			p.rest = after
		case separator == ',' || unicode.Is(unicode.Zs, separator):
			if !grouped && (len(pieces) > 1 || len(digits) > 3 || digits[0] == '0') {
				return nil, p.badGroups()
			}
			p.rest, grouped = after, true
		default:
			return pieces, nil
		}
	}
	return pieces, nil
}

func (p *parser) badGroups() error {
	return refusal.Input("%s is ambiguous: commas and spaces can only set off thousands, as in 199,981", refusal.Quote(p.text))
}

// count reads an exponent or a repeat. One past any limit comes back as 2⁶².
func (p *parser) count() (int64, error) {
	digits := p.take(decimalDigits)
	if digits == "" {
		return 0, p.unexpected()
	}
	count, _ := strconv.ParseInt(digits, 10, 63) // out of range, it gives the largest
	return count, nil
}

func (p *parser) hexadecimal() (term, error) {
	digits := strings.ReplaceAll(p.take(decimalDigits+"abcdefABCDEF_"), "_", "")
	if digits == "" {
		return term{}, p.unexpected()
	}
	return p.sized(float64(len(digits))*math.Log10(16), func() Integer {
		x, _ := new(big.Int).SetString(digits, 16)
		return fromBig(x)
	})
}

// take skips the longest run of these ASCII characters, and returns it.
func (p *parser) take(characters string) string {
	rest := strings.TrimLeft(p.rest, characters)
	taken := p.rest[:len(p.rest)-len(rest)]
	p.rest = rest
	return taken
}
