package stickers

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// DefaultMaxDigits is the limit that [MaxDigits] replaces.
const DefaultMaxDigits = 200_000_000

// An Option changes a problem from the paper's: base 10, one sticker with each
// tape, none to spare, and overlapping occurrences all counted.
type Option func(*rules)

// Base writes the labels in a base from 1 to 65536.
func Base(base int) Option { return func(r *rules) { r.base = base } }

// Pack sets how many stickers come with each tape, from 0 to 10¹⁵.
func Pack(stickers int64) Option { return func(r *rules) { r.supply.Pack = stickers } }

// Spare sets how many stickers are in hand before tape 1. It may be negative.
func Spare(stickers *big.Int) Option {
	spare := new(big.Int)
	if stickers != nil {
		spare.Set(stickers)
	}
	return func(r *rules) { r.supply.Spare = spare }
}

// NoOverlap takes occurrences from the left, and lets none share a digit or letter.
func NoOverlap() Option { return func(r *rules) { r.overlap = false } }

// Words spells the labels out in "en-US" (or "en"), "en-GB", "de", "fr" or "es".
// Such labels exist below 10⁶⁶.
func Words(language string) Option { return func(r *rules) { r.words = &language } }

// MaxDigits refuses work whose input or answer would have more digits, in the problem's base.
func MaxDigits(digits int64) Option { return func(r *rules) { r.maxDigits = digits } }

// PaperMethod makes [Problem.Count], [Problem.First] and [Problem.Next] use the
// paper's own algorithms. They give the same answers, far more slowly.
func PaperMethod() Option { return func(r *rules) { r.paperMethod = true } }

// rules is all of a problem but its sticker.
type rules struct {
	base        int
	supply      solve.Supply
	overlap     bool
	words       *string
	language    *spell.Language // nil if the labels are digits
	maxDigits   int64
	paperMethod bool
}

func newRules(options []Option) (r rules, err error) {
	r = rules{base: 10, supply: solve.Supply{Pack: 1, Spare: new(big.Int)}, overlap: true, maxDigits: DefaultMaxDigits}
	for _, option := range options {
		option(&r)
	}
	if r.words != nil {
		if r.language, err = spell.Lookup(*r.words); err != nil {
			return r, err
		}
	}
	switch {
	case r.base < 1:
		err = refusal.Input("there is no base %d: use 1 to %d", r.base, numeral.MaxBase)
	case r.base > numeral.MaxBase:
		err = refusal.Limit("base %d is too large: use 1 to %d", r.base, numeral.MaxBase)
	case r.supply.Pack < 0:
		err = refusal.Input("a pack cannot hold %d stickers: use 0 or more", r.supply.Pack)
	case r.supply.Pack > limit.Pack:
		err = refusal.Limit("a pack of %d is too large: use at most %d", r.supply.Pack, int64(limit.Pack))
	case r.maxDigits < 1 || r.maxDigits > limit.MaxDigits:
		err = refusal.Input("the limit on digits cannot be %d: use 1 to %d", r.maxDigits, int64(limit.MaxDigits))
	case r.language != nil && r.base != 10:
		err = refusal.Input("spelled-out labels have no base %d, since numbers are named in decimal: leave out the base or the language", r.base)
	case r.paperMethod && (r.language != nil || r.base == 1 || !r.overlap):
		err = refusal.Input("the paper's method counts only digit stickers, with overlaps, in bases from 2: use the default method")
	}
	return r, err
}
