package count

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// Unary counts a sticker of Length ones in base 1.
type Unary struct {
	Length  int
	Overlap bool
}

// Count implements Counter. The j-th occurrence in a label ends at its
// Length + (j−1)·stride-th one, so it is in every label from that one on.
func (u Unary) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	one, stride := big.NewInt(1), big.NewInt(int64(u.Length))
	if u.Overlap {
		stride = one
	}
	first := new(big.Int).Sub(x.Big(), big.NewInt(int64(u.Length-1))) // labels with a first occurrence
	if first.Sign() <= 0 {
		return numeral.Number{}, ctx.Err()
	}
	terms, last := new(big.Int).DivMod(new(big.Int).Sub(first, one), stride, new(big.Int))
	sum := first.Add(first, last.Add(last, one))
	sum.Mul(sum, terms.Add(terms, one))
	return numeral.FromBig(sum.Rsh(sum, 1)), ctx.Err()
}

// UnaryHolding counts the unary labels that hold a sticker of so many ones.
type UnaryHolding struct{ Length int }

// Count implements Counter.
func (h UnaryHolding) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	return x.Minus(numeral.FromInt(int64(h.Length - 1))), ctx.Err()
}
