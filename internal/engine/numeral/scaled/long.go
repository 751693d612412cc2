package scaled

import (
	"context"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// From returns x + n, which must be positive, without bringing its digits into memory.
func (n Number) From(x numeral.Number) numeral.Number {
	return x.Shifted(n.Digits, n.Base, int64(n.Zeros))
}

// Difference returns x − y. If that has more than about KeptDigits, the last of them may be off by 1.
func Difference(ctx context.Context, x, y numeral.Number, base int) (Number, error) {
	const stride = 1 << 18 // digits that are read at once
	minuend, subtrahend := x.Reader(base), y.Reader(base)
	length := max(minuend.Len(), subtrahend.Len())
	minuend, subtrahend = numeral.Last(minuend, length), numeral.Last(subtrahend, length)

	// As long as the difference so far is −1, 0 or 1, later digits can cancel it.
	start, lead := int64(0), int64(0)
	upper, lower := make([]numeral.Digit, min(length, stride)), make([]numeral.Digit, min(length, stride))
	for size := int64(64); start < length && lead*lead <= 1 && ctx.Err() == nil; size = min(4*size, stride) {
		size = min(size, length-start)
		minuend.Read(upper[:size], start)
		subtrahend.Read(lower[:size], start)
		if lead == 0 && slices.Equal(upper[:size], lower[:size]) {
			start += size
			continue
		}
		for i := int64(0); i < size && lead*lead <= 1; i++ {
			start, lead = start+1, lead*int64(base)+int64(upper[i])-int64(lower[i])
		}
	}
	end := min(length, start+int64(Levels(KeptDigits, base))+1)
	value := func(source numeral.Source) *big.Int {
		return numeral.FromDigits(numeral.Read(source, start, end), base).Big()
	}
	difference := new(big.Int).Mul(big.NewInt(lead), numeral.Power(base, int(end-start)))
	difference.Add(difference, value(minuend)).Sub(difference, value(subtrahend))
	return Number{Digits: difference, Zeros: int(length - end), Base: base}.Trimmed(), ctx.Err()
}
