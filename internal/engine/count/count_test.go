package count

import (
	"context"
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func countTo(counter Counter, x numeral.Number) numeral.Number {
	return must(counter.Count(context.Background(), x))
}

// everySticker returns all strings of 1 to longest digits.
func everySticker(base, longest int) []string {
	all := []string{""}
	for i := 0; len(all[i]) < longest; i++ {
		for digit := range base {
			all = append(all, all[i]+strconv.Itoa(digit))
		}
	}
	return all[1:]
}

func overlapping(label, sticker string) (hits int) {
	for i := range label {
		if strings.HasPrefix(label[i:], sticker) {
			hits++
		}
	}
	return hits
}

// checkSteps holds a counter against the hits of each label, from tape 0 to last.
func checkSteps(t *testing.T, name string, counter Counter, last int, hits func(x int) int) {
	t.Helper()
	used := 0
	for x := range last + 1 {
		if x > 0 {
			used += hits(x)
		}
		got := countTo(counter, numeral.FromInt(int64(x)))
		if got.Cmp(numeral.FromInt(int64(used))) != 0 {
			t.Fatalf("%s, %T: f(%d) = %v, want %d", name, counter, x, got, used)
		}
	}
}

func TestEveryShortSticker(t *testing.T) {
	for base := 2; base <= 4; base++ {
		label := func(x int) string { return strconv.FormatInt(int64(x), base) }
		for _, sticker := range everySticker(base, 6-base) {
			digits, name := must(numeral.ParseSticker(sticker)), sticker+" in base "+strconv.Itoa(base)
			columns := Columns{Sticker: digits, Base: base}
			checkSteps(t, name, columns, 260, func(x int) int { return overlapping(label(x), sticker) })
			disjoint := Disjoint(digits, base, 0)
			checkSteps(t, name, disjoint, 260, func(x int) int { return strings.Count(label(x), sticker) })
		}
	}
}

func TestUnary(t *testing.T) {
	for length := 1; length <= 5; length++ {
		sticker := strings.Repeat("1", length)
		for overlap, hits := range map[bool]func(string, string) int{true: overlapping, false: strings.Count} {
			inLabel := func(x int) int { return hits(strings.Repeat("1", x), sticker) }
			checkSteps(t, sticker, Unary{length, overlap}, 40, inLabel)
		}
	}
}

func TestKnownCounts(t *testing.T) {
	all := []numeral.Digit{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}
	for _, c := range []struct {
		counter Counter
		x       int64
		want    string
	}{
		{Columns{Sticker: all[:1], Base: 10, Width: 5}, 99999, "49995"},
		{NewSet(all[:1], nil, 10, 5), 99999, "49995"},
		{Disjoint(all[:1], 10, 5), 99999, "49995"},
		{NewSet(all, nil, 10, 0), 1024, "2989"},
		{NewSet([]numeral.Digit{9, 6}, nil, 10, 0), 100, "40"},
	} {
		got := countTo(c.counter, numeral.FromInt(c.x))
		if got.String() != c.want {
			t.Errorf("%T up to %d: %v, want %s", c.counter, c.x, got, c.want)
		}
	}
	if _, err := NewSet(all, nil, 10, 2).Count(t.Context(), numeral.FromInt(100)); err == nil {
		t.Error("tape 100 has no label of two digits")
	}
}

// The carries of numbers too long for a test are divided as math/big divides them.
func TestDivisorToTheEdgeOfAWord(t *testing.T) {
	for _, base := range []int{2, 3, 10, 4705, 65535, 65536} {
		b := int64(base)
		for _, near := range []int64{math.MinInt64, -70000, -20, 1e10 * b, 1e13 * b, math.MaxInt64 - 40} {
			for i := range int64(41) {
				want, rest := new(big.Int).DivMod(big.NewInt(near+i), big.NewInt(b), new(big.Int))
				quotient, digit := newDivisor(base).divide(near + i)
				if quotient != want.Int64() || int64(digit) != rest.Int64() {
					t.Fatalf("%d by %d: %d and %d", near+i, base, quotient, digit)
				}
			}
		}
	}
}
