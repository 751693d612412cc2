package linear

import (
	"context"
	"errors"
	"math"
	"math/big"
	"sync"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// A Solver is a solve.Solver for one digit sticker.
type Solver struct {
	tuning
	base, pack int64
	length     int64 // of the sticker

	size, perLevel, lag int64 // of its pattern.Drift
	slack               int64
	leadingZero         int64 // perLevel if the sticker starts with 0
	offset              offset
	wholeOffset         int64  // pack − spare, or at least 2⁶¹ in size
	rests               *rests // nil with overlaps

	floor   int64 // a step to this level or above takes in no digit of the offset or of a rest
	horizon int64 // g > 0 for every label of more digits than this
	word    int64 // slopes and entries smaller than this are stepped in int64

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

// ErrLongRest is for a sticker whose count without overlaps has no short form.
var ErrLongRest = errors.New("linear: the sticker's rest does not repeat")

var errTooWide = refusal.Limit("the search would count past the 63 bits of the linear solver").
	Advise("use a shorter sticker, a smaller base or a smaller pack")

// New returns a solver. With overlaps it refuses only if the answers would have about 2⁶⁰/base digits or more.
func New(sticker []numeral.Digit, base int, overlap bool, supply solve.Supply) (*Solver, error) {
	return newTuned(sticker, base, overlap, supply, tuned)
}

func newTuned(sticker []numeral.Digit, base int, overlap bool, supply solve.Supply, tuning tuning) (*Solver, error) {
	s := &Solver{tuning: tuning, base: int64(base), length: int64(len(sticker)), pack: supply.Pack}
	s.size, s.perLevel, s.lag, s.slack = 1, 1, s.length-1, slack
	for range sticker {
		s.size *= s.base
		if !s.sizeFits() {
			return nil, errTooWide
		}
	}
	automaton, difference := pattern.New(sticker, overlap), new(big.Int).Sub(big.NewInt(supply.Pack), supply.Spare)
	s.offset = newOffset(difference, base, s.length)
	s.wholeOffset = s.offset.above(s.length, s.base)
	s.buildTiers(automaton)
	if automaton.HasRest() {
		if err := s.allowForRests(automaton, difference); err != nil {
			return nil, err
		}
	} else {
		s.leapLength = s.chooseLeapLength()
	}
	if sticker[0] == 0 {
		s.leadingZero = s.perLevel
	}
	s.word = max(4*s.size+2*s.slack+2, min(s.widestWord(), s.mostWord))
	s.floor = max(s.floor, s.offset.zeros+int64(len(s.offset.digits)))
	s.buildMoves(automaton)
	s.horizon, s.leaps = s.findHorizon(), sync.OnceValue(s.buildLeaps)
	return s, nil
}

func (s *Solver) widestWord() int64 { return 1 << 62 / (s.base + 2) }

func (s *Solver) sizeFits() bool {
	return s.size <= (s.widestWord()-2*s.slack-2)/4 && s.size*s.base <= 1<<60/max(1, s.pack)
}

// buildTiers counts the hits of fewer than n free digits, which are all straddle. At level n it leaves out the one
// hit of the free digits alone, which holds only with overlaps.
func (s *Solver) buildTiers(automaton *pattern.Pattern) {
	n := int(s.length)
	s.tiers = make([]tier, n+1)
	straddles, edges := make([]int64, (n+1)*n), automaton.Edges(int(s.base))
	s.tiers[0] = tier{size: 1, straddle: straddles[:n]}
	for level := 1; level <= n; level++ {
		t, below := &s.tiers[level], &s.tiers[level-1]
		t.size, t.straddle = below.size*s.base, straddles[level*n:][:n]
		for state := range n {
			for _, edge := range edges[state] {
				t.straddle[state] += int64(edge.Digits) * (edge.Hits*below.size + below.straddle[edge.Next])
			}
			t.straddle[state] -= int64(level / n)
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
