package stickers

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// solutionsUpTo finds them by counting at every tape.
func solutionsUpTo(p *Problem, last uint64) (all []uint64) {
	for x := uint64(1); x <= last; x++ {
		if p.Verify(ctx, Equal, Int(x)) == nil {
			all = append(all, x)
		}
	}
	return all
}

func TestRangesAgainstCounting(t *testing.T) {
	const last = 400
	random := rand.New(rand.NewPCG(7, 8))
	for _, p := range []*Problem{
		must(New("1", Base(4))), must(New("1", Base(4), DoubleCheck())), must(New("01", Base(2))),
		must(New("11", Base(2), NoOverlap())), must(New("111", Base(1), Spare(big.NewInt(-2)))), must(New("n",
			Words("en"))),
	} {
		all := solutionsUpTo(p, last)
		if len(all) == 0 {
			t.Fatalf("%s has no solution to find", p.Sticker())
		}
		for range 40 {
			from, to := random.Uint64N(1+last>>random.IntN(8)), random.Uint64N(1+last>>random.IntN(8))
			within := slices.DeleteFunc(slices.Clone(all), func(x uint64) bool { return x < from || x > to })
			var first, final, total uint64
			for _, x := range within {
				first, final, total = within[0], x, total+x
			}
			narrowed := p.From(Int(from)).To(Int(to))
			var listed []Number
			for x, err := range narrowed.Solutions(ctx, Int(0)) {
				listed = append(listed, must(x, err))
			}
			gotFirst, _ := narrowed.First(ctx, Equal)
			gotLast, _ := narrowed.Last(ctx)
			sum, count, err := narrowed.Sum(ctx)
			got := fmt.Sprint(listed, gotFirst, must(narrowed.Firsts(ctx))[Equal], gotLast, sum, count, err)
			if want := fmt.Sprint(within, first, first, final, total, len(within), nil); got != want {
				t.Fatalf("%s from %d to %d: %s, want %s", p.Sticker(), from, to, got, want)
			}
		}
	}
}

func TestAShortRangeLiftsTheLimits(t *testing.T) {
	for _, p := range []*Problem{
		must(New("123456789012")), must(New("5", Pack(1e15))), must(New("1111111", NoOverlap())), must(New("5",
			Pack(1e5))),
	} {
		if _, err := p.To(must(ParseNumber("1e30"))).First(ctx, AtLeast); !errors.Is(err, ErrNone) {
			t.Errorf("%s: %v", p.Sticker(), err)
		}
	}
}

// A carelessSearch has a solver that misses the first solution.
type carelessSearch struct {
	label.Search
	label.PlainSearch
}

type carelessSolver struct{ solve.Solver }

func (s carelessSearch) Solver(ctx context.Context, lastTape numeral.Number, maxDigits int64) (solve.Solver, error) {
	solver, err := s.Search.Solver(ctx, lastTape, maxDigits)
	return carelessSolver{solver}, err
}

var pastTheFirst = numeral.FromInt(199982)

func (s carelessSolver) First(ctx context.Context, r solve.Range, goals ...solve.Goal) ([]numeral.Number, error) {
	return s.Solver.First(ctx, solve.Range{From: pastTheFirst, To: r.To}, goals...)
}

func (s carelessSolver) Last(context.Context, solve.Range) (numeral.Number, error) {
	return numeral.Number{}, nil
}

func (s carelessSolver) Tally(ctx context.Context, r solve.Range, sum bool) (_, _ numeral.Number, _ error) {
	return s.Solver.Tally(ctx, solve.Range{From: pastTheFirst, To: r.To}, sum)
}

func TestDoubleCheckSeesWhatVerifyCannot(t *testing.T) {
	p := must(New("1", DoubleCheck()))
	p.search = carelessSearch{p.search, p.search.(label.PlainSearch)}
	_, first := p.First(ctx, Equal)
	_, firsts := p.Firsts(ctx)
	_, falseNone := p.Last(ctx)
	_, tally := p.Tally(ctx)
	for i, err := range []error{first, firsts, falseNone, tally} {
		if !errors.Is(err, ErrMismatch) {
			t.Errorf("question %d: %v", i, err)
		}
	}
}

func TestHorizonClaimsNoSearchThatWasNotMade(t *testing.T) {
	p := must(New("1"))
	for narrowed, want := range map[*Problem]bool{p: true, p.From(Int(1)): true, p.From(Int(2e9)): false,
		p.To(Int(9)): false} {
		if reason := must(narrowed.Horizon(ctx)).Reason; strings.Contains(reason, "complete") != want {
			t.Errorf("from %v to %v: %s", narrowed.from, narrowed.to, reason)
		}
	}
}
