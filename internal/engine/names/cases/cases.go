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
	"slices"

	"github.com/labelseq/stickers/internal/engine/names/rules"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// mostCases bounds the work on rules that tie the parts of a name together.
const mostCases = 100_000

var errIntricate = refusal.Past(refusal.Memory, "the rules are too intricate, as their names fall into over %d "+
	"cases: divide by powers of 10, or end the names sooner with a rule such as 100000", mostCases).Advise("=0=;")

// A Case is the names that come of choosing one name from each piece, in every way, Copies times over.
type Case struct {
	Rule   *rules.Rule // nil if the case only hands its numbers on to the set's earlier rules
	Pieces []Piece
	Copies *big.Int // below 0 to take back what another case has too many of
	first  *big.Int // the least of its numbers
}

// A Piece is a text, or else the names that a set gives to a progression.
type Piece struct {
	Text        string
	Set         *rules.Set
	Progression Progression
	scale       *big.Int // what 1 in the progression is worth in the case's numbers
}

// Split returns cases that hold the name of each number of a progression once.
func Split(set *rules.Set, progression Progression) ([]Case, error) {
	var s splitter
	rule := set.Find(progression.last())
	if progression.First.Cmp(rule.Base) < 0 {
		var below Progression
		below, progression = progression.cut(rule.Base)
		s.cases = []Case{{Pieces: []Piece{{Set: set, Progression: below, scale: one}}, Copies: one, first: below.First}}
	}
	err := s.addRun(rule, progression)
	return s.cases, err
}

type splitter struct{ cases []Case }

func (s *splitter) addRun(rule *rules.Rule, progression Progression) error {
	if !rule.Divides() {
		return s.addGrid(rule, grid{one, progression, single(zero)})
	}
	grids, err := progression.grids(rule.Divisor)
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
	if usual := usualRemainder(rule, g); usual != nil {
		return s.addUsual(rule, g, usual)
	}
	byForm, err := splitByForm(rule, g.quotients)
	if err != nil {
		return err
	}
	wholes := rule.Count(rules.Whole)
	isWholeNoRun := wholes > 0 && !g.isProgression()
	quotients, remainders := []Progression{g.quotients}, []Progression{g.remainders}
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

// usualRemainder is for a rule that writes both the whole number and its remainder, as in Portuguese.
// It returns the rule for the grid's last remainders, if that is plain text.
func usualRemainder(rule *rules.Rule, g grid) *rules.Rule {
	if rule.Count(rules.Whole) == 0 || rule.Count(rules.Remainder) == 0 || !g.remainders.varies() {
		return nil
	}
	usual := rule.Parts[slices.IndexFunc(rule.Parts, isRemainder)].Set.Find(g.remainders.last())
	if usual.Nameless || usual.Round != nil || usual.Count(rules.Text) < len(usual.Parts) {
		return nil
	}
	return usual
}

func isRemainder(part rules.Part) bool { return part.Kind == rules.Remainder }

// addUsual spares a case for each remainder. It adds the grid as if all of
// them had the usual text, and then puts right those that do not.
func (s *splitter) addUsual(rule *rules.Rule, g grid, usual *rules.Rule) error {
	plain, at := *rule, slices.IndexFunc(rule.Parts, isRemainder)
	plain.Parts = slices.Concat(rule.Parts[:at], []rules.Part{{Kind: rules.Text}}, usual.Parts, rule.Parts[at+1:])
	if err := s.addGrid(&plain, g); err != nil || g.remainders.First.Cmp(usual.Base) >= 0 {
		return err
	}
	g.remainders, _ = g.remainders.cut(usual.Base)
	done := len(s.cases)
	if err := s.addGrid(&plain, g); err != nil {
		return err
	}
	for i := done; i < len(s.cases); i++ {
		s.cases[i].Copies = new(big.Int).Neg(s.cases[i].Copies)
	}
	return s.addGrid(rule, g)
}

// splitByForm returns nil if the rule's plural, if it has one, is the same for all the quotients.
// Otherwise it returns smaller progressions.
func splitByForm(rule *rules.Rule, quotients Progression) ([]Progression, error) {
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
			return []Progression{single(quotients.First), rest}, nil
		}
		return quotients.deal(period)
	}
	return nil, nil
}

// isOneForm reports whether the same text goes with all the numbers of a progression.
func isOneForm(forms *rules.Forms, progression Progression) bool {
	text, x, step := forms.For(progression.First), rules.Reduce(progression.First), rules.Reduce(progression.Step)
	count := rules.PeriodStart + rules.Period // by then the forms have come round
	if progression.Count.Cmp(big.NewInt(int64(count))) < 0 {
		count = int(progression.Count.Int64())
	}
	for periodic := 0; count > 0 && periodic <= rules.Period; count-- {
		if forms.Texts[forms.Grammar[x]] != text {
			return false
		}
		x += step
		if x >= rules.PeriodStart {
			x, periodic = rules.PeriodStart+x%rules.Period, periodic+1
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
			c.Pieces[i] = Piece{Set: part.Set, Progression: g.quotients, scale: g.divisor}
		case rules.Remainder:
			c.Pieces[i] = Piece{Set: part.Set, Progression: g.remainders, scale: one}
		case rules.Whole:
			c.Pieces[i] = Piece{Set: part.Set, Progression: g.numbers(), scale: one}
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
