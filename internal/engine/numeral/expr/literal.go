package expr

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

const decimalDigits = "0123456789"

// literal reads one written number.
func (p *parser) literal() (term, error) {
	switch {
	case p.accept("0x", "0X"):
		return p.inBase(16, decimalDigits+"abcdefABCDEF")
	case p.accept("0o", "0O"):
		return p.inBase(8, "01234567")
	case p.accept("0b", "0B"):
		return p.inBase(2, "01")
	}
	start := p.rest
	if err := p.checkRaisedPoint(); err != nil {
		return term{}, err
	}
	d, err := p.mantissa()
	if err != nil {
		return term{}, err
	}
	d.text = p.since(start)
	if p.acceptExponentMark() {
		negative := p.sign()
		exponent, err := p.count()
		if err != nil {
			return term{}, err
		}
		if negative {
			exponent = -exponent
		}
		d.shift += exponent
		d.scaled = true
	}
	d.source = p.since(start)
	return term{decimal: d}, nil
}

// raisedPoint matches 1·5×10^10 and 1·5e10, as some journals print 1.5e10.
var raisedPoint = lazy.Regexp(`^\d+·\d+(?:[eE]| *[×xX*] *10[\^*⁰¹²³⁴-⁹])`)

func (p *parser) checkRaisedPoint() error {
	const room = 80
	head := p.rest[:min(len(p.rest), room)]
	if !raisedPoint().MatchString(head) {
		return nil
	}
	return refusal.Input("%s is ambiguous, since · may be a decimal point or multiply: write . or * in its place",
		refusal.Quote(p.text))
}

// acceptExponentMark skips the e of 1e10, PARI's " E" or Mathematica's *^.
func (p *parser) acceptExponentMark() bool { return p.acceptHere("e", "E", " E", "*^") }

// mantissa reads digits with their repeats, groups and decimals.
func (p *parser) mantissa() (*decimal, error) {
	d, lead := new(decimal), p.run()
	if lead == "" && p.mark() != '.' {
		return nil, p.unexpected()
	}
	if p.peek() == '{' {
		return d, p.repeats(d, lead)
	}
	d.pieces = []piece{{lead, 1}}
	mark, start := p.mark(), p.rest
	count, regular := p.skipGroups(lead, mark)
	if mark == '.' && count == 1 && p.mark() != ',' { // one point is a decimal point
		p.rest = start
		p.decimals(d, ".", regular)
		return d, nil
	}
	if count > 0 && !regular {
		return nil, p.badGroups(mark, count)
	}
	if count > 0 {
		d.pieces = append(d.pieces, piece{strings.ReplaceAll(p.since(start), string(mark), ""), 1})
	}
	switch {
	case mark != ',' && p.mark() == ',':
		return d, p.decimalComma(d)
	case mark != '.' && p.peek() == '.':
		p.decimals(d, ".", count > 0)
	case mark == ',' && count == 1:
		d.doubt = ','
	}
	if count > 0 && p.mark() != 0 {
		return nil, p.mixedMarks()
	}
	return d, nil
}

// mark returns the next character if it can stand between digits and a digit follows, or else 0.
func (p *parser) mark() byte {
	if len(p.rest) > 1 && isDigit(p.rest[1]) && strings.IndexByte(",. '", p.rest[0]) >= 0 {
		return p.rest[0]
	}
	return 0
}

func isDigit(char byte) bool { return '0' <= char && char <= '9' }

// skipGroups skips the groups that one mark sets off after lead. They are regular if
// they are thousands, or the lakhs and crores of 1,00,00,000.
func (p *parser) skipGroups(lead string, mark byte) (count int, regular bool) {
	thousands, lakhs := len(lead) <= 3, len(lead) <= 2 && mark == ','
	size := 0
	for ; mark != 0 && p.mark() == mark; count++ {
		if count > 0 {
			thousands, lakhs = thousands && size == 3, lakhs && size == 2
		}
		p.rest = p.rest[1:]
		size = len(p.digits())
	}
	return count, lead != "" && lead[0] != '0' && size == 3 && (thousands || lakhs)
}

// decimals reads a decimal mark and the digits after it, if one comes next.
func (p *parser) decimals(d *decimal, mark string, mayBeThousands bool) {
	if !p.acceptHere(mark) {
		return
	}
	fraction := p.digits()
	d.pieces = append(d.pieces, piece{fraction, 1})
	d.shift = -int64(len(fraction))
	if mayBeThousands && len(fraction) == 3 {
		d.doubt = mark[0]
	}
}

// decimalComma reads the end of 1.000,00, where another mark has set off the thousands.
func (p *parser) decimalComma(d *decimal) error {
	p.decimals(d, ",", true)
	if d.doubt != 0 {
		return p.mixedMarks()
	}
	return nil
}

// repeats reads the compact form, whose first digits have been read.
func (p *parser) repeats(d *decimal, digits string) error {
	for digits != "" && p.acceptHere("{") {
		times, err := p.count()
		if err != nil {
			return err
		}
		if !p.acceptHere("}") {
			return p.unexpected()
		}
		last := len(digits) - 1
		d.pieces = append(d.pieces, piece{digits[:last], 1}, piece{digits[last:], times})
		digits = p.run()
	}
	d.pieces = append(d.pieces, piece{digits, 1})
	p.decimals(d, ".", true)
	return nil
}

func (p *parser) badGroups(mark byte, count int) error {
	remedy := "give one number, with groups of three digits or none"
	if mark == ',' && count == 1 {
		remedy = "write decimals with a point, and thousands in groups of three"
	}
	return refusal.Input("%s is ambiguous, since %q does not set off thousands there: %s",
		refusal.Quote(p.text), string(mark), remedy)
}

func (p *parser) mixedMarks() error {
	return refusal.Input("%s is ambiguous, since it mixes marks: set off thousands alike, decimals with a point",
		refusal.Quote(p.text))
}

// count reads an exponent or a repeat. One past any limit comes back as 2⁶² − 1.
func (p *parser) count() (int64, error) {
	digits := p.digits()
	if digits == "" {
		return 0, p.unexpected()
	}
	count, _ := strconv.ParseInt(digits, 10, 63) // out of range, it gives the largest
	return count, nil
}

func (p *parser) inBase(base int, alphabet string) (term, error) {
	start := p.rest
	p.rest = strings.TrimLeft(p.rest, alphabet+"_")
	digits := strings.ReplaceAll(p.since(start), "_", "")
	if digits == "" {
		return term{}, p.unexpected()
	}
	return p.sized(float64(len(digits))*math.Log10(float64(base)), func() Integer {
		x, _ := new(big.Int).SetString(digits, base)
		return fromBig(x)
	})
}

// run reads digits with single underscores between them, and returns the digits.
func (p *parser) run() string {
	start := p.rest
	for p.digits() != "" && len(p.rest) > 1 && p.rest[0] == '_' && isDigit(p.rest[1]) {
		p.rest = p.rest[1:]
	}
	return strings.ReplaceAll(p.since(start), "_", "")
}

// digits skips the decimal digits that come next, and returns them.
func (p *parser) digits() string {
	text, end := p.rest, 0
	for end < len(text) && isDigit(text[end]) {
		end++
	}
	p.rest = text[end:]
	return text[:end]
}
