// Package compile turns the rules of a language, and a sticker, into a machine
// for the general solver. docs/names.md has the argument that it is exact.
//
// The sticker's automaton, run over a number's name, gives some hits and a last
// state. That is a function of the number's digits, and a diagram holds it
// (diagram.go). A rule writes texts and names one after the other, so its
// diagram is made from theirs. The nodes of the whole language's diagram are
// then the states of the machine (machine.go), and none could be spared.
package compile

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/engine/names/rules"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// A compiler makes diagrams whose outcomes are states of the sticker's automaton.
type compiler struct {
	*forest
	language   *language.Language
	step       func(state int, letter rune) (next, hits int)
	mostInName int32 // hits

	texts map[textKey]diagram
	names map[namesKey]diagram
	forms map[formsKey]diagram
}

type textKey struct {
	text  string
	state int
}

type namesKey struct {
	set   *rules.Set
	block block
	state int
}

type formsKey struct {
	grammar *rules.Grammar
	block   block
}

// divisionWork is about how many nodes take as long as one division of a block.
const divisionWork = 2

// firstPeriod is the block from rules.PeriodStart that holds one rules.Period.
var firstPeriod = block{"10", 2}

// unfinished stands among compiler.names for a diagram that is being made.
var unfinished = leaf(0).plus(-1)

func newCompiler(l *language.Language, s language.Sticker) *compiler {
	c := &compiler{forest: newForest(), language: l, mostInName: rules.LongestName,
		texts: map[textKey]diagram{}, names: map[namesKey]diagram{}, forms: map[formsKey]diagram{}}
	if !s.AnyOf {
		c.step = pattern.New(s.Letters, s.Overlap).Step
		return c
	}
	c.step = func(_ int, letter rune) (next, hits int) { return 0, int(s.Weight(letter)) }
	if s.Weights != nil {
		c.mostInName *= limit.LetterWeight
	}
	return c
}

// tapes returns the diagram of a block's labels. Numbers that are no tapes have no hits.
func (c *compiler) tapes(b block, end *big.Int) diagram {
	switch {
	case b == block{} || b.first().Cmp(end) >= 0:
		return leaf(0)
	case b.prefix != "" && b.last().Cmp(end) < 0:
		return c.add(c.ofSet(c.language.Rules(), b, 0), leaf(0)) // the last state is of no more use
	}
	return c.branch(b.free-1, func(digit int) diagram { return c.tapes(b.child(digit), end) })
}

// ofSet returns the diagram of the names that a set gives to a block, read from a state.
// For a number that has no name it can be anything, as no label holds that name.
func (c *compiler) ofSet(set *rules.Set, b block, state int) diagram {
	key := namesKey{set, b, state}
	d, known := c.names[key]
	switch {
	case c.isExhausted():
		return leaf(0)
	case known && d != unfinished:
		return d
	case known && b.free == 0: // a loop, so no name
		return leaf(0)
	case known: // a loop for some of the numbers, which smaller blocks set apart
		return c.branch(b.free-1, func(digit int) diagram { return c.ofSet(set, b.child(digit), state) })
	}
	c.work++
	c.names[key] = unfinished
	rule := set.Find(b.first())
	if rule == set.Find(b.last()) {
		d = c.ofRule(rule, b, state)
	} else {
		d = c.branch(b.free-1, func(digit int) diagram { return c.ofSet(set, b.child(digit), state) })
	}
	if d.hits > c.mostInName { // all too long to be names
		d = leaf(0)
	}
	c.names[key] = d
	return d
}

// ofRule returns the diagram of what a rule writes for a block.
func (c *compiler) ofRule(rule *rules.Rule, b block, state int) diagram {
	if !rule.Divides() {
		return c.ofParts(rule.Parts, b, division{}, state)
	}
	c.work += divisionWork
	divided, ok := b.divide(rule.Divisor)
	if !ok {
		return c.branch(b.free-1, func(digit int) diagram { return c.ofRule(rule, b.child(digit), state) })
	}
	remainders := divided.remainders
	if rule.Round == nil || remainders.prefix != "" {
		return c.ofParts(rule.Parts, b, divided, state)
	}
	if remainders.free == 0 {
		return c.ofRule(rule.Round, b, state)
	}
	round, usual := c.ofRule(rule.Round, b, state), c.ofParts(rule.Parts, b, divided, state)
	return c.choose(c.remainderTest(remainders.free), 0, round, usual)
}

func (c *compiler) ofParts(parts []rules.Part, b block, divided division, state int) diagram {
	d := leaf(state)
	for _, part := range parts {
		d = c.then(d, func(state int) diagram { return c.ofPart(part, b, divided, state) })
	}
	return d
}

func (c *compiler) ofPart(part rules.Part, b block, divided division, state int) diagram {
	switch part.Kind {
	case rules.Whole:
		return c.ofSet(part.Set, b, state)
	case rules.Remainder:
		return c.ofSet(part.Set, divided.remainders, state)
	case rules.Quotient:
		return c.shift(c.ofSet(part.Set, divided.quotients, state), divided.remainders.free)
	case rules.Plural:
		forms := c.ofGrammar(part.Forms.Grammar, divided.quotients)
		word := c.then(forms, func(form int) diagram { return c.ofText(part.Forms.Texts[form], state) })
		return c.shift(word, divided.remainders.free)
	}
	return c.ofText(part.Text, state)
}

func (c *compiler) ofText(text string, state int) diagram {
	key := textKey{text, state}
	d, known := c.texts[key]
	if known {
		return d
	}
	total := 0
	for _, letter := range c.language.Letters(text) {
		next, hits := c.step(state, letter)
		state, total = next, total+hits
	}
	c.work += len(text) / radix
	c.texts[key] = leaf(state).plus(int32(min(total, int(c.mostInName)+1)))
	return c.texts[key]
}

// ofGrammar returns the diagram whose outcomes are the plural forms of a block's numbers.
func (c *compiler) ofGrammar(grammar *rules.Grammar, b block) diagram {
	if b.free == 0 {
		return leaf(grammar.Form(b.first()))
	}
	if b.free >= firstPeriod.free && b.first().Cmp(big.NewInt(rules.PeriodStart)) >= 0 {
		b = firstPeriod // the forms repeat
	}
	key := formsKey{grammar, b}
	d, known := c.forms[key]
	if !known {
		d = c.branch(b.free-1, func(digit int) diagram { return c.ofGrammar(grammar, b.child(digit)) })
		c.forms[key] = d
	}
	return d
}
