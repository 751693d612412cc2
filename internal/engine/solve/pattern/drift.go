package pattern

import (
	"math/big"
	"slices"
)

// A Drift gives H(m, s), the hits in all strings of m digits that are read from state s:
//
//	Size·H(m, s) = bᵐ·(PerLevel·m − Lag + Straddles[s]) − rest(m, s).
//
// With overlaps, Size is bⁿ, PerLevel is 1, and there is no rest from level n − 1 on. docs/solvers.md has the proof.
type Drift struct {
	Size, PerLevel, Lag *big.Int
	Straddles           []*big.Int
}

// HasRest reports whether the rule on overlaps makes a difference.
func (p *Pattern) HasRest() bool { return p.blocks }

// Drift returns that of a sticker whose symbols are digits of a base.
func (p *Pattern) Drift(base int) Drift {
	n, power := p.Len(), big.NewInt(1)
	powers, straddles := make([]*big.Int, n+1), make([]*big.Int, n+1)
	straddles[0] = new(big.Int)
	for state := 1; state <= n; state++ {
		power = new(big.Int).Mul(power, big.NewInt(int64(base)))
		powers[state], straddles[state] = power, new(big.Int).Add(power, straddles[p.border[state]])
	}
	if !p.blocks {
		return Drift{power, big.NewInt(1), big.NewInt(int64(n - 1)), straddles[:n]}
	}
	spacing := straddles[n]
	lag := new(big.Int).Mul(spacing, big.NewInt(int64(n-1)))
	for border := p.border[n]; border > 0; border = p.border[border] {
		lag.Sub(lag, new(big.Int).Mul(powers[border], big.NewInt(int64(n-border))))
	}
	common := new(big.Int).GCD(nil, nil, spacing, lag)
	perLevel := new(big.Int).Quo(spacing, common)
	for _, straddle := range straddles[:n] {
		straddle.Mul(straddle, perLevel)
	}
	return Drift{new(big.Int).Mul(spacing, perLevel), perLevel, lag.Quo(lag, common), straddles[:n]}
}

// Rests are rest(m, s) for a sticker whose rests repeat from level n on.
type Rests struct {
	rows   [][]int64 // by level and state, to the end of the first period
	start  int64     // of that period
	Period int64
	Most   int64 // of their sizes from level n on
}

// Rests returns nil unless they repeat, are then at most the Size, and fit a word with room for a sum over the digits.
func (p *Pattern) Rests(base int) *Rests {
	const longestPeriod = 1024
	drift, most := p.Drift(base), int64(1<<61)/int64(base)
	if drift.Size.Cmp(big.NewInt(most)) > 0 {
		return nil
	}
	edges, r := p.Edges(base), &Rests{start: int64(p.Len())}
	row := make([]int64, p.Len())
	for state, straddle := range drift.Straddles {
		row[state] = straddle.Int64() - drift.Lag.Int64()
	}
	for level := int64(0); level <= r.start+longestPeriod; level++ {
		largest := max(slices.Max(row), -slices.Min(row))
		switch {
		case largest > most || level >= r.start && largest > drift.Size.Int64():
			return nil
		case level > r.start && slices.Equal(row, r.rows[r.start]):
			r.Period = level - r.start
			return r
		case level >= r.start:
			r.Most = max(r.Most, largest)
		}
		next := make([]int64, len(row))
		for state := range next {
			for _, edge := range edges[state] {
				next[state] += int64(edge.Digits) * row[edge.Next]
			}
		}
		r.rows, row = append(r.rows, row), next
	}
	return nil
}

// At returns rest(level, state).
func (r *Rests) At(level int64, state int) int64 {
	if level >= r.start {
		level = r.start + (level-r.start)%r.Period
	}
	return r.rows[level][state]
}

// Below returns the sum of rest(m, 0) over the levels m below one.
func (r *Rests) Below(level int64) *big.Int {
	sum := new(big.Int)
	for m, row := range r.rows[:min(level, int64(len(r.rows)))] {
		times := int64(1)
		if int64(m) >= r.start {
			times += (level - 1 - int64(m)) / r.Period
		}
		sum.Add(sum, new(big.Int).Mul(big.NewInt(row[0]), big.NewInt(times)))
	}
	return sum
}
