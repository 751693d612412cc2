package rules

import (
	"math/big"
	"strings"
	"unicode"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A ruleReader reads the body of one rule.
type ruleReader struct {
	*parser
	set    *Set
	before *Rule // the rule that precedes it
	head   Rule  // its line, base and divisor
}

// read returns the rules that a body stands for: one, or in a rare case two.
//
// ICU reads "20: twenty[->>];" as "20: twenty; 21: twenty->>;". A rule that
// writes a remainder, and whose base is no multiple of its divisor, then leaves
// the multiples to the rule before it. Bases is how many the rules take up.
//
// ICU does that only to a rule that states a round base. Any other always writes what is in its brackets.
func (r ruleReader) read(s statement) (_ []*Rule, bases int64, err error) {
	long, short, err := r.readBrackets(strings.TrimPrefix(s.body, "'"))
	if err != nil {
		return nil, 0, err
	}
	rule, err := r.readParts(long)
	if err != nil {
		return nil, 0, err
	}
	writesRemainder := strings.Contains(long, ">")
	isBaseRound := new(big.Int).Rem(rule.Base, rule.Divisor).Sign() == 0
	if writesRemainder && !isBaseRound {
		rule.Round = r.before
	}
	if !strings.Contains(s.body, "[") || s.label == "" || !isBaseRound || rule.Base.Sign() == 0 {
		return []*Rule{rule}, 1, nil
	}
	round, err := r.readParts(short)
	if err != nil {
		return nil, 0, err
	}
	if writesRemainder && rule.Divisor.BitLen() > 1 {
		rule.Round = round
		return []*Rule{rule}, 2, nil
	}
	rule.Base = new(big.Int).Add(rule.Base, big.NewInt(1))
	return []*Rule{round, rule}, 2, nil
}

// readBrackets turns "a[b|c]d" into "abd" and "acd", and "a[b]d" into "abd" and "ad".
func (r ruleReader) readBrackets(body string) (long, short string, err error) {
	if !strings.ContainsAny(body, "[]") {
		return body, body, nil
	}
	before, rest, _ := strings.Cut(body, "[")
	inside, after, closed := strings.Cut(rest, "]")
	if !closed || strings.ContainsAny(before+inside+after, "[]") {
		return "", "", fault(r.head.Line, "the brackets do not match: a rule can have one [ and, after it, one ]")
	}
	usual, round, _ := strings.Cut(inside, "|")
	return before + usual + after, before + round + after, nil
}

func (r ruleReader) readParts(text string) (*Rule, error) {
	rule := r.head
	for text != "" {
		part, rest, err := r.readPart(text)
		if err != nil {
			return nil, err
		}
		rule.Parts, text = append(rule.Parts, part), rest
		rule.Nameless = rule.Nameless || writesDigits(part)
		if rule.Count(Quotient)+rule.Count(Remainder)+rule.Count(Whole) > 2 || rule.Count(Plural) > 1 {
			return nil, fault(rule.Line, "a rule can write two numbers and one plural: move the rest to another set")
		}
	}
	if rule.Nameless {
		rule.Parts = nil
	}
	return &rule, nil
}

func writesDigits(part Part) bool {
	isDigit := func(char rune) bool { return unicode.In(char, unicode.Nd, unicode.No) }
	switch part.Kind {
	case Text:
		return strings.ContainsFunc(part.Text, isDigit)
	case Plural:
		texts := strings.Join(part.Forms.Texts[:], "")
		return strings.ContainsFunc(texts, isDigit) || strings.Contains(texts, "#")
	}
	return part.Set == nil
}

// readPart reads the part with which a text begins.
func (r ruleReader) readPart(text string) (part Part, rest string, err error) {
	switch {
	case strings.HasPrefix(text, "$("):
		return r.readPlural(text)
	case strings.HasPrefix(text, ">>>"): // the remainder goes to the rule before, whatever its size
		only := *r.before
		only.Base = new(big.Int)
		return Part{Kind: Remainder, Set: &Set{Name: r.set.Name, Rules: []*Rule{&only}}}, text[3:], nil
	case text[0] == '<':
		return r.readCall(Quotient, text)
	case text[0] == '>':
		return r.readCall(Remainder, text)
	case text[0] == '=':
		return r.readCall(Whole, text)
	}
	plain, _, _ := strings.Cut(text, "$(")
	if end := strings.IndexAny(plain, "<>="); end >= 0 {
		plain = plain[:end]
	}
	return Part{Kind: Text, Text: plain}, text[len(plain):], nil
}

// readCall reads "<<", "<%set<" or "<#,##0<", or the like with > or =. The last, a format of digits, has no Set.
func (r ruleReader) readCall(kind Kind, text string) (part Part, rest string, err error) {
	sign := text[:1]
	name, rest, closed := strings.Cut(text[1:], sign)
	switch {
	case closed && name == "" && kind != Whole:
		return Part{Kind: kind, Set: r.set}, rest, nil
	case !closed || name == "" || !strings.Contains("%#0", name[:1]):
		return part, "", fault(r.head.Line, "%s has no meaning: write <<, >>, or a set's name between two signs, "+
			"as in =%%main=", refusal.Quote(text))
	case name[0] != '%':
		return Part{Kind: kind}, rest, nil
	case r.sets[name] == nil:
		return part, "", fault(r.head.Line, "there is no set %s: define it, or correct the name", refusal.Quote(name))
	case r.fractions[name]:
		return part, "", fault(r.head.Line, "the set %s names fractions: use another", refusal.Quote(name))
	}
	return Part{Kind: kind, Set: r.sets[name]}, rest, nil
}
