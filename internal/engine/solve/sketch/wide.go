package sketch

import (
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A batch is touching stretches of tapes, within few enough levels for one walk.
type batch struct {
	cuts    []scaled.Number
	columns []int // to which each stretch belongs
}

// batches returns the stretches that decide the columns between some cuts.
func (s *Sketch) batches(cuts []scaled.Number) (batches []batch) {
	margin := s.margin(cuts[len(cuts)-1].Level() + 1)
	for column := range len(cuts) - 1 {
		for _, part := range s.parts(cuts[column], cuts[column+1], margin) {
			from, end := part[0], part[1]
			last := len(batches) - 1
			if last < 0 || !batches[last].takes(from, end, margin) {
				batches, last = append(batches, batch{cuts: []scaled.Number{from}}), last+1
			}
			batches[last].cuts = append(batches[last].cuts, end)
			batches[last].columns = append(batches[last].columns, column)
		}
	}
	return batches
}

func (b batch) takes(from, end scaled.Number, margin int) bool {
	return b.cuts[len(b.cuts)-1].Cmp(from) == 0 && end.Level()-b.cuts[0].Level() <= 3*margin
}

// margin returns how many levels below a value of g, or above it, there is sure to be a more extreme one.
func (s *Sketch) margin(top int) int {
	return len(s.sticker) + 9 + scaled.Levels(math.Log10(float64(s.step(top))), s.base)
}

// parts returns the stretches in which g takes its least and its greatest value over the tapes from..end−1.
// Of many levels those are the lowest, the highest, and those where the labels come to hold a pack on average.
func (s *Sketch) parts(from, end scaled.Number, margin int) (parts [][2]scaled.Number) {
	leaveOut := func(first, after int) { // the levels first..after−1
		if first < after {
			parts = append(parts, [2]scaled.Number{from, scaled.Power(s.base, first)})
			from = scaled.Power(s.base, after)
		}
	}
	first, after := from.Level()+margin+2, end.Level()-margin-1
	turn := numeral.Power(s.base, len(s.sticker))
	turn.Mul(turn, big.NewInt(s.pack)).Add(turn, big.NewInt(int64(len(s.sticker)-1)))
	level := math.MaxInt / 2
	if turn.Cmp(big.NewInt(int64(level))) < 0 {
		level = int(turn.Int64())
	}
	leaveOut(first, min(after, level-margin-3))
	leaveOut(max(first, level+5), after)
	return append(parts, [2]scaled.Number{from, end})
}
