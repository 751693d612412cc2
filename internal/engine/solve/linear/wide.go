package linear

import (
	"cmp"
	"math/big"
	"math/bits"
	"sort"
)

// A wide is a signed integer of 128 bits. Entries and slopes pass a word when
// the count is large, as in a run of the sticker's own digits.
type wide struct {
	high int64
	low  uint64
}

func widen(x int64) wide { return wide{x >> 63, uint64(x)} }

func (w wide) plus(other wide) wide {
	low, carry := bits.Add64(w.low, other.low, 0)
	return wide{w.high + other.high + int64(carry), low}
}

func (w wide) add(x int64) wide { return w.plus(widen(x)) }

func (w wide) times(x int64) wide {
	high, low := bits.Mul64(w.low, uint64(x))
	return wide{int64(high) + w.high*x + int64(w.low)*(x>>63), low}
}

// product returns x·y, for y ≥ 0.
func product(x, y int64) wide {
	high, low := bits.Mul64(uint64(x), uint64(y))
	return wide{int64(high) - y&(x>>63), low}
}

// clamp returns the number from −limit to limit that is nearest to w.
func (w wide) clamp(limit int64) int64 {
	switch x := int64(w.low); {
	case w.high == x>>63:
		return max(-limit, min(x, limit))
	case w.high < 0:
		return -limit
	}
	return limit
}

func (w wide) sign() int { return cmp.Compare(w.clamp(1), 0) }

func abs(x int64) int64 { return max(x, -x) }

// narrow returns words that can stand in for a family's entry and slope: the
// same children are live. A steep slope is made less steep, about the border
// between children that lies nearest to zero.
func (s *Solver) narrow(entry, slope wide) (narrowEntry, narrowSlope int64) {
	narrowSlope = slope.clamp(s.word)
	if abs(narrowSlope) < s.word {
		return entry.clamp((s.base + 1) * s.word), narrowSlope
	}
	nearest := int64(sort.Search(int(s.base), func(digit int) bool {
		twiceMiddle := entry.times(2).plus(slope.times(2*int64(digit) + 1))
		return twiceMiddle.sign() == slope.sign()
	}))
	return entry.plus(slope.times(nearest)).clamp(s.word/2) - nearest*narrowSlope, narrowSlope
}

func (w wide) big() *big.Int {
	x := big.NewInt(w.high)
	return x.Lsh(x, 64).Add(x, new(big.Int).SetUint64(w.low))
}

// wideOf is for a number that fits.
func wideOf(x *big.Int) wide {
	high, low := new(big.Int).DivMod(x, new(big.Int).Lsh(one, 64), new(big.Int))
	return wide{high.Int64(), low.Uint64()}
}
