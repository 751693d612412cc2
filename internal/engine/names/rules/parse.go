package rules

import (
	"math/big"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/language"

	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

type parser struct {
	locale    language.Tag
	sets      map[string]*Set
	fractions map[string]bool // the sets whose bases are denominators
}

// markup matches the start of XML or JSON.
var markup = lazy.Regexp(`^[\s\x{feff}]*(?:<[?!a-z]|[\[{]\s*["{])`)

// Parse reads rules. A fault is named with its line.
func Parse(text string) (*File, error) {
	if len(text) > MostBytes {
		return nil, refusal.Limit("the rules have %d bytes", len(text)).Advise("use at most %d", MostBytes)
	}
	if markup().MatchString(text) {
		return nil, refusal.Input("this is XML or JSON, and not rules as text: take the CLDR's text files, " +
			"such as ru-SpelloutRules.txt in its npm package cldr-rbnf")
	}
	sections, err := readSections(text)
	if err != nil {
		return nil, err
	}
	p := parser{sets: map[string]*Set{}, fractions: map[string]bool{}}
	for _, section := range sections {
		if err := p.declare(section); err != nil {
			return nil, err
		}
	}
	file := &File{Locale: p.locale, Content: content(sections)}
	for _, section := range sections {
		if section.name == localeSection || section.name == lenientSection || p.fractions[section.name] {
			continue
		}
		if err := p.define(section); err != nil {
			return nil, err
		}
		if !strings.HasPrefix(section.name, "%%") {
			file.Public = append(file.Public, p.sets[section.name])
		}
	}
	if len(file.Public) == 0 {
		return nil, refusal.Input("there is no public set of rules: begin one with a name such as %%main:")
	}
	file.Default = file.Public[len(file.Public)-1] // as in ICU
	if numbering := p.sets["%spellout-numbering"]; slices.Contains(file.Public, numbering) {
		file.Default = numbering
	}
	return file, nil
}

// declare notes what the rules of other sections need to know of this one.
func (p *parser) declare(s section) error {
	name := strings.TrimPrefix(s.name[1:], "%")
	switch {
	case name == "" || strings.ContainsFunc(name, isNotInName):
		return fault(s.line, "%s is no name for a set: use letters, digits and hyphens", refusal.Quote(s.name))
	case p.sets[s.name] != nil:
		return fault(s.line, "there is a set %s already: rename one of them", refusal.Quote(s.name))
	case len(s.statements) == 0:
		return fault(s.line, "the set %s has no rules: give it one, or remove it", refusal.Quote(s.name))
	case s.name == localeSection:
		return p.readLocale(s.statements[0])
	case s.name != lenientSection:
		p.sets[s.name] = &Set{Name: name}
	}
	for _, statement := range s.statements {
		_, after, found := strings.Cut(statement.body, ">%")
		if found && isFractionLabel(statement.label) {
			callee, _, _ := strings.Cut("%"+after, ">")
			p.fractions[callee] = p.fractions[callee] || callee != s.name
		}
	}
	return nil
}

func isNotInName(char rune) bool {
	return !unicode.In(char, unicode.L, unicode.M, unicode.N) && !strings.ContainsRune("-_.", char)
}

func isFractionLabel(label string) bool {
	return slices.Contains([]string{"x.x", "0.x", "x.0", "x,x", "0,x", "x,0"}, label)
}

func (p *parser) readLocale(s statement) (err error) {
	p.locale, err = language.Parse(strings.TrimSpace(s.body))
	if err != nil {
		return fault(s.line, "%s is no language tag: give one such as ru", refusal.Quote(s.body))
	}
	return nil
}

// define reads the rules of a section.
func (p *parser) define(s section) error {
	set := p.sets[s.name]
	previous := &Rule{Line: s.line, Base: new(big.Int), Divisor: big.NewInt(1), Nameless: true}
	set.Rules = []*Rule{previous}
	least, implied := new(big.Int), new(big.Int) // of the next rule: the least base, and that if it states none
	for _, statement := range s.statements {
		if isFractionLabel(statement.label) || slices.Contains([]string{"-x", "Inf", "NaN"}, statement.label) {
			continue
		}
		base, divisor, err := readLabel(statement, least, implied)
		if err != nil {
			return err
		}
		// ICU applies the rule before, where it turns to it, without a thought for round numbers.
		before := *previous
		before.Round = nil
		reader := ruleReader{p, set, &before, Rule{Line: statement.line, Base: base, Divisor: divisor}}
		rules, bases, err := reader.read(statement)
		if err != nil {
			return err
		}
		if base.Sign() == 0 {
			set.Rules = nil
		}
		set.Rules = append(set.Rules, rules...)
		previous = rules[len(rules)-1]
		least, implied = new(big.Int).Add(previous.Base, big.NewInt(1)), new(big.Int).Add(base, big.NewInt(bases))
	}
	return nil
}

// readLabel reads "BASE", "BASE/RADIX", or either with > signs. The divisor is
// the highest power of the radix up to the base, one power less for each >.
func readLabel(s statement, least, implied *big.Int) (base, divisor *big.Int, err error) {
	label := s.label
	if label == "" {
		label = implied.String()
	}
	numbers := strings.TrimRight(label, ">")
	baseText, radixText, hasRadix := strings.Cut(numbers, "/")
	if !hasRadix {
		radixText = "10"
	}
	base, radix := readNumber(baseText), readNumber(radixText)
	switch {
	case base == nil || radix == nil:
		return nil, nil, fault(s.line, "%s is no base for a rule: give a number up to 10^%d, such as 100 or 80/20",
			refusal.Quote(label), MostDigits)
	case radix.BitLen() < 2:
		return nil, nil, fault(s.line, "the radix is %v: use 2 or more", radix)
	case base.Cmp(least) < 0:
		return nil, nil, fault(s.line, "the rule for %v comes too late: put the rules in rising order", base)
	}
	exponent := len(label) - len(numbers)
	divisor = big.NewInt(1)
	for power := new(big.Int).Set(radix); power.Cmp(base) <= 0; power.Mul(power, radix) {
		if exponent > 0 {
			exponent--
		} else {
			divisor.Mul(divisor, radix)
		}
	}
	if exponent > 0 {
		return nil, nil, fault(s.line, "%s lowers the divisor below 1: remove a >", refusal.Quote(label))
	}
	return base, divisor, nil
}

// readNumber returns nil unless the text is a number up to 10^MostDigits, perhaps with its digits grouped.
func readNumber(text string) *big.Int {
	digits := strings.Map(func(char rune) rune {
		if char == ',' || char == '.' || isSpace(char) {
			return -1
		}
		return char
	}, text)
	tooLarge := len(digits) > MostDigits && digits != "1"+strings.Repeat("0", MostDigits)
	if tooLarge || strings.Trim(digits, "0123456789") != "" {
		return nil
	}
	number, _ := new(big.Int).SetString(digits, 10)
	return number
}
