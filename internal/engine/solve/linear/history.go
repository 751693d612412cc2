package linear

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/solve"
)

// A history is the record of a tally, from which the sum follows: a digit counts
// once for each way to it and each solution after it. The nil history notes nothing.
type history struct {
	spacing int64 // no term's digits pass a multiple of this
	strands int32 // so far; the origin of the roots is strand 0
	terms   []term
	links   []link
	bytes   int64
}

// A term is what one strand adds to the columns from bottom up to start.level.
// The column of a digit is the level to which it leads.
type term struct {
	start  block // is followed for the digits, unless the term is fixed
	bottom int64
	ways   *big.Int
	strand int32  // whose solutions come after
	fixed  uint32 // if not 0, what each column holds: the sum of a fork's digits
}

// A link says that a strand has the solutions of another so many times.
type link struct {
	from, to int32
	times    int64
}

const (
	noTerm    = -1
	oneLabel  = -1  // as the end of a link: one solution
	termBytes = 100 // with room for the slice to grow
	linkBytes = 28  // likewise, and for the strand's solutions
)

func (l *history) addTerm(t term) {
	l.terms, l.bytes = append(l.terms, t), l.bytes+termBytes
}

func (l *history) addLink(from, to int32, times int64) {
	l.links, l.bytes = append(l.links, link{from, to, times}), l.bytes+linkBytes
}

// noteDigits notes that a strand is about to move down to a level.
func (l *history) noteDigits(st *strand, level int64) {
	switch {
	case l == nil || level == st.level:
	case st.term != noTerm && st.level != roundDown(st.level, l.spacing):
		l.terms[st.term].bottom = level
	default:
		st.term = int32(len(l.terms))
		l.addTerm(term{start: st.block, bottom: level, ways: st.ways, strand: st.id})
	}
}

// noteChild gives a new strand its number, and notes the digits that lead to it.
func (l *history) noteChild(parent, child *strand, digits digitRange) {
	if l == nil {
		return
	}
	child.id, child.term = l.strands, noTerm
	l.strands++
	times := int64(digits.high - digits.low + 1)
	l.addLink(parent.id, child.id, times)
	if child.ways != parent.ways {
		l.bytes += solve.BytesOf(child.ways)
	}
	if digits.high > 0 {
		digitSum := uint32(int64(digits.low+digits.high) * times / 2)
		l.addTerm(term{block{level: child.level + 1}, child.level, parent.ways, child.id, digitSum})
	}
}

// noteMerge notes that twin has taken over the ways of st.
func (l *history) noteMerge(st, twin *strand) {
	if l != nil {
		l.addLink(st.id, twin.id, 1)
		twin.term, l.bytes = noTerm, l.bytes+solve.BytesOf(twin.ways)
	}
}

// noteSolutions notes that all labels of a strand's block are solutions.
func (l *history) noteSolutions(st *strand, size, base int64) {
	if l == nil {
		return
	}
	l.addLink(st.id, oneLabel, size)
	if st.level > 0 { // each free column has every digit size/base times
		ways := multiple(st.ways, size/base)
		l.addTerm(term{block{level: st.level}, 0, ways, oneLabel, uint32(base * (base - 1) / 2)})
		l.bytes += solve.BytesOf(ways)
	}
}

// solutions is how many there are in one block of each strand. It is nil for none.
type solutions []*big.Int

var one = big.NewInt(1)

func (s solutions) of(strand int32) *big.Int {
	if strand == oneLabel {
		return one
	}
	return s[strand]
}

// balance counts each strand's solutions, from the last link to the first. Then
// it drops the terms that lead to none, and sorts the others by their top.
func (s *Solver) balance(m *meter, l *history) (solutions, error) {
	found := make(solutions, l.strands)
	for _, link := range slices.Backward(l.links) {
		after := found.of(link.to)
		if after == nil {
			continue
		}
		total := multiple(after, link.times)
		if found[link.from] != nil {
			total = new(big.Int).Add(total, found[link.from])
		}
		if total != after {
			l.bytes += solve.BytesOf(total)
		}
		if l.bytes > s.tallyBytes {
			return nil, s.refuseSum()
		}
		found[link.from] = total
		if err := m.tick(forkWork+int64(len(total.Bits())), m.work, m.work); err != nil {
			return nil, err
		}
	}
	l.terms = slices.DeleteFunc(l.terms, func(t term) bool { return found.of(t.strand) == nil })
	slices.SortFunc(l.terms, func(a, b term) int { return cmp.Compare(a.start.level, b.start.level) })
	return found, nil
}
