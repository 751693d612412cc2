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

	// Falls says that g ends below zero for good, if Levels is 0. Otherwise it must end above.
	Falls bool

	// Of any label, the last digits score at least as much as from the state least, and at most as from the state most.
	// Only a machine that scoresLast has a most.
	least, most int
	stride      int64 // unless it is 0, it divides the hits of every label
	scoresLast  bool  // only the last digit has hits
	allSpans    bool  // whether a search is worth every span, even with Levels > 0
}

// finalSign returns the sign that g has for good, if the labels never end.
func (m Machine) finalSign() int {
	if m.Falls {
		return -1
	}
	return +1
}

// An Edge is the common move of some consecutive digits.
type Edge = pattern.Edge

// Digits returns the machine that counts a digit sticker.
func Digits(sticker []numeral.Digit, base int, overlap bool) Machine {
	edges := pattern.New(sticker, overlap).Edges(base)
	return Machine{Radix: base, Edges: func(int) [][]Edge { return edges }}
}

// Set returns the machine that counts all of some digits together, each with its weight. Nil gives each the weight 1.
func Set(digits []numeral.Digit, base int, weights func(rune) int64) Machine {
	var row []Edge
	done, stride := 0, int64(0)
	for _, digit := range slices.Compact(slices.Sorted(slices.Values(digits))) {
		member := Edge{Digits: 1, Hits: 1}
		if weights != nil {
			member.Hits = weights(rune(digit))
		}
		row = pattern.AppendEdge(pattern.AppendEdge(row, Edge{Digits: int(digit) - done}), member)
		done, stride = int(digit)+1, gcd(stride, member.Hits)
	}
	edges := [][]Edge{pattern.AppendEdge(row, Edge{Digits: base - done})}
	return Machine{Radix: base, Edges: func(int) [][]Edge { return edges }, stride: stride}
}

// Padded returns a machine of Digits or Set for labels that are padded with zeros to a width.
func Padded(m Machine, width int) Machine {
	m.Levels, m.Expected, m.allSpans = width, width, true
	return m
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
