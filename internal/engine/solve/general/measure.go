package general

import "math/big"

// A multiplier multiplies long numbers by short ones without allocating.
type multiplier struct{ factor, product big.Int }

// times returns x·factor. The result is valid until the next call.
func (m *multiplier) times(x *big.Int, factor int64) *big.Int {
	return m.product.Mul(x, m.factor.SetInt64(factor))
}

// A movement is what g does across a stretch.
type movement struct {
	net       big.Int // how far it moves
	low, high big.Int // the values that it stays between
}

func (m *movement) holdsZero() bool { return m.low.Sign() <= 0 && m.high.Sign() >= 0 }
func (m *movement) staysZero() bool { return m.low.Sign() == 0 && m.high.Sign() == 0 }

// A measurer reads movements from the tables. It serves one goroutine.
type measurer struct {
	tables
	scratch struct {
		multiplier
		movement         movement
		first, low, high big.Int
	}
}

// measureWork returns the work of measuring a block of a size, as a progress.Budget counts it.
func measureWork(size *big.Int) int64 { return 64 + int64(size.BitLen()/64) }

// measure returns the movement across a stretch that g enters at entry.
// The result is valid until the next call.
func (g *measurer) measure(st stretch, entry *big.Int) *movement {
	l, m := g.levels[st.level], &g.scratch.movement
	c := l.cell(st.state)
	m.net.Add(g.scratch.times(l.size, st.count-g.pack), &c.hits)

	low, high := g.span(st.block, &m.net)
	m.low.Add(entry, low)
	m.high.Add(entry, high)

	if st.copies > 1 {
		further := g.scratch.times(&m.net, int64(st.copies-1)) // from the first copy's entry to the last's
		if further.Sign() < 0 {
			m.low.Add(&m.low, further)
		} else {
			m.high.Add(&m.high, further)
		}
		m.net.Add(&m.net, further)
	}
	return m
}

// span returns the low and the high of a block whose net is known.
// They are exact, unless the tables lack a span.
func (g *measurer) span(b block, net *big.Int) (low, high *big.Int) {
	c := g.levels[b.level].cell(b.state)
	step := b.count - g.pack // of g at a label with no hit in its free digits
	first := g.scratch.first.SetInt64(step + c.first)
	switch {
	case step+c.fewest >= 0: // g never falls
		return first, net
	case step+c.most <= 0: // g never rises
		return net, first
	}
	i := b.count - c.spansFrom
	if 0 <= i && i < int64(len(c.spans)) {
		return &c.spans[i].low, &c.spans[i].high
	}
	return g.outerSpan(g.levels[b.level].size, net, step+c.fewest, step+c.most)
}

// outerSpan bounds g in a block from its steepest fall and rise at one label.
// Both hold on the way from the entry, and on the way back from the net.
func (g *measurer) outerSpan(size, net *big.Int, fall, rise int64) (low, high *big.Int) {
	low, high = &g.scratch.low, &g.scratch.high
	if -fall <= rise {
		low.Set(g.scratch.times(size, fall))
		return low, high.Sub(net, low)
	}
	high.Set(g.scratch.times(size, rise))
	return low.Sub(net, high), high
}
