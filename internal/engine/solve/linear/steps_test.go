package linear

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"sort"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

func accepts(sticker []numeral.Digit, base int, pack int64) bool {
	_, err := New(sticker, base, true, solve.Supply{Pack: pack, Spare: new(big.Int)})
	return err == nil
}

// checkFamily compares the children's entries and liveness with exact arithmetic.
func checkFamily(t *testing.T, s *Solver, f family, entry *big.Int) {
	ranges, tier := s.liveChildren(nil, f), s.tier(f.level)
	for digit := range int(s.base) {
		m := s.move(f.state, digit)
		slope := new(big.Int).Mul(big.NewInt(tier.size), big.NewInt(f.count+int64(m.hits)-s.pack))
		slope.Add(slope, big.NewInt(max(0, f.level-s.length+1)))
		low, high := new(big.Int).Set(entry), new(big.Int).Add(entry, big.NewInt(tier.straddle[m.next]))
		if slope.Sign() < 0 {
			low.Add(low, slope)
		} else {
			high.Add(high, slope)
		}
		live := low.Cmp(big.NewInt(tier.slack)) <= 0 && high.Cmp(big.NewInt(-tier.slack)) >= 0
		listed := slices.ContainsFunc(ranges, func(r digitRange) bool { return r.low <= digit && digit <= r.high })
		if child := s.child(f, digit); entry.Cmp(child.entry.big()) != 0 || live != listed {
			t.Fatalf("base %d, pack %d: child %d of %+v is %+v, live %t; want entry %v, live %t",
				s.base, s.pack, digit, f, child, listed, entry, live)
		}
		entry.Add(entry, slope).Add(entry, big.NewInt(tier.straddle[m.next]))
	}
}

// checkFollow compares a descent with single steps, which it checks in exact arithmetic if asked.
func checkFollow(t *testing.T, s *Solver, start, got block, digits output, stop int64, exactly bool) {
	b := start
	for b.level > stop && !s.flat(b) {
		if exactly {
			entry := b.entry.big()
			if e := b.level - 1 - s.length; e >= 0 {
				entry.Mul(entry, big.NewInt(s.base)).Add(entry, big.NewInt(s.offset.digit(e)-s.leadingZero))
			}
			checkFamily(t, s, s.open(b), entry)
		}
		digit, live := s.onlyChild(s.open(b))
		if !live && got.level < b.level { // a run may go on through dead blocks
			return
		}
		if digit == noDigit {
			break
		}
		if b.level <= got.level || digits != nil && int(digits[start.level-b.level]) != digit {
			t.Fatalf("base %d, pack %d: from %+v, %+v should take %d, not %v", s.base, s.pack, start, b, digit, digits)
		}
		b = s.child(s.open(b), digit)
	}
	if b != got {
		t.Fatalf("base %d, pack %d: %+v leads to %+v, not %+v", s.base, s.pack, start, b, got)
	}
}

// Every live entry is tried, so a margin that is one too small shows.
func TestShortcutsFromEveryEntry(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(7, 7))
	shapes := []solvers.Shape{{2, 1, 30}, {2, 3, 20}, {2, 5, 9}, {2, 7, 4}, {3, 2, 20}, {3, 4, 5}, {5, 3, 4},
		{10, 2, 5}}
	for range rounds(600) {
		s := solverOf(shapes[random.IntN(len(shapes))].Draw(random), shrunk(random))
		b := block{level: s.floor + 1 + random.Int64N(s.horizon), count: random.Int64N(2*s.pack + 2)}
		b.state = random.IntN(int(s.length))
		stop := max(0, b.level-1-random.Int64N(40))
		slope, straddle := int64(s.slope(b.count, b.level).low), s.tier(b.level).straddle[b.state]
		var starts []block
		for entry := -max(0, slope) - straddle - slack; entry <= slack-min(0, slope); entry++ {
			b.entry = widen(entry)
			starts = append(starts, b)
		}
		for group := range slices.Chunk(starts, 1+random.IntN(mostLanes)) {
			checkLanes(t, s, group, stop, random.IntN(2) == 0, false)
		}
	}
}

func checkLanes(t *testing.T, s *Solver, starts []block, stop int64, withDigits, exactly bool) {
	descents, digits := make([]descent, len(starts)), make([]output, len(starts))
	for i, b := range starts {
		if withDigits {
			digits[i] = make(output, b.level-stop)
		}
		descents[i] = descent{block: b, stop: stop, out: digits[i]}
	}
	s.followAll(descents)
	for i, b := range starts {
		checkFollow(t, s, b, descents[i].block, digits[i], stop, exactly)
	}
}

// The largest problems are stepped from counts of every size, and from the ends of their bands.
func TestNoOverflowAtTheLargestProblems(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(8, 8))
	shapes := [][2]int{{2, 1}, {2, 33}, {2, 57}, {3, 25}, {10, 1}, {10, 10}, {10, 16}, {100, 5}}
	for range rounds(200) {
		shape := shapes[random.IntN(len(shapes))]
		base := shape[0]
		sticker := slices.Repeat([]numeral.Digit{numeral.Digit(random.IntN(base))}, shape[1])
		packBits := sort.Search(62, func(bits int) bool { return !accepts(sticker, base, 2<<bits) })
		s := solverOf(problem{Sticker: sticker, Base: base,
			Supply: solve.Supply{Pack: 1 << random.IntN(packBits+1), Spare: new(big.Int)}}, tuned)
		for range 10 {
			level := s.floor + 30 + random.Int64N(s.horizon)
			nearWord, nearLeapWord := s.pack+(s.word-level)/s.size, mostProduct/s.tiers[s.leapLength].size/s.size
			counts := []int64{0, s.horizon, s.horizon >> random.IntN(60), nearWord, nearLeapWord}
			b := block{level: level, state: random.IntN(len(sticker)), count: max(0, counts[random.IntN(len(counts))])}
			var starts []block
			for _, share := range []int64{0, 1, random.Int64N(1 << 20), random.Int64N(1 << 20), 1 << 20} {
				starts = append(starts, withZeroAt(s, b, share, random.Int64N(7)-3))
			}
			checkLanes(t, s, starts, level-25, random.IntN(2) == 0, true)
		}
	}
}

// withZeroAt sets an entry so that zero lies near share/2²⁰ of the way across the block.
func withZeroAt(s *Solver, b block, share, nudge int64) block {
	b.entry = wide{}
	entry := s.exit(b).big()
	entry.Mul(entry, big.NewInt(-share)).Rsh(entry, 20)
	low := new(big.Int).And(entry, new(big.Int).SetUint64(1<<64-1)).Uint64()
	b.entry = wide{entry.Rsh(entry, 64).Int64(), low}.add(nudge)
	return b
}

func TestRootsOfAHugeSpareAreDead(t *testing.T) {
	for _, sign := range []int64{+1, -1} {
		p := newProblem("9", 10, 1<<60/100, sign)
		p.Supply.Spare.Lsh(p.Supply.Spare, 300)
		s := solverOf(p, tuned)
		for level := range s.floor {
			entry := p.Excess(numeral.FromBig(numeral.Power(10, int(level))))
			unit := numeral.Power(10, int(max(0, level-1)))
			if entry.Quo(entry, unit).BitLen() > 62 && len(s.liveChildren(nil, s.roots(level))) > 0 {
				t.Errorf("a root of level %d is live, though the excess is %v units", level, entry)
			}
		}
	}
}
