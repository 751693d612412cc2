package count

import (
	"math/rand/v2"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

func TestTheShortFormAgainstTheLong(t *testing.T) {
	random, short := rand.New(rand.NewPCG(1, 21)), 0
	for range 1500 {
		base := []int{2, 3, 10, 300}[random.IntN(4)]
		draw := func(length int) (digits []numeral.Digit) {
			for range length {
				digits = append(digits, numeral.Digit([]int{0, 1, random.IntN(base)}[random.IntN(3)]))
			}
			return digits
		}
		sticker, x := draw(2+random.IntN(5)), append([]numeral.Digit{1}, draw(random.IntN(150))...)
		width := random.IntN(2) * (len(x) + random.IntN(9))
		x = append(make([]numeral.Digit, max(0, width-len(x))), x...)
		counter := Disjoint(sticker, base, width)
		want, _ := counter.countAtLength(t.Context(), x)
		if got, isShort, _ := counter.countShortly(t.Context(), x); isShort {
			if short++; got.Cmp(want) != 0 {
				t.Fatalf("%v up to %v in base %d, width %d: %v, want %v", sticker, x, base, width, got, want)
			}
		}
	}
	if short < 750 {
		t.Errorf("only %d counts were short", short)
	}
}
