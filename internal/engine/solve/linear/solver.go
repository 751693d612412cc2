package linear

import (
	"context"
	"math"
	"math/big"
	"sync"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// A Solver is a solve.Solver for one digit sticker, counted with overlaps.
type Solver struct {
	tuning
	base        int64
	length      int64 // of the sticker
	size        int64 // base^length
	pack        int64
	leadingZero int64  // 1 if the sticker starts with 0
	offset      offset // pack − spare
	floor       int64  // a step to this level or above takes in no digit of the offset
	horizon     int64  // g > 0 for every label of more digits than this
	word        int64  // slopes and entries smaller than this are stepped in int64

	tiers   []tier
	moves   []move  // by state and digit
	turns   [][]int // by state: the digits that begin or extend a match, then the base
	bonuses []int64 // by state: the sum of all children's bonuses, from level n up

	leapLength int64 // digits in a leap, or 0 if the slopes are too shallow for any
	leaps      func() *leaps
}

// A move is what one digit does in one state.
type move struct {
	next, hits int32
	before     int64 // the bonuses of the smaller digits, from level n up
}

func (s *Solver) move(state, digit int) move { return s.moves[state*int(s.base)+digit] }

// New returns a solver. It refuses only if the answers would have about 2⁶⁰/base digits or more.
func New(sticker []numeral.Digit, base int, supply solve.Supply) (*Solver, error) {
	return newTuned(sticker, base, supply, tuned)
}

func newTuned(sticker []numeral.Digit, base int, supply solve.Supply, tuning tuning) (*Solver, error) {
	s := &Solver{tuning: tuning, base: int64(base), length: int64(len(sticker)), pack: supply.Pack, size: 1}
	widestWord := 1 << 62 / (s.base + 2)
	for range sticker {
		s.size *= s.base
		if s.size > (widestWord-8)/4 || s.size*s.base > 1<<60/max(1, s.pack) {
			return nil, refusal.Limit("the search would count past the 63 bits of the linear solver").
				Advise("use a shorter sticker, a smaller base or a smaller pack")
		}
	}
	s.word = max(4*s.size+8, min(widestWord, s.mostWord))
	if sticker[0] == 0 {
		s.leadingZero = 1
	}
	difference := new(big.Int).Sub(big.NewInt(supply.Pack), supply.Spare)
	s.offset = offset{numeral.FromBig(difference).Digits(base), int64(difference.Sign())}
	s.floor = s.length + int64(len(s.offset.digits))

	automaton := pattern.New(sticker, true)
	s.buildTiers(automaton)
	s.buildMoves(automaton)
	s.horizon = s.findHorizon()
	s.leapLength, s.leaps = s.chooseLeapLength(), sync.OnceValue(s.buildLeaps)
	return s, nil
}

func (s *Solver) buildTiers(automaton *pattern.Pattern) {
	n := int(s.length)
	s.tiers = make([]tier, n+1)
	straddles := make([]int64, (n+1)*n)
	for level, size := 0, int64(1); level <= n; level, size = level+1, size*s.base {
		t := &s.tiers[level]
		t.size, t.straddle = size, straddles[level*n:][:n]
		for state := 1; state < n; state++ {
			// A match of state digits needs n−state more, and leaves the rest free.
			t.straddle[state] = t.straddle[automaton.Border(state)]
			if free := level - (n - state); free >= 0 {
				t.straddle[state] += s.tiers[free].size
			}
		}
	}
	s.tiers[n].slack = slack
}

func (s *Solver) buildMoves(automaton *pattern.Pattern) {
	s.moves = make([]move, 0, s.length*s.base)
	s.turns = make([][]int, s.length)
	s.bonuses = make([]int64, s.length)
	for state := range int(s.length) {
		s.turns[state] = make([]int, 0, 3)
		for digit := range int(s.base) {
			next, hits := automaton.Step(state, rune(digit))
			m := move{int32(next), int32(hits), s.bonuses[state]}
			s.moves = append(s.moves, m)
			if next > 0 || hits > 0 {
				s.turns[state] = append(s.turns[state], digit)
				s.bonuses[state] += s.tier(s.length).bonus(m)
			}
		}
		s.turns[state] = append(s.turns[state], int(s.base))
	}
}

// Horizon implements solve.Solver.
func (s *Solver) Horizon(context.Context) (numeral.Exponential, error) {
	if s.horizon > math.MaxInt {
		return numeral.Exponential{}, refusal.Limit("the search ends at labels of %d digits, "+
			"a number too large for a 32-bit program to report", s.horizon).Advise("use a 64-bit one")
	}
	return numeral.Exponential{Base: int(s.base), Exponent: int(s.horizon)}, nil
}
