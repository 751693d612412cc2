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
// carries gives the digits of f(x).
type Columns struct {
	Sticker []numeral.Digit
	Base    int
}

// Count implements Counter.
func (c Columns) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	digits, n, base := x.Digits(c.Base), len(c.Sticker), int64(c.Base)
	places, leadingZero := len(digits)-n+1, int64(0)
	if c.Sticker[0] == 0 {
		places, leadingZero = places-1, 1
	}
	window := func(p int) int { return slices.Compare(digits[len(digits)-p-n:][:n], c.Sticker) }
	const reportEvery = 1 << 16
	report := func(p, done int) error {
		if p%reportEvery != 0 {
			return nil
		}
		return progress.Report(ctx, int64(done), 2*int64(places))
	}

	matches := int64(0)
	for p := range places {
		if err := report(p, p); err != nil {
			return numeral.Number{}, err
		}
		if window(p) == 0 {
			matches++
		}
	}
	total := make([]numeral.Digit, 0, max(0, places)+64)
	for p, carry := 0, matches; p < places || carry > 0; p++ {
		if err := report(p, places+p); err != nil {
			return numeral.Number{}, err
		}
		if p+n < len(digits) { // this digit of x is part of high for p+1 places
			carry += int64(digits[len(digits)-1-p-n]) * int64(p+1)
		}
		if p < places {
			switch window(p) {
			case +1:
				carry++
			case 0:
				matches--
			}
			carry += matches*int64(digits[len(digits)-1-p]) - leadingZero
		}
		digit := (carry%base + base) % base // the carry can be −1
		total, carry = append(total, numeral.Digit(digit)), (carry-digit)/base
	}
	slices.Reverse(total)
	return numeral.FromDigits(total, c.Base), nil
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
