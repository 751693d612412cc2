package limit

import (
	"fmt"
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// CheckLength refuses a number of more than most digits. The limit is described as, say, "the limit for a spare".
func CheckLength(kind refusal.Kind, x numeral.Number, base int, most int64, limit string) error {
	length := x.LenAbout(base)
	if most < length && length <= most+2 { // too close for an estimate
		length = x.Len(base)
	}
	if length <= most {
		return nil
	}
	return refusal.Past(kind, "the number has about %d digits in base %d, and %s is %d", length, base, limit, most).
		Advise("use a smaller one").Needing(length)
}

// Clamp returns a size, or the greatest int64 if it is more.
func Clamp(size *big.Int) int64 {
	if !size.IsInt64() {
		return math.MaxInt64
	}
	return size.Int64()
}

// Rough returns a size for a phrase: whole if it is short, and else as a power of ten.
func Rough(size *big.Int) fmt.Stringer {
	if length := len(size.String()); length > 15 {
		return numeral.Exponential{Base: 10, Exponent: length - 1}
	}
	return size
}
