package stickers

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// checkTop holds the top of the search against the whole, and reports whether it decided.
func checkTop(t *testing.T, p *Problem, relation Relation, keep, base int) bool {
	t.Helper()
	got, err := p.leadingAtTop(ctx, goals[relation], keep, base)
	if err != nil {
		return false
	}
	if want := must(p.First(ctx, relation)).Leading(keep, base); fmt.Sprint(got) != fmt.Sprint(want) {
		t.Fatalf("%s with %+v, %v: %v, want %v", p.Sticker(), p.options, relation, got, want)
	}
	return true
}

func TestLeadingDigitsOfEveryShortSticker(t *testing.T) {
	t.Parallel()
	for base, length := range map[int]int{2: 10, 3: 7, 7: 4, 10: 4, 16: 3} {
		all := int(numeral.Power(base, length).Int64())
		for value := 0; value < all; value += testkit.Effort(1, 37) {
			sticker := fmt.Sprintf("%0*s", length, strconv.FormatInt(int64(value), base))
			if p := must(New(sticker, Base(base))); !checkTop(t, p, MoreThan, 30, base) ||
				!checkTop(t, p, AtLeast, 9, 10) {
				t.Errorf("%s in base %d is undecided", sticker, base)
			}
		}
	}
}

func TestLeadingDigitsWithPacksSparesAndNoOverlaps(t *testing.T) {
	t.Parallel()
	random, rounds, decided := rand.New(rand.NewPCG(21, 1)), testkit.Effort(4000, 200), 0
	for range rounds {
		drawn := []solvers.Shape{{2, 14, 3}, {3, 9, 2}, {10, 4, 4}, {10, 5, 1}, {40, 3, 1},
			{300, 2, 1}}[random.IntN(6)].Draw(random)
		spare := drawn.Supply.Spare.Lsh(drawn.Supply.Spare, uint(random.IntN(2)*random.IntN(3000)))
		options := []Option{Base(drawn.Base), Pack(drawn.Supply.Pack), Spare(spare), NoOverlap()}[:3+random.IntN(2)]
		p := must(New(numeral.Style{Base: drawn.Base}.Spell(drawn.Sticker), options...))
		if p.search.Size(0).SearchBytes > 0 || checkTop(t, p, MoreThan+Relation(random.IntN(2)), 1+random.IntN(60),
			10) {
			decided++
		}
	}
	if decided < rounds*9/10 {
		t.Errorf("only %d of %d were decided", decided, rounds)
	}
}

// The thresholds give the length of a_> by another route.
func TestLengthsAgainstTheThresholds(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(21, 2))
	thresholds := []string{"5", "35", "26", "2", "17256", "15", "134", "12"}
	for round := range testkit.Effort(600, 60) {
		n := []int{11, 20, 11 + random.IntN(200), 1000}[round%4]
		sticker := fmt.Sprint(1 + random.IntN(9)*random.IntN(2))
		if near := thresholds[random.IntN(8)]; round%3 == 0 {
			sticker = fmt.Sprint(must(strconv.Atoi(near+"00000")) - random.IntN(2))
		}
		for last := sticker[len(sticker)-1:]; len(sticker) < n; {
			sticker += []string{last, fmt.Sprint(random.IntN(10))}[min(1, round%6)]
		}
		want := numeral.Power(10, n)
		want.Add(want, big.NewInt(int64(n-1)))
		for _, threshold := range thresholds {
			if sticker < threshold {
				want.Sub(want, big.NewInt(1))
			}
		}
		if got := must(must(New(sticker)).Leading(ctx, MoreThan, 20, 10)); got.Length.Big().Cmp(want) != 0 {
			t.Errorf("a_> of %s has %v digits, want %v", sticker, got.Length, want)
		}
	}
}

func TestLeadingDigitsWithAnEmptyPack(t *testing.T) {
	for _, sticker := range []string{"7", "0420", "123456789012345678901234567890"} {
		p := must(New(sticker, Pack(0), Spare(big.NewInt(1e18))))
		got, want := must(p.leadingByBisection(ctx, goals[MoreThan], 25, 10)),
			must(p.First(ctx, MoreThan)).Leading(25, 10)
		if fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("%s: %v, want %v", sticker, got, want)
		}
	}
}
