package general

import (
	"context"
	"errors"
	"math/big"
	"runtime"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func disjoint(sticker string, base int) Machine {
	return Digits(must(numeral.ParseSticker(sticker)), base, false)
}

// writeOut returns g at each label of a block, measured from its entry, one label at a time.
func writeOut(t tables, b block, values []int64) []int64 {
	if b.level == 0 {
		return append(values, values[len(values)-1]+b.count-t.pack)
	}
	for _, edge := range t.children(b) {
		for range edge.Digits {
			values = writeOut(t, b.child(edge).block, values)
		}
	}
	return values
}

func TestMovementsAreExact(t *testing.T) {
	for _, sticker := range []string{"0", "11", "010", "202"} {
		solver := New(disjoint(sticker, 3), solvers.Supply(2, 0))
		g := measurer{tables: must(solver.build(t.Context(), solver.builder, 6, false))}
		for level := range 6 {
			for state := range len(sticker) {
				for count := range int64(4) {
					b := block{level, state, count}
					values := writeOut(g.tables, b, writeOut(g.tables, b, []int64{0}))[1:]
					var want solve.Span
					for _, value := range values {
						want.Widen(big.NewInt(value), big.NewInt(value))
					}
					m := g.measure(stretch{b, 2}, new(big.Int))
					net := values[len(values)-1]
					if m.net.Int64() != net || m.low.Cmp(want.Low) != 0 || m.high.Cmp(want.High) != 0 {
						t.Fatalf("%s, %v twice: %v %v %v, but g is %v", sticker, b, &m.net, &m.low, &m.high, values)
					}
				}
			}
		}
	}
}

func TestACancelledSearchLeavesTheSolverSound(t *testing.T) {
	solver := New(disjoint("1", 10), solvers.Supply(1, 0))
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := solver.Last(cancelled, solve.Range{}); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled search gives %v", err)
	}
	last := must(solver.Last(t.Context(), solve.Range{}))
	if last.String() != "1111111110" {
		t.Errorf("the last solution is %v", last)
	}
}

func TestAShortRangeBuildsFewLevels(t *testing.T) {
	solver := New(disjoint("111111", 10), solvers.Supply(1, -5))
	tapes := solve.Range{To: numeral.FromBig(numeral.Power(10, 30))}
	count, sum, err := solver.Tally(t.Context(), tapes, true)
	if err != nil || count.String() != "1" || sum.String() != "5" || len(solver.builder.levels) > 33 {
		t.Errorf("tally %v, sum %v, %v, with %d levels", count, sum, err, len(solver.builder.levels))
	}
}

func TestATallyPastItsMemoryIsRefused(t *testing.T) {
	machine := disjoint("11", 10)
	all, within, _ := New(machine, solvers.Supply(1, 0)).open(t.Context(), solve.Range{})
	small := newTally(all, within, true)
	small.budget = 1000
	if err := small.run(t.Context()); !refusal.IsLimit(err) {
		t.Error(err)
	}
}

func TestTheStackDoesNotGrowWithTheAnswer(t *testing.T) {
	depth, length := 0, 0
	err := New(disjoint("111", 10), solvers.Supply(1, 0)).Zeros(t.Context(), solve.Range{},
		func(start numeral.Number, _ *big.Int) bool {
			depth, length = runtime.Callers(0, make([]uintptr, 100)), len(start.String())
			return false
		})
	if err != nil || length < 1000 || depth > 20 {
		t.Errorf("an answer of %d digits is found %d calls deep: %v", length, depth, err)
	}
}
