package general

import (
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// A Machine reads a label's digits from the most significant, starting in state 0.
//
// With Levels > 0 it reads every tape padded with zeros to Levels digits, and
// the hits of those zeros count. Each level then has states of its own.
type Machine struct {
	Radix    int
	Levels   int // the most digits a label has; 0 if there is no end
	Expected int // about how many levels the tables will have, for progress

	// End is the first tape with no label, if Levels > 0; nil means Radix^Levels.
	// The edges of a state may leave out the digits that lead only past it.
	End *big.Int

	// Edges gives, by state, the moves for a digit that has level digits after
	// it, from digit 0 up. A state that cannot occur there has none.
	Edges func(level int) [][]Edge

	allSpans bool // whether a search is worth every span, even with Levels > 0
}

// An Edge is the common move of some consecutive digits.
type Edge = pattern.Edge

// Digits returns the machine that counts a digit sticker.
func Digits(sticker []numeral.Digit, base int, overlap bool) Machine {
	edges := pattern.New(sticker, overlap).Edges(base)
	return Machine{Radix: base, Edges: func(int) [][]Edge { return edges }}
}

// Set returns the machine that counts all of some digits together.
func Set(digits []numeral.Digit, base int) Machine {
	var row []Edge
	done := 0
	for _, digit := range slices.Compact(slices.Sorted(slices.Values(digits))) {
		row = pattern.AppendEdge(row, Edge{Digits: int(digit) - done})
		row = pattern.AppendEdge(row, Edge{Digits: 1, Hits: 1})
		done = int(digit) + 1
	}
	edges := [][]Edge{pattern.AppendEdge(row, Edge{Digits: base - done})}
	return Machine{Radix: base, Edges: func(int) [][]Edge { return edges }}
}

// Padded returns a machine of Digits or Set for labels that are padded with zeros to a width.
func Padded(m Machine, width int) Machine {
	return Machine{Radix: m.Radix, Levels: width, Expected: width, Edges: m.Edges, allSpans: true}
}

// Spacing returns the mean number of random digits from one occurrence of a
// sticker to the next. Solutions have about pack times as many digits.
func Spacing(sticker []numeral.Digit, base int, overlap bool) *big.Int {
	spacing := numeral.Power(base, len(sticker))
	automaton := pattern.New(sticker, overlap)
	for border := automaton.Border(len(sticker)); border > 0 && !overlap; border = automaton.Border(border) {
		spacing.Add(spacing, numeral.Power(base, border))
	}
	return spacing
}

// Bytes estimates the memory of a digit sticker's tables, up to a level.
func Bytes(stickerLength, base int, pack int64, levels *big.Int) *big.Int {
	const header = 56 // of a big.Int, with its spare capacity
	bitsIn64Digits := numeral.Power(base, 64).BitLen()
	bytes := new(big.Int).Mul(levels, big.NewInt(int64(bitsIn64Digits)))
	bytes.Div(bytes, big.NewInt(64*8*2)) // of the mean number, which is half as long as the longest
	bytes.Add(bytes, big.NewInt(header))
	numbers := big.NewInt(2*pack + 1)
	numbers.Mul(numbers, big.NewInt(int64(stickerLength))).Add(numbers, big.NewInt(2))
	return bytes.Mul(bytes, numbers).Mul(bytes, levels)
}
