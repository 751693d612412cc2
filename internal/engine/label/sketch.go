package label

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/sketch"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// A SketchSearch is a Search that may be able to draw without tables.
type SketchSearch interface {
	// Sketch returns nil if a sketch would count otherwise.
	Sketch() *sketch.Sketch
}

// A TableSearch is a Search whose SpanFinder needs tables that grow with the square of a label's length.
type TableSearch interface {
	// TableBytes returns about how much memory the SpanFinder takes to reach a tape.
	TableBytes(lastTape numeral.Number) *big.Int
}

// sketchedBits bounds base^n for a sticker of n digits, since a sketch goes that much deeper than its picture.
const sketchedBits = 256

// Sketch implements SketchSearch.
func (s *digitSearch) Sketch() *sketch.Sketch {
	if s.noOverlap && pattern.New(s.sticker, true).CanOverlap() ||
		numeral.Power(s.base, len(s.sticker)).BitLen() > sketchedBits {
		return nil
	}
	return sketch.New(s.sticker, s.base, s.supply)
}

// TableBytes implements TableSearch.
func (s tableSearch) TableBytes(lastTape numeral.Number) *big.Int {
	length := s.length
	if reach := big.NewInt(lastTape.LenAbout(s.base)); reach.Cmp(length) > 0 {
		length = reach
	}
	return general.Bytes(s.states, s.base, s.countsBelowPack(length), length)
}
