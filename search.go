package stickers

import (
	"context"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

var tapeOne, tapeTwo = Int(1), Int(2)

// First returns the paper's a_=, a_> or a_≥: the first tape at which used and
// supplied stand in the relation. For [Equal] it starts at tape 2, as the puzzle
// does, unless [Problem.From] says otherwise.
func (p *Problem) First(ctx context.Context, relation Relation) (Number, error) {
	if relation == Equal && p.from.IsZero() {
		p = p.afterTapeOne()
	}
	return p.Next(ctx, relation, tapeOne)
}

// afterTapeOne leaves out tape 1, which may be the only one with a label.
func (p *Problem) afterTapeOne() *Problem {
	if p.checkTape(tapeTwo) != nil {
		return p.To(Number{})
	}
	return p.From(tapeTwo)
}

// Next returns the least tape x ≥ from at which used and supplied stand in the relation.
func (p *Problem) Next(ctx context.Context, relation Relation, from Number) (Number, error) {
	goal, err := relation.goal()
	if err != nil {
		return Number{}, public(err)
	}
	found, err := p.From(from).firsts(ctx, p.options.PaperMethod, goal)
	return orNone(found[0], err)
}

// Firsts returns [Problem.First] for all three relations, from one search.
// The result is indexed by Relation, and holds 0 where there is none.
func (p *Problem) Firsts(ctx context.Context) ([3]Number, error) {
	found, err := p.firsts(ctx, false, goals[:]...)
	firsts := [3]Number{Number(found[Equal]), Number(found[MoreThan]), Number(found[AtLeast])}
	if p.from.IsZero() && firsts[Equal].Cmp(tapeOne) == 0 {
		found, err = p.afterTapeOne().firsts(ctx, false, solve.Zero)
		firsts[Equal] = Number(found[0])
	}
	return firsts, public(err)
}

// firsts returns a tape for each goal, which is 0 if there is none or if there is an error.
func (p *Problem) firsts(ctx context.Context, byPaper bool, goals ...solve.Goal) ([]numeral.Number, error) {
	solver, tapes, err := p.prepare(ctx, byPaper)
	var found []numeral.Number
	if err == nil {
		found, err = solver.First(ctx, tapes, goals...)
	}
	if err != nil {
		return make([]numeral.Number, len(goals)), err
	}
	return found, nil
}

// Last returns the greatest solution, or [ErrInfinite].
func (p *Problem) Last(ctx context.Context) (Number, error) {
	solver, tapes, err := p.prepare(ctx, false)
	if err != nil {
		return Number{}, public(err)
	}
	return orNone(solver.Last(ctx, tapes))
}

// Previous returns the greatest solution x ≤ to.
func (p *Problem) Previous(ctx context.Context, to Number) (Number, error) { return p.To(to).Last(ctx) }

// Tally returns how many solutions there are, or [ErrInfinite].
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
	solver, tapes, err := p.prepare(ctx, false)
	if err != nil {
		return Number{}, Number{}, public(err)
	}
	count, sum, err := solver.Tally(ctx, tapes, withSum)
	return Number(count), Number(sum), public(err)
}

// orNone turns a solver's answer into the library's.
func orNone(x numeral.Number, err error) (Number, error) {
	switch {
	case err != nil:
		return Number{}, public(err)
	case x.IsZero():
		return Number{}, ErrNone
	}
	return Number(x), nil
}
