package general

import "math/big"

// deadBytes caps the memory for dead blocks. Forgetting them costs only time.
const deadBytes = 64 << 20

// deadBlocks are those that a walk entered in vain, each with the excess at which it met them.
type deadBlocks struct {
	known map[deadBlock]struct{}
	bytes int
}

type deadBlock struct {
	block
	excess string
}

func newDeadBlocks() *deadBlocks { return &deadBlocks{known: map[deadBlock]struct{}{}} }

func newDeadBlock(b block, excess *big.Int) deadBlock {
	return deadBlock{b, string(append(excess.Bytes(), byte(excess.Sign())))}
}

func (d *deadBlocks) has(b block, excess *big.Int) bool {
	if len(d.known) == 0 {
		return false
	}
	_, found := d.known[newDeadBlock(b, excess)]
	return found
}

func (d *deadBlocks) add(b block, excess *big.Int) {
	const mapEntryBytes = 100
	if d.bytes > deadBytes {
		clear(d.known)
		d.bytes = 0
	}
	dead := newDeadBlock(b, excess)
	d.known[dead] = struct{}{}
	d.bytes += len(dead.excess) + mapEntryBytes
}
