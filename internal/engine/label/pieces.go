package label

import (
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// A Glyph is one symbol of a label, and how it is written.
type Glyph struct {
	Text   string
	Symbol rune
}

// Separator is the Symbol of a space, a colon or the like, which no sticker covers or minds.
const Separator = -1

// A Piece is a stretch of a label that lies all on stickers, or all off them.
type Piece struct {
	Text    string `json:"text"`
	Sticker bool   `json:"sticker,omitempty"`
}

// Of a label's glyphs: how many are shown whole, and how many stay at each end of a piece in a longer one.
const wholeLabel, keptOfPiece = 110, 14

// Pieces returns a tape's label in pieces. If labels have no end, the long pieces of a long one lose their middle.
func Pieces(kind Kind, sticker Sticker, x Tape) (pieces []Piece) {
	glyphs := kind.Glyphs(x, sticker)
	covered, long := cover(glyphs, sticker), len(glyphs) > wholeLabel && kind.End() == nil
	for start, end := 0, 1; start < len(glyphs); end++ {
		if end < len(glyphs) && covered[end] == covered[start] {
			continue
		}
		part := glyphs[start:end]
		if long && len(part) > 3*keptOfPiece {
			part = slices.Concat(part[:keptOfPiece], []Glyph{{Text: "…"}}, part[len(part)-keptOfPiece:])
		}
		var text strings.Builder
		for _, glyph := range part {
			text.WriteString(glyph.Text)
		}
		pieces, start = append(pieces, Piece{text.String(), covered[start]}), end
	}
	return pieces
}

// cover returns which glyphs lie within an occurrence.
func cover(glyphs []Glyph, sticker Sticker) []bool {
	automaton, covered := pattern.New(sticker.Symbols, !sticker.NoOverlap), make([]bool, len(glyphs))
	var places []int // of the symbols so far
	state := 0
	for i, glyph := range glyphs {
		if glyph.Symbol == Separator {
			continue
		}
		next, hits := automaton.Step(state, glyph.Symbol)
		state, places = next, append(places, i)
		if hits == 0 {
			continue
		}
		for j := places[len(places)-len(sticker.Symbols)]; j <= i; j++ {
			covered[j] = true
		}
	}
	return covered
}
