package unary

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/solve"
)

// writeOut returns the solutions up to tape 100, by writing every label out.
func writeOut(length int, overlap bool, pack, spare int64) (solutions []int64) {
	sticker, excess := strings.Repeat("1", length), -spare
	for x := 1; x <= 100; x++ {
		hits := strings.Count(strings.Repeat("1", x), sticker)
		if overlap {
			hits = max(0, x-length+1)
		}
		excess += int64(hits) - pack
		if excess == 0 {
			solutions = append(solutions, int64(x))
		}
	}
	return solutions
}

func TestRunsAreAllTheSolutions(t *testing.T) {
	for length := 1; length <= 4; length++ {
		for _, overlap := range []bool{true, false} {
			for pack := range int64(4) {
				for spare := int64(-25); spare <= 10; spare++ {
					var got []int64
					for _, r := range New(length, overlap, solve.Supply{Pack: pack, Spare: big.NewInt(spare)}).runs {
						for x := r.first.Int64(); x <= r.last.Int64(); x++ {
							got = append(got, x)
						}
					}
					want := writeOut(length, overlap, pack, spare)
					if !slices.Equal(got, want) {
						t.Fatalf("%s: %v, want %v", fmt.Sprint(length, overlap, pack, spare), got, want)
					}
				}
			}
		}
	}
}
