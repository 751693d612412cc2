// Package solve holds the terms in which every solver is asked about the excess
//
//	g(x) = f(x) − pack·x − spare,
//
// the stickers used on tapes 1..x less those supplied.
package solve

import (
	"context"
	"errors"
	"math/big"
	"math/bits"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// ErrInfinite is the answer to a question about the last solution, or all of them, if they never end.
var ErrInfinite = errors.New("the solutions never end")

// A Supply is what comes in: Pack stickers with each tape, and Spare before the first.
type Supply struct {
	Pack  int64
	Spare *big.Int
}

// At returns pack·x + spare.
func (s Supply) At(x *big.Int) *big.Int {
	supplied := new(big.Int).Mul(x, big.NewInt(s.Pack))
	return supplied.Add(supplied, s.Spare)
}

// A Goal is the set of signs of g that a search accepts.
type Goal uint8

// The goals of a_=, a_> and a_≥.
const (
	Zero Goal = 1 << iota
	Positive
	NonNegative = Zero | Positive
)

// Accepts reports whether an excess of the given sign meets the goal.
func (g Goal) Accepts(sign int) bool {
	return sign == 0 && g&Zero != 0 || sign > 0 && g&Positive != 0
}

// A Span is the least and the greatest value of g over some tapes.
type Span struct{ Low, High *big.Int }

// Widen makes the span cover low..high too. The zero Span covers nothing.
func (s *Span) Widen(low, high *big.Int) {
	if s.Low == nil {
		s.Low, s.High = new(big.Int).Set(low), new(big.Int).Set(high)
	}
	if low.Cmp(s.Low) < 0 {
		s.Low.Set(low)
	}
	if high.Cmp(s.High) > 0 {
		s.High.Set(high)
	}
}

// A Range is the tapes From..To. There is no tape 0, so 0 leaves an end open,
// and the zero Range is all tapes. To is never before From.
type Range struct{ From, To numeral.Number }

// Start returns the range's first tape.
func (r Range) Start() numeral.Number {
	if r.From.IsZero() {
		return numeral.FromInt(1)
	}
	return r.From
}

// In returns the range with its ends held in a base.
func (r Range) In(ctx context.Context, base int) (_ Range, err error) {
	r.From, err = r.From.Convert(ctx, base)
	if err == nil {
		r.To, err = r.To.Convert(ctx, base)
	}
	return r, err
}

// A Finder searches the tapes of one problem, and does no work for those outside
// the range that it is given. It is safe for concurrent use. As an answer, the
// number 0 stands for "proved not to exist in the range".
type Finder interface {
	// First returns, for each goal, the least tape that meets it.
	First(ctx context.Context, tapes Range, goals ...Goal) ([]numeral.Number, error)

	// Last returns the greatest solution.
	Last(ctx context.Context, tapes Range) (numeral.Number, error)

	// Tally counts the solutions, and adds them up if withSum is set.
	Tally(ctx context.Context, tapes Range, withSum bool) (count, sum numeral.Number, err error)
}

// A Solver is a Finder that can also list the solutions, and say where they end.
type Solver interface {
	Finder

	// Zeros visits the solutions in order, as stretches of size consecutive
	// ones, until visit returns false. Stretches may touch. One that never ends has the size nil.
	Zeros(ctx context.Context, tapes Range, visit func(start numeral.Number, size *big.Int) bool) error

	// Horizon returns where every search ends: at a tape from which g keeps
	// one sign, or at the first one that has no label.
	Horizon(ctx context.Context) (numeral.Exponential, error)
}

// A SpanFinder gives the exact spans that a picture of g needs.
type SpanFinder interface {
	// Spans returns the span of g over cuts[i] ≤ x < cuts[i+1], for each i.
	// The cuts increase, and start at 1 or later.
	Spans(ctx context.Context, cuts []*big.Int) ([]Span, error)
}

// BytesOf returns the memory of a number.
func BytesOf(x *big.Int) int64 {
	const header = 32
	return header + int64(cap(x.Bits()))*bits.UintSize/8
}
