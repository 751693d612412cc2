// Package problem states problems as the commands, the explorer and result files name them.
package problem

import (
	"fmt"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/phrase"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Options are all of a problem but its sticker.
type Options struct {
	label.Options
	Labels label.Kind // for writing stickers and labels; solving is the library's job

	// sources has, by key, what states an option on a command line if its value is too long for that.
	sources map[string]string
	// weightsNote says how the weights were read, if that is in doubt.
	weightsNote string
}

// Paper returns the options of the original puzzle.
func Paper() Options {
	paper, _ := Options{Options: label.Paper(stickers.DefaultMaxDigits)}.settled() // base 10 exists
	return paper
}

// settled returns the options with the labels that they choose.
func (o Options) settled() (_ Options, err error) {
	o.Labels, err = o.Settle()
	return o, err
}

// InBase returns the same options in another base.
func (o Options) InBase(base int) (Options, error) {
	o.Base = base
	return o.settled()
}

// ForLibrary returns the options as the library takes them.
func (o Options) ForLibrary() stickers.Option {
	return func(all *stickers.Options) { *all = stickers.Options(o.Options) }
}

// A Problem is a library problem that remembers its options.
type Problem struct {
	*stickers.Problem
	Options
	from, to *stickers.Number // the ends of its searches, or nil
}

// Problem states the problem of one sticker with these options.
func (o Options) Problem(sticker string) (Problem, error) {
	if o.IsList(sticker) {
		return Problem{}, refusal.Input("%s is a list of stickers: give one", refusal.Quote(sticker))
	}
	p, err := stickers.New(sticker, o.ForLibrary())
	return Problem{Problem: p, Options: o}, err
}

// Title returns the problem in words.
func (p Problem) Title() phrase.Phrase {
	title := phrase.New("%s", p.Labels.Title(display.Name(p.Sticker())))
	for _, change := range p.changes(func(o *Option) bool { return o.OfLabels }) {
		title = phrase.New("%v, %v", title, change)
	}
	return title
}

// Clause names the options that are not at their defaults, as in ", with 2 in a pack and no overlaps".
// It leaves out those with the given keys.
func (o Options) Clause(except ...string) phrase.Phrase {
	changes := o.changes(func(option *Option) bool { return slices.Contains(except, option.Key) })
	if len(changes) == 0 {
		return phrase.Phrase{}
	}
	return phrase.New(", with %v", phrase.Join(changes, " and "))
}

func (o Options) changes(isLeftOut func(*Option) bool) (phrases []phrase.Phrase) {
	for _, s := range o.Describe("").Changes() {
		if !isLeftOut(s.Option) {
			phrases = append(phrases, s.phrase(o))
		}
	}
	return phrases
}

// Symbols returns the sticker as the labels read it.
func (p Problem) Symbols() label.Sticker {
	sticker, _ := p.Labels.Read(p.Sticker()) // it is in its standard spelling
	return sticker
}

// Pieces returns a tape's label, with the sticker's occurrences marked.
func (p Problem) Pieces(x stickers.Number) []label.Piece {
	return label.Pieces(p.Labels, p.Symbols(), x)
}

// Search returns a search of its own, for what the library does not offer: estimates and sketches.
func (p Problem) Search() label.Search { return p.Labels.Search(p.Symbols(), p.Supply()) }

// Key tells problems apart.
func (p Problem) Key() string { return fmt.Sprintf("%q", p.Description()) }
