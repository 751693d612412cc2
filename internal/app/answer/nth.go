package answer

import (
	"context"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
)

// A Place is where one symbol stands, when all labels are written in a row.
type Place struct {
	Symbol        string
	Tape          stickers.Number
	Index, Length stickers.Number // of the symbol in that tape's label, from 1, and of the label
}

// Nth finds the n-th symbol, for n ≥ 1. If the labels end before it, the Place is nil, and the Proof says so.
func Nth(ctx context.Context, o problem.Options, start Start, n stickers.Number) (*Place, Proof, error) {
	p, err := o.Problem(label.Every)
	if err != nil {
		return nil, Proof{}, err
	}
	reached, err := Reach(ctx, p, start, n, false)
	if err != nil || reached.Tape == nil {
		return nil, reached.Proof, err
	}
	x, after := *reached.Tape, reached.Used.Sub(n)
	length, err := Count(ctx, p, Stretch{Start{&x, true}, x})
	glyphs := slices.DeleteFunc(o.Labels.Glyphs(x, label.Sticker{}), func(g label.Glyph) bool {
		return g.Symbol == label.Separator
	})
	// Only a unary label comes shortened, and its symbols are all alike.
	index := new(big.Int).Mod(after.Big(), big.NewInt(int64(len(glyphs)))).Int64()
	symbol := label.Sticker{Symbols: []rune{glyphs[len(glyphs)-1-int(index)].Symbol}}
	return &Place{strings.TrimSuffix(o.Labels.Spell(symbol), ":"), x, length.Sub(after), length}, Proof{}, err
}
