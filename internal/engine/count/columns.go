// Package count computes f(x), the occurrences of a sticker in the labels 1..x.
//
// It answers counts, and it checks the solvers. For that reason it shares no
// code with them: no automaton, no blocks and no formula.
package count

import (
	"context"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// A Counter computes f for one sticker. It is safe for concurrent use.
type Counter interface {
	Count(ctx context.Context, x numeral.Number) (numeral.Number, error)
}

// Columns counts a digit sticker with overlaps, in time linear in the digits of x.
//
// Let an occurrence have p digits after it, and split x as (high, window, low),
// with n digits in the window and p in low. The labels up to x that have the
// sticker there number
//
//	high·bᵖ      for the smaller values of high
//	+ bᵖ         if the window is greater than the sticker
//	+ low + 1    if it equals the sticker
//	− bᵖ         if the sticker starts with 0, since high cannot then be 0
//
// Summed over p, each power of b has a small coefficient, so one pass of
// carries gives the digits of f(x). With L digits in x, a coefficient is below
// 2·b·L and a carry below 4·L, so words hold them up to L = 10¹³ in any base.
//
// With a Width, high can be 0, and the label 0 is taken off instead.
type Columns struct {
	Sticker []numeral.Digit
	Base    int
	Width   int // labels are padded with zeros to so many digits; 0 for none
}

// Count implements Counter.
func (c Columns) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	digits, err := label(ctx, x, c.Base, c.Width)
	if err != nil {
		return numeral.Number{}, err
	}
	places, noHighZero := len(digits)-len(c.Sticker)+1, int64(0)
	if c.Sticker[0] == 0 && c.Width == 0 {
		places, noHighZero = places-1, 1
	}
	if places <= 0 {
		return numeral.Number{}, nil
	}
	last := len(digits) - len(c.Sticker) // where the window of place 0 starts
	matches, err := c.matches(ctx, digits[last+1-places:])
	if err != nil {
		return numeral.Number{}, err
	}
	carry := matches
	if c.Width > 0 && slices.Max(c.Sticker) == 0 {
		carry -= int64(places)
	}
	total, base := make([]numeral.Digit, carryRoom+places), newDivisor(c.Base)
	for p := range places {
		if p%reportEvery == 0 {
			if err := progress.Report(ctx, int64(places/2+p), int64(places/2+places)); err != nil {
				return numeral.Number{}, err
			}
		}
		coefficient := -noHighZero
		if p < last { // this digit of x is part of high for p+1 places
			coefficient += int64(digits[last-1-p]) * int64(p+1)
		}
		order := c.compareHead(digits[last-p:])
		if order == 0 {
			order = int64(slices.Compare(digits[last-p:][:len(c.Sticker)], c.Sticker))
		}
		if order == 0 {
			matches--
		}
		coefficient += min(1, max(0, order)) + matches*int64(digits[len(digits)-1-p])
		carry, total[len(total)-1-p] = base.divide(carry + coefficient)
	}
	return withCarry(carry, total, c.Base), nil
}

// compareHead compares the first two digits of a window with the sticker's.
// That nearly always decides, and needs no jump that the processor must guess.
func (c *Columns) compareHead(window []numeral.Digit) int64 {
	second := min(1, len(c.Sticker)-1)
	return (int64(window[0])-int64(c.Sticker[0]))*numeral.MaxBase + int64(window[second]) - int64(c.Sticker[second])
}

// matches counts the sticker in some digits. It reports as the first third of a count.
func (c Columns) matches(ctx context.Context, digits []numeral.Digit) (matches int64, err error) {
	for i := range len(digits) - len(c.Sticker) + 1 {
		if i%reportEvery == 0 {
			if err := progress.Report(ctx, int64(i), 3*int64(len(digits))); err != nil {
				return 0, err
			}
		}
		if c.compareHead(digits[i:]) == 0 && slices.Equal(digits[i:][:len(c.Sticker)], c.Sticker) {
			matches++
		}
	}
	return matches, nil
}

// CanOverlap reports whether two occurrences of a sticker can share a digit.
// If not, Columns counts it under either rule. The search has its own test for
// this, so a fault in either shows as a failed check.
func CanOverlap(sticker []numeral.Digit) bool {
	for shared := 1; shared < len(sticker); shared++ {
		if slices.Equal(sticker[:shared], sticker[len(sticker)-shared:]) {
			return true
		}
	}
	return false
}
