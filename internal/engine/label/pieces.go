package label

import (
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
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
	covered, _ := cover(glyphs, sticker)
	long := len(glyphs) > wholeLabel && kind.End() == nil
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

// CheckZero refuses a label 0, if these labels have none.
func CheckZero(kind Kind) error {
	_, symbols := cover(kind.Glyphs(numeral.Number{}, Sticker{}), Sticker{AnyOf: true})
	if end := kind.End(); len(symbols) == 0 && end != nil {
		return refusal.Input("the %s have no name for 0: count without it", end.Labels)
	}
	return nil
}

// AtZero returns what the label of a tape 0 scores.
func AtZero(kind Kind, sticker Sticker) (int64, error) {
	if err := CheckZero(kind); err != nil {
		return 0, err
	}
	_, occurrences := cover(kind.Glyphs(numeral.Number{}, sticker), sticker)
	return sticker.of(occurrences), nil
}

// cover returns which glyphs lie within an occurrence, and the first symbol of each occurrence.
func cover(glyphs []Glyph, sticker Sticker) (covered []bool, occurrences []rune) {
	var symbols []rune
	var places []int
	for i, glyph := range glyphs {
		if glyph.Symbol != Separator {
			symbols, places = append(symbols, glyph.Symbol), append(places, i)
		}
	}
	covered = make([]bool, len(glyphs))
	for start := 0; start < len(symbols); start++ {
		length := sticker.matchAt(symbols[start:])
		if length == 0 {
			continue
		}
		occurrences = append(occurrences, symbols[start])
		for i := places[start]; i <= places[start+length-1]; i++ {
			covered[i] = true
		}
		if sticker.NoOverlap {
			start += length - 1
		}
	}
	return covered, occurrences
}

// matchAt returns the length of the occurrence with which some symbols begin, or 0.
func (s Sticker) matchAt(symbols []rune) int {
	switch {
	case s.AnyOf && (s.Symbols == nil || slices.Contains(s.Symbols, symbols[0])):
		return 1
	case !s.AnyOf && slices.Equal(symbols[:min(len(symbols), len(s.Symbols))], s.Symbols):
		return len(s.Symbols)
	}
	return 0
}
