package cases

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/names/rules"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Report is what holds for all the names of a set.
type Report struct {
	End     *big.Int       // the first number from 1 that has no name
	EndLine int            // the line of the rule that denies it one, or 0 if the rules would go on
	Texts   map[string]int // the texts in the names below End, each with a line that has it
}

// Inspect looks at all the names of a set. It refuses one that loops or grows too long before its names end.
func Inspect(set *rules.Set) (Report, error) {
	report, finder := Report{End: one}, newInspector()
	for range rules.MostDigits { // a digit at a time, so that little past the end is looked at
		next := mul(report.End, big.NewInt(10))
		found, err := finder.inspect(set, Between(report.End, next), 0)
		if err != nil {
			return Report{}, err
		}
		if found.loops {
			return Report{}, refusal.Input("line %d: the name of %v never ends, as this rule leads back to itself: "+
				"pass on a smaller number", found.line, found.nameless)
		}
		if found.nameless != nil {
			report.End, report.EndLine = found.nameless, found.line
			break
		}
		report.End = next
	}
	if report.End.Cmp(one) == 0 {
		return report, nil
	}
	collector := newInspector()
	_, err := collector.inspect(set, Between(one, report.End), 0)
	report.Texts = collector.texts
	return report, err
}

// A finding is what holds for the names of a progression.
type finding struct {
	size     int      // of the longest, as rules.LongestName measures it
	nameless *big.Int // the first number without one, or nil
	line     int      // where that shows
	loops    bool     // whether it is for a loop
}

type question struct {
	set         *rules.Set
	progression string
}

type inspector struct {
	findings map[question]*finding // nil while the question is open
	texts    map[string]int
	cases    int
}

func newInspector() *inspector {
	return &inspector{findings: map[question]*finding{}, texts: map[string]int{}}
}

// inspect looks at the names of a progression, for which the rule on some line asks.
func (s *inspector) inspect(set *rules.Set, progression Progression, line int) (finding, error) {
	q := question{set, progression.Key()}
	known, asked := s.findings[q]
	if known != nil {
		return *known, nil
	}
	if asked { // No rule passes on a larger number, so each of these has come back as itself.
		return finding{nameless: progression.First, line: line, loops: true}, nil
	}
	s.findings[q] = nil
	cases, err := Split(set, progression)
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

func (s *inspector) inspectCase(c Case) (finding, error) {
	if c.Rule == nil {
		return s.inspect(c.Pieces[0].Set, c.Pieces[0].Progression, 0)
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
		found, err := s.inspect(piece.Set, piece.Progression, c.Rule.Line)
		if err != nil {
			return finding{}, err
		}
		if found.nameless != nil {
			found.nameless = add(c.first, mul(sub(found.nameless, piece.Progression.First), piece.scale))
		}
		all.size += found.size
		all.noteNameless(found)
	}
	if all.size > rules.LongestName {
		return finding{}, refusal.Limit("line %d: this rule makes names of over %d bytes and parts",
			c.Rule.Line, rules.LongestName).Advise("shorten them")
	}
	return all, nil
}

// noteNameless keeps the earlier of two numbers without a name.
func (f *finding) noteNameless(other finding) {
	if other.nameless != nil && (f.nameless == nil || other.nameless.Cmp(f.nameless) < 0) {
		f.nameless, f.line, f.loops = other.nameless, other.line, other.loops
	}
}
