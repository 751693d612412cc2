package linear

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// Without overlaps, a block of level m ≥ n is entered at the excess g with
//
//	size·g = entry·bᵐ + (a fraction that its level shares) + rest.
//
// Each child that is passed adds a short number to the rest, so it is nothing beside bᵐ until the last few dozen
// levels. There its whole units are folded into the entry, one level after another.

// rests is what a solver needs for that. The nil rests are those of a count with overlaps.
type rests struct {
	*pattern.Rests
	solver    *Solver
	befores   []int64    // by level in the period, state and digit: what the children before it add
	powers    []*big.Int // of the base, for the levels at which a rest is folded
	lowOffset *big.Int   // the last n digits of the offset
}

func (s *Solver) allowForRests(automaton *pattern.Pattern, difference *big.Int) error {
	base, n := int(s.base), int(s.length)
	drift, r := automaton.Drift(base), &rests{Rests: automaton.Rests(base), solver: s}
	if drift.Size.BitLen() > 62 {
		return errTooWide
	}
	s.size, s.perLevel, s.lag = drift.Size.Int64(), drift.PerLevel.Int64(), drift.Lag.Int64()
	switch {
	case !s.sizeFits():
		return errTooWide
	case r.Rests == nil:
		return ErrLongRest
	}
	top := &s.tiers[n]
	s.slack = 6*s.perLevel + 3 + (s.base+4)*(r.Most/top.size+1)
	if !s.sizeFits() {
		return errTooWide
	}
	scaled := new(big.Int).Mul(difference, drift.Size)
	s.offset, r.lowOffset = newOffset(scaled, base, 0), new(big.Int).Rem(scaled, big.NewInt(top.size))
	top.size, top.slack = s.size, s.slack
	for state, straddle := range drift.Straddles {
		top.straddle[state] = straddle.Int64()
	}
	for level := range r.Period {
		for state := range n {
			before := int64(0)
			for digit := range base {
				next, _ := automaton.Step(state, rune(digit))
				r.befores, before = append(r.befores, before), before-r.At(s.length+level, next)
			}
		}
	}
	// A rest gains less than 2⁶² from a level, so this bounds any that comes from a root.
	levels := s.levelOfSlope(s.slack) + int64(len(s.offset.digits)) + 2*s.slack/s.perLevel + 2
	most := new(big.Int).Lsh(big.NewInt(levels), 63)
	for power := big.NewInt(1); len(r.powers) <= n || power.Cmp(most) < 0; power = multiple(power, s.base) {
		r.powers = append(r.powers, power)
	}
	s.rests, s.floor = r, int64(len(r.powers))
	return nil
}

// before returns what the children before a digit add to their family's rest.
func (r *rests) before(level int64, state, digit int) int64 {
	if r == nil || level < r.solver.length {
		return 0
	}
	return r.befores[r.row(level)+int64(state)*r.solver.base+int64(digit)]
}

// row returns where the children of a level start in befores.
func (r *rests) row(level int64) int64 {
	return (level - r.solver.length) % r.Period * r.solver.length * r.solver.base
}

// along returns what a run of one digit adds, down from a level.
func (r *rests) along(level, steps int64, state, digit int) (sum wide) {
	for i := int64(0); r != nil && i < min(steps, r.Period); i++ {
		sum = sum.plus(product(r.before(level-1-i, state, digit), (steps-1-i)/r.Period+1))
	}
	return sum
}

// atRoot returns the rest before the first label of level+1 digits.
func (r *rests) atRoot(level int64) wide {
	switch {
	case r == nil:
		return wide{}
	case r.solver.leadingZero == 0:
		return widen(-r.At(level, 0))
	}
	return wideOf(r.Below(level)).times(1 - r.solver.base).add(r.solver.perLevel + r.solver.lag)
}

// folded moves the whole units of a family's rest into its entry. Below level n it leaves the excess itself.
func (r *rests) folded(f family) family {
	if r == nil || f.level >= int64(len(r.powers)) || f.level < r.solver.length-1 {
		return f
	}
	s := r.solver
	if f.level >= s.length {
		units, rest := new(big.Int).DivMod(f.rest.big(), r.powers[f.level], new(big.Int))
		f.entry, f.rest = f.entry.plus(wideOf(units)), wideOf(rest)
		return f
	}
	unit := r.powers[s.length].Int64()
	exact := f.entry.times(unit).plus(f.rest).plus(product(-s.leadingZero, (unit-1)/(s.base-1))).big()
	exact.Add(exact, r.lowOffset)
	f.entry, f.rest = wideOf(exact.Quo(exact, big.NewInt(s.size))), wide{}
	return f
}
