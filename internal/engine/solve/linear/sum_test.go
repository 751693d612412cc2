package linear

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// noteRuns notes a made-up solution of runs and single digits, with so many ways, and returns it.
func noteRuns(random *rand.Rand, s *Solver, l *history, length int64, ways *big.Int) *big.Int {
	digits := make(output, length)
	for level, single := length, true; level > 0; single = random.IntN(3) == 0 {
		next := term{start: block{level: level, count: 20}, bottom: level - 1, ways: ways, strand: oneLabel}
		digit := 1 + random.IntN(int(s.base)-1)
		if single {
			next.fixed = uint32(digit)
		} else {
			next.bottom = max(roundDown(level-1, l.spacing), level-1-random.Int64N(60))
			digit = random.IntN(2) * (int(s.base) - 1)
			if digit > 0 { // zero lies at the block's end
				next.start.entry = s.exit(next.start).times(-1)
			}
		}
		if digit > 0 || random.IntN(2) == 0 { // the zeros of forks have no term
			l.addTerm(next)
		}
		digits.after(length-level).repeat(digit, level-next.bottom)
		level = next.bottom
	}
	return s.valueOf(digits)
}

// Real solutions seldom make a carry hang on far lower columns. A few numbers of long runs often do.
func TestCarriesOfMadeUpSums(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(9, 9))
	for range rounds(6000) {
		p := newProblem("1", 3+random.IntN(2), 1, 1)
		s := solverOf(p, shrunk(random))
		l := &history{spacing: s.leastSpacing}
		count, want := new(big.Int), new(big.Int)
		for range 1 + random.IntN(4) {
			ways := big.NewInt(1 + random.Int64N(2))
			x := noteRuns(random, s, l, 1+random.Int64N(120), ways)
			count.Add(count, ways)
			want.Add(want, x.Mul(x, ways))
		}
		got := must(s.addUp(&meter{ctx: ctx}, l, count))
		checkAnswers(t, p, solve.Range{}, []numeral.Number{got}, []numeral.Number{numeral.FromBig(want)})
	}
}
