package stickers

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// DefaultMaxDigits is the limit that [MaxDigits] replaces.
const DefaultMaxDigits = 200_000_000

// Options are all of a problem but its sticker. Each field is set by the function of the same name.
type Options struct {
	Base        int
	Pack        int64
	Spare       *big.Int
	NoOverlap   bool
	Words       string // empty if the labels are digits; with Rules, "rules:" and a hash of them
	Rules       string // set by WordsByRules, as is RuleSet
	RuleSet     string
	Width       int // 0 if the labels are not padded
	MaxDigits   int64
	PaperMethod bool
	DoubleCheck bool

	fault error // of an Option whose argument the fields cannot express
}

// An Option changes a problem from the paper's: base 10, one sticker with each
// tape, none to spare, and overlapping occurrences all counted.
type Option func(*Options)

// Base writes the labels in a base from 1 to 65536.
func Base(base int) Option { return func(o *Options) { o.Base = base } }

// Pack sets how many stickers come with each tape, from 0 to 10¹⁵.
func Pack(stickers int64) Option { return func(o *Options) { o.Pack = stickers } }

// Spare sets how many stickers are in hand before tape 1. It may be negative.
func Spare(stickers *big.Int) Option {
	spare := copyOf(stickers)
	return func(o *Options) { o.Spare = spare }
}

// NoOverlap takes occurrences from the left, and lets none share a digit or letter.
func NoOverlap() Option { return func(o *Options) { o.NoOverlap = true } }

// Words spells the labels out in a language: a tag such as "en", "de" or "pt-BR",
// a tag and a rule set of the Unicode CLDR such as "en/ordinal", or "roman".
// Such labels end where the language's names do.
func Words(language string) Option {
	return func(o *Options) {
		o.Words, o.Rules, o.RuleSet = language, "", ""
		if language == "" {
			o.fault = refusal.Input("the language is empty: give a tag such as en")
		}
	}
}

// WordsByRules spells the labels out by rules in the syntax of ICU's
// RuleBasedNumberFormat. It takes the named set of them, or the default one for "".
func WordsByRules(rules, set string) Option {
	return func(o *Options) {
		o.Rules, o.RuleSet = rules, set
		if rules == "" {
			o.fault = refusal.Input("the rules are empty: give at least one")
		}
	}
}

// Width pads the labels with zeros to so many digits, from 1 to 1000. They end where they would need more.
func Width(digits int) Option {
	return func(o *Options) {
		o.Width = digits
		if digits == 0 {
			o.fault = refusal.Input("labels cannot have 0 digits: use a width from 1 to %d", limit.Width)
		}
	}
}

// MaxDigits refuses work whose input or answer would have more digits, in the problem's base.
func MaxDigits(digits int64) Option { return func(o *Options) { o.MaxDigits = digits } }

// PaperMethod makes [Problem.Count], [Problem.First] and [Problem.Next] use the
// paper's own algorithms. They give the same answers, far more slowly.
func PaperMethod() Option { return func(o *Options) { o.PaperMethod = true } }

// DoubleCheck repeats each search for a first or a last tape, and each tally and
// sum, with a second solver that shares no code with the first. If they differ,
// the error is [ErrMismatch]. So it confirms that a tape is the first, that a
// tally is complete, and that there is none. It is far slower than the search.
//
// It is for digit stickers that are counted with overlaps. Other searches are refused.
// [Problem.Solutions] and [Problem.Runs] are not repeated.
func DoubleCheck() Option { return func(o *Options) { o.DoubleCheck = true } }

// copyOf takes nil for 0.
func copyOf(x *big.Int) *big.Int {
	if x == nil {
		return new(big.Int)
	}
	return new(big.Int).Set(x)
}

// settle applies and checks options. It returns them in their standard spelling, with the labels that they choose.
func settle(options []Option) (Options, label.Kind, error) {
	o := Options{Base: 10, Pack: 1, MaxDigits: DefaultMaxDigits}
	for _, option := range options {
		option(&o)
	}
	if err := o.check(); err != nil {
		return o, nil, err
	}
	labels, err := label.Choose(label.Spec{Base: o.Base, Width: o.Width, Words: o.Words, Rules: o.Rules,
		RuleSet: o.RuleSet})
	if err != nil {
		return o, nil, err
	}
	o.Words, o.Spare = labels.Spec().Words, copyOf(o.Spare)
	return o, labels, nil
}

func (o Options) check() error {
	switch {
	case o.Pack < 0:
		return refusal.Input("a pack cannot hold %d stickers: use 0 or more", o.Pack)
	case o.Pack > limit.Pack:
		return refusal.Limit("a pack of %d is too large: use at most %d", o.Pack, int64(limit.Pack))
	case o.MaxDigits < 1 || o.MaxDigits > limit.MaxDigits:
		return refusal.Input("the limit on digits cannot be %d: use 1 to %d", o.MaxDigits, int64(limit.MaxDigits))
	}
	return o.fault
}
