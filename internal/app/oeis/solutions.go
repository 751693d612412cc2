package oeis

import (
	"context"
	"fmt"
	"strconv"

	"github.com/labelseq/stickers"
)

// The sequences that list the solutions of one problem.

// finite is for a short sequence, which is computed whole.
func finite(id string, offset int64, name string, all func(context.Context) ([]number, error)) *Sequence {
	open := func(ctx context.Context) Terms {
		terms, err := all(ctx)
		return func(n int64) (number, bool, error) {
			if err != nil || n-offset >= int64(len(terms)) {
				return number{}, false, err
			}
			return terms[n-offset], true, nil
		}
	}
	return &Sequence{ID: id, Offset: offset, Name: name, Finite: true, Default: mostCounts, Most: mostCounts,
		open: open}
}

func solutions(id string, of subject, zero bool) *Sequence {
	name := fmt.Sprintf("solutions for sticker %s", of.sticker)
	if of.base != 10 {
		name += fmt.Sprintf(" in base %d", of.base)
	}
	if zero {
		name += ", from x = 0"
	}
	s := finite(id, 1, name, func(ctx context.Context) ([]number, error) { return allSolutions(ctx, of, zero) })
	s.holds, s.lists = of.is, true
	return s
}

// halves defines the x such that half of the numbers up to x hold a digit.
func halves(id, digit string, zero bool) *Sequence {
	s := solutions(id, halfHolding(digit, zero), withoutZero)
	s.Name = fmt.Sprintf("where half of the labels %s..x hold a %s", map[bool]string{true: "0", false: "1"}[zero],
		digit)
	return s
}

// firstHalves defines the first such x for each digit, with a label 0.
func firstHalves(id, name string) *Sequence {
	return finite(id, 0, name, func(ctx context.Context) (terms []number, err error) {
		terms = make([]number, 10)
		for digit := 0; digit < len(terms) && err == nil; digit++ {
			terms[digit], err = question(firstFromOne).ask(ctx, halfHolding(strconv.Itoa(digit), withZero))
		}
		return terms, err
	})
}

func firstFromOne(p *stickers.Problem, ctx context.Context) (number, error) {
	return p.Next(ctx, stickers.Equal, stickers.Int(1))
}

func allSolutions(ctx context.Context, of subject, zero bool) (all []number, err error) {
	p, err := of.problem()
	if err != nil {
		return nil, err
	}
	if zero {
		all = append(all, stickers.Int(0))
	}
	for x, err := range p.Solutions(ctx, stickers.Int(1)) {
		if err != nil {
			return nil, err
		}
		all = append(all, x)
	}
	return all, nil
}

// runStarts defines where sticker 1 has exactly so many consecutive solutions, with x = 0 as one.
// It is never cited, since the list of all the solutions is.
func runStarts(id string, length int, name string) *Sequence {
	return finite(id, 1, name, func(ctx context.Context) (starts []number, err error) {
		all, err := allSolutions(ctx, decimal("1"), withZero)
		for start, end := 0, 1; start < len(all); end++ {
			if end < len(all) && all[end].Big().Int64() == all[end-1].Big().Int64()+1 {
				continue
			}
			if end-start == length {
				starts = append(starts, all[start])
			}
			start = end
		}
		return starts, err
	})
}
