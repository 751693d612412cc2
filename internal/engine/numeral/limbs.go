package numeral

import (
	"math"
	"slices"
)

// A limb is several digits in one word. Limbs lie least significant first.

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

// scaleLength estimates how many digits in base to hold length digits in base from.
// It sizes buffers and guards limits; no digit of a result depends on it.
func scaleLength(length int64, from, to int) int64 {
	return int64(math.Ceil(float64(length) * math.Log(float64(from)) / math.Log(float64(to))))
}

// limbs are a Source.
type limbs struct {
	words       []uint64 // the last is not 0
	base, width int
}

func (l limbs) Len() int64 {
	length := int64(len(l.words)-1) * int64(l.width)
	for top := l.words[len(l.words)-1]; top > 0; top /= uint64(l.base) {
		length++
	}
	return length
}

func (l limbs) Read(digits []Digit, start int64) {
	var room [60]Digit
	width := int64(l.width)
	for above := l.Len() - start; len(digits) > 0; { // the digits from here to the end
		index := (above - 1) / width
		if wanted := above - index*width; wanted < width || len(digits) < l.width {
			spell(room[:width], l.words[index], l.base)
			digits = digits[copy(digits, room[width-wanted:width]):]
			above -= wanted
			continue
		}
		for ; len(digits) >= l.width; index, above = index-1, above-width {
			spell(digits[:width], l.words[index], l.base)
			digits = digits[width:]
		}
	}
}

// spell writes all the digits of a limb.
func spell(digits []Digit, limb uint64, base int) {
	if base == 10 { // which is worth a table, and divisions by constants
		for half, part := range [2]uint32{uint32(limb / 1e9), uint32(limb % 1e9)} {
			nine := (*[9]Digit)(digits[9*half:])
			*(*[3]Digit)(nine[:]), *(*[3]Digit)(nine[3:]), *(*[3]Digit)(nine[6:]) =
				triples[part/1e6], triples[part/1e3%1e3], triples[part%1e3]
		}
		return
	}
	for i := range slices.Backward(digits) {
		digits[i], limb = Digit(limb%uint64(base)), limb/uint64(base)
	}
}

var triples = func() (table [1000][3]Digit) {
	for i := range Digit(1000) {
		table[i] = [3]Digit{i / 100, i / 10 % 10, i % 10}
	}
	return table
}()
