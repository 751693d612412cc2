package linear

import (
	"context"
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// A Solver is an solve.Solver for one digit sticker, counted with overlaps.
type Solver struct {
	base        int64
	length      int // of the sticker
	pack        int64
	leadingZero int64  // 1 if the sticker starts with 0
	offset      offset // pack − spare
	horizon     int    // g > 0 for every label of more digits than this

	tiers   []tier
	moves   []move  // by state and digit
	turns   [][]int // by state: the digits that begin or extend a match, then the base
	bonuses []int64 // by state: the sum of all children's bonuses, from level n up
}

// A move is what one digit does in one state.
type move struct {
	next, hits int32
	before     int64 // the bonuses of the smaller digits, from level n up
}

func (s *Solver) move(state, digit int) move { return s.moves[state*int(s.base)+digit] }

// New returns a solver, or refuses if its arithmetic could overflow.
func New(sticker []numeral.Digit, base int, supply solve.Supply) (*Solver, error) {
	s := &Solver{base: int64(base), length: len(sticker), pack: supply.Pack}
	if sticker[0] == 0 {
		s.leadingZero = 1
	}
	difference := new(big.Int).Sub(big.NewInt(supply.Pack), supply.Spare)
	s.offset = offset{numeral.FromBig(difference).Digits(base), int64(difference.Sign())}
	if bound := s.wordBound(); !bound.IsInt64() {
		return nil, refusal.Limit("the search needs %d-bit arithmetic, past the 63 bits of the linear solver: "+
			"use a shorter sticker, a smaller base or a smaller pack", bound.BitLen())
	}
	automaton := pattern.New(sticker, true)
	s.buildTiers(automaton)
	s.buildMoves(automaton)
	s.horizon = s.findHorizon()
	return s, nil
}

// wordBound returns a bound on every integer that a search computes.
//
// No label has more than L = k·bⁿ + n + (the offset's digits) + 8 digits, so no
// count and no pack passes L. Then |slope| + straddle + slack ≤ (L+4)·bⁿ + L,
// which also bounds a live entry. A child's entry is b times that, and at most
// b more nets. The last factor 2 covers the roots and the sums made for tests.
func (s *Solver) wordBound() *big.Int {
	size := solve.Power{Base: int(s.base), Exponent: s.length}.Big()
	longest := new(big.Int).Mul(size, big.NewInt(s.pack))
	longest.Add(longest, big.NewInt(int64(s.length+len(s.offset.digits)+8)))
	bound := new(big.Int).Add(longest, big.NewInt(4))
	bound.Mul(bound, size).Add(bound, longest)
	return bound.Mul(bound, big.NewInt(4*s.base))
}

func (s *Solver) buildTiers(automaton *pattern.Pattern) {
	n := s.length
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
	s.moves = make([]move, 0, s.length*int(s.base))
	s.turns = make([][]int, s.length)
	s.bonuses = make([]int64, s.length)
	for state := range s.length {
		s.turns[state] = make([]int, 0, 3)
		for digit := range int(s.base) {
			next, hits := automaton.Step(state, rune(digit))
			m := move{int32(next), int32(hits), s.bonuses[state]}
			s.moves = append(s.moves, m)
			if next > 0 || hits > 0 {
				s.turns[state] = append(s.turns[state], digit)
				s.bonuses[state] += s.bonus(s.length, m)
			}
		}
		s.turns[state] = append(s.turns[state], int(s.base))
	}
}

// Horizon implements solve.Solver.
func (s *Solver) Horizon(context.Context) (solve.Power, error) {
	return solve.Power{Base: int(s.base), Exponent: s.horizon}, nil
}

// An offset is pack − spare, which a search takes in one digit at each level,
// as a long division takes in its dividend.
type offset struct {
	digits []numeral.Digit
	sign   int64
}

// digit returns the signed digit of weight bᵉ.
func (o offset) digit(e int) int64 {
	if e >= len(o.digits) {
		return 0
	}
	return o.sign * int64(o.digits[len(o.digits)-1-e])
}

// above returns offset/bᵉ, rounded towards zero. It stops at about half of a
// word, which is further than any family of roots can move (see wordBound).
func (o offset) above(e int, base int64) int64 {
	const far = math.MaxInt64 / 2
	value := int64(0)
	for _, digit := range o.digits[:max(0, len(o.digits)-e)] {
		if value > far/base {
			return o.sign * far
		}
		value = value*base + int64(digit)
	}
	return o.sign * value
}
