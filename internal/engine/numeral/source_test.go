package numeral

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
)

// onDemand hides that its digits are in memory.
type onDemand struct{ held }

// ofRuns draws digits with long runs of zeros and of the top digit, through which carries travel.
func ofRuns(random *rand.Rand, base, length int) []Digit {
	digits := []Digit{Digit([]int{1, base - 1}[random.IntN(2)])}
	for len(digits) < length {
		digit, times := []int{0, base - 1, random.IntN(base)}[random.IntN(3)], 1+random.IntN(1<<random.IntN(16))
		digits = append(digits, slices.Repeat([]Digit{Digit(digit)}, times)...)
	}
	return digits[:length]
}

func TestSourcesStepAsNumbersDo(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range rounds(600, 100) {
		base := []int{2, 3, 10, 100, 65536}[random.IntN(5)]
		digits := ofRuns(random, base, 1+random.IntN(1<<random.IntN(9)))
		n, want := FromSource(onDemand{digits}, base), horner(digits, base)
		for range 6 {
			before, step := n, big.NewInt(1+random.Int64N(1<<random.IntN(20)))
			order := +1
			if random.IntN(2) == 0 || step.Cmp(want) >= 0 {
				n, want = n.Plus(step), want.Add(want, step)
			} else {
				n, want, order = n.Minus(FromBig(step)), want.Sub(want, step), -1
			}
			if n.String() != want.String() || n.Cmp(FromBig(want)) != 0 || n.Cmp(before) != order ||
				n.Len(base) != int64(len(FromBig(want).Digits(base))) {
				t.Fatalf("%v in base %d, moved by %d·%v: got %v, want %v", before, base, order, step, n, want)
			}
		}
	}
}

func TestEndsAgainstConversion(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(5, 6))
	round := new(big.Int).Exp(big.NewInt(10), big.NewInt(9000), nil)
	for _, base := range []int{2, 7, 10, 20, 1000, 65536} {
		numbers := []Number{FromBig(round).In(base), FromBig(round).In(base).Previous(), FromInt(1234).In(base)}
		for range rounds(4, 1) {
			numbers = append(numbers, FromDigits(ofRuns(random, base, 40000), base))
		}
		for _, n := range numbers {
			all, keep := n.Digits(10), 1+random.IntN(4)
			length, head, tail := FromSource(onDemand{n.Digits(base)}, base).Ends(10, keep)
			if length != int64(len(all)) || !slices.Equal(head, all[:keep]) ||
				!slices.Equal(tail, all[len(all)-keep:]) {
				t.Errorf("base %d: %v…%v of %d, want %v…%v of %d",
					base, head, tail, length, all[:keep], all[len(all)-keep:], len(all))
			}
		}
	}
}

func TestRunsSpanBatches(t *testing.T) {
	n := FromSource(chain{}.then(held{1}).then(repeated{9, 3 * batchLength}).then(held{8, 8}), 10)
	got := (Style{10, true}).Text(n) + " " + (Style{10, true}).Text(n.Plus(big.NewInt(12)))
	if got != "19{3145728}88 20{3145730}" {
		t.Error(got)
	}
}

// The length and first digits of 2^(10^10) follow from log₁₀ 2 = 0.30102999566398119521…
func TestHeadPastTwoBillionDigits(t *testing.T) {
	length, head := FromSource(chain{}.then(held{1}).then(repeated{0, 1e10}), 2).Head(10, 6)
	if length != 3010299957 || Decimal.Spell(head) != "436326" {
		t.Errorf("%v of %d digits", head, length)
	}
}

func rounds(full, short int) int {
	if !testkit.IsFull() {
		return short
	}
	return full
}
