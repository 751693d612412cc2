package general

import "math/big"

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
