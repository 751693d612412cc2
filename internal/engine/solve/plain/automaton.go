package plain

import (
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A move is what one more digit does to a prefix.
type move struct {
	state int32 // the length of the longest start of the sticker, short of the whole, that the prefix then ends with
	hits  int32 // 1 if it then ends with the whole sticker, else 0
}

// newMoves returns the move for each state and digit.
func newMoves(sticker []numeral.Digit, base int) [][]move {
	moves := make([][]move, len(sticker))
	for state := range moves {
		moves[state] = make([]move, base)
		for digit := range base {
			moves[state][digit] = moveTo(append(slices.Clone(sticker[:state]), numeral.Digit(digit)), sticker)
		}
	}
	return moves
}

func moveTo(text, sticker []numeral.Digit) move {
	var hits int32
	if slices.Equal(text, sticker) {
		hits, text = 1, text[1:]
	}
	for !slices.Equal(text, sticker[:len(text)]) {
		text = text[1:]
	}
	return move{int32(len(text)), hits}
}
