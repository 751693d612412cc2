package stickers

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/sketch"
)

// Drawing serves the pictures of this module's own program, and what it returns
// may change in any release. Other programs draw with [Problem.Spans].
func (p *Problem) Drawing() drawing { return drawing{p.search} }

type drawing struct{ search label.Search }

// TableBytes returns about how much memory Problem.Spans takes to reach a tape, or 0 if that is never much.
func (d drawing) TableBytes(lastTape Number) *big.Int {
	if search, hasTables := d.search.(label.TableSearch); hasTables {
		return search.TableBytes(lastTape.value())
	}
	return new(big.Int)
}

// Sketch returns the problem's sketch from an origin, if it has one.
func (d drawing) Sketch(origin Number) (_ sketcher, exists bool) {
	search, offered := d.search.(label.SketchSearch)
	if !offered {
		return sketcher{}, false
	}
	fromZero := search.Sketch()
	if fromZero == nil {
		return sketcher{}, false
	}
	return sketcher{fromZero.From(origin.value())}, true
}

// A sketcher is a sketch.Sketch that takes the library's numbers.
type sketcher struct{ sketch *sketch.Sketch }

func (s sketcher) Spans(ctx context.Context, cuts []scaled.Number, decades int) ([]scaled.Estimate, error) {
	return s.sketch.Spans(ctx, cuts, decades)
}

func (s sketcher) SmallExcess(ctx context.Context) (int64, error) { return s.sketch.SmallExcess(ctx) }

func (s sketcher) Packs() Number { return Number(s.sketch.Packs()) }

func (s sketcher) Tape(offset scaled.Number) Number { return Number(s.sketch.Tape(offset)) }

func (s sketcher) Offset(ctx context.Context, x Number) (scaled.Number, error) {
	return s.sketch.Offset(ctx, x.value())
}

// Ends returns the first and the last digits of a tape's label.
func (s sketcher) Ends(offset scaled.Number, keep int) (head, tail []numeral.Digit) {
	_, head, tail = s.sketch.Tape(offset).Ends(offset.Base, keep)
	return head, tail
}
