package limit

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func TestLengthIsExactAtTheLimit(t *testing.T) {
	for digits := 1; digits < 200; digits++ {
		tooLong := numeral.FromBig(numeral.Power(10, digits))
		check := func(x numeral.Number) error { return CheckLength(refusal.Size, x, 10, int64(digits), "the limit") }
		if !refusal.IsLimit(check(tooLong)) || check(tooLong.Previous()) != nil {
			t.Errorf("the limit of %d digits is off", digits)
		}
	}
}

func TestRough(t *testing.T) {
	if got := fmt.Sprint(Rough(big.NewInt(123456)), Rough(big.NewInt(3e17))); got != "123456 10^17" {
		t.Error(got)
	}
}
