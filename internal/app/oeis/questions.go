package oeis

import (
	"context"
	"errors"
	"strconv"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// The sequences that ask one question of many problems.

const mostStickers = 999_999

// A question is what a sequence asks of each problem.
type question func(*stickers.Problem, context.Context) (number, error)

func (q question) ask(ctx context.Context, of subject) (number, error) {
	p, err := of.problem()
	if err != nil {
		return number{}, err
	}
	return q(p, ctx)
}

func first(relation stickers.Relation) question {
	return func(p *stickers.Problem, ctx context.Context) (number, error) { return p.First(ctx, relation) }
}

func sum(p *stickers.Problem, ctx context.Context) (number, error) {
	total, _, err := p.Sum(ctx)
	return total, err
}

func tallyWithZero(p *stickers.Problem, ctx context.Context) (number, error) {
	count, err := p.Tally(ctx)
	return count.Add(stickers.Int(1)), err
}

// byIndex is for a sequence whose terms are computed one by one.
func byIndex(term func(ctx context.Context, n int64) (number, error)) func(context.Context) Terms {
	return func(ctx context.Context) Terms {
		ctx = progress.With(ctx, nil) // the caller reports on the whole
		return func(n int64) (number, bool, error) {
			value, err := term(ctx, n)
			return value, true, err
		}
	}
}

func bySticker(id string, offset int64, q question, name string) *Sequence {
	term := func(ctx context.Context, n int64) (number, error) {
		return q.ask(ctx, decimal(strconv.FormatInt(n, 10)))
	}
	return &Sequence{
		ID: id, Offset: offset, Name: name, Default: 1000, Most: mostStickers, open: byIndex(term),
		holds: func(asked subject) bool { return asked.isNumberFrom(offset) },
	}
}

func byDigit(id string, q question, name string) *Sequence {
	s := finite(id, 1, name, func(ctx context.Context) (terms []number, err error) {
		terms = make([]number, 9)
		for i := 0; i < len(terms) && err == nil; i++ {
			terms[i], err = q.ask(ctx, decimal(strconv.Itoa(i+1)))
		}
		return terms, err
	})
	s.holds = func(asked subject) bool { return asked.isNumberFrom(1) && len(asked.sticker) == 1 }
	return s
}

func byBase(id string, offset int64, sticker string, q question, name string) *Sequence {
	term := func(ctx context.Context, n int64) (number, error) {
		return q.ask(ctx, inBase(int(n), sticker))
	}
	return &Sequence{
		ID: id, Offset: offset, Name: name, Default: 1000, Most: numeral.MaxBase - offset + 1, open: byIndex(term),
		holds: func(asked subject) bool { return asked == inBase(asked.base, sticker) && int64(asked.base) >= offset },
	}
}

func basesWithoutSolution(id, sticker, name string) *Sequence {
	open := func(ctx context.Context) Terms {
		ctx = progress.With(ctx, nil)
		var bases []int
		tried := 1
		return func(n int64) (number, bool, error) {
			for int64(len(bases)) < n {
				tried++
				none, err := hasNoSolution(ctx, inBase(tried, sticker))
				if err != nil {
					return number{}, false, err
				}
				if none {
					bases = append(bases, tried)
				}
			}
			return stickers.Int(uint64(bases[n-1])), true, nil
		}
	}
	holds := func(asked subject) bool {
		if asked != inBase(asked.base, sticker) {
			return false
		}
		none, _ := hasNoSolution(context.Background(), asked) // the search for one digit is too short to cancel
		return none
	}
	return &Sequence{ID: id, Offset: 1, Name: name, Default: 1000, Most: 30000, open: open, holds: holds}
}

// hasNoSolution looks from tape 2 on, which is enough for a sticker that is not on tape 1.
func hasNoSolution(ctx context.Context, of subject) (bool, error) {
	_, err := first(stickers.Equal).ask(ctx, of)
	if errors.Is(err, stickers.ErrNone) {
		return true, nil
	}
	return false, err
}
