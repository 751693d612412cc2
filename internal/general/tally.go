package general

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/numeral"
	"github.com/labelseq/stickers/internal/progress"
	"github.com/labelseq/stickers/internal/refusal"
)

// widestLevel caps the distinct live blocks of one level, and so a tally's memory.
const widestLevel = 1 << 20

// A crowd is all the live blocks of one level that share a place.
type crowd struct {
	entry  big.Int
	ways   big.Int // how many they are
	starts big.Int // the sum of their first labels
}

// A tally goes down one level at a time, with equal blocks merged.
type tally struct {
	*walk
	withSum    bool
	crowds     map[place]*crowd
	count, sum big.Int
}

// Tally implements excess.Solver.
func (s *Solver) Tally(ctx context.Context, withSum bool) (count, sum numeral.Number, err error) {
	levels, err := s.tables(ctx, 0)
	if err != nil {
		return count, sum, err
	}
	t := tally{walk: s.newWalk(levels), withSum: withSum}
	for level := len(levels) - 1; level >= 0; level-- {
		parents := t.crowds
		t.crowds = map[place]*crowd{}
		var origin crowd
		origin.entry.Set(levels[level].entry)
		origin.ways.SetInt64(1)
		origin.starts.Set(levels[level].size)
		t.split(ctx, &origin, t.roots(level))
		for at, parent := range parents {
			t.split(ctx, parent, t.parts(at.stretch))
			if len(t.crowds) > widestLevel {
				return count, sum, refusal.Limit("the solutions are too scattered to count: over %d kinds of block "+
					"may hold one; use a smaller pack", widestLevel)
			}
		}
		if err := progress.Report(ctx, int64(len(levels)-level), int64(len(levels))); err != nil {
			return count, sum, err
		}
	}
	return numeral.FromBig(&t.count), numeral.FromBig(&t.sum), nil
}

// split counts the parts of a crowd that are all solutions, and keeps those that may hold some.
func (t *tally) split(ctx context.Context, parent *crowd, parts []stretch) {
	t.x.SetInt64(0) // from the start of the parent
	t.g.Set(&parent.entry)
	t.cross(ctx, parts, func(st stretch) verdict {
		switch {
		case !t.holdsZero():
		case t.allZero():
			size := new(big.Int).Sub(&t.end, &t.start)
			solutions := new(big.Int).Mul(size, &parent.ways)
			t.count.Add(&t.count, solutions)
			if t.withSum { // each copy adds size·start + size·(size−1)/2
				t.sum.Add(&t.sum, new(big.Int).Mul(size, t.starts(parent)))
				solutions.Mul(solutions, size.Sub(size, big.NewInt(1)))
				t.sum.Add(&t.sum, solutions.Rsh(solutions, 1))
			}
		case st.copies > 1:
			return enter
		default:
			t.join(parent, st)
		}
		return pass
	})
}

// starts returns the sum of the first labels of the stretch in hand, over the parent's blocks.
func (t *tally) starts(parent *crowd) *big.Int {
	return t.product.Add(t.product.Mul(&t.start, &parent.ways), &parent.starts)
}

func (t *tally) join(parent *crowd, st stretch) {
	at := newPlace(st, &t.g)
	c := t.crowds[at]
	if c == nil {
		c = new(crowd)
		c.entry.Set(&t.g)
		t.crowds[at] = c
	}
	c.ways.Add(&c.ways, &parent.ways)
	if t.withSum {
		c.starts.Add(&c.starts, t.starts(parent))
	}
}
