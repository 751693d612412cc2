package general

// A block is the labels that share a prefix and have level more digits.
type block struct {
	level int
	state int   // of the machine, after the prefix
	count int64 // occurrences in the prefix
}

// A stretch is one or more consecutive blocks that are alike.
type stretch struct {
	block
	copies int
}

// halves splits a stretch of several blocks. Halving finds the one that
// matters among many alike without a step for each.
func (st stretch) halves() (one, other stretch) {
	return stretch{st.block, st.copies / 2}, stretch{st.block, st.copies - st.copies/2}
}

// child returns the children that the digits of an edge lead to.
func (b block) child(edge Edge) stretch {
	return stretch{block{b.level - 1, edge.Next, b.count + edge.Hits}, edge.Digits}
}
