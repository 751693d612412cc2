package oeis

import (
	"fmt"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
)

func TestDivisorsAgainstBruteForce(t *testing.T) {
	for base := 2; base <= 10; base++ {
		var want [2][]string
		sum := int64(0)
		for x := int64(1); x < int64(testkit.Effort(3_000_000, 30_000)); x++ {
			if sum%x == 0 {
				want[belowX] = append(want[belowX], fmt.Sprint(x))
			}
			length := 0
			for rest := x; rest > 0; rest /= int64(base) {
				sum, length = sum+rest%int64(base), length+1
			}
			if sum%x == 0 {
				want[upToX] = append(want[upToX], fmt.Sprint(x))
			}
			if least, most := packsAt(base, length); least > 1 && sum <= (least-1)*(x+1) || sum >= (most+1)*x {
				t.Fatalf("in base %d the sum up to %d is %d, outside the packs %d..%d", base, x, sum, least, most)
			}
		}
		for leftOut, terms := range want {
			got := divisors("", base, int64(leftOut), 1000, "").Open(ctx)
			for i, term := range terms {
				if x, _, err := got(int64(i + 1)); err != nil || x.String() != term {
					t.Fatalf("base %d, leaving out %d: term %d is %v, %v; want %s", base, leftOut, i+1, x, err, term)
				}
			}
		}
	}
}
