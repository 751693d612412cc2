package oeis

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// byIndex is for a sequence whose terms are computed one by one.
func byIndex(term func(ctx context.Context, n int64) (stickers.Number, error)) func(context.Context) Terms {
	return func(ctx context.Context) Terms {
		ctx = progress.With(ctx, nil) // the caller reports on the whole
		return func(n int64) (stickers.Number, bool, error) {
			value, err := term(ctx, n)
			return value, true, err
		}
	}
}

// finite is for a short sequence with offset 1, which is computed whole.
func finite(id, name string, all func(context.Context) ([]stickers.Number, error)) *Sequence {
	return &Sequence{ID: id, Offset: 1, Name: name, Finite: true, Default: mostCounts, Most: mostCounts, open: func(ctx context.Context) Terms {
		terms, err := all(ctx)
		return func(n int64) (stickers.Number, bool, error) {
			if err != nil || n > int64(len(terms)) {
				return stickers.Number{}, false, err
			}
			return terms[n-1], true, nil
		}
	}}
}

// Some entries count x = 0 as a solution, and some do not.
const withZero, withoutZero = true, false

func solutions(id, sticker string, base int, zero bool) *Sequence {
	name := fmt.Sprintf("solutions for sticker %s", sticker)
	if base != 10 {
		name += fmt.Sprintf(" in base %d", base)
	}
	if zero {
		name += ", from x = 0"
	}
	return finite(id, name, func(ctx context.Context) ([]stickers.Number, error) { return allSolutions(ctx, sticker, base, zero) })
}

func allSolutions(ctx context.Context, sticker string, base int, zero bool) (all []stickers.Number, err error) {
	p, err := stickers.New(sticker, stickers.Base(base))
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
func runStarts(id string, length int, name string) *Sequence {
	return finite(id, name, func(ctx context.Context) (starts []stickers.Number, err error) {
		all, err := allSolutions(ctx, "1", 10, withZero)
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

// labelDigit returns the digit at an index, from 0, of 123456789101112….
func labelDigit(ctx context.Context, index int64) (stickers.Number, error) {
	first, length := int64(1), int64(1) // of the labels in which the index falls
	for ; index >= 9*first*length; first, length = 10*first, length+1 {
		index -= 9 * first * length
	}
	label := strconv.FormatInt(first+index/length, 10)
	return stickers.Int(uint64(label[index%length] - '0')), ctx.Err()
}

func basesWithoutZeroSolution(ctx context.Context) Terms {
	ctx = progress.With(ctx, nil)
	var bases []int
	tried := 1
	return func(n int64) (stickers.Number, bool, error) {
		for int64(len(bases)) < n {
			tried++
			if _, err := first(stickers.Equal).ask(ctx, "0", tried); errors.Is(err, stickers.ErrNone) {
				bases = append(bases, tried)
			} else if err != nil {
				return stickers.Number{}, false, err
			}
		}
		return stickers.Int(uint64(bases[n-1])), true, nil
	}
}
