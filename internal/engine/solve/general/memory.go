package general

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

const (
	// tableBytes stops tables that no estimate has refused. It leaves room for the error of Bytes.
	tableBytes = limit.TableBytes * 5 / 4

	// tallyBytes caps what a tally holds. With its garbage it can take two and a half times that.
	tallyBytes = 200 << 20

	// itemBytes covers a strand or a branch without its numbers, with its places in lists and maps.
	itemBytes = 200
)

func bytesOf(x *big.Int) int {
	const header = 32
	return header + cap(x.Bits())*bits.UintSize/8
}

// makeRoom lets z grow a little past x in place, and keeps its magnitude. By itself
// math/big adds only a few words, and a number that grows steadily leaves much garbage.
func makeRoom(z, x *big.Int) {
	const long = 8 // a shorter number is not worth the room
	words := len(x.Bits()) + 2
	if cap(z.Bits()) < words && words > long {
		z.SetBits(slices.Grow(z.Bits(), words*3/2-len(z.Bits())))
	}
}

func (c *cell) bytes() int {
	total := bytesOf(&c.hits)
	for i := range c.spans {
		total += bytesOf(&c.spans[i].low) + bytesOf(&c.spans[i].high)
	}
	return total
}

// weigh refuses a tally that, with so many bytes more, would hold too much.
func (t *tally) weigh(more int) error {
	t.weighed = t.items()
	bytes := more + t.weighed*itemBytes
	for _, s := range t.strands.all {
		bytes += bytesOf(&s.entry) + bytesOf(&s.ways) + bytesOf(&s.prefixes)
	}
	for _, b := range t.branches.all {
		bytes += bytesOf(&b.offset) + bytesOf(&b.least) + bytesOf(&b.most)
	}
	if bytes > t.budget {
		return refusal.Past(refusal.Memory, "the solutions are too scattered to count in about %d MiB of memory: "+
			"use a smaller pack or a narrower range of tapes", t.budget*5/2>>20)
	}
	return nil
}

// weighIfGrown weighs a tally that has an eighth more items than when it was last weighed.
func (t *tally) weighIfGrown() error {
	if t.items() <= t.weighed*9/8 {
		return nil
	}
	return t.weigh(0)
}

func (t *tally) items() int { return len(t.strands.all) + len(t.branches.all) }
