// Package request describes problems as the commands, the explorer and result files name them.
package request

import (
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Rules are all of a problem but its sticker.
type Rules struct {
	Base      int
	Pack      int64
	Spare     *big.Int
	NoOverlap bool
	Language  *spell.Language // nil if the labels are digits
	MaxDigits int64
}

// Paper returns the rules of the original puzzle.
func Paper() Rules {
	return Rules{Base: 10, Pack: 1, Spare: new(big.Int), MaxDigits: stickers.DefaultMaxDigits}
}

// ParseBase reads a base.
func ParseBase(text string) (int, error) {
	base, err := expr.Between(text, 1, numeral.MaxBase)
	return int(base), err
}

// ParsePack reads how many stickers come with a tape.
func ParsePack(text string) (int64, error) { return expr.Between(text, 0, limit.Pack) }

// Options returns the rules as the library takes them.
func (r Rules) Options() []stickers.Option {
	options := []stickers.Option{stickers.Base(r.Base), stickers.Pack(r.Pack), stickers.Spare(r.Spare), stickers.MaxDigits(r.MaxDigits)}
	if r.NoOverlap {
		options = append(options, stickers.NoOverlap())
	}
	if r.Language != nil {
		options = append(options, stickers.Words(r.Language.Tag))
	}
	return options
}

// A Problem is a library problem that remembers its rules.
type Problem struct {
	*stickers.Problem
	Rules
}

// Problem states the problem of one sticker under these rules.
func (r Rules) Problem(sticker string, more ...stickers.Option) (Problem, error) {
	p, err := stickers.New(sticker, append(r.Options(), more...)...)
	return Problem{p, r}, err
}

// A Description is a problem in JSON.
type Description struct {
	Sticker   string  `json:"sticker,omitempty"`
	Base      int     `json:"base"`
	Pack      int64   `json:"pack"`
	Spare     string  `json:"spare"`
	NoOverlap bool    `json:"no_overlap"`
	Words     *string `json:"words"`
}

// Describe returns the description of a sticker under these rules.
func (r Rules) Describe(sticker string) Description {
	d := Description{Sticker: sticker, Base: r.Base, Pack: r.Pack, Spare: r.Spare.String(), NoOverlap: r.NoOverlap}
	if r.Language != nil {
		d.Words = &r.Language.Tag
	}
	return d
}

// Description returns the problem for JSON.
func (p Problem) Description() Description { return p.Describe(p.Sticker()) }

// Title returns the problem in words.
func (p Problem) Title() string {
	parts := []string{fmt.Sprintf("Sticker %s in base %d", Shorten(p.Sticker(), 24), p.Base)}
	if p.Language != nil {
		parts[0] = fmt.Sprintf("Sticker “%s” in %s", Shorten(p.Sticker(), 24), p.Language.Title)
	}
	if p.Pack != 1 {
		parts = append(parts, fmt.Sprintf("%d in a pack", p.Pack))
	}
	switch spare := numeral.Brief(numeral.FromBig(p.Spare), 24); p.Spare.Sign() {
	case +1:
		parts = append(parts, spare+" to spare")
	case -1:
		parts = append(parts, spare+" owed")
	}
	if p.NoOverlap {
		parts = append(parts, "without overlaps")
	}
	return strings.Join(parts, ", ")
}

// Shorten cuts a text to at most room characters.
func Shorten(text string, room int) string {
	if chars := []rune(text); len(chars) > room {
		return string(chars[:room-1]) + "…"
	}
	return text
}

// Label returns what is written on a tape: its digits, or its name.
// In unary that is x ones, so the caller must keep x small.
func (r Rules) Label(x stickers.Number) string {
	switch {
	case r.Language != nil:
		return r.Language.Name(numeral.Number(x))
	case r.Base == 1:
		return strings.Repeat("1", int(x.Big().Int64()))
	}
	return numeral.Style{Base: r.Base}.Text(numeral.Number(x))
}

// OrZero turns a search's proof of none into the number 0, which is no tape.
func OrZero(x stickers.Number, err error) (stickers.Number, error) {
	if errors.Is(err, stickers.ErrNone) {
		return stickers.Number{}, nil
	}
	return x, err
}

// Nullable returns a tape for JSON: its decimal digits, or null for 0.
func Nullable(x stickers.Number) *string {
	if x.IsZero() {
		return nil
	}
	text := x.String()
	return &text
}

// CheckOrder refuses a range that ends before it starts.
func CheckOrder(from, to stickers.Number) error {
	if from.Cmp(to) > 0 {
		return refusal.Input("the range starts at %s but ends at %s: give the smaller number first",
			brief(from), brief(to))
	}
	return nil
}
