package compile

import (
	"cmp"
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// mostStates bounds the states of all levels together, and so the solver's tables.
const mostStates = 50_000

var errTooManyStates = refusal.Past(refusal.Memory, "these rules need too many states for this sticker").
	Advise("use a shorter sticker, divide by powers of 10, or end the names sooner")

// Machine returns the machine that counts a sticker in the names of a language.
// State 0 of each level has read only zeros. Numbers from the language's end on have no hits.
func Machine(ctx context.Context, l *language.Language, s language.Sticker) (general.Machine, error) {
	if !s.AnyOf && len(s.Letters) == 0 {
		return general.Machine{}, refusal.Input("the sticker is empty: give at least one letter")
	}
	end := l.End()
	levels := len(new(big.Int).Sub(end, big.NewInt(1)).String())
	c := newCompiler(l, s)
	defer context.AfterFunc(ctx, func() { c.cancelled.Store(true) })()
	root := c.tapes(block{free: levels}, end)
	if c.isExhausted() {
		return general.Machine{}, cmp.Or(ctx.Err(), error(errTooManyStates))
	}
	edges, states, total := make([][][]general.Edge, levels), []nodeID{root.node}, 0
	for level := levels - 1; level >= 0; level-- {
		total += len(states)
		if total > mostStates {
			return general.Machine{}, errTooManyStates
		}
		edges[level], states = c.edges(states, level)
	}
	return general.Machine{Radix: radix, Levels: levels, Expected: levels,
		Edges: func(level int) [][]general.Edge { return edges[level] }}, nil
}

// edges returns the moves of some states on the digit at a place, and the states that they lead to.
func (f *forest) edges(states []nodeID, place int) (edges [][]general.Edge, following []nodeID) {
	zeros := f.after(diagram{node: states[0]}, place, 0)
	following, numbers := []nodeID{zeros.node}, map[nodeID]int{}
	number := func(n nodeID) int {
		if numbers[n] == 0 {
			numbers[n], following = len(following), append(following, n)
		}
		return numbers[n]
	}
	edges = make([][]general.Edge, len(states))
	for state, n := range states {
		for digit := range radix {
			child := f.after(diagram{node: n}, place, digit)
			edge := general.Edge{Digits: 1, Hits: int64(child.hits)}
			if state > 0 || digit > 0 {
				edge.Next = number(child.node)
			}
			edges[state] = pattern.AppendEdge(edges[state], edge)
		}
	}
	return edges, following
}
