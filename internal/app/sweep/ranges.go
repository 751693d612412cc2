package sweep

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// ParseBases reads a list of bases and ranges, such as 2..16,60, into increasing order.
func ParseBases(text string) ([]int, error) {
	wanted := make([]bool, numeral.MaxBase+1)
	for field := range strings.SplitSeq(text, ",") {
		lowText, highText := ends(field)
		low, err := request.ParseBase(lowText)
		if err != nil {
			return nil, err
		}
		high, err := request.ParseBase(highText)
		if err != nil {
			return nil, err
		}
		if low > high {
			return nil, backwards(field)
		}
		for base := low; base <= high; base++ {
			wanted[base] = true
		}
	}
	var bases []int
	for base, isWanted := range wanted {
		if isWanted {
			bases = append(bases, base)
		}
	}
	return bases, nil
}

// ends splits "A..B". A single value is both ends.
func ends(field string) (low, high string) {
	low, high, isRange := strings.Cut(field, "..")
	if !isRange {
		high = low
	}
	return strings.TrimSpace(low), strings.TrimSpace(high)
}

func backwards(field string) error {
	return refusal.Input("the range %s runs backwards: give the smaller end first", refusal.Quote(field))
}

// A stickerRange is the stickers from low to high, shorter ones first. Those
// longer than low have no leading zeros. Letters count as the digits of base 26.
type stickerRange struct{ low, high []numeral.Digit }

const letters = 26

// parseStickers reads a list of stickers and ranges. Letter stickers that go
// beyond a to z cannot be in a range, and come back apart, in order.
func parseStickers(text string, words bool) (ranges []stickerRange, accented []string, err error) {
	for field := range strings.SplitSeq(text, ",") {
		var r [2][]numeral.Digit
		lowText, highText := ends(field)
		for i, end := range []string{lowText, highText} {
			if r[i], err = parseEnd(end, words); err != nil {
				return nil, nil, err
			}
		}
		switch {
		case r[0] == nil && lowText == highText:
			sticker, _ := spell.ParseSticker(lowText)
			accented = append(accented, string(sticker))
		case r[0] == nil || r[1] == nil:
			return nil, nil, refusal.Input("the range %s goes beyond a to z: list such stickers one by one", refusal.Quote(field))
		case shortFirst(r[0], r[1]) > 0:
			return nil, nil, backwards(field)
		default:
			ranges = append(ranges, stickerRange{r[0], r[1]})
		}
	}
	slices.SortFunc(accented, func(a, b string) int { return shortFirst([]rune(a), []rune(b)) })
	return ranges, slices.Compact(accented), nil
}

// parseEnd returns a sticker's digits, or nil if it has a letter beyond a to z.
func parseEnd(text string, words bool) ([]numeral.Digit, error) {
	if !words {
		digits, err := numeral.ParseSticker(text)
		if len(digits) > limit.StickerDigits {
			err = refusal.Limit("a sticker has %d digits: in a sweep use at most %d", len(digits), limit.StickerDigits)
		}
		return digits, err
	}
	sticker, err := spell.ParseSticker(text)
	digits := make([]numeral.Digit, len(sticker))
	for i, letter := range sticker {
		if letter < 'a' || letter > 'z' {
			return nil, nil
		}
		digits[i] = numeral.Digit(letter - 'a')
	}
	return digits, err
}

func shortFirst[S ~[]E, E cmp.Ordered](a, b S) int {
	return cmp.Or(cmp.Compare(len(a), len(b)), slices.Compare(a, b))
}

// An interval is the stickers of one length whose values are first ≤ v < end.
type interval struct {
	length     int
	first, end *big.Int
}

func (in interval) size() *big.Int { return new(big.Int).Sub(in.end, in.first) }

// intervals returns the stickers of the ranges that can be written in a base, in order and without repeats.
func intervals(ranges []stickerRange, base int, words bool) []interval {
	var all []interval
	for _, r := range ranges {
		for length := len(r.low); length <= len(r.high); length++ {
			in := interval{length, new(big.Int), solve.Power{Base: base, Exponent: length}.Big()}
			if length == len(r.low) {
				in.first = below(r.low, base, false)
			} else if !words && base > 1 {
				in.first = solve.Power{Base: base, Exponent: length - 1}.Big()
			}
			if length == len(r.high) {
				in.end = below(r.high, base, true)
			}
			if in.size().Sign() > 0 {
				all = append(all, in)
			}
		}
	}
	slices.SortFunc(all, func(a, b interval) int { return cmp.Or(cmp.Compare(a.length, b.length), a.first.Cmp(b.first)) })
	var merged []interval
	for _, in := range all {
		last := len(merged) - 1
		if last < 0 || merged[last].length != in.length || merged[last].end.Cmp(in.first) < 0 {
			merged = append(merged, in)
		} else if merged[last].end.Cmp(in.end) < 0 {
			merged[last].end = in.end
		}
	}
	return merged
}

// below counts the strings of a base, of the same length, that come before
// these digits, or that equal them too if inclusive is set.
func below(digits []numeral.Digit, base int, inclusive bool) *big.Int {
	count := new(big.Int)
	for i, digit := range digits {
		value := int(digit)
		if base == 1 { // whose one digit is 1
			value--
		}
		count.Mul(count, big.NewInt(int64(base))).Add(count, big.NewInt(int64(min(max(value, 0), base))))
		if value < 0 || value >= base {
			return count.Mul(count, solve.Power{Base: base, Exponent: len(digits) - 1 - i}.Big())
		}
	}
	if inclusive {
		count.Add(count, big.NewInt(1))
	}
	return count
}

func totalSize(all []interval) *big.Int {
	total := new(big.Int)
	for _, in := range all {
		total.Add(total, in.size())
	}
	return total
}
