// Package expr reads whole numbers exactly, as people write them:
// 199,981, 9.465e9, 0x3e8, 109{88}810 or 10^92+10^91-190.
//
// The whole text is parsed and sized before any long arithmetic starts, so what
// is too large is refused at once.
package expr

import (
	"math"
	"math/big"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/labelseq/stickers/internal/numeral"
	"github.com/labelseq/stickers/internal/refusal"
)

const (
	// Deepest is how far parentheses and powers can nest.
	Deepest = 100

	// longestExponent is the most digits that an exponent, or any step towards it, can have.
	longestExponent = 1000
)

// An Integer is a number with a sign.
type Integer struct {
	numeral.Number
	Negative bool
}

// Signed returns the integer as a new big.Int.
func (i Integer) Signed() *big.Int {
	x := i.Big()
	if i.Negative {
		x.Neg(x)
	}
	return x
}

func fromBig(x *big.Int) Integer { return Integer{numeral.FromBig(x), x.Sign() < 0} }

// A term is a parsed value that has not been computed yet.
type term struct {
	log   float64 // at least log₁₀ of its size; it guards limits, and never reaches a result
	value func() Integer
}

type parser struct {
	text, rest string
	maxDigits  int64
	depth      int
}

// Parse reads an integer. It refuses one that has, or passes through, more than maxDigits decimal digits.
func Parse(text string, maxDigits int64) (Integer, error) {
	p := parser{text: text, rest: text, maxDigits: maxDigits}
	t, err := p.sum()
	if err != nil {
		return Integer{}, err
	}
	if p.skipSpace(); p.rest != "" {
		return Integer{}, p.unexpected()
	}
	value := t.value()
	value.Negative = value.Negative && !value.IsZero()
	return value, nil
}

// Natural is Parse for a number that cannot be negative.
func Natural(text string, maxDigits int64) (numeral.Number, error) {
	value, err := Parse(text, maxDigits)
	if err == nil && value.Negative {
		err = refusal.Input("%s is negative: give a number from 0 up", refusal.Quote(text))
	}
	return value.Number, err
}

// Between is Parse for a number from low to high.
func Between(text string, low, high int64) (int64, error) {
	value, err := Parse(text, longestExponent)
	switch x := value.Signed(); {
	case err != nil && !refusal.IsLimit(err):
		return 0, err
	case err != nil || x.Cmp(big.NewInt(high)) > 0:
		return 0, refusal.Limit("%s is too large: use %d to %d", refusal.Quote(text), low, high)
	case x.Cmp(big.NewInt(low)) < 0:
		return 0, refusal.Input("%s is too small: use %d to %d", refusal.Quote(text), low, high)
	default:
		return x.Int64(), nil
	}
}

func (p *parser) sum() (term, error) {
	var terms []term
	log := 0.0
	for negative := p.sign(); ; negative = p.sign() {
		t, err := p.product()
		if err != nil {
			return t, err
		}
		if negative {
			t = t.negated()
		}
		terms, log = append(terms, t), max(log, t.log)
		if p.skipSpace(); !strings.ContainsRune("+-−", p.peek()) {
			break
		}
	}
	return p.combine(terms, log+math.Log10(float64(len(terms))), (*big.Int).Add)
}

func (t term) negated() term {
	return term{t.log, func() Integer {
		value := t.value()
		value.Negative = !value.Negative
		return value
	}}
}

func (p *parser) sign() (negative bool) { return !p.accept("+") && p.accept("-", "−") }

func (p *parser) product() (term, error) {
	var terms []term
	log := 0.0
	for more := true; more; more = p.accept("*", "×", "·") {
		t, err := p.power()
		if err != nil {
			return t, err
		}
		terms, log = append(terms, t), log+t.log
	}
	return p.combine(terms, log, (*big.Int).Mul)
}

func (p *parser) combine(terms []term, log float64, operation func(z, x, y *big.Int) *big.Int) (term, error) {
	if len(terms) == 1 {
		return terms[0], nil
	}
	return p.sized(log, func() Integer {
		result := terms[0].value().Signed()
		for _, t := range terms[1:] {
			operation(result, result, t.value().Signed())
		}
		return fromBig(result)
	})
}

func (p *parser) power() (term, error) {
	if p.depth++; p.depth > Deepest {
		return term{}, refusal.Limit("%s is nested more than %d deep: simplify it", refusal.Quote(p.text), Deepest)
	}
	defer func() { p.depth-- }()
	base, err := p.atom()
	if err != nil || !p.accept("^", "**") {
		return base, err
	}
	negative := p.sign()
	exponent, err := p.power()
	if err != nil {
		return exponent, err
	}
	if exponent.log > longestExponent {
		return p.sized(math.Inf(1), nil)
	}
	times := exponent.value().Signed()
	if times.Sign() != 0 && negative != (times.Sign() < 0) {
		return term{}, p.notWhole()
	}
	times.Abs(times)
	if base.log <= longestExponent { // the exact size of a short base keeps the estimate close
		base.log = log10(base.value().Number)
	}
	log := 0.0
	if count, _ := times.Float64(); base.log > 0 {
		log = count * base.log
	}
	return p.sized(log, func() Integer { return raise(base.value(), times) })
}

func raise(base Integer, times *big.Int) Integer {
	x := base.Signed()
	if x.Cmp(big.NewInt(10)) == 0 { // its digits need no arithmetic
		digits := make([]numeral.Digit, times.Int64()+1)
		digits[0] = 1
		return Integer{Number: numeral.FromDigits(digits, 10)}
	}
	if x.Cmp(big.NewInt(2)) == 0 {
		return fromBig(x.Lsh(big.NewInt(1), uint(times.Int64())))
	}
	return fromBig(x.Exp(x, times, nil))
}

// log10 returns log₁₀ n, and 0 for 0.
func log10(n numeral.Number) float64 {
	digits := n.Digits(10)
	lead := 0.0
	for _, digit := range slices.Backward(digits[:min(len(digits), 15)]) {
		lead = lead/10 + float64(digit)
	}
	return max(0, float64(len(digits)-1)+math.Log10(lead))
}

func (p *parser) atom() (term, error) {
	if !p.accept("(") {
		return p.literal()
	}
	t, err := p.sum()
	if err == nil && !p.accept(")") {
		err = p.unexpected()
	}
	return t, err
}

func (p *parser) sized(log float64, value func() Integer) (term, error) {
	switch {
	case log < float64(p.maxDigits):
		return term{log, value}, nil
	case log > 1e18:
		return term{}, refusal.Limit("%s has over 10^18 digits, and the limit is %d: use a smaller number", refusal.Quote(p.text), p.maxDigits)
	}
	return term{}, refusal.Limit("%s needs %d digits or more, and the limit is %d: use a smaller number",
		refusal.Quote(p.text), int64(log)+1, p.maxDigits)
}

func (p *parser) skipSpace() { p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace) }

func (p *parser) peek() rune {
	char, _ := utf8.DecodeRuneInString(p.rest)
	return char
}

// accept skips spaces and one of the symbols, if one comes next.
func (p *parser) accept(symbols ...string) bool {
	p.skipSpace()
	for _, symbol := range symbols {
		if rest, found := strings.CutPrefix(p.rest, symbol); found {
			p.rest = rest
			return true
		}
	}
	return false
}

func (p *parser) unexpected() error {
	const remedy = "write it like 199981, 1e10 or 2^64"
	switch {
	case strings.TrimSpace(p.text) == "":
		return refusal.Input("the number is empty: %s", remedy)
	case p.rest == "":
		return refusal.Input("%s ends too early: %s", refusal.Quote(p.text), remedy)
	case p.peek() == '/':
		return refusal.Input("%s is a fraction: only whole numbers can be read, with + - * and ^", refusal.Quote(p.text))
	}
	return refusal.Input("%s is not a number, from %s on: %s", refusal.Quote(p.text), refusal.Quote(p.rest), remedy)
}

func (p *parser) notWhole() error {
	return refusal.Input("%s is not a whole number", refusal.Quote(p.text))
}
