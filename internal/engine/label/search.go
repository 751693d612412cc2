package label

import (
	"context"
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/sketch"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/bisect"
	"github.com/labelseq/stickers/internal/engine/solve/plain"
	"github.com/labelseq/stickers/internal/engine/solve/published"
)

// A Search hands out the solvers of one problem, or refuses it as too large.
// It builds them on first use, keeps them, and is safe for concurrent use.
type Search interface {
	// Solver returns a solver for the tapes up to lastTape, or for all if that
	// is 0, provided that the answers have at most maxDigits digits.
	Solver(ctx context.Context, lastTape numeral.Number, maxDigits int64) (solve.Solver, error)

	// Size estimates the problem, without any work, for tapes of at least so many digits.
	Size(reach int64) Size

	// FinalSign returns the sign that the excess has for good, if the labels never end.
	FinalSign() int
	// SpanFinder returns one that reaches a tape. Solver must have agreed first.
	SpanFinder(ctx context.Context, lastTape numeral.Number) (solve.SpanFinder, error)
}

// A Size is what a problem's time and memory depend on.
type Size struct {
	Digits int64 // of the answers
	Base   int   // of those digits: that of the labels, but 10 for unary

	// The memory of the exact tables. The linear solver has none.
	SearchBytes, SpanBytes int64
}

// DecimalDigits returns about how long the answers are in decimal.
func (s Size) DecimalDigits() float64 { return float64(s.Digits) * math.Log10(float64(s.Base)) }

// A PaperSearch is a Search to which the paper's own algorithms apply.
type PaperSearch interface {
	// Published returns those algorithms, and about how many digits the answers have.
	Published() (method published.Sticker, length *big.Int, applies bool)
}

// A PlainSearch is a Search that the plain solver may be able to repeat.
type PlainSearch interface {
	// Plain returns that solver, or nil if it would count otherwise.
	Plain() *plain.Solver
}

// A TopSearch is a Search whose first crossing shows at the top, however long it is.
type TopSearch interface {
	// Top returns nil where the whole search is as quick.
	Top() *sketch.Top
	// Length returns about how many digits the answers have.
	Length() *big.Int
}

// A drawingSolver is a solver that draws its own pictures.
type drawingSolver interface {
	solve.Solver
	solve.SpanFinder
}

// A shortSearch is for labels whose answers stay short, provided that the spare is.
type shortSearch struct {
	spare     *big.Int
	size      Size
	finalSign int
	solver    func(context.Context) (drawingSolver, error)
}

func bisectSearch(labels bisect.Labels, supply solve.Supply) Search {
	const wordDigits = 20 // of a pack times a sticker's length
	size := Size{Digits: numeral.FromBig(supply.Spare).LenAbout(10), Base: 10}
	if _, isQuadratic := labels.(bisect.Ones); isQuadratic {
		size.Digits /= 2
	}
	size.Digits += wordDigits
	solver := lazy.Value(func(context.Context) (drawingSolver, error) { return bisect.New(labels, supply), nil })
	return shortSearch{supply.Spare, size, bisect.FinalSign(labels, supply), solver}
}

func (s shortSearch) FinalSign() int { return s.finalSign }

func (s shortSearch) Solver(ctx context.Context, _ numeral.Number, _ int64) (solve.Solver, error) {
	const name = "the limit for a spare with these labels"
	if err := limit.CheckLength(refusal.Size, numeral.FromBig(s.spare), 10, limit.ShortDigits, name); err != nil {
		return nil, err
	}
	return s.solver(ctx)
}

func (s shortSearch) SpanFinder(ctx context.Context, _ numeral.Number) (solve.SpanFinder, error) {
	return s.solver(ctx)
}

func (s shortSearch) Size(reach int64) Size {
	s.size.Digits = max(s.size.Digits, reach)
	return s.size
}
