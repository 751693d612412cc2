package expr

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

const superscripts = numeral.Superscripts + "⁺⁻"

func lowered(char rune) rune { return rune("0123456789+-"[slices.Index([]rune(superscripts), char)]) }

func (p *parser) power() (term, error) {
	p.depth++
	defer func() { p.depth-- }()
	if p.depth > Deepest {
		return term{}, refusal.Limit("%s is nested more than %d deep", refusal.Quote(p.text), Deepest).
			Advise("simplify it")
	}
	p.skipSpace()
	start := p.rest
	base, err := p.atom()
	if err != nil {
		return term{}, err
	}
	var exponent term
	switch {
	case strings.ContainsRune(superscripts, p.peek()):
		exponent, err = p.superscript()
	case p.accept("^", "**"):
		exponent, err = p.exponent()
	default:
		return base, nil
	}
	if err != nil {
		return term{}, err
	}
	return p.raised(base, exponent, p.since(start))
}

func (p *parser) superscript() (term, error) {
	start := p.rest
	p.rest = strings.TrimLeft(p.rest, superscripts)
	above := parser{text: p.text, rest: strings.Map(lowered, p.since(start)), maxDigits: p.maxDigits, ctx: p.ctx}
	return above.all()
}

// exponent reads what follows a ^.
func (p *parser) exponent() (term, error) {
	if p.accept("{") {
		return p.enclosed("}")
	}
	negative := p.sign()
	t, err := p.power()
	if err != nil || !negative {
		return t, err
	}
	return p.negated(t)
}

func (p *parser) raised(base, exponent term, source string) (term, error) {
	base, err := p.whole(base)
	if err != nil {
		return term{}, err
	}
	exponent, err = p.whole(exponent)
	if err != nil {
		return term{}, err
	}
	if exponent.log > longestExponent {
		return p.sized(math.Inf(1), nil)
	}
	times := exponent.value().Signed()
	if base.log <= longestExponent { // the exact size of a short base keeps the estimate close
		value := base.value()
		base.log = log10(value.Number)
		if value.Signed().Cmp(big.NewInt(10)) == 0 && times.BitLen() < 62 {
			return term{decimal: powerOfTen(times.Int64(), source)}, nil
		}
		if value.Signed().CmpAbs(big.NewInt(1)) == 0 {
			times.Abs(times)
		}
	}
	if times.Sign() < 0 {
		return term{}, p.notWhole(source)
	}
	log := 0.0
	if base.log > 0 {
		count, _ := times.Float64()
		log = count * base.log
	}
	return p.sized(log, func() Integer { return raise(base.value().Signed(), times) })
}

func raise(x, times *big.Int) Integer {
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
