package numeral

import (
	"math/big"
	"slices"
)

// directEndsAbove is how many bits a number must have for each digit that is
// wanted in another base, for its ends to be found without converting it.
const directEndsAbove = 1 << 12

// Len returns how many digits n has in a base; 0 has none.
func (n Number) Len(base int) int64 {
	length, _ := n.Head(base, 1)
	return length
}

// Ends returns how many digits n has in a base, and the first and the last keep
// of them, or all if it has fewer. For a long number its memory does not grow with the length.
func (n Number) Ends(base, keep int) (length int64, head, tail []Digit) {
	if !n.isLongBeside(base, keep) {
		n = n.In(base)
	}
	length, head = n.Head(base, keep)
	if n.base != base {
		return length, head, n.tail(base, keep)
	}
	return length, head, Read(n.Reader(base), length-int64(len(head)), length)
}

// isLongBeside reports whether converting n would cost far more than finding so many of its digits.
func (n Number) isLongBeside(base, keep int) bool {
	return n.base != base && !n.IsZero() && !Streams(n.base, base) && n.LenAbout(2)/int64(keep) > directEndsAbove
}

// Head returns the length of n in a base, and its first digits.
//
// With n's own first digits as lead, and e more after them, lead·bᵉ ≤ n < (lead+1)·bᵉ.
// The first bound is computed rounding down, and the second rounding up. If they
// agree, so does n. If not, n is very near a round number, and more digits are taken.
func (n Number) Head(base, keep int) (length int64, digits []Digit) {
	for precision := keep + 64; n.isLongBeside(base, precision/64+keep); precision *= 4 {
		taken := min(n.length(), scaleLength(int64(precision), base, n.base))
		lead := FromDigits(Read(n.Reader(n.base), 0, taken), n.base)
		if length, digits := CommonHead(lead, n.base, big.NewInt(n.length()-taken), base, keep); digits != nil {
			return length.Int64(), digits
		}
	}
	source := n.Reader(base)
	return source.Len(), Read(source, 0, min(int64(keep), source.Len()))
}

// roundedProduct bounds factor·radix^exponent, from below or above, by digits·base^shift with about precision digits.
func roundedProduct(factor Number, radix int, exponent *big.Int, base, precision int,
	up bool) (digits []Digit, shift *big.Int) {
	product, shift, units := big.NewInt(1), new(big.Int), map[int64]*big.Int{}
	multiply := func(by *big.Int) {
		dropped := scaleLength(int64(product.Mul(product, by).BitLen()), 2, base) - int64(precision)
		if dropped <= 0 {
			return
		}
		if units[dropped] == nil {
			units[dropped] = Power(base, int(dropped))
		}
		if _, rest := product.QuoRem(product, units[dropped], new(big.Int)); up && rest.Sign() > 0 {
			product.Add(product, big.NewInt(1))
		}
		shift.Add(shift, big.NewInt(dropped))
	}
	for bit := exponent.BitLen() - 1; bit >= 0; bit-- {
		shift.Lsh(shift, 1)
		multiply(product)
		if exponent.Bit(bit) == 1 {
			multiply(big.NewInt(int64(radix)))
		}
	}
	multiply(factor.Big())
	return FromBig(product).Digits(base), shift
}

// tail returns the last keep digits of n in another base, by Horner's rule.
func (n Number) tail(base, keep int) []Digit {
	divisor := Power(base, keep)
	_, width := widestLimb(n.base, 1<<63)
	weights := make([]*big.Int, width+1) // the powers of n's base
	for i := range weights {
		weights[i] = Power(n.base, i)
	}
	var rest, product, limb, quotient big.Int
	for batch := range Batches(n.Reader(n.base)) {
		for digits := range slices.Chunk(batch, width) {
			rest.Add(product.Mul(&rest, weights[len(digits)]), limb.SetUint64(value(digits, n.base)))
			if rest.BitLen() > divisor.BitLen()+1024 { // dividing less often is quicker
				quotient.QuoRem(product.Set(&rest), divisor, &rest)
			}
		}
	}
	digits := FromBig(rest.Mod(&rest, divisor)).Digits(base)
	return append(make([]Digit, keep-len(digits), keep), digits...)
}

// IsLevel reports whether n's decimal digits are all the same, but for so many at each end.
// It reports false where a number that is not in memory would have to be converted to tell.
func (n Number) IsLevel(keep int64) bool {
	if n.source != nil && n.isLongBeside(10, 3*int(keep)) {
		return false
	}
	digits := n.Reader(10)
	middle := Last(startOf(digits, digits.Len()-keep), digits.Len()-2*keep)
	for batch := range Batches(middle) {
		if slices.Min(batch) != slices.Max(batch) || batch[0] != Read(middle, 0, 1)[0] {
			return false
		}
	}
	return true
}

// CommonHead returns the length in a base, and the first keep digits, of all numbers that begin with a prefix
// in a radix and have so many more digits, if they agree in those. It is Head for an exponent of any length.
func CommonHead(prefix Number, radix int, more *big.Int, base, keep int) (length *big.Int, head []Digit) {
	if own := prefix.Digits(radix); radix == base && len(own) >= keep {
		return new(big.Int).Add(more, big.NewInt(int64(len(own)))), own[:keep]
	}
	// Each squaring doubles the error.
	precision := max(keep, int(prefix.LenAbout(base))) + 64 + int(scaleLength(int64(more.BitLen()), 2, base))
	low, lowShift := roundedProduct(prefix, radix, more, base, precision, false)
	high, highShift := roundedProduct(prefix.Next(), radix, more, base, precision, true)
	high = FromDigits(append(high, make([]Digit, keep)...), base).Previous().Digits(base) // that bound is not reached
	low = append(low, make([]Digit, keep)...)
	lowShift.Add(lowShift, big.NewInt(int64(len(low)-keep)))
	highShift.Add(highShift, big.NewInt(int64(len(high)-keep)))
	if lowShift.Cmp(highShift) != 0 || !slices.Equal(low[:keep], high[:keep]) {
		return nil, nil
	}
	return lowShift, low[:keep]
}
