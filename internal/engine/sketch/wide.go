package sketch

import (
	"math"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A batch is touching stretches of tapes, within few enough levels for one walk.
type batch struct {
	cuts    []scaled.Number
	columns []int // to which each stretch belongs
}

// batches returns the stretches that decide some of the columns between cuts.
func (s *Sketch) batches(cuts []scaled.Number, columns []int) (batches []batch) {
	margin := s.margin(cuts[len(cuts)-1].Level() + 1)
	for _, column := range columns {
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
	return len(s.sticker) + 9 + scaled.Levels(decadesOf(s.step(top)), s.base)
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
	level := math.MaxInt / 2 // at which the slope is 0
	if even := s.EvenLevel(); even.CmpAbs(big.NewInt(int64(level))) < 0 {
		level = int(even.Int64())
	}
	leaveOut(first, min(after, level-margin-3-s.doubt()))
	leaveOut(max(first, level+5+s.doubt()), after)
	return append(parts, [2]scaled.Number{from, end})
}

// slope returns about Size times the stickers in a label of a level, less its pack.
func (s *Sketch) slope(level int) *big.Int { return sum(s.perUnit(level), times(s.Size, -s.pack)) }

// EvenLevel returns about the level at which labels come to hold a pack on average.
func (s *Sketch) EvenLevel() *big.Int { return new(big.Int).Div(times(s.slope(0), -1), s.PerLevel) }

// doubt returns by how many levels more the slopes may be off without overlaps.
func (s *Sketch) doubt() int {
	if s.pattern.HasRest() {
		return 2*s.base + 14
	}
	return 0
}

// bySlope estimates h over the tapes from..end−1 with no walk, if they are of many
// lengths and their slopes are alike enough. Then h(x) is (x+1)/Size times about such a slope.
func (s *Sketch) bySlope(from, end scaled.Number, decades int) (_ scaled.Estimate, enough bool) {
	lowest, highest, n := from.Level()-1, end.Level()+1, len(s.sticker)
	spread := math.Log10(float64(highest - lowest + s.base + 6 + 2*s.doubt()))
	if lowest < n+s.doubt() || highest-lowest < 5 || spread+float64(decades) > scaled.Power(s.base, n).Log10() {
		return scaled.Estimate{}, false
	}
	least, most := s.slope(lowest-4-s.doubt()), s.slope(highest+s.base+2+s.doubt())
	at := func(after scaled.Number) scaled.Range { // h(after − 1)
		zeros := max(0, after.Zeros-2*n-1)
		product := func(slope *big.Int, sign int64) scaled.Number { // rounded down, or up if sign is −1
			whole := times(new(big.Int).Mul(after.Units(zeros), slope), sign)
			return scaled.Number{Digits: times(whole.Div(whole, s.Size), sign), Zeros: zeros, Base: s.base}
		}
		return scaled.Range{Least: product(least, +1), Most: product(most, -1)}
	}
	entry, exit := at(from), at(end)
	first := at(from.Plus(scaled.Power(s.base, max(0, lowest-n-decades)))) // at least as far out as h(from)
	if most.Sign() < 0 {
		high := scaled.Range{Least: first.Least, Most: entry.Most}
		return scaled.Estimate{Low: exit, High: high, Entry: entry, Exit: exit}, true
	}
	low := scaled.Range{Least: entry.Least, Most: first.Most}
	return scaled.Estimate{Low: low, High: exit, Entry: entry, Exit: exit}, least.Sign() > 0
}
