// Package cases describes the names of many numbers at once, without writing them.
//
// The English names of 200 to 999 fall into two cases:
//
//	the names of 2…9, then " hundred"
//	the names of 2…9, then " hundred ", then the names of 1…99
//
// Within a case every name of one piece meets every name of the others. So
// whatever is asked about all names can be asked about shorter ones instead.
// docs/names.md has the argument. The compiler uses none of this.
package cases

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/label/rules"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// mostCases bounds the work on rules that tie the parts of a name together.
const mostCases = 100_000

var errIntricate = refusal.Limit("the rules are too intricate, as their names fall into over %d cases: "+
	"divide by powers of 10, or end the names sooner with a rule such as 100000: =0=;", mostCases)

// A Case is the names that come of choosing one name from each piece, in every way, Copies times over.
type Case struct {
	Rule   *rules.Rule // nil if the case only hands its numbers on to the set's earlier rules
	Pieces []Piece
	Copies *big.Int
	first  *big.Int // the least of its numbers
}

// A Piece is a text, or else the names that a set gives to a run.
type Piece struct {
	Text  string
	Set   *rules.Set
	Run   Run
	scale *big.Int // what 1 in the run is worth in the case's numbers
}

// Split returns cases that hold the name of each number of a run once.
func Split(set *rules.Set, run Run) ([]Case, error) {
	var s splitter
	rule := set.Find(run.last())
	if run.First.Cmp(rule.Base) < 0 {
		var below Run
		below, run = run.cut(rule.Base)
		s.cases = []Case{{Pieces: []Piece{{Set: set, Run: below, scale: one}}, Copies: one, first: below.First}}
	}
	err := s.addRun(rule, run)
	return s.cases, err
}

type splitter struct{ cases []Case }

func (s *splitter) addRun(rule *rules.Rule, run Run) error {
	if !rule.Divides() {
		return s.addGrid(rule, grid{one, run, single(zero)})
	}
	grids, err := run.grids(rule.Divisor)
	if err != nil {
		return err
	}
	for _, g := range grids {
		if err := s.addGrid(rule, g); err != nil {
			return err
		}
	}
	return nil
}

// addGrid splits a grid until no two parts of the rule vary with the same thing.
func (s *splitter) addGrid(rule *rules.Rule, g grid) error {
	if len(s.cases) > mostCases {
		return errIntricate
	}
	if rule.Round != nil && g.remainders.First.Sign() == 0 {
		return s.addRound(rule, g)
	}
	byForm, err := splitByForm(rule, g.quotients)
	if err != nil {
		return err
	}
	wholes := rule.Count(rules.Whole)
	isWholeNoRun := wholes > 0 && g.quotients.varies() && g.remainders.varies()
	quotients, remainders := []Run{g.quotients}, []Run{g.remainders}
	switch {
	case byForm != nil:
		quotients = byForm
	case g.quotients.varies() && wholes+rule.Count(rules.Quotient) > 1:
		quotients, err = g.quotients.deal(g.quotients.Count)
	case g.remainders.varies() && wholes+rule.Count(rules.Remainder) > 1,
		isWholeNoRun && g.remainders.Count.Cmp(g.quotients.Count) < 0:
		remainders, err = g.remainders.deal(g.remainders.Count)
	case isWholeNoRun:
		quotients, err = g.quotients.deal(g.quotients.Count)
	default:
		s.cases = append(s.cases, newCase(rule, g))
		return nil
	}
	for _, q := range quotients {
		for _, r := range remainders {
			if err := s.addGrid(rule, grid{g.divisor, q, r}); err != nil {
				return err
			}
		}
	}
	return err
}

// addRound adds a grid whose first remainder is 0.
func (s *splitter) addRound(rule *rules.Rule, g grid) error {
	round := grid{g.divisor, g.quotients, single(zero)}
	if err := s.addRun(rule.Round, round.numbers()); err != nil || !g.remainders.varies() {
		return err
	}
	_, g.remainders = g.remainders.cut(one)
	return s.addGrid(rule, g)
}

// splitByForm returns nil if the rule's plural, if it has one, is the same for all the quotients.
// Otherwise it returns smaller runs.
func splitByForm(rule *rules.Rule, quotients Run) ([]Run, error) {
	if !quotients.varies() {
		return nil, nil
	}
	for _, part := range rule.Parts {
		if part.Kind != rules.Plural || isOneForm(part.Forms, quotients) {
			continue
		}
		// Many languages set only the first numbers apart. In the others the forms come round.
		_, rest := quotients.cut(add(quotients.First, one))
		period := quotients.period(big.NewInt(rules.Period))
		if isOneForm(part.Forms, rest) || period.Cmp(one) == 0 {
			return []Run{single(quotients.First), rest}, nil
		}
		return quotients.deal(period)
	}
	return nil, nil
}

func isOneForm(forms *rules.Forms, run Run) bool {
	text, start := forms.For(run.First), big.NewInt(rules.PeriodStart)
	x, last := new(big.Int).Set(run.First), run.last()
	for periodic := 0; periodic < rules.Period && x.Cmp(last) <= 0; x.Add(x, run.Step) {
		if forms.For(x) != text {
			return false
		}
		if x.Cmp(start) >= 0 {
			periodic++
		}
	}
	return true
}

func newCase(rule *rules.Rule, g grid) Case {
	c := Case{Rule: rule, Pieces: make([]Piece, len(rule.Parts)), Copies: one, first: g.first()}
	for i, part := range rule.Parts {
		switch part.Kind {
		case rules.Text:
			c.Pieces[i] = Piece{Text: part.Text}
		case rules.Plural:
			c.Pieces[i] = Piece{Text: part.Forms.For(g.quotients.First)}
		case rules.Quotient:
			c.Pieces[i] = Piece{Set: part.Set, Run: g.quotients, scale: g.divisor}
		case rules.Remainder:
			c.Pieces[i] = Piece{Set: part.Set, Run: g.remainders, scale: one}
		case rules.Whole:
			c.Pieces[i] = Piece{Set: part.Set, Run: g.numbers(), scale: one}
		}
	}
	if rule.Count(rules.Whole)+rule.Count(rules.Quotient) == 0 {
		c.Copies = g.quotients.Count
	}
	if rule.Count(rules.Whole)+rule.Count(rules.Remainder) == 0 {
		c.Copies = mul(c.Copies, g.remainders.Count)
	}
	return c
}
