package label

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// An End is where labels end.
type End struct {
	first  *big.Int    // tape with no label
	Power  solve.Power // the least power that is at least that tape
	Labels string      // what ends, as in "German names"
}

// Big returns the first tape that has no label.
func (e *End) Big() *big.Int { return new(big.Int).Set(e.first) }

// Tape is Big as a number of the engine.
func (e *End) Tape() numeral.Number { return numeral.FromBig(e.first) }

func (e *End) isPower() bool { return e.first.Cmp(e.Power.Big()) == 0 }

// String returns the first tape that has no label, as "10^66" or "4000".
func (e *End) String() string {
	if e.isPower() {
		return e.Power.String()
	}
	return e.first.String()
}

// Phrase returns "end below 10^66", or "end below 4000".
func (e *End) Phrase() string { return "end below " + e.String() }

// Check refuses a tape that has no label.
func (e *End) Check(x numeral.Number) error {
	if x.Cmp(e.Tape()) < 0 {
		return nil
	}
	return refusal.Past(refusal.Labels, "%s %s: use a smaller number", e.Labels, e.Phrase())
}
