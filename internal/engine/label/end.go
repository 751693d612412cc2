package label

import (
	"fmt"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/phrase"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// An End is where labels end.
type End struct {
	first  *big.Int            // tape with no label
	Power  numeral.Exponential // the least power that is at least that tape
	Labels string              // what ends, as in "German names"
}

// Big returns the first tape that has no label.
func (e *End) Big() *big.Int { return new(big.Int).Set(e.first) }

// Tape is Big as a number of the engine.
func (e *End) Tape() numeral.Number { return numeral.FromBig(e.first) }

// Name returns the first tape that has no label, as 10^66 or 4000.
func (e *End) Name() fmt.Stringer {
	if e.first.Cmp(e.Power.Big()) == 0 {
		return e.Power
	}
	return e.Big()
}

// Phrase returns "German names end below 10^66".
func (e *End) Phrase() phrase.Phrase { return phrase.New("%s end below %v", e.Labels, e.Name()) }

// Check refuses a tape that has no label.
func (e *End) Check(x numeral.Number) error {
	if x.Cmp(e.Tape()) < 0 {
		return nil
	}
	return refusal.Past(refusal.Labels, "%v", e.Phrase()).Advise("use a smaller number")
}

// A Beyond is what is known of the tapes from a horizon on.
type Beyond struct {
	Horizon numeral.Exponential
	Sign    int  // of the excess there, if the labels never end
	Occurs  bool // some label holds the sticker
}

// WhyNone says why there is no solution there, and may add that all tapes below were searched.
func (b Beyond) WhyNone(kind Kind, s Sticker, isComplete bool) phrase.Phrase {
	lead := "used exceeds supplied"
	if b.Sign < 0 {
		lead = "supplied exceeds used"
	}
	end, why := kind.End(), phrase.New("%s at every tape from %v on", lead, b.Horizon)
	switch {
	case !b.Occurs && !s.Without:
		return phrase.New("%q never occurs in the %s, which end below %v", Name(kind.Spell(s)), end.Labels, end.Name())
	case end != nil:
		why = end.Phrase()
	case b.Horizon.Exponent == 0 && !s.IsPlain():
		return phrase.New("%s at every tape", lead)
	}
	if isComplete {
		return phrase.New("%v, and the search was complete below that", why)
	}
	return why
}
