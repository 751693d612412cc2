package problem

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// ParseBases reads a list of bases and ranges, such as 2..16,60, into increasing order.
func ParseBases(text string) ([]int, error) {
	wanted := make([]bool, numeral.MaxBase+1)
	for field := range strings.SplitSeq(text, ",") {
		lowText, highText := ends(field)
		low, err := ParseBase(lowText)
		if err != nil {
			return nil, err
		}
		high, err := ParseBase(highText)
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
// longer than low have no leading zeros.
type stickerRange struct{ low, high []numeral.Digit }

// parseStickers reads a list of stickers and ranges. Stickers that no range can hold come back apart.
func parseStickers(text string, series label.Series) (ranges []stickerRange, alone []string, err error) {
	for field := range strings.SplitSeq(text, ",") {
		lowText, highText := ends(field)
		low, lowErr := series.Parse(lowText)
		high, highErr := series.Parse(highText)
		switch {
		case lowErr != nil || highErr != nil:
			return nil, nil, cmp.Or(lowErr, highErr)
		case low == nil && lowText == highText:
			alone = append(alone, lowText)
		case low == nil || high == nil:
			return nil, nil, refusal.Input("the range %s goes beyond digits, or beyond a to z: "+
				"list such stickers one by one",
				refusal.Quote(field))
		case cmp.Or(len(low)-len(high), slices.Compare(low, high)) > 0:
			return nil, nil, backwards(field)
		case len(high) > limit.StickerDigits:
			return nil, nil, refusal.Limit("a sticker has %d digits", len(high)).
				Advise("in a sweep use at most %d", limit.StickerDigits)
		default:
			ranges = append(ranges, stickerRange{low, high})
		}
	}
	return ranges, alone, nil
}

// An interval is the stickers of one length whose values are first ≤ v < end.
type interval struct {
	length     int
	first, end *big.Int
}

func (in interval) size() *big.Int { return new(big.Int).Sub(in.end, in.first) }

// intervals returns the stickers of the ranges that are in a series, in order and without repeats.
func intervals(ranges []stickerRange, series label.Series) []interval {
	var all []interval
	for _, r := range ranges {
		for length := len(r.low); length <= len(r.high); length++ {
			in := interval{length, new(big.Int), numeral.Power(series.Count, length)}
			if length == len(r.low) {
				in.first = below(r.low, series, false)
			} else if series.First == 0 { // no leading zero
				in.first = numeral.Power(series.Count, length-1)
			}
			if length == len(r.high) {
				in.end = below(r.high, series, true)
			}
			if in.size().Sign() > 0 {
				all = append(all, in)
			}
		}
	}
	slices.SortFunc(all, func(a, b interval) int { return cmp.Or(a.length-b.length, a.first.Cmp(b.first)) })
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

// below counts the stickers of a series, of the same length, that come before
// these symbols, or that equal them too if inclusive is set.
func below(symbols []numeral.Digit, series label.Series, inclusive bool) *big.Int {
	count := new(big.Int)
	for i, symbol := range symbols {
		value := int(symbol) - series.First
		count.Mul(count, big.NewInt(int64(series.Count)))
		count.Add(count, big.NewInt(int64(min(max(value, 0), series.Count))))
		if value < 0 || value >= series.Count {
			return count.Mul(count, numeral.Power(series.Count, len(symbols)-1-i))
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

// widened returns a series in which every end of the ranges can be written.
func widened(series label.Series, ranges []stickerRange) label.Series {
	for _, r := range ranges {
		ends := slices.Concat(r.low, r.high)
		least, greatest := int(slices.Min(ends)), int(slices.Max(ends))
		if least < series.First || greatest >= series.First+series.Count {
			series.First, series.Count = 0, max(series.First+series.Count, greatest+1)
		}
	}
	return series
}
