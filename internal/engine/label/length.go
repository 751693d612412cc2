package label

import (
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
)

// answerLength returns about how many digits the solutions have. It serves for limits and progress, and for no answer.
func (d digits) answerLength(s Sticker, supply solve.Supply) *big.Int {
	spacing := d.spacing(s)
	length := floorOf(spacing, big.NewRat(supply.Pack, 1))
	if s.IsByLabel() {
		length = d.lengthByLabel(s, supply, spacing)
	}
	if spare := big.NewInt(numeral.FromBig(supply.Spare).LenAbout(d.base)); spare.Cmp(length) > 0 {
		length = spare
	}
	if s.AnyOf {
		return length.Add(length, big.NewInt(1))
	}
	return length.Add(length, big.NewInt(int64(len(s.Symbols))))
}

// spacing returns the mean number of random digits for a score of 1, or to a first occurrence if labels count once.
func (d digits) spacing(s Sticker) *big.Rat {
	sticker := d.digitsOf(s)
	switch {
	case s.AnyOf && s.IsByLabel():
		return big.NewRat(int64(d.base), int64(len(sticker)))
	case s.AnyOf:
		weight := int64(0)
		for _, digit := range sticker {
			weight += s.weightOf(rune(digit))
		}
		return big.NewRat(int64(d.base), weight)
	case s.IsByLabel():
		return new(big.Rat).SetInt(general.Spacing(sticker, d.base, false))
	}
	return new(big.Rat).SetFrac(general.Spacing(sticker, d.base, !s.NoOverlap), big.NewInt(s.Weight))
}

// lengthByLabel takes the share of labels that lack the sticker to fall by the factor e with each spacing.
func (d digits) lengthByLabel(s Sticker, supply solve.Supply, spacing *big.Rat) *big.Int {
	balance := supply.Pack // how much of the weight the labels that lack the sticker must make up
	if s.Once {
		balance = s.Weight - supply.Pack
	}
	switch spareDelays := supply.Spare.Sign() > 0 == s.Without; {
	case 0 < balance && balance < s.Weight:
		return floorOf(spacing, new(big.Rat).SetFloat64(math.Log(float64(s.Weight)/float64(balance))))
	case balance != 0 || !spareDelays:
		return new(big.Int)
	}
	// Only those labels move the excess, and they must use up the spare.
	needed := new(big.Int).Quo(new(big.Int).Abs(supply.Spare), big.NewInt(s.Weight))
	share, _ := new(big.Rat).Inv(spacing).Float64()
	growth, spelled := float64(d.base)*(1-share), d.Spell(s)
	switch {
	case d.base == 2 && !s.AnyOf && spelled == "01": // L labels of L digits lack it
		return needed.Sqrt(needed.Lsh(needed, 1))
	case d.base == 2 && !s.AnyOf && spelled == "10", growth < 1.1: // one of each length does
		return needed
	}
	return big.NewInt(int64(float64(needed.BitLen()) / math.Log2(growth)))
}

func floorOf(x, factor *big.Rat) *big.Int {
	product := new(big.Int).Mul(x.Num(), factor.Num())
	return product.Quo(product, new(big.Int).Mul(x.Denom(), factor.Denom()))
}
