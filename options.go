package stickers

import (
	"math/big"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// DefaultMaxDigits is the limit that [MaxDigits] replaces.
const DefaultMaxDigits = 200_000_000

// Options are all of a problem but its sticker. Each function that returns an [Option] sets the field of its own name,
// to a value of its argument's type or to true. [WordsByRules] sets Rules and RuleSet, and Words is then "rules:"
// and a hash of them. Words is empty if the labels are digits, Width is 0 if they are not padded,
// and Weights is empty for the weight 1.
type Options options

type options = label.Options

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
			(*options)(o).Refuse(refusal.Input("the language is empty: give a tag such as en"))
		}
	}
}

// WordsByRules spells the labels out by rules in the syntax of ICU's
// RuleBasedNumberFormat. It takes the named set of them, or the default one for "".
func WordsByRules(rules, set string) Option {
	return func(o *Options) {
		o.Rules, o.RuleSet = rules, set
		if rules == "" {
			(*options)(o).Refuse(refusal.Input("the rules are empty: give at least one"))
		}
	}
}

// Width pads the labels with zeros to so many digits, from 1 to 1000. They end where they would need more.
func Width(digits int) Option {
	return func(o *Options) {
		o.Width = digits
		if digits == 0 {
			(*options)(o).Refuse(refusal.Input("labels cannot have 0 digits: use a width from 1 to %d", limit.Width))
		}
	}
}

// Once counts a label once if it holds the sticker, however often.
func Once() Option { return func(o *Options) { o.Once = true } }

// Without counts a label once if it does not hold the sticker.
func Without() Option { return func(o *Options) { o.Without = true } }

// Weights sets how many stickers each occurrence uses, from 0 to 10⁶. It is one of:
//
//	"2"          one weight for all; the only form for a string of symbols, for [Once] and for [Without]
//	"value"      a digit's value, or a letter's place in the [Alphabet], from 1
//	"segments"   how many a digit lights on a seven-segment display
//	"6,2,5"      one for each sticker of the [Alphabet]
//	"1,6/9=2"    some by name, after one for the rest, which is 0 if it is left out
//
// A letter's own weight is at most 1000.
func Weights(weights string) Option { return func(o *Options) { o.Weights = weights } }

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
func settle(changes []Option) (options, label.Kind, error) {
	o := label.Paper(DefaultMaxDigits)
	for _, change := range changes {
		change((*Options)(&o))
	}
	o.Spare = copyOf(o.Spare)
	labels, err := o.Settle()
	return o, labels, err
}
