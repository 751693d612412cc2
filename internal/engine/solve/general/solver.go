// Package general solves any labelling that a weighted automaton can read, on
// big.Int. docs/solvers.md has the proofs.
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
// whose span cannot hold what it wants, and enters the others (walk.go). A
// tally enters them all, a level at a time, and merges equal ones (tally.go).
//
// With L levels the tables hold about L numbers of L digits for each state and
// each count below the pack, so time and memory are quadratic in L.
package general

import (
	"context"
	"math"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Solver is a solve.Solver and a solve.SpanFinder for one Machine.
type Solver struct {
	machine Machine

	lock       chan struct{} // guards the builders; unlike with a mutex, a cancelled caller need not wait
	builder    *builder      // for searches and tallies
	spanFinder *builder      // with every span; it may be the same
}

// New returns a solver. Its tables are built on first use.
func New(machine Machine, supply solve.Supply) *Solver {
	outline := newOutline(machine)
	exact := newBuilder(machine, outline, supply, math.MaxInt64)
	s := &Solver{machine: machine, lock: make(chan struct{}, 1), builder: exact, spanFinder: exact}
	if machine.Levels > 0 && !machine.allSpans {
		s.builder = newBuilder(machine, outline, supply, searchSpanWork)
	}
	return s
}

// tables returns the levels that can hold a solution, but no more than atMost.
func (s *Solver) tables(ctx context.Context, atMost int) (tables, error) {
	return s.build(ctx, s.builder, atMost, true)
}

// build returns a builder's lowest levels, or with toHorizon only those that can hold a solution.
func (s *Solver) build(ctx context.Context, b *builder, levels int, toHorizon bool) (tables, error) {
	select {
	case s.lock <- struct{}{}:
		defer func() { <-s.lock }()
	case <-ctx.Done():
		return tables{}, ctx.Err()
	}
	expected := int64(levels)
	if toHorizon {
		expected = int64(min(levels, s.machine.Expected))
	}
	for {
		if toHorizon && b.horizon > 0 {
			levels = min(levels, b.horizon)
		}
		if len(b.levels) >= levels {
			return b.lowest(levels), ctx.Err()
		}
		built := min(int64(len(b.levels)), expected) // a level's time grows with its numbers
		if err := progress.Report(ctx, built*built, expected*expected); err != nil {
			return tables{}, err
		}
		bytes := b.bytes
		if err := b.addLevel(ctx); err != nil {
			return tables{}, err
		}
		if err := progress.Spend(ctx, b.bytes-bytes); err != nil { // a byte of tables is about a unit
			return tables{}, err
		}
	}
}

// Horizon implements solve.Solver.
func (s *Solver) Horizon(ctx context.Context) (numeral.Exponential, error) {
	if s.machine.Levels > 0 {
		return numeral.Exponential{Base: s.machine.Radix, Exponent: s.machine.Levels}, nil
	}
	t, err := s.tables(ctx, math.MaxInt)
	return numeral.Exponential{Base: s.machine.Radix, Exponent: len(t.levels) - 1}, err
}
