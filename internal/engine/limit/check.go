package limit

import (
	"math"
	"math/big"
	"strconv"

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
	const format = "the number has about %d digits in base %d, and %s is %d: use a smaller one"
	if kind == refusal.Digits {
		return refusal.TooLong(length, format, length, base, limit, most)
	}
	return refusal.Past(kind, format, length, base, limit, most)
}

// Clamp returns a size, or the greatest int64 if it is more.
func Clamp(size *big.Int) int64 {
	if !size.IsInt64() {
		return math.MaxInt64
	}
	return size.Int64()
}

// Rough writes a size whole if it is short, and else as a power of ten.
func Rough(size *big.Int) string {
	text := size.String()
	if len(text) <= 15 {
		return text
	}
	return "10^" + strconv.Itoa(len(text)-1)
}
