// Package request states problems as the commands, the explorer and result files name them.
package request

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/label"
)

// Rules are all of a problem but its sticker.
type Rules struct {
	stickers.Options
	Labels label.Kind // for writing stickers and labels; solving is the library's job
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
	p, err := stickers.New(sticker, r.Option())
	return Problem{Problem: p, Rules: r}, err
}

// Title returns the problem in words.
func (p Problem) Title() string {
	parts := []string{p.Labels.Title(Shorten(p.Sticker(), 24))}
	for _, option := range Options {
		if option.phrase != nil && option.print(p.Rules) != option.Default {
			parts = append(parts, option.phrase(p.Rules))
		}
	}
	return strings.Join(parts, ", ")
}

// Pieces returns a tape's label, with the sticker's occurrences marked.
func (p Problem) Pieces(x stickers.Number) []label.Piece {
	sticker, _ := p.Labels.Read(p.Sticker()) // it is in its standard spelling
	sticker.NoOverlap = p.NoOverlap
	return label.Pieces(p.Labels, sticker, x)
}

// Key tells problems apart.
func (p Problem) Key() string { return fmt.Sprintf("%q", p.Description()) }
