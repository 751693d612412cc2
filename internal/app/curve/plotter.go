package curve

import (
	"context"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A Plotter makes the pictures of one problem, and remembers its recent searches. It is safe for concurrent use.
type Plotter struct {
	problem.Problem
	base   int // of its scaled numbers
	source source

	story   Cache[struct{}, Story]
	pinned  Cache[string, Tape] // by their text
	offsets Cache[offsetKey, scaled.Number]
	dots    Cache[dotsKey, dots]
}

type offsetKey struct{ tape, anchor string }

// How many a Plotter remembers.
const cachedPins, cachedPictures = 4, 2

// NewPlotter returns a Plotter whose exact tables, if it needs any, take at most so many bytes.
func NewPlotter(p problem.Problem, tableBytes int64) *Plotter {
	return &Plotter{
		Problem: p, base: p.Search().Size(0).Base, source: newSource(p, tableBytes),
		story: NewCache[struct{}, Story](1), pinned: NewCache[string, Tape](cachedPins),
		offsets: NewCache[offsetKey, scaled.Number](cachedAnchors), dots: NewCache[dotsKey, dots](cachedPictures),
	}
}

// CacheBytes estimates what a Plotter and so many more tapes hold, for a length of tape and a number of columns.
// A tape that is longer than CountedDigits is kept only as the way to make its digits.
func CacheBytes(moreTapes, digits, columns int64) int64 {
	const answers, digitBytes, dotBytes = 4, 2, 150
	tapes := (answers + cachedPins + moreTapes) * digitBytes * min(digits, CountedDigits)
	short := min(digits, scaled.ShortDigits) / 2
	return tapes + 2*cachedAnchors*short + cachedPictures*columns*(dotBytes+short)
}

// Int returns a number that can meet the Plotter's others.
func (p *Plotter) Int(x int64) scaled.Number { return scaled.Int(x, p.base) }

// TenTo returns a power of ten, or a round number near it if it is long and the base is another.
func (p *Plotter) TenTo(exponent int) scaled.Number {
	switch power := scaled.Power(10, exponent); {
	case p.base == 10 && (power.IsShort() || p.IsLong(power)):
		return power
	case p.IsLong(power):
		return p.Int(1).Grown(float64(exponent)).Leading(6)
	}
	return scaled.Of(numeral.Power(10, exponent), p.base)
}

// IsLong reports whether a number is reckoned with only by its leading digits.
func (p *Plotter) IsLong(n scaled.Number) bool { return p.source.rounds(n) }

// CheckReach refuses pictures that reach a tape, if they cannot be had.
func (p *Plotter) CheckReach(t Tape) error { return p.source.check(p.Exact(t)) }

// Labelled returns x, or the last tape with a label if that is before it.
func (p *Plotter) Labelled(x scaled.Number) scaled.Number {
	if end := p.Labels.End(); end != nil {
		return scaled.Min(x, scaled.Of(end.Big(), p.base).Add(-1))
	}
	return x
}

// value returns a number as a scaled one, which is rounded down if it is long.
func (p *Plotter) value(ctx context.Context, x stickers.Number) (scaled.Number, error) {
	rounded, err := leading(ctx, x, p.base)
	if err != nil || p.IsLong(rounded) {
		return rounded, err
	}
	return scaled.Of(x.Big(), p.base), nil
}

// Exact returns a tape as a number.
func (p *Plotter) Exact(t Tape) stickers.Number {
	switch {
	case t.Anchor.IsLong():
		return stickers.Number(t.Offset.From(t.Anchor.digits))
	case p.IsLong(t.Value()):
		return stickers.Number(t.Value().From(numeral.Number{}))
	}
	return stickers.FromBig(t.Value().Big())
}

// Anchored returns a number as a tape. If it has many digits it becomes an anchor like the model.
func (p *Plotter) Anchored(ctx context.Context, x stickers.Number, model Anchor) (Tape, error) {
	digits, err := numeral.Number(x).Convert(ctx, p.base)
	if err != nil {
		return Tape{}, err
	}
	value, err := p.value(ctx, stickers.Number(digits))
	if err != nil || value.Log10() < SpelledDigits {
		return Tape{Offset: value}, err
	}
	model.x, model.value = x, value
	if p.IsLong(value) {
		model.digits = digits
	}
	return Tape{&model, p.Int(0)}, nil
}

// Pinned makes a tape an anchor of its own.
func (p *Plotter) Pinned(ctx context.Context, t Tape) (Tape, error) {
	text := "(" + t.String() + ")"
	return p.pinned.Get(text, func() (Tape, error) { return p.Anchored(ctx, p.Exact(t), Anchor{Text: text}) })
}

// Offset returns a tape less an anchor, which may be nil. Only if both are long and far apart is that rounded.
func (p *Plotter) Offset(ctx context.Context, t Tape, from *Anchor) (scaled.Number, error) {
	subtract := func() (scaled.Number, error) {
		return scaled.Difference(ctx, numeral.Number(p.Exact(t)), from.digits, p.base)
	}
	switch {
	case from == nil:
		return t.Value(), nil
	case t.Anchor == from, t.Anchor != nil && from.Text != "" && t.Anchor.Text == from.Text:
		return t.Offset, nil
	case !from.IsLong():
		return t.Value().Minus(from.value), nil
	case from.Text == "" || t.Anchor != nil && t.Anchor.Text == "":
		return subtract()
	}
	return p.offsets.Get(offsetKey{t.String(), from.Text}, subtract)
}

// A Story is what the answers of a problem say about its pictures.
type Story struct {
	answer.Summary
	Whole Window // shows all solutions and the first shortage, with some room
}

// A dot is a column that is proved to hold a solution.
type dot struct {
	at      float64
	start   Tape // the solution is the first from here on
	isExact bool // it is start itself
}

// dots are those of a picture.
type dots struct {
	all      []dot
	complete bool // every other column is proved to hold no solution
}

type dotsKey struct {
	from, to string
	isLog    bool
	cuts     int
}
