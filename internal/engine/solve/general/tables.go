// Package general solves any labelling that a weighted automaton can read, on
// big.Int, with exact bounds. docs/algorithm.md has the proofs.
//
// A block is all the labels that share a prefix and have m more digits; m is
// its level. How the excess g moves across a block depends only on m, on the
// automaton's state after the prefix, and on the count of occurrences in it.
// Three numbers describe that movement, measured from where g entered:
//
//	net     where it ends
//	low     the least value it takes
//	high    the greatest
//
// A block is its children side by side, so each level's numbers follow from
// those of the level below (tables.go). A search then passes over every block
// whose span cannot hold what it wants, and enters the others (walk.go).
//
// The invariant is that spans are exact: both ends are attained.
//
// With L levels the tables hold about L numbers of L digits for each state and
// each count below the pack, so time and memory are quadratic in L.
package general

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Solver is an solve.Solver and an solve.Surveyor for one Machine.
type Solver struct {
	machine Machine
	supply  solve.Supply

	turn    chan struct{} // a lock for the rest, which a cancelled caller need not wait for
	levels  []*level      // only ever appended to
	horizon int           // the number of levels that can hold a solution; 0 until known
}

// New returns a solver. Its tables are built on first use.
func New(machine Machine, supply solve.Supply) *Solver {
	return &Solver{machine: machine, supply: supply, turn: make(chan struct{}, 1)}
}

// A level describes the blocks with so many free digits.
type level struct {
	size   *big.Int // labels in a block, and the first label of the level's roots
	entry  *big.Int // the excess before that label
	states []cell   // nil at level 0, where nothing depends on the state
}

// A cell describes the blocks of one level and state.
type cell struct {
	hits        *big.Int // occurrences that end in the free digits, over all labels
	first, most int64    // those in the first label, and the most in any

	// spans[i] is for the count pack−1−i. With a higher count g never falls,
	// and past the end of spans it never rises, so those need no table.
	spans []solve.Span
}

var emptyCell = cell{hits: new(big.Int)}

func (l *level) cell(state int) *cell {
	if l.states == nil {
		return &emptyCell
	}
	return &l.states[state]
}

// tables returns the levels that can hold a solution, or the first atLeast if that is more.
func (s *Solver) tables(ctx context.Context, atLeast int) ([]*level, error) {
	select {
	case s.turn <- struct{}{}:
		defer func() { <-s.turn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	w := s.newWalk(s.levels)
	for s.horizon == 0 || len(s.levels) < atLeast {
		if err := progress.Report(ctx, int64(len(s.levels)), int64(max(atLeast, s.machine.Expected))); err != nil {
			return nil, err
		}
		next, err := w.nextLevel(ctx)
		if err != nil {
			return nil, err
		}
		s.levels = append(s.levels, next)
		if w.levels = s.levels; s.horizon == 0 && w.isHorizon() {
			s.horizon = len(s.levels)
		}
	}
	return s.levels[:max(s.horizon, atLeast)], ctx.Err()
}

// isHorizon reports whether no solution lies above the newest level: because
// the labels end there, or by the stopping rule. That holds when endings of so
// many digits use up their packs, and g > 0 for all labels of one digit more.
func (w *walk) isHorizon() bool {
	if w.machine.Levels > 0 {
		return len(w.levels) == w.machine.Levels
	}
	top := len(w.levels) - 1
	if w.measure(stretch{level: top, copies: 1}); w.net.Sign() < 0 {
		return false
	}
	w.g.Set(w.levels[top].entry)
	return w.spanOf(w.roots(top)).Low.Sign() > 0
}

func (w *walk) nextLevel(ctx context.Context) (*level, error) {
	top := len(w.levels) - 1
	if top < 0 {
		return &level{size: big.NewInt(1), entry: new(big.Int).Neg(w.supply.Spare)}, nil
	}
	below := w.levels[top]
	w.g.Set(below.entry)
	w.advance(w.roots(top))
	next := &level{size: new(big.Int).Mul(below.size, big.NewInt(int64(w.machine.Radix))), entry: new(big.Int).Set(&w.g)}
	for state, edges := range w.machine.Edges(top) {
		c := w.newCell(edges, below)
		for count := w.supply.Pack - 1; count >= 0 && count+c.most > w.supply.Pack; count-- {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			w.g.SetInt64(0)
			c.spans = append(c.spans, w.spanOf(w.children(top, state, count)))
		}
		next.states = append(next.states, c)
	}
	return next, nil
}

func (w *walk) newCell(edges []Edge, below *level) cell {
	var c cell
	hits, direct := w.net.SetInt64(0), int64(0)
	for i, edge := range edges {
		child := below.cell(edge.Next)
		if i == 0 {
			c.first = edge.Hits + child.first
		}
		c.most = max(c.most, edge.Hits+child.most)
		hits.Add(hits, w.times(child.hits, int64(edge.Digits)))
		direct += edge.Hits * int64(edge.Digits)
	}
	c.hits = new(big.Int).Add(hits, w.times(below.size, direct))
	return c
}

// Horizon implements solve.Solver.
func (s *Solver) Horizon(ctx context.Context) (solve.Power, error) {
	if s.machine.Levels > 0 {
		return solve.Power{Base: s.machine.Radix, Exponent: s.machine.Levels}, nil
	}
	levels, err := s.tables(ctx, 0)
	return solve.Power{Base: s.machine.Radix, Exponent: len(levels) - 1}, err
}
