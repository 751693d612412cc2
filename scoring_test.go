package stickers_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

// A scored is a problem in a base up to 10, with a weight for each digit.
type scored struct {
	sticker     string
	base, width int
	mode        string // "", "apart", "once" or "without"
	weights     []int64
}

func (s scored) problem(t *testing.T, pack int64, spare *big.Int) *stickers.Problem {
	weights := strings.ReplaceAll(strings.Trim(fmt.Sprint(s.weights), "[]"), " ", ",")
	options := []stickers.Option{stickers.Base(s.base), stickers.Pack(pack), stickers.Spare(spare),
		stickers.Weights(weights)}
	modes := map[string]stickers.Option{"apart": stickers.NoOverlap(), "once": stickers.Once(),
		"without": stickers.Without()}
	if s.mode != "" {
		options = append(options, modes[s.mode])
	}
	if s.width > 0 {
		options = append(options, stickers.Width(s.width))
	}
	p, err := stickers.New(s.sticker, options...)
	if err != nil {
		t.Fatal(s, err)
	}
	return p
}

func (s scored) label(x int) string {
	if s.base == 1 {
		return strings.Repeat("1", x)
	}
	return fmt.Sprintf("%0*s", s.width, strconv.FormatInt(int64(x), s.base))
}

func (s scored) score(label string) (score int64) {
	holds := false
	for i := 0; i < len(label); i++ {
		isMember := s.sticker == "." || strings.Contains(s.sticker, "/") && strings.Contains(s.sticker, label[i:i+1])
		if isMember || strings.HasPrefix(label[i:], s.sticker) {
			score, holds = score+s.weights[int(label[i]-'0')%len(s.weights)], true
			if s.mode == "apart" && !isMember {
				i += len(s.sticker) - 1
			}
		}
	}
	switch {
	case s.mode == "once" && holds, s.mode == "without" && !holds:
		return s.weights[0]
	case s.mode == "once", s.mode == "without":
		return 0
	}
	return score
}

func everyScored() (all []scored) {
	for base, texts := range map[int][]string{
		1: {"1", "11", "111", "."},
		2: append(solvers.EverySticker(2, testkit.Effort(3, 2)), "."),
		3: append(solvers.EverySticker(3, testkit.Effort(2, 1)), ".", "0/1", "1/2", "0/2"),
		5: {"0", "4", "1/2/3", "."},
	} {
		for _, sticker := range texts {
			for _, width := range []int{0, 4}[:min(2, base)] {
				for _, mode := range []string{"", "apart", "once", "without"} {
					for _, weight := range []int64{0, 1, 2, 3} {
						all = append(all, scored{sticker, base, width, mode, []int64{weight}})
					}
				}
				if base > 1 && (len(sticker) == 1 || strings.Contains(sticker, "/")) {
					for _, weights := range [][]int64{{0, 1, 2, 3, 4}, {4, 0, 0, 2, 0}, {2, 6, 4, 0, 2}} {
						all = append(all, scored{sticker, base, width, "", weights[:base]})
					}
				}
			}
		}
	}
	return all
}

// Every search is compared with the labels as they are written, and so is each claim about all later tapes.
func TestScoringAgainstBruteForce(t *testing.T) {
	t.Parallel()
	for _, s := range everyScored() {
		tapes := testkit.Effort(7000, 800)
		if s.width > 0 {
			tapes = int(math.Pow(float64(s.base), float64(s.width))) - 1
		} else if s.base == 1 {
			tapes = 200
		}
		used := make([]int64, tapes+1)
		plain := s.problem(t, 1, nil)
		for x := 1; x <= tapes; x++ {
			used[x] = used[x-1] + s.score(s.label(x))
			if got, err := plain.Count(t.Context(), stickers.Int(uint64(x))); err != nil ||
				got.Big().Int64() != used[x] {
				t.Fatalf("%v: f(%d) = %v, %v; want %d", s, x, got, err, used[x])
			}
		}
		if got, err := plain.CountAtZero(); err != nil || got.Big().Int64() != s.score(s.label(0)) {
			t.Fatalf("%v: label 0 scores %v, %v", s, got, err)
		}
		for pack := range int64(4) {
			for spare := int64(-6); spare <= 6; spare += int64(testkit.Effort(1, 3)) {
				g := solvers.Excess(used, solvers.Supply(pack, spare))
				if fault := s.fault(t.Context(), s.problem(t, pack, big.NewInt(spare)), g); fault != nil {
					t.Fatalf("%v, pack %d, spare %d: %v", s, pack, spare, fault)
				}
			}
		}
	}
}

func (s scored) fault(ctx context.Context, p *stickers.Problem, g []int64) error {
	last := len(g) - 1
	horizon, err := p.Horizon(ctx)
	if errors.Is(err, stickers.ErrInfinite) {
		if _, err := p.Tally(ctx); !errors.Is(err, stickers.ErrInfinite) || slices.ContainsFunc(g[3:], isNonZero) {
			return fmt.Errorf("the solutions do not go on for ever: %v", err)
		}
	} else if err != nil {
		return err
	}
	isSettled := err == nil && math.Pow(float64(horizon.Base), float64(horizon.Exponent)) <= float64(last)
	if isSettled {
		sign := map[bool]int{true: +1, false: -1}[strings.HasPrefix(horizon.Reason, "used exceeds")]
		for x := int(math.Pow(float64(horizon.Base), float64(horizon.Exponent))); x <= last; x++ {
			if cmp.Compare(g[x], 0) != sign {
				return fmt.Errorf("g(%d) = %d, but %s", x, g[x], horizon.Reason)
			}
		}
	} else {
		p = p.To(stickers.Int(uint64(last)))
	}
	for _, from := range []int{1, 5, last / 2} {
		p := p.From(stickers.Int(uint64(from)))
		firsts, err := p.Firsts(ctx)
		final, _ := p.Last(ctx)
		sum, tally, sumErr := p.Sum(ctx)
		want, _ := solvers.BruteAnswers(g, from, last)
		if got := append(firsts[:], final, tally, sum); err != nil || sumErr != nil ||
			fmt.Sprint(got) != fmt.Sprint(want) {
			return fmt.Errorf("from %d: %v, %v; want %v", from, got, cmp.Or(err, sumErr), want)
		}
	}
	return nil
}

func isNonZero(g int64) bool { return g != 0 }

// With no pack and f(x) as the spare, the search must find x again, or the start of its run.
func TestScoringFarOut(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(22, 22))
	for range testkit.Effort(400, 60) {
		s := scored{base: 3 + random.IntN(8), mode: []string{"", "once", "without"}[random.IntN(3)]}
		s.weights, s.width = []int64{1 + random.Int64N(1e6)}, 300*random.IntN(2)
		var digits []numeral.Digit
		for range 1 + random.IntN(5) {
			digits = append(digits, numeral.Digit(random.IntN(2)*random.IntN(s.base)))
		}
		s.sticker = numeral.Decimal.Spell(digits)
		if random.IntN(3) == 0 && s.base > 6 {
			s.sticker = strings.Join(strings.Split(s.sticker, ""), "/")
			for s.mode == "" && len(s.weights) < s.base {
				s.weights = append(s.weights, 1+random.Int64N(1e6))
			}
		}
		x := stickers.Number(solvers.Problem{Sticker: digits, Base: s.base}.TapeOfRuns(random, 10+random.IntN(250)))
		p := s.problem(t, 0, nil)
		used, _ := p.Count(t.Context(), x)
		first, err := s.problem(t, 0, used.Big()).Next(t.Context(), stickers.Equal, stickers.Int(1))
		after, afterErr := p.ReachLast(t.Context(), used)
		atFirst, _ := p.Count(t.Context(), first)
		before, _ := p.Count(t.Context(), first.Sub(stickers.Int(1)))
		if err != nil || afterErr != nil || after.Cmp(x) < 0 || atFirst.Cmp(used) != 0 || !used.IsZero() &&
			before.Cmp(used) >= 0 {
			t.Fatalf("%v: f(%v) is reached from %v to %v; %v", s, x, first, after, cmp.Or(err, afterErr))
		}
	}
}
