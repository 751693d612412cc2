package general

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// randomMachine has moves that depend on the level, and hits for leading zeros too.
func randomMachine(random *rand.Rand, radix, levels, states, mostHits int) Machine {
	edges := make([][][]Edge, levels)
	for level := range edges {
		edges[level] = make([][]Edge, states)
		for state := range states {
			for range radix {
				edge := Edge{1, random.IntN(states), int64(random.IntN(mostHits + 1))}
				edges[level][state] = appendEdge(edges[level][state], edge)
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
	var first, positive, last, count, sum int64
	var span solve.Span
	excess := -s.Spare.Int64()
	for x := int64(1); x <= min(to, m.End.Int64()-1); x++ {
		excess += hitsIn(m, x) - s.Pack
		if x < from {
			continue
		}
		span.Widen(big.NewInt(excess), big.NewInt(excess))
		if excess > 0 && positive == 0 {
			positive = x
		}
		if excess == 0 {
			last, count, sum = x, count+1, sum+x
		}
		if first == 0 {
			first = last
		}
	}
	return fmt.Sprint([]int64{first, positive}, last, count, sum, span)
}

func answers(t *testing.T, solver *Solver, from, to int64) string {
	tapes := solve.Range{From: numeral.FromInt(from), To: numeral.FromInt(to)}
	count, sum, err := solver.Tally(t.Context(), tapes, true)
	span := must(solver.Spans(t.Context(), []*big.Int{big.NewInt(from), big.NewInt(to + 1)}))[0]
	firsts := must(solver.First(t.Context(), tapes, solve.Zero, solve.Positive))
	return fmt.Sprint(firsts, must(solver.Last(t.Context(), tapes)), count, must(sum, err), span)
}

func TestMachinesThatEnd(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 1500 {
		radix, levels := 2+random.IntN(3), 1+random.IntN(5)
		m := randomMachine(random, radix, levels, 1+random.IntN(4), 1+random.IntN(2))
		all := solve.Power{Base: radix, Exponent: levels}.Big().Int64()
		m.End = big.NewInt(min(all, 2+random.Int64N(2*all)))
		s := supply(random.Int64N(int64(levels)+2), random.Int64N(9)-4)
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
	edges := [][][]Edge{{{{10, 0, 1}}}, {{{4, 0, 0}}}}
	m := Machine{Radix: 10, Levels: 2, End: big.NewInt(40), Edges: func(level int) [][]Edge { return edges[level] }}
	solver := New(m, supply(1, 0))
	got, want := answers(t, solver, 1, 500), bruteAnswers(m, supply(1, 0), 1, 500)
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
					must(New(m, supply(pack, 1e18)).Last(b.Context(), solve.Range{}))
				}
			})
		}
	}
}
