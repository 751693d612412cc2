package plain

import (
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A solved layer knows how many solutions lie in one block of each kind.
type solved struct {
	layer
	solutions []big.Int
}

// sum goes back up from the solutions, and adds up their digits a place at a time.
// Between two kept layers, it first makes the others again.
func (t *tree) sum(kept []layer, bottom layer, held int64) (numeral.Number, error) {
	total := numeral.Sum{Base: t.base}
	below := solved{bottom, make([]big.Int, len(bottom))}
	for i := range below.solutions {
		below.solutions[i].SetInt64(1)
	}
	level := 0
	for _, start := range slices.Backward(kept) {
		layers, err := t.layersFrom(start, min(level+t.distance, t.levels), level+1, held)
		if err != nil {
			return numeral.Number{}, err
		}
		for _, parents := range slices.Backward(layers) {
			var column *big.Int
			below, column, err = t.ascend(parents, level+1, below)
			if err != nil {
				return numeral.Number{}, err
			}
			total.Add([]numeral.Digit{1}, column, level)
			level++
		}
	}
	return total.Number(), nil
}

// layersFrom returns the layers of the levels from high down to low, given the first of them.
func (t *tree) layersFrom(start layer, high, low int, held int64) ([]layer, error) {
	layers := []layer{start}
	for level := high; level > low; level-- {
		next, err := t.descend(layers[len(layers)-1], level, held)
		if err != nil {
			return nil, err
		}
		layers, held = append(layers, next), held+next.bytes()
	}
	return layers, nil
}

// ascend solves the layer of a level. The column is the sum, over all solutions, of the digit that picks their child.
func (t *tree) ascend(parents layer, level int, below solved) (above solved, column *big.Int, err error) {
	above, column = solved{parents, make([]big.Int, len(parents))}, new(big.Int)
	var term big.Int
	for i, parent := range parents {
		live, err := t.open(make([]child, 0, 4), parent.block, level)
		if err != nil {
			return solved{}, nil, err
		}
		for _, c := range live {
			at, _ := slices.BinarySearchFunc(below.layer, c.block, compare)
			above.solutions[i].Add(&above.solutions[i], &below.solutions[at])
			term.Mul(parent.multiplicity, &below.solutions[at])
			column.Add(column, term.Mul(&term, big.NewInt(int64(c.digit))))
		}
	}
	return above, column, nil
}
