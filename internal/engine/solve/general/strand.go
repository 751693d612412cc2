package general

import (
	"math/big"
	"math/bits"
)

// A strand is live blocks of one level that are equal, and so have their solutions at the same places.
type strand struct {
	block
	entry    big.Int
	ways     big.Int // how many they are
	prefixes big.Int // the sum of their prefixes, if the tally adds up its solutions
}

func (s *strand) absorb(twin *strand) {
	s.ways.Add(&s.ways, &twin.ways)
	s.prefixes.Add(&s.prefixes, &twin.prefixes)
}

// A fingerprint is the same for equal strands, and seldom for others. It spares a copy of each long entry.
type fingerprint struct {
	block
	entryHash uint
}

func (s *strand) fingerprint() fingerprint {
	const odd = 0x9e3779b1
	hash := uint(s.entry.Sign())
	for _, word := range s.entry.Bits() {
		hash = bits.RotateLeft(hash*odd, 13) + uint(word)
	}
	return fingerprint{s.block, hash}
}

// merge joins equal strands. Any that it misses cost only time.
func (t *tally) merge(strands []*strand) []*strand {
	known := make(map[fingerprint]*strand, len(strands))
	kept := strands[:0]
	for _, s := range strands {
		key := s.fingerprint()
		twin := known[key]
		if twin != nil && twin.entry.Cmp(&s.entry) == 0 {
			twin.absorb(s)
			t.strands.put(s)
		} else {
			known[key] = s
			kept = append(kept, s)
		}
	}
	t.distinct = len(kept)
	return kept
}

// A pool lends out values, and keeps the memory of their numbers for the next loan.
type pool[T any] struct{ all, free []*T }

// get returns a value whose fields all need setting.
func (p *pool[T]) get() *T {
	if len(p.free) == 0 {
		value := new(T)
		p.all = append(p.all, value)
		return value
	}
	value := p.free[len(p.free)-1]
	p.free = p.free[:len(p.free)-1]
	return value
}

func (p *pool[T]) put(value *T) { p.free = append(p.free, value) }

func (p *pool[T]) putAll() { p.free = append(p.free[:0], p.all...) }
