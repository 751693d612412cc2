package stickers

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/sketch"
)

// Drawing gives rough pictures of long stickers.
//
// Deprecated: use [Problem.Spans]. What Drawing returns has types that other programs cannot name.
func (p *Problem) Drawing() drawing { return drawing{p} }

type drawing struct{ problem *Problem }

// TableBytes returns about how much memory Problem.Spans takes to reach a tape, or 0 if that is never much.
func (d drawing) TableBytes(lastTape Number) *big.Int {
	return big.NewInt(d.problem.search.Size(lastTape.value().LenAbout(max(2, d.problem.options.Base))).SpanBytes)
}

// Sketch returns the problem's sketch from an origin, if it has one.
func (d drawing) Sketch(origin Number) (_ sketcher, exists bool) {
	fromZero, base := label.SketchOf(d.problem.search), d.problem.options.Base
	if fromZero == nil || !fromZero.HasSmallExcess() {
		return sketcher{}, false
	}
	x := origin.value().In(base)
	return sketcher{&sketched{fromZero.From(x), x, base, d.problem.options.Pack}}, true
}

// A sketcher is a sketch.Sketch that takes the library's numbers.
type sketcher struct{ of *sketched }

type sketched struct {
	*sketch.Sketch
	origin numeral.Number
	base   int
	pack   int64
}

func (s sketcher) Spans(ctx context.Context, cuts []scaled.Number, decades int) ([]scaled.Estimate, error) {
	return s.of.Spans(ctx, cuts, decades)
}

func (s sketcher) SmallExcess(ctx context.Context) (int64, error) { return s.of.SmallExcess(ctx) }

func (s sketcher) Packs() Number { return Number(s.of.origin.Times(s.of.pack)) }

func (s sketcher) Tape(offset scaled.Number) Number { return Number(offset.From(s.of.origin)) }

func (s sketcher) Offset(ctx context.Context, x Number) (scaled.Number, error) {
	return scaled.Difference(ctx, x.value(), s.of.origin, s.of.base)
}

// Ends returns the first and the last digits of a tape's label.
func (s sketcher) Ends(offset scaled.Number, keep int) (head, tail []numeral.Digit) {
	_, head, tail = offset.From(s.of.origin).Ends(offset.Base, keep)
	return head, tail
}
