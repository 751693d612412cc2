package count

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// Lacking counts the labels that do not hold a string of digits, or that hold no digit of a set.
// Its time is quadratic in the digits of x.
//
// Let A(m) be the strings of m digits that lack the sticker, and T(m) those whose only occurrence is at their start.
// A prefix that lacks it has A(m) such endings, less those with an occurrence across the joint. If the last of these
// has j digits in the prefix, it leaves T(m+j) ways. The labels up to x are a few such prefixes for each digit of x.
//
// With the sticker itself as the prefix nothing is left, so A(m) is the sum of T(m+j) over its borders j, its own
// length included. That gives the next T, and then A(m+1) = b·A(m) − T(m+1).
type Lacking struct {
	Sticker []numeral.Digit // in order, if it is a set
	AnyOf   bool
	Base    int
	Width   int // labels are padded with zeros to so many digits; 0 for none
}

// Count implements Counter.
func (l Lacking) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	digits, err := label(ctx, x, l.Base, l.Width)
	if err != nil || x.IsZero() {
		return numeral.Number{}, err
	}
	if _, fits := numeral.FromDigits(digits, l.Base).Word(); fits {
		total, err := countLacking[word](ctx, l, digits)
		return numeral.FromWord(uint64(total), l.Base), err
	}
	total, err := countLacking[big.Int](ctx, l, digits)
	return numeral.FromBig(&total), err
}

func countLacking[T any, I integer[T]](ctx context.Context, l Lacking, digits []numeral.Digit) (total T, _ error) {
	e, length := newEndings[T, I](l), int64(len(digits))
	passes, sumBits := int64(len(e.borders)+2), length*int64(bits.Len(uint(l.Base-1)))
	if err := checkWork(len(digits), passes, sumBits, "the labels that hold or lack this sticker"); err != nil {
		return total, err
	}
	clean, own := l.cleanLength(digits), int64(0)
	if clean == len(digits) { // x itself
		own++
	}
	if l.Width > 0 && l.cleanLength(make([]numeral.Digit, l.Width)) == l.Width { // the label 0
		own--
	}
	I(&e.total).SetInt64(own)
	for at := range slices.Backward(digits) {
		if m := length - int64(at); m%1024 == 0 {
			if err := progress.Report(ctx, m*m, length*length); err != nil {
				return total, err
			}
		}
		low := 0
		if l.Width == 0 && at == 0 {
			low = 1
		} else if l.Width == 0 {
			e.add(nil, 1, l.Base) // the shorter labels that start here
		}
		if at <= clean {
			e.add(digits[:at], low, int(digits[at]))
		}
		e.lengthen()
	}
	return e.total, nil
}

// cleanLength returns the length of the longest prefix that lacks the sticker.
func (l Lacking) cleanLength(digits []numeral.Digit) int {
	for i, digit := range digits {
		if _, isMember := slices.BinarySearch(l.Sticker, digit); l.AnyOf && isMember ||
			!l.AnyOf && endsWith(digits[:i+1], l.Sticker) {
			return i
		}
	}
	return len(digits)
}

func endsWith(digits, end []numeral.Digit) bool {
	if len(digits) < len(end) {
		return false
	}
	for i, digit := range slices.Backward(end) {
		if digits[len(digits)-len(end)+i] != digit {
			return false
		}
	}
	return true
}
