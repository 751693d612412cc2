package stickers

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Relation is how the stickers used compare with those supplied.
type Relation int

// The relations of the paper's a_=, a_> and a_≥.
const (
	Equal Relation = iota
	MoreThan
	AtLeast
)

// String returns the relation in words.
func (r Relation) String() string {
	switch r {
	case Equal:
		return "equal to"
	case MoreThan:
		return "more than"
	case AtLeast:
		return "at least"
	}
	return fmt.Sprintf("Relation(%d)", int(r))
}

func (r Relation) goal() (solve.Goal, error) {
	if r < Equal || r > AtLeast {
		return 0, refusal.Input("there is no %v: use Equal, MoreThan or AtLeast", r)
	}
	return [...]solve.Goal{solve.Zero, solve.Positive, solve.NonNegative}[r], nil
}

var tapeOne, tapeTwo = Int(1), Int(2)

// First returns the paper's a_=, a_> or a_≥: the first tape at which used and
// supplied stand in the relation. For [Equal] it starts at tape 2, as the puzzle does.
func (p *Problem) First(ctx context.Context, relation Relation) (Number, error) {
	if relation == Equal {
		return p.Next(ctx, relation, tapeTwo)
	}
	return p.Next(ctx, relation, tapeOne)
}

// Next returns the least tape x ≥ from at which used and supplied stand in the relation.
func (p *Problem) Next(ctx context.Context, relation Relation, from Number) (Number, error) {
	goal, err := relation.goal()
	if err != nil {
		return Number{}, err
	}
	solver, start, err := p.searchFrom(from)
	if err != nil {
		return Number{}, err
	}
	if p.paperMethod {
		return p.nextByPaper(ctx, goal, start)
	}
	found, err := solver.First(ctx, start, goal)
	if err != nil {
		return Number{}, err
	}
	return orNone(found[0], nil)
}

func (p *Problem) nextByPaper(ctx context.Context, goal solve.Goal, from numeral.Number) (Number, error) {
	if length := p.answerLength(); length.Cmp(big.NewInt(limit.PaperDigits)) > 0 {
		return Number{}, refusal.Limit("the answer would have about %s digits, and the paper's method is limited to %d: use the default method",
			rough(length), limit.PaperDigits)
	}
	if err := checkLength(Number(from), p.base, limit.PaperCountDigits, "of the paper's method"); err != nil {
		return Number{}, err
	}
	return orNone(p.published().First(ctx, p.supply, goal, from))
}

// Firsts returns [Problem.First] for all three relations, from one search.
// The result is indexed by Relation, and holds 0 where there is none.
func (p *Problem) Firsts(ctx context.Context) (firsts [3]Number, err error) {
	solver, err := p.solver()
	if err != nil {
		return firsts, err
	}
	found, err := solver.First(ctx, tapeOne.inner(), solve.Zero, solve.Positive)
	if err != nil {
		return firsts, err
	}
	firsts[Equal], firsts[MoreThan] = Number(found[0]), Number(found[1])
	if found = slices.DeleteFunc(found, numeral.Number.IsZero); len(found) > 0 {
		firsts[AtLeast] = Number(slices.MinFunc(found, numeral.Number.Cmp))
	}
	if firsts[Equal].Cmp(tapeOne) == 0 {
		if found, err = solver.First(ctx, tapeTwo.inner(), solve.Zero); err == nil {
			firsts[Equal] = Number(found[0])
		}
	}
	return firsts, err
}

// Last returns the greatest solution.
func (p *Problem) Last(ctx context.Context) (Number, error) { return p.last(ctx, nil) }

// Previous returns the greatest solution x ≤ to.
func (p *Problem) Previous(ctx context.Context, to Number) (Number, error) {
	bound := to.inner()
	return p.last(ctx, &bound)
}

func (p *Problem) last(ctx context.Context, to *numeral.Number) (Number, error) {
	solver, err := p.solver()
	if err != nil {
		return Number{}, err
	}
	return orNone(solver.Last(ctx, to))
}

// Tally returns how many solutions there are.
func (p *Problem) Tally(ctx context.Context) (Number, error) {
	count, _, err := p.tally(ctx, false)
	return count, err
}

// Sum returns the sum of all solutions, and their number, which it finds on the way.
func (p *Problem) Sum(ctx context.Context) (sum, count Number, err error) {
	count, sum, err = p.tally(ctx, true)
	return sum, count, err
}

func (p *Problem) tally(ctx context.Context, withSum bool) (Number, Number, error) {
	solver, err := p.solver()
	if err != nil {
		return Number{}, Number{}, err
	}
	count, sum, err := solver.Tally(ctx, withSum)
	return Number(count), Number(sum), err
}

// searchFrom returns the solver, and the first tape that is at least from.
func (p *Problem) searchFrom(from Number) (solve.Solver, numeral.Number, error) {
	if from.IsZero() {
		from = tapeOne
	}
	solver, err := p.solver()
	if err == nil {
		err = p.checkTape(from)
	}
	return solver, from.inner(), err
}

func orNone(x numeral.Number, err error) (Number, error) {
	if err == nil && x.IsZero() {
		err = ErrNone
	}
	if err != nil {
		return Number{}, err
	}
	return Number(x), nil
}

// A Horizon is the tape Base^Exponent, from which on there is no solution.
type Horizon struct {
	Base, Exponent int
	Reason         string // why a search that found nothing before it is complete
}

// Horizon returns the proved end of every search.
func (p *Problem) Horizon(ctx context.Context) (Horizon, error) {
	solver, err := p.solver()
	if err != nil {
		return Horizon{}, err
	}
	if p.language == nil {
		end, err := solver.Horizon(ctx)
		return Horizon{end.Base, end.Exponent, fmt.Sprintf(
			"used exceeds supplied at every tape from %d^%d on, and the search was complete below that", end.Base, end.Exponent)}, err
	}
	end := Horizon{10, 66, fmt.Sprintf("%s names end at 10^66, and the search was complete below that", p.language.Title)}
	total, err := p.counter.Count(ctx, endOfNames.Previous())
	if total.IsZero() {
		end.Reason = fmt.Sprintf("%q never occurs in the %s names, which end at 10^66", p.Sticker(), p.language.Title)
	}
	return end, err
}
