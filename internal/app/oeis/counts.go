package oeis

import (
	"context"
	"fmt"
	"math/big"
	"strconv"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// The sequences whose index is a tape.

const mostCounts = 100_000_000

// totals defines f(n), with or without the occurrences in a label 0.
func totals(id string, offset int64, of subject, zero bool, name string) *Sequence {
	return byTape(id, offset, of, name, countUpTo(stickers.Int, zero))
}

// totalsAt defines f at a tape of n digits. It is never cited, since the count at every tape is.
func totalsAt(id string, offset int64, of subject, tape func(n uint64) number, zero bool, name string) *Sequence {
	s := byTape(id, offset, of, name, countUpTo(tape, zero))
	s.Most, s.holds = s.Default, nil
	return s
}

func countUpTo(tape func(n uint64) number, zero bool) counting {
	return func(ctx context.Context, p *stickers.Problem, n uint64) (number, error) {
		total, err := p.Count(ctx, tape(n))
		if err != nil || !zero {
			return total, err
		}
		atZero, err := p.CountAtZero()
		return total.Add(atZero), err
	}
}

// nines returns 0, 9, 99, …
func nines(n uint64) number { return stickers.FromBig(numeral.Power(10, int(n))).Sub(stickers.Int(1)) }

// upTo123 defines the count of a digit up to 0, 1, 12, 123, …, where each is 10 times the last, plus n.
func upTo123(id, digit string) *Sequence {
	tape := func(n uint64) number {
		x := nines(n + 1).Sub(stickers.Int(9 * (n + 1))).Big()
		return stickers.FromBig(x.Quo(x, big.NewInt(81)))
	}
	return totalsAt(id, 0, decimal(digit), tape, withZero,
		"the digit "+digit+" in the labels 0..x, for x = 0, 1, 12, 123, … (A014824)")
}

// perLabel defines the occurrences in the label n alone.
func perLabel(id string, offset int64, of subject, name string) *Sequence {
	return byTape(id, offset, of, name, func(ctx context.Context, p *stickers.Problem, n uint64) (number, error) {
		if n == 0 {
			return p.CountAtZero()
		}
		before, err := p.Count(ctx, stickers.Int(n-1))
		if err != nil {
			return number{}, err
		}
		total, err := p.Count(ctx, stickers.Int(n))
		return total.Sub(before), err
	})
}

// A counting is what a sequence counts at the tape n.
type counting func(ctx context.Context, p *stickers.Problem, n uint64) (number, error)

func byTape(id string, offset int64, of subject, name string, count counting) *Sequence {
	open := func(ctx context.Context) Terms {
		ctx = progress.With(ctx, nil) // the caller reports on the whole
		p, err := of.problem()
		return func(n int64) (number, bool, error) {
			if err != nil {
				return number{}, false, err
			}
			term, err := count(ctx, p, uint64(n))
			return term, true, err
		}
	}
	return &Sequence{
		ID: id, Offset: offset, Name: name, Default: 10001 - offset, Most: mostCounts, open: open, holds: of.is,
	}
}

// endsAt is for an entry that goes on past the last tape with a label.
func (s *Sequence) endsAt(last int64) *Sequence {
	s.Most = last - s.Offset + 1
	s.Default = s.Most
	return s
}

// spellingsPartAfter is for a language with two names for some later numbers, where the entry may not take ours.
func (s *Sequence) spellingsPartAfter(last int64) *Sequence {
	s.Default = last - s.Offset + 1
	s.doubt = fmt.Sprintf("past %d some numbers have two spellings, and %s may not take ours", last, s.ID)
	return s
}

// joinedLabels defines the digits of 123456789101112…, from index 0.
func joinedLabels(id, name string) *Sequence {
	return &Sequence{ID: id, Name: name, Default: 10000, Most: mostCounts, open: byIndex(labelDigit)}
}

func labelDigit(ctx context.Context, index int64) (number, error) {
	first, length := int64(1), int64(1) // of the labels in which the index falls
	for ; index >= 9*first*length; first, length = 10*first, length+1 {
		index -= 9 * first * length
	}
	label := strconv.FormatInt(first+index/length, 10)
	return stickers.Int(uint64(label[index%length] - '0')), ctx.Err()
}
