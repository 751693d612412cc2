// Package rules reads and runs rules for number names in the syntax of ICU's
// RuleBasedNumberFormat (Unicode Technical Standard #35, part 3).
//
// A set is a list of rules, each for the numbers from its base up to the next
// rule's. A rule divides the number, and writes text and the names of the
// quotient and the remainder. With
//
//	100: << hundred[ >>];
//
// 342 is the name of 3, " hundred ", and the name of 42. For 300 the part in
// brackets is left out. Only whole numbers from 0 are named here, so rules for
// fractions and negative numbers are passed over.
package rules

import (
	"math/big"
	"sort"
	"strings"

	"golang.org/x/text/language"
)

// Limits on rules.
const (
	MostBytes   = 1 << 20 // of their text
	MostDigits  = 66      // of a number that has a name
	LongestName = 20_000  // bytes and parts that go into one name
)

// A File is the sets of one text.
type File struct {
	Public  []*Set // those that name whole numbers and have one % before their name
	Default *Set
	Locale  language.Tag // from "%%locale: TAG;", or und; it decides the plural forms
	Content string       // the rules, without comments and layout
}

// A Set is one way to name numbers.
type Set struct {
	Name  string  // without its % signs
	Rules []*Rule // by base, of which the first is 0
}

// A Rule names the numbers from its base up to the next rule's.
type Rule struct {
	Line          int
	Base, Divisor *big.Int
	Parts         []Part

	// Nameless marks a rule that writes digits, or stands for numbers that have no rule. It has no parts.
	Nameless bool

	// Round, if set, takes this rule's place for the multiples of its divisor. It has no Round of its own.
	Round *Rule
}

// A Kind says what a Part writes.
type Kind int

// The kinds of part, and how a rule writes them.
const (
	Text      Kind = iota
	Quotient       // <<
	Remainder      // >>
	Whole          // =%set=
	Plural         // $(cardinal,one{…}other{…})$
)

// A Part is one piece of what a rule writes.
type Part struct {
	Kind  Kind
	Text  string // for Text
	Set   *Set   // which names the Quotient, the Remainder or the Whole
	Forms *Forms // for Plural, among which the quotient chooses
}

// Find returns the rule in whose range x lies.
func (s *Set) Find(x *big.Int) *Rule {
	above := sort.Search(len(s.Rules), func(i int) bool { return s.Rules[i].Base.Cmp(x) > 0 })
	return s.Rules[above-1]
}

// Count returns how many of the rule's parts are of a kind.
func (r *Rule) Count(kind Kind) int {
	count := 0
	for _, part := range r.Parts {
		if part.Kind == kind {
			count++
		}
	}
	return count
}

// Divides reports whether the rule's divisor has any bearing on what it writes.
func (r *Rule) Divides() bool {
	return r.Round != nil || r.Count(Text)+r.Count(Whole) < len(r.Parts)
}

// Spell returns the name of x ≥ 0. There is none if the rules fall back to
// digits, have no rule for it, or go on past LongestName, as they do in a loop.
func (s *Set) Spell(x *big.Int) (name string, ok bool) {
	var w writer
	if !w.write(s, x) {
		return "", false
	}
	return w.name.String(), true
}

type writer struct {
	name  strings.Builder
	parts int
}

func (w *writer) write(set *Set, x *big.Int) bool {
	rule := set.Find(x)
	var quotient, remainder big.Int
	if rule.Divides() {
		quotient.QuoRem(x, rule.Divisor, &remainder)
	}
	if rule.Round != nil && remainder.Sign() == 0 {
		rule = rule.Round
		quotient.QuoRem(x, rule.Divisor, &remainder)
	}
	for _, part := range rule.Parts {
		w.parts++
		ok := w.parts+w.name.Len() <= LongestName
		switch part.Kind {
		case Text:
			w.name.WriteString(part.Text)
		case Plural:
			w.name.WriteString(part.Forms.For(&quotient))
		case Quotient:
			ok = ok && w.write(part.Set, &quotient)
		case Remainder:
			ok = ok && w.write(part.Set, &remainder)
		case Whole:
			ok = ok && w.write(part.Set, x)
		}
		if !ok {
			return false
		}
	}
	return !rule.Nameless
}
