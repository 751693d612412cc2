package cases

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/label/rules"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Survey is what holds for all the names of a set.
type Survey struct {
	End     *big.Int       // the first number from 1 that has no name
	EndLine int            // the line of the rule that denies it one, or 0 if the rules would go on
	Texts   map[string]int // the texts in the names below End, each with a line that has it
}

// Inspect surveys a set. It refuses one that loops or grows too long before its names end.
func Inspect(set *rules.Set) (Survey, error) {
	survey, finder := Survey{End: one}, newSurveyor()
	for range rules.MostDigits { // a digit at a time, so that little past the end is looked at
		next := mul(survey.End, big.NewInt(10))
		found, err := finder.inspect(set, Between(survey.End, next), 0)
		if err != nil {
			return Survey{}, err
		}
		if found.loops {
			return Survey{}, refusal.Input("line %d: the name of %v never ends, as this rule leads back to itself: "+
				"pass on a smaller number", found.line, found.nameless)
		}
		if found.nameless != nil {
			survey.End, survey.EndLine = found.nameless, found.line
			break
		}
		survey.End = next
	}
	if survey.End.Cmp(one) == 0 {
		return survey, nil
	}
	collector := newSurveyor()
	_, err := collector.inspect(set, Between(one, survey.End), 0)
	survey.Texts = collector.texts
	return survey, err
}

// A finding is what holds for the names of a run.
type finding struct {
	size     int      // of the longest, as rules.LongestName measures it
	nameless *big.Int // the first number without one, or nil
	line     int      // where that shows
	loops    bool     // whether it is for a loop
}

type question struct {
	set *rules.Set
	run string
}

type surveyor struct {
	findings map[question]*finding // nil while the question is open
	texts    map[string]int
	cases    int
}

func newSurveyor() *surveyor {
	return &surveyor{findings: map[question]*finding{}, texts: map[string]int{}}
}

// inspect looks at the names of a run, for which the rule on some line asks.
func (s *surveyor) inspect(set *rules.Set, run Run, line int) (finding, error) {
	q := question{set, run.Key()}
	known, asked := s.findings[q]
	if known != nil {
		return *known, nil
	}
	if asked { // No rule passes on a larger number, so each of these has come back as itself.
		return finding{nameless: run.First, line: line, loops: true}, nil
	}
	s.findings[q] = nil
	cases, err := Split(set, run)
	if err != nil {
		return finding{}, err
	}
	s.cases += len(cases)
	if s.cases > mostCases {
		return finding{}, errIntricate
	}
	var all finding
	for _, c := range cases {
		found, err := s.inspectCase(c)
		if err != nil {
			return finding{}, err
		}
		all.size = max(all.size, found.size)
		all.noteNameless(found)
	}
	s.findings[q] = &all
	return all, nil
}

func (s *surveyor) inspectCase(c Case) (finding, error) {
	if c.Rule == nil {
		return s.inspect(c.Pieces[0].Set, c.Pieces[0].Run, 0)
	}
	if c.Rule.Nameless {
		return finding{nameless: c.first, line: c.Rule.Line}, nil
	}
	all := finding{size: len(c.Pieces)}
	for _, piece := range c.Pieces {
		if piece.Set == nil {
			all.size += len(piece.Text)
			s.texts[piece.Text] = c.Rule.Line
			continue
		}
		found, err := s.inspect(piece.Set, piece.Run, c.Rule.Line)
		if err != nil {
			return finding{}, err
		}
		if found.nameless != nil {
			found.nameless = add(c.first, mul(sub(found.nameless, piece.Run.First), piece.scale))
		}
		all.size += found.size
		all.noteNameless(found)
	}
	if all.size > rules.LongestName {
		return finding{}, refusal.Limit("line %d: this rule makes names of over %d bytes and parts: shorten them",
			c.Rule.Line, rules.LongestName)
	}
	return all, nil
}

// noteNameless keeps the earlier of two numbers without a name.
func (f *finding) noteNameless(other finding) {
	if other.nameless != nil && (f.nameless == nil || other.nameless.Cmp(f.nameless) < 0) {
		f.nameless, f.line, f.loops = other.nameless, other.line, other.loops
	}
}
