package numeral

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"github.com/labelseq/stickers/internal/engine/progress"
)

// A change of base needs only multiplication, if it is done in the new base.
// Short pieces of the old digits are converted one by one. Then neighbours are
// joined as high·weight + low, round after round, and the weight is squared.
// With the products of product.go, L digits take time L·log²L.
//
// A limb is several digits in one word. Limbs lie least significant first.

// pieceLimbs is the size of the pieces that are converted directly.
// It is a power of two, so that each round's products just fill a transform.
const pieceLimbs = 32

func convert(ctx context.Context, digits []Digit, from, to int) ([]Digit, error) {
	if bits.OnesCount(uint(from)) == 1 && bits.OnesCount(uint(to)) == 1 {
		return regroupBits(digits, bits.TrailingZeros(uint(from)), bits.TrailingZeros(uint(to))), nil
	}
	// A column of a product adds up fewer terms than the result has digits,
	// and must stay below the modulus.
	terms := uint64(scaleLength(int64(len(digits)), from, to)) + 1
	radix, width := widestLimb(to, uint64(math.Sqrt(float64(modulus/2/terms))))
	if radix*radix > modulus/terms { // even single digits are too large, in a number of gigabytes
		panic("numeral: the number is too long to convert exactly")
	}

	pieceDigits := int(scaleLength(int64(pieceLimbs*width), to, from)) - 2
	rounds := 1 + bits.Len(uint((len(digits)-1)/pieceDigits))
	report := func(round, done, total int) error {
		if len(digits) < batchLength/16 { // too quick to be a step
			return nil
		}
		return progress.Report(ctx, int64(round)*int64(total)+int64(done), int64(rounds)*int64(total))
	}
	var pieces [][]uint64
	for end := len(digits); end > 0; end -= pieceDigits {
		if err := report(0, len(digits)-end, len(digits)); err != nil {
			return nil, err
		}
		pieces = append(pieces, convertPiece(digits[max(0, end-pieceDigits):end], from, radix))
	}
	var weight []uint64
	if len(pieces) > 1 {
		weight = convertPiece(append([]Digit{1}, make([]Digit, pieceDigits)...), from, radix)
	}
	for round := 1; len(pieces) > 1; round++ {
		times := newMultiplier(weight, radix)
		for i := 0; i < len(pieces); i += 2 {
			if err := report(round, i+1, len(pieces)+1); err != nil {
				return nil, err
			}
			joined := pieces[i]
			if i+1 < len(pieces) {
				joined = times.mulAdd(pieces[i+1], pieces[i])
			}
			pieces[i/2] = joined
		}
		clear(pieces[(len(pieces)+1)/2:])
		pieces = pieces[:(len(pieces)+1)/2]
		if len(pieces) > 1 {
			weight = times.mulAdd(weight, nil)
		}
	}
	return unpack(pieces[0], to, width), nil
}

// convertPiece turns a few digits into limbs by Horner's rule.
func convertPiece(digits []Digit, base int, radix uint64) []uint64 {
	step, width := widestLimb(base, 1<<32)
	limbs := make([]uint64, 0, min(pieceLimbs, len(digits)+1))
	for _, carry := range slices.Backward(pack(digits, base, width)) {
		for i, limb := range limbs {
			carry += limb * step
			limbs[i], carry = carry%radix, carry/radix
		}
		for ; carry > 0; carry /= radix {
			limbs = append(limbs, carry%radix)
		}
	}
	return limbs
}

// regroupBits converts between digits of from bits and digits of to bits.
func regroupBits(digits []Digit, from, to int) []Digit {
	result := make([]Digit, (len(digits)*from+to-1)/to)
	next, pending, count := len(result)-1, uint64(0), 0
	for _, digit := range slices.Backward(digits) {
		pending |= uint64(digit) << count
		for count += from; count >= to; count -= to {
			result[next] = Digit(pending & (1<<to - 1))
			next, pending = next-1, pending>>to
		}
	}
	if count > 0 {
		result[0] = Digit(pending)
	}
	return result
}

// widestLimb returns radix = base^width for the greatest width ≥ 1 that keeps it within limit.
func widestLimb(base int, limit uint64) (radix uint64, width int) {
	radix, width = uint64(base), 1
	for most := limit / uint64(base); radix <= most; width++ {
		radix *= uint64(base)
	}
	return radix, width
}

func pack(digits []Digit, base, width int) []uint64 {
	limbs := make([]uint64, 0, len(digits)/width+1)
	for end := len(digits); end > 0; end -= width {
		limbs = append(limbs, value(digits[max(0, end-width):end], base))
	}
	return limbs
}

// value returns the limb that a few digits make.
func value(digits []Digit, base int) (limb uint64) {
	for _, digit := range digits {
		limb = limb*uint64(base) + uint64(digit)
	}
	return limb
}

func unpack(limbs []uint64, base, width int) []Digit {
	digits := make([]Digit, len(limbs)*width)
	next := len(digits)
	for _, limb := range limbs {
		for range width {
			next--
			digits[next], limb = Digit(limb%uint64(base)), limb/uint64(base)
		}
	}
	return digits
}

// scaleLength estimates how many digits in base to hold length digits in base from.
// It sizes buffers and guards limits; no digit of a result depends on it.
func scaleLength(length int64, from, to int) int64 {
	return int64(math.Ceil(float64(length) * math.Log(float64(from)) / math.Log(float64(to))))
}
