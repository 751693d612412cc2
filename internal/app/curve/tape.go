package curve

import (
	"fmt"
	"math"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

const (
	// SpelledDigits is the length up to which a tape is written out, and needs no anchor.
	SpelledDigits = 120
	// CountedDigits is the length of the longest tape that can be an anchor without being a solution.
	CountedDigits = 2_000_000
	// Deepest is by how many powers of ten the width of a window may be less than a long offset.
	Deepest = 36
)

// An Anchor is a tape with many digits and a short text.
type Anchor struct {
	Text       string  // empty if nobody will ask for it again
	Parent     *Anchor // that of the tape in its text
	IsSolution bool
	IsCrossing bool // the excess reaches zero here, and so is small

	x      stickers.Number
	value  scaled.Number  // x, rounded down if it is long
	digits numeral.Number // x in the labels' base if it is long, and else 0
}

// IsLong reports whether there is an anchor, and it is reckoned with only by its leading digits.
func (a *Anchor) IsLong() bool { return a != nil && !a.digits.IsZero() }

// A Tape is an offset from an anchor, or from 0 if that is nil.
type Tape struct {
	Anchor *Anchor
	Offset scaled.Number
}

// Value returns the tape, rounded if it is long.
func (t Tape) Value() scaled.Number {
	if t.Anchor == nil {
		return t.Offset
	}
	return t.Anchor.value.Plus(t.Offset)
}

// IsSolution reports whether the tape is known to be one.
func (t Tape) IsSolution() bool {
	return t.Anchor != nil && t.Anchor.IsSolution && t.Offset.Sign() == 0
}

// String returns a short text, such as first+7.
func (t Tape) String() string {
	switch {
	case t.Anchor == nil:
		return spell(t.Offset)
	case t.Offset.Sign() == 0:
		return t.Anchor.Text
	case t.Offset.Sign() < 0:
		return t.Anchor.Text + "-" + spell(t.Offset.Neg())
	}
	return t.Anchor.Text + "+" + spell(t.Offset)
}

func spell(n scaled.Number) string {
	if n.Log10() < 24 {
		return n.Big().String()
	}
	n = n.Trimmed()
	switch {
	case n.Zeros < 8:
		return n.Big().String()
	case n.Base == 10:
		return fmt.Sprintf("%ve%d", n.Digits, n.Zeros)
	}
	return fmt.Sprintf("%v*%d^%d", n.Digits, n.Base, n.Zeros)
}

// A Window is the tapes From..To, as offsets from an anchor or from 0. It has an anchor only if it is narrow.
type Window struct {
	Anchor   *Anchor
	From, To scaled.Number
	IsLog    bool // unless it is too narrow for that
}

// Scale returns how the window's offsets are placed.
func (w Window) Scale() TapeScale { return newTapeScale(w.From, w.To, w.IsLog && w.Anchor == nil) }

// Tape returns the tape at an offset.
func (w Window) Tape(x scaled.Number) Tape { return Tape{w.Anchor, x} }

// Extent returns log₁₀ ln(To/From). A zoom changes it by the logarithm of its factor, on either scale.
func (w Window) Extent() float64 {
	if relative := w.Scale().Width.Decades(w.Tape(w.From).Value()); relative < -3 {
		return relative
	}
	return math.Log10(newTapeScale(w.From, w.To, true).decades * math.Ln10)
}

// NeedsAnchor reports whether a window has an anchor, and is too narrow to do without.
func (w Window) NeedsAnchor() bool {
	if w.Anchor == nil {
		return false
	}
	reach := scaled.Max(w.From.Abs(), w.To.Abs()).Add(1).Decades(w.Anchor.value)
	if w.Anchor.IsSolution {
		return reach < -16
	}
	return reach < -16 && w.Scale().Width.Decades(w.Anchor.value) < -Deepest
}

// absolute drops an anchor that is short enough to be written out.
func (w Window) absolute() Window {
	if w.Anchor == nil || w.Anchor.IsLong() {
		return w
	}
	return Window{From: w.Tape(w.From).Value(), To: w.Tape(w.To).Value()}
}
