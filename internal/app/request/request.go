// Package request states problems as the commands, the explorer and result files name them.
package request

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Rules are all of a problem but its sticker.
type Rules struct {
	stickers.Options
	Labels label.Kind // for writing stickers and labels; solving is the library's job

	// sources has, by key, what states an option on a command line if its value is too long for that.
	sources map[string]string
}

// Paper returns the rules of the original puzzle.
func Paper() Rules {
	paper := Rules{Options: stickers.Options{Base: 10, Pack: 1, Spare: new(big.Int),
		MaxDigits: stickers.DefaultMaxDigits}}
	paper, _ = paper.settled() // base 10 exists
	return paper
}

// settled returns the rules with the labels that their options choose.
func (r Rules) settled() (_ Rules, err error) {
	r.Labels, err = label.Choose(label.Spec{Base: r.Base, Width: r.Width, Words: r.Words, Rules: r.Rules,
		RuleSet: r.RuleSet})
	return r, err
}

// InBase returns the same rules in another base.
func (r Rules) InBase(base int) (Rules, error) {
	r.Base = base
	return r.settled()
}

// Option returns the rules as the library takes them.
func (r Rules) Option() stickers.Option { return func(o *stickers.Options) { *o = r.Options } }

// A Reader reads options. The zero Reader takes every text as it stands, and opens no file.
type Reader struct {
	// Number returns the text of the number that an argument stands for.
	Number func(name, argument string, maxDigits int64) (string, error)

	// File returns the text of a file of rules.
	File func(path string) (string, error)

	// SpareDigits, if set, lowers the limit on a spare.
	SpareDigits int64
}

func (in Reader) number(name, argument string, maxDigits int64) (string, error) {
	if in.Number == nil {
		return argument, nil
	}
	return in.Number(name, argument, maxDigits)
}

// A Fault is an error in one option or parameter.
type Fault struct {
	Key string
	Err error
}

func (f Fault) Error() string { return f.Err.Error() }
func (f Fault) Unwrap() error { return f.Err }

// Read returns rules with some options changed. The texts are by key, and an error is a Fault.
func (in Reader) Read(rules Rules, texts map[string]string) (Rules, error) {
	for _, option := range Options {
		if text, given := texts[option.Key]; given {
			if err := option.parse(&rules, text, in); err != nil {
				return rules, Fault{option.Key, err}
			}
		}
	}
	settled, err := rules.settled()
	if err != nil { // each is right alone, so some contradict each other
		return rules, Fault{rules.Describe("").firstChange().Key, err}
	}
	return settled, nil
}

// A Problem is a library problem that remembers its rules.
type Problem struct {
	*stickers.Problem
	Rules
	from, to *stickers.Number // the ends of its searches, or nil
}

// Problem states the problem of one sticker under these rules.
func (r Rules) Problem(sticker string) (Problem, error) {
	if r.IsList(sticker) {
		return Problem{}, refusal.Input("%s is a list of stickers: give one", refusal.Quote(sticker))
	}
	p, err := stickers.New(sticker, r.Option())
	return Problem{Problem: p, Rules: r}, err
}

// Title returns the problem in words.
func (p Problem) Title() string {
	isInHeading := func(o *Option) bool { return o.OfLabels }
	heading := p.Labels.Title(Name(p.Sticker()))
	return strings.Join(append([]string{heading}, p.phrases(isInHeading)...), ", ")
}

// Name writes a sticker for a sentence.
func Name(sticker string) string { return Shorten(label.Name(sticker), 24) }

// Clause names the options that are not at their defaults, as in ", with 2 in a pack and no overlaps".
// It leaves out those with the given keys.
func (r Rules) Clause(except ...string) string {
	phrases := r.phrases(func(o *Option) bool { return slices.Contains(except, o.Key) })
	if len(phrases) == 0 {
		return ""
	}
	return ", with " + JoinList(phrases, " and ")
}

func (r Rules) phrases(isLeftOut func(*Option) bool) (phrases []string) {
	for _, s := range r.Describe("").Changes() {
		if !isLeftOut(s.Option) {
			phrases = append(phrases, s.phrase(r))
		}
	}
	return phrases
}

// Symbols returns the sticker as the labels read it.
func (p Problem) Symbols() label.Sticker {
	sticker, _ := p.Labels.Read(p.Sticker()) // it is in its standard spelling
	sticker.NoOverlap = p.NoOverlap
	return sticker
}

// Pieces returns a tape's label, with the sticker's occurrences marked.
func (p Problem) Pieces(x stickers.Number) []label.Piece {
	return label.Pieces(p.Labels, p.Symbols(), x)
}

// DecimalDigits returns about how long the answers are.
func (p Problem) DecimalDigits() float64 {
	digits, _ := p.Labels.Search(p.Symbols(), label.Supply{Pack: p.Pack, Spare: p.Spare}).Digits().Float64()
	if p.Base == 1 {
		return digits
	}
	return digits * math.Log10(float64(p.Base))
}

// Key tells problems apart.
func (p Problem) Key() string { return fmt.Sprintf("%q", p.Description()) }
