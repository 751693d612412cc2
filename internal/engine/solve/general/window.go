package general

import (
	"context"
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A window is the tapes start ≤ x < end.
type window struct{ start, end *big.Int }

// misses reports whether none of the tapes start ≤ x < end is in the window.
func (w window) misses(start, end *big.Int) bool {
	return end.Cmp(w.start) <= 0 || start.Cmp(w.end) >= 0
}

// covers reports whether all of them are.
func (w window) covers(start, end *big.Int) bool {
	return start.Cmp(w.start) >= 0 && end.Cmp(w.end) <= 0
}

func (w window) isEmpty() bool { return w.start.Cmp(w.end) >= 0 }

// open returns the tables that a range needs, and the part of it that can hold a solution.
func (s *Solver) open(ctx context.Context, tapes solve.Range) (tables, window, error) {
	levels := math.MaxInt
	if !tapes.To.IsZero() {
		levels = int(min(tapes.To.LenAbout(s.machine.Radix), math.MaxInt32))
	}
	t, err := s.tables(ctx, levels)
	if err != nil {
		return tables{}, window{}, err
	}
	end := t.end()
	within := window{atMost(tapes.Start(), end), end}
	if !tapes.To.IsZero() {
		last := atMost(tapes.To, new(big.Int).Sub(end, big.NewInt(1)))
		within.end = last.Add(last, big.NewInt(1))
	}
	return t, within, nil
}

// atMost returns the lesser of two numbers. It does not convert an x that is far longer.
func atMost(x numeral.Number, bound *big.Int) *big.Int {
	if x.Cmp(numeral.FromBig(bound)) >= 0 {
		return new(big.Int).Set(bound)
	}
	return x.Big()
}
