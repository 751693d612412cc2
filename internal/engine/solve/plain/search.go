package plain

import (
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// An end says which of the tapes that meet the goal is wanted.
type end int

const (
	least end = iota
	greatest
)

// A placed block knows its level.
type placed struct {
	child
	level int
}

// find searches depth first, and returns the first tape that it meets, or 0.
func (t *tree) find(wanted end) (numeral.Number, error) {
	if t.startsPastHorizon() {
		if t.goal == solve.NonNegative {
			return t.start, nil
		}
		return numeral.Number{}, nil
	}
	digits := make([]numeral.Digit, t.levels+1) // the first is the top block's, and stays 0
	pending := []placed{{child{block: t.top()}, t.levels}}
	seen := map[placed]bool{}
	var live []child
	for len(pending) > 0 {
		b := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		digits[t.levels-b.level] = b.digit
		if b.level == 0 {
			return numeral.FromDigits(digits, t.base), nil
		}
		t.work.ahead = t.stepsAhead(b, wanted)
		var err error
		live, err = t.open(live[:0], b.block, b.level)
		if err != nil {
			return numeral.Number{}, err
		}
		worthRemembering := len(live) > 1 || b.level%t.distance == 0
		if worthRemembering && t.seenBefore(seen, b) {
			continue
		}
		pending = t.push(pending, live, b.level-1, wanted)
		if err := t.checkMemory(int64(len(pending)) * bytesPerBlock); err != nil {
			return numeral.Number{}, err
		}
	}
	return numeral.Number{}, nil
}

// push puts children on the stack, so that the one nearest the wanted end comes off first.
func (t *tree) push(pending []placed, live []child, level int, wanted end) []placed {
	if wanted == least {
		slices.Reverse(live)
	}
	for _, c := range live {
		if t.goal == solve.NonNegative && c.marks == 0 { // it is sure to hold an answer
			pending = pending[:0]
		}
		pending = append(pending, placed{c, level})
	}
	return pending
}

// seenBefore reports whether an equal block was searched, and so in vain. Forgetting one costs only time.
func (t *tree) seenBefore(seen map[placed]bool, b placed) bool {
	b.digit = 0
	if seen[b] {
		return true
	}
	if int64(len(seen))*2*bytesPerBlock > t.limits.blockBytes {
		clear(seen)
	}
	seen[b] = true
	return false
}

// stepsAhead expects the search to go straight down from b, and from the top again if b is blank.
func (t *tree) stepsAhead(b placed, wanted end) int64 {
	levels := int64(b.level)
	if b.marks&blank != 0 && wanted == least {
		levels += int64(t.levels)
	}
	return levels * (t.tableSteps() + t.blockSteps())
}
