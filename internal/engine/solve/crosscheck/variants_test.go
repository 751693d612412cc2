package crosscheck

import (
	"fmt"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/solve/bisect"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/solvers"
)

func TestUnary(t *testing.T) {
	t.Parallel()
	for length := 1; length <= testkit.Effort(6, 3); length++ {
		for _, overlap := range []bool{true, false} {
			ones := func(x int) string { return strings.Repeat("1", x) }
			used := solvers.WriteOut(ones(length), overlap, testkit.Effort(1100, 120), ones)
			counter := count.Unary{Length: length, Overlap: overlap}
			labels := bisect.Ones{Length: int64(length), Overlap: overlap, Weight: 1}
			checkCounter(t, fmt.Sprint(length, overlap), counter, used)
			for pack := range int64(testkit.Effort(6, 3)) {
				for spare := int64(-70); spare <= 30; spare += int64(testkit.Effort(1, 5)) {
					s := solvers.Supply(pack, spare)
					g, name, solver := curve(solvers.Excess(used, s)), fmt.Sprint(length, overlap, s),
						bisect.New(labels, s)
					g.checkSolver(t, name, solver)
					g.checkRanges(t, name, solver)
				}
			}
			s := solvers.Supply(1e15, -1e18)
			checkByRecount(t, "a large pack", bisect.New(labels, s), counter, s)
		}
	}
}
