package plain

import (
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A block is the labels that share a prefix. Equal blocks of one level meet the goal at the same places.
type block struct {
	entry        int64
	state, count int32
	marks        marks
}

// marks say what is special about a block's prefix.
type marks uint8

const (
	blank  marks = 1 << iota // it is all padding, so the block holds every shorter label
	atFrom                   // the range's first tape has it too
	atTo                     // the range's last tape has it too
)

// A child is a block, and the digit that ends its prefix.
type child struct {
	block
	digit numeral.Digit
}

// A tree holds the tapes of a range, padded with zeros to the same number of digits.
type tree struct {
	*tables
	goal     solve.Goal // Zero or NonNegative
	start    numeral.Number
	from, to []numeral.Digit // nil if too long for the tree; to is also empty if that end is open
}

func (t *tables) newTree(tapes solve.Range, goal solve.Goal) *tree {
	return &tree{t, goal, tapes.Start(), t.digitsIfWithin(tapes.Start()), t.digitsIfWithin(tapes.To)}
}

func (t *tables) digitsIfWithin(x numeral.Number) []numeral.Digit {
	if x.LenAbout(t.base) > 2*int64(t.levels)+2 { // spares the conversion of a very long number
		return nil
	}
	digits := x.Digits(t.base)
	if len(digits) > t.levels {
		return nil
	}
	return digits
}

func (t *tree) startsPastHorizon() bool { return t.from == nil }

// top returns the block of level t.levels, which holds the whole tree.
func (t *tree) top() block {
	if len(t.to) == 0 {
		return block{marks: blank | atFrom}
	}
	return block{marks: blank | atFrom | atTo}
}

// digitAt returns the digit that has the given number of places after it.
func digitAt(digits []numeral.Digit, places int) int {
	if places >= len(digits) {
		return 0
	}
	return int(digits[len(digits)-1-places])
}

// open appends, in order, the children of a block that reach into the range and may meet the goal.
func (t *tree) open(live []child, parent block, level int) ([]child, error) {
	below, err := t.at(level - 1)
	if err != nil {
		return nil, err
	}
	first, last := 0, t.base-1
	if parent.marks&atFrom != 0 {
		first = digitAt(t.from, level-1)
	}
	if parent.marks&atTo != 0 {
		last = digitAt(t.to, level-1)
	}
	scale := t.rescaling(level)
	entry := parent.entry*scale.ratio + scale.carry
	for digit, to := range t.moves[parent.state][:last+1] {
		b := block{entry: min(entry, t.ceiling), state: to.state, count: parent.count + to.hits}
		if digit == first {
			b.marks |= parent.marks & atFrom
		}
		if digit == last {
			b.marks |= parent.marks & atTo
		}
		if digit == 0 && parent.marks&blank != 0 {
			b, entry = block{marks: b.marks | blank}, t.rootEntry(below)
		} else {
			entry += below.net(b.state, b.count)
		}
		if digit >= first && t.isLive(b, below) {
			live = append(live, child{b, numeral.Digit(digit)})
		}
	}
	return live, t.work.spend(t.blockSteps())
}

func (t *tree) isLive(b block, own *table) bool {
	s := own.span(b.state, b.count)
	return b.marks&blank != 0 || b.entry+s.high >= 0 && (t.goal == solve.NonNegative || b.entry+s.low <= 0)
}

// bytesPerBlock covers a block and what a search or a tally keeps with it, but for long multiplicities.
const bytesPerBlock = 64

func (t *tree) checkMemory(bytes int64) error {
	if bytes > t.limits.blockBytes {
		return refusal.Past(refusal.Memory, "the plain solver would hold more than %d MiB of blocks",
			t.limits.blockBytes>>20)
	}
	return nil
}
