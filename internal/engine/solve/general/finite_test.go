package general

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// randomMachine has moves that depend on the level, and hits for leading zeros too.
func randomMachine(random *rand.Rand, radix, levels, states, mostHits int) Machine {
	edges := make([][][]Edge, levels)
	for level := range edges {
		edges[level] = make([][]Edge, states)
		for state := range states {
			for range radix {
				edge := Edge{Digits: 1, Next: random.IntN(states), Hits: int64(random.IntN(mostHits + 1))}
				edges[level][state] = pattern.AppendEdge(edges[level][state], edge)
			}
		}
	}
	return Machine{Radix: radix, Levels: levels, Edges: func(level int) [][]Edge { return edges[level] }}
}

// hitsIn reads one label.
func hitsIn(m Machine, x int64) (hits int64) {
	digits, state := numeral.FromInt(x).Digits(m.Radix), 0
	for i, digit := range append(make([]numeral.Digit, m.Levels-len(digits)), digits...) {
		edges := m.Edges(m.Levels - 1 - i)[state]
		for left := int(digit); left >= edges[0].Digits; edges = edges[1:] {
			left -= edges[0].Digits
		}
		state, hits = edges[0].Next, hits+edges[0].Hits
	}
	return hits
}

// bruteAnswers returns what answers should, for a range that starts before the end.
func bruteAnswers(m Machine, s solve.Supply, from, to int64) string {
	to = min(to, m.End.Int64()-1)
	used := make([]int64, to+1)
	for x := range to {
		used[x+1] = used[x] + hitsIn(m, x+1)
	}
	g := solvers.Excess(used, s)
	want, _ := solvers.BruteAnswers(g, int(from), int(to))
	return fmt.Sprint(want, slices.Min(g[from:]), slices.Max(g[from:]))
}

func answers(t *testing.T, solver *Solver, from, to int64) string {
	tapes := solve.Range{From: numeral.FromInt(from), To: numeral.FromInt(to)}
	span := must(solver.Spans(t.Context(), []*big.Int{big.NewInt(from), big.NewInt(to + 1)}))[0]
	return fmt.Sprint(solvers.Answers(solver, tapes), span.Low, span.High)
}

func TestMachinesThatEnd(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 1500 {
		radix, levels := 2+random.IntN(3), 1+random.IntN(5)
		m := randomMachine(random, radix, levels, 1+random.IntN(4), 1+random.IntN(2))
		all := numeral.Power(radix, levels).Int64()
		m.End = big.NewInt(min(all, 2+random.Int64N(2*all)))
		s := solvers.Supply(random.Int64N(int64(levels)+2), random.Int64N(9)-4)
		from := 1 + random.Int64N(m.End.Int64()-1)/(1+random.Int64N(9))
		to := from + random.Int64N(2*all)
		want := bruteAnswers(m, s, from, to)
		for _, spanWork := range []int64{0, 20, searchSpanWork} {
			solver := New(m, s)
			solver.builder.spanWork = spanWork
			got := answers(t, solver, from, to)
			if got != want {
				t.Fatalf("round %d, with work %d for spans: %s, want %s", round, spanWork, got, want)
			}
		}
	}
}

func TestEdgesMayStopAtTheEnd(t *testing.T) {
	edges := [][][]Edge{{{{Digits: 10, Hits: 1}}}, {{{Digits: 4}}}}
	m := Machine{Radix: 10, Levels: 2, End: big.NewInt(40), Edges: func(level int) [][]Edge { return edges[level] }}
	solver := New(m, solvers.Supply(1, 0))
	got, want := answers(t, solver, 1, 500), bruteAnswers(m, solvers.Supply(1, 0), 1, 500)
	if got != want {
		t.Errorf("%s, want %s", got, want)
	}
	past := must(solver.First(t.Context(), solve.Range{From: numeral.FromInt(40)}, solve.NonNegative))[0]
	if !past.IsZero() {
		t.Errorf("tape %v has no label", past)
	}
}

func BenchmarkLargeMachine(b *testing.B) {
	for _, states := range []int{30, 3000} {
		m := randomMachine(rand.New(rand.NewPCG(3, 4)), 10, 66, states, 1)
		for _, pack := range []int64{1, 33, 1e15} {
			b.Run(fmt.Sprint(states, " states, pack ", pack), func(b *testing.B) {
				for b.Loop() {
					must(New(m, solvers.Supply(pack, 1e18)).Last(b.Context(), solve.Range{}))
				}
			})
		}
	}
}
