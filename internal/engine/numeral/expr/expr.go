// Package expr reads whole numbers exactly, as people write them:
// 199,981, 9.465e9, 1.5×10¹⁰, 0x3e8, 109{88}810 or 10^92+10^91-190.
//
// The whole text is parsed and sized before any long arithmetic starts, so what
// is too large is refused at once.
package expr

import (
	"context"
	"math"
	"math/big"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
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

	decimal *decimal // if set, it stands in for both until [parser.whole]
}

type parser struct {
	text, rest string
	maxDigits  int64
	depth      int
	ctx        context.Context // of the computing; once it has ended, values have no meaning
}

// all reads the rest of the text.
func (p *parser) all() (term, error) {
	t, err := p.sum()
	if err != nil {
		return term{}, err
	}
	p.skipSpace()
	if p.rest != "" {
		return term{}, p.unexpected()
	}
	return p.whole(t)
}

func (p *parser) sum() (term, error) {
	var terms []term
	for more := true; more; more = p.comesNext("+", "-") {
		negative := p.sign()
		t, err := p.product()
		if err == nil && negative {
			t, err = p.negated(t)
		}
		if err != nil {
			return term{}, err
		}
		terms = append(terms, t)
	}
	return p.combine(terms, (*big.Int).Add, func(logs []float64) float64 {
		return slices.Max(logs) + math.Log10(float64(len(logs)))
	})
}

func (p *parser) negated(t term) (term, error) {
	t, err := p.whole(t)
	return term{log: t.log, value: func() Integer {
		value := t.value()
		value.Negative = !value.Negative
		return value
	}}, err
}

func (p *parser) sign() (negative bool) { return !p.accept("+") && p.accept("-", "–") }

func (p *parser) product() (term, error) {
	var factors []term
	p.skipSpace()
	start := p.rest
	for more := true; more; more = p.acceptTimes() {
		t, err := p.power()
		if err != nil {
			return term{}, err
		}
		factors = append(factors, t)
	}
	factors = absorbPowersOfTen(factors)
	if len(factors) == 1 && factors[0].decimal != nil {
		factors[0].decimal.source = p.since(start)
	}
	return p.combine(factors, (*big.Int).Mul, func(logs []float64) (total float64) {
		for _, log := range logs {
			total += log
		}
		return total
	})
}

// acceptTimes skips a sign of multiplication. The letter x is one only before a 10.
func (p *parser) acceptTimes() bool {
	if p.comesNext("x10", "X10", "x 10", "X 10") {
		return p.accept("x", "X")
	}
	return p.accept("*", "×", "·", "⋅", "∙", "•", "∗", "✕", "✖", "⨯", "\u2062")
}

// An operation sets z to x and y combined.
type operation func(z, x, y *big.Int) *big.Int

// combine joins terms by an operation, whose result's log follows from theirs.
func (p *parser) combine(terms []term, join operation, logOf func([]float64) float64) (term, error) {
	if len(terms) == 1 {
		return terms[0], nil
	}
	logs := make([]float64, len(terms))
	for i := range terms {
		t, err := p.whole(terms[i])
		if err != nil {
			return term{}, err
		}
		terms[i], logs[i] = t, t.log
	}
	return p.sized(logOf(logs), func() Integer {
		result := terms[0].value().Signed()
		for i := 1; i < len(terms) && p.ctx.Err() == nil; i++ {
			join(result, result, terms[i].value().Signed())
		}
		return fromBig(result)
	})
}

func (p *parser) atom() (term, error) {
	if p.accept("(") {
		return p.enclosed(")")
	}
	return p.literal()
}

func (p *parser) enclosed(closing string) (term, error) {
	t, err := p.sum()
	if err == nil && !p.accept(closing) {
		err = p.unexpected()
	}
	return t, err
}

func (p *parser) sized(log float64, value func() Integer) (term, error) {
	switch {
	case log < float64(p.maxDigits):
		return term{log: log, value: value}, nil
	case log > 1e18:
		return term{}, refusal.Limit("%s has over 10^18 digits, and the limit is %d",
			refusal.Quote(p.text), p.maxDigits).Advise("use a smaller number")
	}
	return term{}, refusal.Past(refusal.Digits, "%s needs %d digits or more, and the limit is %d",
		refusal.Quote(p.text), int64(log)+1, p.maxDigits).Advise("use a smaller number").Needing(int64(log) + 1)
}

func (p *parser) skipSpace() { p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace) }

func (p *parser) peek() rune {
	char, _ := utf8.DecodeRuneInString(p.rest)
	return char
}

// since returns what has been read since start was the rest.
func (p *parser) since(start string) string { return start[:len(start)-len(p.rest)] }

// comesNext skips spaces, and reports whether one of the symbols follows.
func (p *parser) comesNext(symbols ...string) bool {
	p.skipSpace()
	return slices.ContainsFunc(symbols, func(symbol string) bool { return strings.HasPrefix(p.rest, symbol) })
}

// accept skips spaces and one of the symbols, if one comes next.
func (p *parser) accept(symbols ...string) bool {
	p.skipSpace()
	return p.acceptHere(symbols...)
}

// acceptHere is accept with no spaces before the symbol.
func (p *parser) acceptHere(symbols ...string) bool {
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
		return refusal.Input("%s is a fraction: only whole numbers can be read, with + - * and ^",
			refusal.Quote(p.text))
	}
	return refusal.Input("%s is not a number, from %s on: %s",
		refusal.Quote(p.text), refusal.Quote(p.rest), remedy)
}

// notWhole blames the part of the text that is not whole, since the text itself may be, as 1.5*2 is.
func (p *parser) notWhole(part string) error {
	part = strings.TrimSpace(part)
	if part == strings.TrimSpace(formula(p.text)) {
		return refusal.Input("%s is not a whole number", refusal.Quote(p.text))
	}
	return refusal.Input("%s is not a whole number: every part of %s must be one, as 15 and 1.5*10^10 are",
		refusal.Quote(part), refusal.Quote(p.text))
}
