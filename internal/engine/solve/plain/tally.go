package plain

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A merged block stands for all the live blocks of a level that equal it.
type merged struct {
	block
	multiplicity *big.Int // shared, so never changed
}

// A layer is the merged blocks of one level, sorted.
type layer []merged

func compare(a merged, b block) int {
	return cmp.Or(cmp.Compare(a.entry, b.entry), cmp.Compare(a.state, b.state),
		cmp.Compare(a.count, b.count), cmp.Compare(a.marks, b.marks))
}

func (l layer) bytes() (bytes int64) {
	for _, b := range l {
		bytes += bytesPerBlock + int64(b.multiplicity.BitLen()/8)
	}
	return bytes
}

// tally goes down a level at a time. The live blocks of level 0 are the solutions.
func (t *tree) tally(withSum bool) (count, sum numeral.Number, err error) {
	if t.startsPastHorizon() {
		return count, sum, nil
	}
	current := layer{{t.top(), big.NewInt(1)}}
	var kept []layer // for the sum: the top one, and those at the checkpoints
	var held int64
	for level := t.levels; level > 0; level-- {
		perLevel := t.tableSteps() + int64(len(current))*t.blockSteps()
		t.work.ahead = int64(level) * min(perLevel, t.limits.steps/int64(level))
		if withSum {
			t.work.later = 2 * (t.work.spent + t.work.ahead)
		}
		if withSum && (level == t.levels || level%t.distance == 0) {
			kept, held = append(kept, current), held+current.bytes()
		}
		current, err = t.descend(current, level, held)
		if err != nil {
			return count, sum, err
		}
	}
	total := new(big.Int)
	for _, b := range current {
		total.Add(total, b.multiplicity)
	}
	if withSum && total.Sign() > 0 {
		t.work.ahead, t.work.later = t.work.later, 0
		sum, err = t.sum(kept, current, held)
	}
	return numeral.FromBig(total), sum, err
}

// descend returns the layer below the given one. The caller holds so many bytes of other blocks.
func (t *tree) descend(parents layer, level int, held int64) (layer, error) {
	held += parents.bytes()
	children := make(layer, 0, len(parents))
	for _, parent := range parents {
		live, err := t.open(make([]child, 0, 4), parent.block, level)
		if err != nil {
			return nil, err
		}
		for _, c := range live {
			children = append(children, merged{c.block, parent.multiplicity})
		}
		held += int64(len(live)) * layer{parent}.bytes()
		if err := t.checkMemory(held); err != nil {
			return nil, err
		}
	}
	return merge(children), nil
}

func merge(blocks layer) layer {
	slices.SortFunc(blocks, func(a, b merged) int { return compare(a, b.block) })
	unequal := make(layer, 0, len(blocks))
	for _, b := range blocks {
		if last := len(unequal) - 1; last >= 0 && unequal[last].block == b.block {
			unequal[last].multiplicity = new(big.Int).Add(unequal[last].multiplicity, b.multiplicity)
		} else {
			unequal = append(unequal, b)
		}
	}
	if len(unequal) < len(blocks) {
		return slices.Clone(unequal) // a layer may be kept, and must then take no more room than it seems to
	}
	return unequal
}
