// Package numeral holds natural numbers as digits in a base, and prints and converts them.
//
// Finding 10⁸ digits costs far less than turning them into a big.Int, so a
// Number stays in the form it was made in until another is asked for. The
// longest are not even kept: a Source makes their digits again on demand.
package numeral

import (
	"cmp"
	"context"
	"encoding/binary"
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// MaxBase is the greatest base whose digits fit a Digit.
const MaxBase = 1 << 16

// A Digit is one digit in a base from 2 to MaxBase.
type Digit = uint16

// A Number is an immutable natural number. The zero value is 0.
type Number struct {
	digits []Digit // most significant first, without leading zeros
	source Source  // stands in for digits, if it is set
	base   int     // of either
}

// FromDigits returns the number with these digits, most significant first.
// It keeps the slice.
func FromDigits(digits []Digit, base int) Number {
	for len(digits) > 0 && digits[0] == 0 {
		digits = digits[1:]
	}
	return Number{digits: digits, base: base}
}

// FromSource returns the number with a source's digits, the first of which is not 0.
func FromSource(source Source, base int) Number { return Number{source: source, base: base} }

// FromBig returns |x|.
func FromBig(x *big.Int) Number {
	digits := make([]Digit, (x.BitLen()+15)/16)
	bytes := x.FillBytes(make([]byte, 2*len(digits)))
	for i := range digits {
		digits[i] = binary.BigEndian.Uint16(bytes[2*i:])
	}
	return Number{digits: digits, base: MaxBase}
}

// FromInt returns |x|.
func FromInt(x int64) Number { return FromBig(big.NewInt(x)) }

// Ones returns the number whose decimal digits are those of x in unary.
func Ones(x int64) Number { return FromSource(repeated{1, x}, 10) }

// Big returns n as a new big.Int.
func (n Number) Big() *big.Int {
	digits := n.Digits(MaxBase)
	bytes := make([]byte, 0, 2*len(digits))
	for _, digit := range digits {
		bytes = binary.BigEndian.AppendUint16(bytes, digit)
	}
	return new(big.Int).SetBytes(bytes)
}

// In returns n held in the given base. Unless Streams says otherwise, that brings all its digits into memory.
func (n Number) In(base int) Number {
	converted, err := n.Convert(context.Background(), base)
	if err != nil {
		panic(err)
	}
	return converted
}

// Convert is In for a number that may be long. It reports its progress, and can be cancelled.
func (n Number) Convert(ctx context.Context, base int) (Number, error) {
	switch {
	case ctx.Err() != nil:
		return Number{}, ctx.Err()
	case n.base == base:
		return n, nil
	case n.IsZero():
		return Number{base: base}, nil
	case n.source != nil && Streams(n.base, base):
		_, width := widestLimb(base, uint64(n.base))
		return FromSource(newSplit(n.source, base, width), base), nil
	}
	if word, fits := n.Word(); fits {
		return FromWord(word, base), nil
	}
	return convert(ctx, n.Reader(n.base), n.base, base)
}

// Word returns n, if its digits are held and plainly fit a word.
func (n Number) Word() (word uint64, fits bool) {
	for _, digit := range n.digits {
		high, low := bits.Mul64(word, uint64(n.base))
		if high != 0 || low > math.MaxUint64-MaxBase {
			return 0, false
		}
		word = low + uint64(digit)
	}
	return word, n.source == nil
}

// FromWord returns x, held in a base.
func FromWord(x uint64, base int) Number {
	digits := make([]Digit, bits.Len64(x)/(bits.Len(uint(base))-1)+1)
	for i := len(digits) - 1; x > 0; i-- {
		x, digits[i] = x/uint64(base), Digit(x%uint64(base))
	}
	return FromDigits(digits, base)
}

// Streams reports whether digits in one base can be read in another as they come: if the first is a power of the
// second.
func Streams(from, to int) bool {
	power, _ := widestLimb(to, uint64(from))
	return power == uint64(from)
}

// Digits returns the digits of n, most significant first; 0 has none.
// The caller must not change them.
func (n Number) Digits(base int) []Digit {
	n = n.In(base)
	if n.source != nil {
		return Read(n.source, 0, n.source.Len())
	}
	return n.digits
}

// Reader returns the digits of n, without bringing more of them into memory than In does.
func (n Number) Reader(base int) Source {
	n = n.In(base)
	if n.source != nil {
		return n.source
	}
	return held(n.digits)
}

// length returns how many digits n has in its own base.
func (n Number) length() int64 {
	if n.source != nil {
		return n.source.Len()
	}
	return int64(len(n.digits))
}

// IsZero reports whether n is 0.
func (n Number) IsZero() bool { return n.length() == 0 }

// LenAbout returns how many digits n has in the base, or up to two more,
// without converting it.
func (n Number) LenAbout(base int) int64 {
	if n.base == base || n.IsZero() {
		return n.length()
	}
	first := Read(n.Reader(n.base), 0, 1)[0]
	return scaleLength(n.length()-1, n.base, base) + scaleLength(1, int(first)+1, base)
}

// Cmp returns the sign of n − other. If their lengths are close, it converts the shorter.
func (n Number) Cmp(other Number) int {
	if n.base != other.base {
		switch longer := n.LenAbout(2) - other.LenAbout(2); {
		case longer > 4 || longer < -4 || n.IsZero() || other.IsZero():
			return cmp.Compare(longer, 0)
		case longer < 0:
			n = n.In(other.base)
		default:
			other = other.In(n.base)
		}
	}
	if n.length() != other.length() || n.source == nil && other.source == nil {
		return cmp.Or(cmp.Compare(n.length(), other.length()), slices.Compare(n.digits, other.digits))
	}
	start, others := int64(0), other.Reader(n.base)
	for batch := range Batches(n.Reader(n.base)) {
		end := start + int64(len(batch))
		if order := slices.Compare(batch, Read(others, start, end)); order != 0 {
			return order
		}
		start = end
	}
	return 0
}
