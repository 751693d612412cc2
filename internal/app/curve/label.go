package curve

import (
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// A Piece is a stretch of a label that lies all on stickers, or all off them.
type Piece struct {
	Text    string `json:"text"`
	Sticker bool   `json:"sticker,omitempty"`
}

// Of a label's symbols: how many are shown whole, and how many stay at each end of a piece in a longer one.
const wholeLabel, keptOfPiece = 110, 14

// Label returns a tape's label in pieces. In a long label, long pieces lose their middle.
func Label(p request.Problem, x stickers.Number) []Piece {
	texts, symbols, sticker := spellOut(p, x)
	automaton, covered := pattern.New(sticker, !p.NoOverlap), make([]bool, len(texts))
	var read []int // the places of the symbols so far
	for i, state := 0, 0; i < len(symbols); i++ {
		if symbols[i] < 0 {
			continue
		}
		var hits int
		read = append(read, i)
		if state, hits = automaton.Step(state, symbols[i]); hits > 0 {
			for j := read[len(read)-len(sticker)]; j <= i; j++ {
				covered[j] = true
			}
		}
	}
	var pieces []Piece
	for start, end := 0, 1; start < len(texts); end++ {
		if end < len(texts) && covered[end] == covered[start] {
			continue
		}
		part := texts[start:end]
		if len(texts) > wholeLabel && len(part) > 3*keptOfPiece && p.Language == nil {
			part = slices.Concat(part[:keptOfPiece], []string{"…"}, part[len(part)-keptOfPiece:])
		}
		pieces, start = append(pieces, Piece{strings.Join(part, ""), covered[start]}), end
	}
	return pieces
}

// spellOut returns how each symbol of a label is written, the symbols (−1 for a
// space or other separator), and the sticker's symbols.
func spellOut(p request.Problem, x stickers.Number) (texts []string, symbols, sticker []rune) {
	if p.Language != nil {
		for _, char := range p.Label(x) {
			texts, symbols = append(texts, string(char)), append(symbols, append([]rune(spell.Label(string(char))), -1)[0])
		}
		return texts, symbols, []rune(p.Sticker())
	}
	stickerDigits, _ := numeral.ParseSticker(p.Sticker()) // it is in its standard spelling
	for _, digit := range stickerDigits {
		sticker = append(sticker, rune(digit))
	}
	for i, digit := range labelDigits(p, x, len(sticker)) {
		text, colon := strings.CutSuffix(numeral.Style{Base: p.Base}.Spell([]numeral.Digit{digit}), ":")
		if colon && i > 0 {
			texts, symbols = append(texts, ":"), append(symbols, -1)
		}
		texts, symbols = append(texts, text), append(symbols, rune(digit))
	}
	return texts, symbols, sticker
}

// labelDigits leaves whole stickers out of a long unary label, whose middle is not shown anyway.
func labelDigits(p request.Problem, x stickers.Number, stickerLength int) []numeral.Digit {
	if p.Base > 1 {
		return x.Digits(p.Base)
	}
	length, enough := x.Big(), big.NewInt(int64(stickerLength*(wholeLabel/stickerLength+1)))
	if length.Cmp(enough) > 0 {
		length.Mod(length, big.NewInt(int64(stickerLength))).Add(length, enough)
	}
	return slices.Repeat([]numeral.Digit{1}, int(length.Int64()))
}
