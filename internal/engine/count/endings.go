package count

import (
	"sort"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// endings are the strings of m digits, from m = 0 up.
type endings[T any, I integer[T]] struct {
	Lacking
	borders []int // but for the whole sticker
	lacking T     // A(m)
	starts  []T   // T(m+1), …, T(m+n); none for a set
	total   T     // of the labels counted so far

	factor, product T // scratch space
}

func newEndings[T any, I integer[T]](l Lacking) *endings[T, I] {
	e := &endings[T, I]{Lacking: l}
	I(&e.lacking).SetInt64(1)
	if l.AnyOf {
		return e
	}
	e.starts = make([]T, len(l.Sticker))
	I(&e.starts[len(l.Sticker)-1]).SetInt64(1)
	for j := 1; j < len(l.Sticker); j++ {
		if endsWith(l.Sticker, l.Sticker[:j]) {
			e.borders = append(e.borders, j)
		}
	}
	return e
}

// add counts the labels that lack the sticker and have a prefix, a digit from low to high−1, and an ending.
func (e *endings[T, I]) add(prefix []numeral.Digit, low, high int) {
	I(&e.total).Add(&e.total, e.timesLacking(e.freeDigits(low, high)))
	for j := range e.starts {
		if digit := int(e.Sticker[j]); low <= digit && digit < high && endsWith(prefix, e.Sticker[:j]) {
			I(&e.total).Sub(&e.total, &e.starts[j])
		}
	}
}

// freeDigits returns how many of the digits low to high−1 are in no set.
func (e *endings[T, I]) freeDigits(low, high int) int {
	if !e.AnyOf {
		return high - low
	}
	below := func(end int) int {
		return sort.Search(len(e.Sticker), func(i int) bool { return int(e.Sticker[i]) >= end })
	}
	return high - low - (below(high) - below(low))
}

func (e *endings[T, I]) timesLacking(factor int) *T {
	return I(&e.product).Mul(&e.lacking, I(&e.factor).SetInt64(int64(factor)))
}

func (e *endings[T, I]) lengthen() {
	I(&e.lacking).Set(e.timesLacking(e.freeDigits(0, e.Base)))
	if e.AnyOf {
		return
	}
	I(&e.lacking).Sub(&e.lacking, &e.starts[0])
	first, next := e.starts[0], &e.starts[len(e.starts)-1]
	copy(e.starts, e.starts[1:])
	*next = first // its memory serves again
	I(next).Set(&e.lacking)
	for _, j := range e.borders {
		I(next).Sub(next, &e.starts[j-1])
	}
}

// An integer is a *big.Int, or a *word.
type integer[T any] interface {
	*T
	Add(x, y *T) *T
	Sub(x, y *T) *T
	Mul(x, y *T) *T
	Set(x *T) *T
	SetInt64(x int64) *T
}

// A word counts modulo 2⁶⁴, which is exact if x is less than that.
type word uint64

func (z *word) Add(x, y *word) *word   { *z = *x + *y; return z }
func (z *word) Sub(x, y *word) *word   { *z = *x - *y; return z }
func (z *word) Mul(x, y *word) *word   { *z = *x * *y; return z }
func (z *word) Set(x *word) *word      { *z = *x; return z }
func (z *word) SetInt64(x int64) *word { *z = word(x); return z }
