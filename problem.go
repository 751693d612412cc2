package stickers

import (
	"context"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/label"
)

// A Problem is one sticker with its labels and its supply. It is safe for
// concurrent use, and keeps any tables that it builds.
type Problem struct {
	options options
	labels  label.Kind
	sticker label.Sticker
	counter count.Counter
	search  label.Search
	from    Number  // 0 unless From was called
	to      *Number // nil unless To was called
}

// New states a problem. A sticker is written in its base, with 0-9 and a-z in
// either case, or as decimal fields with colons: "12:59", or "41:" for one
// digit. Leading zeros count. With [Words] it is 1 to 500 letters.
//
// Single digits or letters joined by "/", such as "6/9", are a set, and count
// together. The sticker "." is the set of all of them.
func New(sticker string, options ...Option) (*Problem, error) {
	settled, labels, err := settle(options)
	if err != nil {
		return nil, public(err)
	}
	p, err := newProblem(sticker, settled, labels)
	return p, public(err)
}

func newProblem(text string, options options, labels label.Kind) (*Problem, error) {
	sticker, err := labels.Read(text)
	if err != nil {
		return nil, err
	}
	p := &Problem{options: options, labels: labels, sticker: sticker, counter: labels.Counter(sticker)}
	p.search = labels.Search(sticker, p.options.Supply())
	if options.PaperMethod {
		if _, _, err := p.published(); err != nil {
			return nil, err
		}
	}
	return p, nil
}

// Sticker returns the sticker in its standard spelling: in lower case, and with colons only above base 36.
func (p *Problem) Sticker() string { return p.labels.Spell(p.sticker) }

// Options returns the problem's options, with its language in the standard spelling.
func (p *Problem) Options() Options {
	options := p.options
	options.Spare = copyOf(options.Spare)
	return Options(options)
}

// Check returns the error with which every search would be refused, if any.
// It does no searching.
func (p *Problem) Check() error {
	_, _, err := p.prepare(context.Background(), false)
	return public(err)
}

// checkTape refuses a tape that has no label, or too long a one.
func (p *Problem) checkTape(x Number) error {
	return p.labels.CheckTape(x.value(), p.options.MaxDigits)
}
