package general

import (
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

const (
	// tableBytes stops tables that no estimate has refused. It leaves room for the error of Bytes.
	tableBytes = limit.TableBytes * 5 / 4

	// tallyBytes caps what a tally holds. With its garbage it can take two and a half times that.
	tallyBytes = 200 << 20

	// itemBytes covers a strand or a branch without its numbers, with its places in lists and maps.
	itemBytes = 200
)

// makeRoom lets z grow a little past x in place, and keeps its magnitude. By itself
// math/big adds only a few words, and a number that grows steadily leaves much garbage.
func makeRoom(z, x *big.Int) {
	const long = 8 // a shorter number is not worth the room
	words := len(x.Bits()) + 2
	if cap(z.Bits()) < words && words > long {
		z.SetBits(slices.Grow(z.Bits(), words*3/2-len(z.Bits())))
	}
}

func (c *cell) bytes() int64 {
	total := solve.BytesOf(&c.hits)
	for i := range c.spans {
		total += solve.BytesOf(&c.spans[i].low) + solve.BytesOf(&c.spans[i].high)
	}
	return total
}

// weigh refuses a tally that, with so many bytes more, would hold too much.
func (t *tally) weigh(more int64) error {
	t.weighed = t.items()
	bytes := more + int64(t.weighed)*itemBytes
	for _, s := range t.strands.all {
		bytes += solve.BytesOf(&s.entry) + solve.BytesOf(&s.ways) + solve.BytesOf(&s.prefixes)
	}
	for _, b := range t.branches.all {
		bytes += solve.BytesOf(&b.offset) + solve.BytesOf(&b.least) + solve.BytesOf(&b.most)
	}
	if bytes > t.budget {
		return refusal.Past(refusal.Memory, "the solutions are too scattered to count in about %d MiB of memory",
			t.budget*5/2>>20).Advise("use a smaller pack or a narrower range of tapes")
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
