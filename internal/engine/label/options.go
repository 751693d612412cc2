package label

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// Options are all of a problem but its sticker. They are the library's Options too, so each field is public for good.
type Options struct {
	Base          int
	Pack          int64
	Spare         *big.Int
	NoOverlap     bool
	Words         string // empty if the labels are digits; with Rules, "rules:" and a hash of them
	Rules         string // a user's own language, which replaces Words
	RuleSet       string // in Rules; empty for the default
	Width         int    // 0 if the labels are not padded
	Once, Without bool
	Weights       string // empty for 1; or a number, "value", "segments", or a list such as "6,2,5" or "1,6=2,9=2"
	MaxDigits     int64
	PaperMethod   bool
	DoubleCheck   bool

	fault error
}

// Paper returns the options of the original puzzle, with a limit on digits.
func Paper(maxDigits int64) Options {
	return Options{Base: 10, Pack: 1, Spare: new(big.Int), MaxDigits: maxDigits}
}

// Refuse makes Settle fail, for an argument that the fields cannot express.
func (o *Options) Refuse(fault error) { o.fault = fault }

// Supply returns what comes in.
func (o Options) Supply() solve.Supply { return solve.Supply{Pack: o.Pack, Spare: o.Spare} }

// Settle checks the options, puts them in their standard spelling, and returns the labels that they choose.
func (o *Options) Settle() (Kind, error) {
	if err := o.Check(); err != nil {
		return nil, err
	}
	for _, choose := range Kinds {
		kind, err := choose(o)
		if err != nil {
			return nil, err
		}
		if kind != nil {
			return newCounted(o, kind)
		}
	}
	panic("label: digits take any options")
}

// Check refuses options that no labels take.
func (o Options) Check() error {
	switch {
	case o.Base < 1:
		return refusal.Input("there is no base %d: use 1 to %d", o.Base, numeral.MaxBase)
	case o.Base > numeral.MaxBase:
		return refusal.Limit("base %d is too large", o.Base).Advise("use 1 to %d", numeral.MaxBase)
	case o.Pack < 0:
		return refusal.Input("a pack cannot hold %d stickers: use 0 or more", o.Pack)
	case o.Pack > limit.Pack:
		return refusal.Limit("a pack of %d is too large", o.Pack).Advise("use at most %d", int64(limit.Pack))
	case o.MaxDigits < 1 || o.MaxDigits > limit.MaxDigits:
		return refusal.Input("the limit on digits cannot be %d: use 1 to %d", o.MaxDigits, int64(limit.MaxDigits))
	}
	return o.fault
}
