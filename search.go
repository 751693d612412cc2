package stickers

import (
	"context"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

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
		return Number{}, public(err)
	}
	solver, start, err := p.searchFrom(from)
	if err != nil {
		return Number{}, public(err)
	}
	if p.options.PaperMethod {
		return orNone(p.firstByPaper(ctx, goal, start))
	}
	found, err := solver.First(ctx, solve.Range{From: start}, goal)
	if err != nil {
		return Number{}, public(err)
	}
	return orNone(found[0], nil)
}

// Firsts returns [Problem.First] for all three relations, from one search.
// The result is indexed by Relation, and holds 0 where there is none.
func (p *Problem) Firsts(ctx context.Context) (firsts [3]Number, err error) {
	solver, err := p.solver()
	if err != nil {
		return firsts, public(err)
	}
	found, err := solver.First(ctx, solve.Range{}, goals[:]...)
	if err != nil {
		return firsts, public(err)
	}
	firsts = [3]Number{{found[Equal]}, {found[MoreThan]}, {found[AtLeast]}}
	if firsts[Equal].Cmp(tapeOne) != 0 {
		return firsts, nil
	}
	found, err = solver.First(ctx, solve.Range{From: tapeTwo.value}, solve.Zero)
	if err != nil {
		return firsts, public(err)
	}
	firsts[Equal] = Number{found[0]}
	return firsts, nil
}

// Last returns the greatest solution.
func (p *Problem) Last(ctx context.Context) (Number, error) {
	solver, err := p.solver()
	if err != nil {
		return Number{}, public(err)
	}
	return orNone(solver.Last(ctx, solve.Range{}))
}

// Previous returns the greatest solution x ≤ to.
func (p *Problem) Previous(ctx context.Context, to Number) (Number, error) {
	solver, err := p.solver()
	if err != nil || to.IsZero() {
		return orNone(numeral.Number{}, err)
	}
	return orNone(solver.Last(ctx, solve.Range{To: to.value}))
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
		return Number{}, Number{}, public(err)
	}
	count, sum, err := solver.Tally(ctx, solve.Range{}, withSum)
	return Number{count}, Number{sum}, public(err)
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
	return solver, from.value, err
}

// orNone turns a solver's answer into the library's.
func orNone(x numeral.Number, err error) (Number, error) {
	switch {
	case err != nil:
		return Number{}, public(err)
	case x.IsZero():
		return Number{}, ErrNone
	}
	return Number{x}, nil
}
