package linear

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"sort"
	"testing"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
)

var ctx = context.Background()

func repeated(digit, length int) []numeral.Digit {
	return slices.Repeat([]numeral.Digit{numeral.Digit(digit)}, length)
}

// edge returns the greatest n below limit that is accepted, and the solver for it.
func edge(t *testing.T, limit int, build func(n int) (*Solver, error)) (int, *Solver) {
	n := sort.Search(limit, func(n int) bool { _, err := build(n + 1); return err != nil })
	s, err := build(max(n, 1))
	if err != nil || n == limit {
		t.Fatalf("no edge below %d: %v", limit, err)
	}
	return n, s
}

var spares = []*big.Int{new(big.Int), big.NewInt(1<<63 - 1), new(big.Int).Lsh(big.NewInt(-1), 63), new(big.Int).Lsh(big.NewInt(3), 300)}

// Each quantity of a step is monotone in the count, the level and the entry, so
// the extreme blocks bound all others. Those are stepped in words and in big.Int.
func TestExtremeBlocksAtTheLargestPack(t *testing.T) {
	for _, shape := range [][2]int{{2, 1}, {2, 12}, {2, 28}, {3, 17}, {10, 1}, {10, 8}, {1000, 2}, {4000, 2}, {65536, 1}} {
		base, length := shape[0], shape[1]
		for _, digit := range []int{0, base - 1} { // stickers of one repeated digit have the largest bonuses
			for _, spare := range spares {
				_, s := edge(t, min(1<<60, math.MaxInt), func(pack int) (*Solver, error) {
					return New(repeated(digit, length), base, solve.Supply{Pack: int64(pack), Spare: spare})
				})
				for _, level := range []int{1, length, length + 1, length + len(s.offset.digits), s.horizon} {
					checkFamily(t, s, s.roots(level), big.NewInt(s.roots(level).entry))
					for _, count := range []int64{0, int64(s.horizon)} {
						checkExtremeEntries(t, s, block{level, length - 1, count, 0})
					}
				}
			}
		}
	}
}

func exactSlope(s *Solver, count int64, level int) *big.Int {
	slope := solve.Power{Base: int(s.base), Exponent: min(level, s.length)}.Big()
	slope.Mul(slope, big.NewInt(count-s.pack))
	return slope.Add(slope, big.NewInt(int64(max(0, level-s.length+1))))
}

func checkExtremeEntries(t *testing.T, s *Solver, b block) {
	slope, tier := s.slope(b.count, b.level), s.tier(b.level)
	for _, b.entry = range []int64{tier.slack - min(0, slope), -tier.slack - max(0, slope) - tier.straddle[b.state]} {
		if !s.live(b) || exactSlope(s, b.count, b.level).Cmp(big.NewInt(slope)) != 0 {
			t.Fatalf("base %d, pack %d: %+v should be live", s.base, s.pack, b)
		}
		entry := big.NewInt(b.entry)
		if e := b.level - 1 - s.length; e >= 0 {
			entry.Mul(entry, big.NewInt(s.base)).Add(entry, big.NewInt(s.offset.digit(e)-s.leadingZero))
		}
		checkFamily(t, s, s.open(b), entry)
	}
}

// checkFamily compares the children's entries and liveness with exact arithmetic.
func checkFamily(t *testing.T, s *Solver, f family, entry *big.Int) {
	ranges, tier := s.liveChildren(nil, f), s.tier(f.level)
	for digit := 0; digit < int(s.base); {
		m := s.move(f.state, digit)
		slope := exactSlope(s, f.count+int64(m.hits), f.level)
		low, high := new(big.Int).Set(entry), new(big.Int).Add(entry, big.NewInt(tier.straddle[m.next]))
		if slope.Sign() < 0 {
			low.Add(low, slope)
		} else {
			high.Add(high, slope)
		}
		live := digit >= f.least && low.Cmp(big.NewInt(tier.slack)) <= 0 && high.Cmp(big.NewInt(-tier.slack)) >= 0
		listed := slices.ContainsFunc(ranges, func(r digitRange) bool { return r.low <= digit && digit <= r.high })
		if child := s.child(f, digit); entry.Cmp(big.NewInt(child.entry)) != 0 || live != listed {
			t.Fatalf("base %d, pack %d: child %d of %+v is %+v, live %t; want entry %v, live %t", s.base, s.pack, digit, f, child, listed, entry, live)
		}
		steps := 1
		if digit == 50 && s.base > 100 { // the digits in the middle are alike
			steps = int(s.base) - 100
		}
		entry.Add(entry, slope.Mul(slope, big.NewInt(int64(steps)))).Add(entry, big.NewInt(tier.straddle[m.next]))
		digit += steps
	}
}

// With no pack, answers at the edge are short enough for the general solver.
func TestLongestStickersAgainstTheGeneralSolver(t *testing.T) {
	for _, base := range []int{2, 3, 10, 255, 65536} {
		for _, digit := range []int{0, 1, base - 1} {
			for _, spare := range spares {
				supply := solve.Supply{Spare: spare}
				length, s := edge(t, 64, func(length int) (*Solver, error) { return New(repeated(digit, length), base, supply) })
				var said [2]string
				for i, solver := range []solve.Solver{s, general.New(general.Digits(repeated(digit, length), base, true), supply)} {
					said[i] = fmt.Sprint(solver.First(ctx, solve.Range{From: numeral.FromInt(1)}, solve.Zero, solve.Positive)) +
						fmt.Sprint(solver.Last(ctx, solve.Range{})) + fmt.Sprint(solver.Tally(ctx, solve.Range{}, true))
				}
				if said[0] != said[1] {
					t.Errorf("%d digits %d in base %d, spare %v:\n%s\n%s", length, digit, base, spare, said[0], said[1])
				}
			}
		}
	}
}

// The top digit twice makes a label with the greatest possible count, of 2·10⁷ digits here.
func TestLargestBaseByRecount(t *testing.T) {
	supply := solve.Supply{Pack: 1, Spare: new(big.Int)}
	lessOne, s := edge(t, numeral.MaxBase-1, func(n int) (*Solver, error) { return New(repeated(n, 2), n+1, supply) })
	found, err := s.First(ctx, solve.Range{From: numeral.FromInt(1)}, solve.Positive)
	if err != nil {
		t.Fatal(err)
	}
	for x, want := range map[*numeral.Number]int{&found[0]: +1, new(found[0].Previous()): -1} {
		if used, _ := (count.Columns{Sticker: repeated(lessOne, 2), Base: lessOne + 1}).Count(ctx, *x); used.Cmp(*x) != want {
			t.Errorf("base %d: a recount gives the excess another sign than %d", lessOne+1, want)
		}
	}
}
