package curve

import (
	"context"
	"math"
	"slices"
	"sort"

	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

const (
	// tolerance is the share of a picture's height by which a column may reach too far.
	tolerance = 1e-5

	// A sketch's error is so many powers of ten below a column's width. It is doubled until the column is sharp.
	fewestDecades, firstDecades, mostDecades = 1, 12, 800
)

// columns are the stretches into which a window is cut, with the excess over each.
type columns struct {
	Window
	origin origin
	x      TapeScale
	y      excessScale
	cuts   []scaled.Number
	spans  []scaled.Estimate
}

func cut(ctx context.Context, from source, w Window, count int) (*columns, error) {
	c := &columns{Window: w.absolute()}
	c.x = c.Scale()
	c.cuts = c.x.cuts(count)
	var err error
	c.origin, err = from.origin(ctx, c.Window)
	if err != nil {
		return nil, err
	}
	decades := firstDecades
	if c.x.decades > float64(count) { // the excess spans as many, so a pixel is coarse
		decades = fewestDecades
	}
	c.spans, err = c.origin.spans(ctx, c.cuts, decades)
	if err != nil {
		return nil, err
	}
	for decades *= 2; ; decades *= 2 {
		c.y = newExcessScale(c.spans, c.x.wide() && !c.origin.isFar)
		blurred := c.blurred()
		if len(blurred) == 0 || decades > mostDecades {
			return c, nil
		}
		for _, stretch := range blurred {
			finer, err := c.origin.spans(ctx, c.cuts[stretch[0]:stretch[1]+1], decades)
			if err != nil {
				return nil, err
			}
			copy(c.spans[stretch[0]:], finer)
		}
	}
}

// column returns the one that holds a tape.
func (c *columns) column(x scaled.Number) int {
	column, isFirst := slices.BinarySearchFunc(c.cuts[:len(c.spans)], x, scaled.Number.Cmp)
	if isFirst {
		return column
	}
	return column - 1
}

// blurred returns the stretches of columns that are not yet known to within the tolerance,
// each as its first and its end.
func (c *columns) blurred() (stretches [][2]int) {
	isSharp := func(r scaled.Range) bool { return math.Abs(c.y.place(r.Most)-c.y.place(r.Least)) <= tolerance }
	for i, span := range c.spans {
		switch last := len(stretches) - 1; {
		case isSharp(span.Low) && isSharp(span.High):
		case last >= 0 && stretches[last][1] == i:
			stretches[last][1]++
		default:
			stretches = append(stretches, [2]int{i, i + 1})
		}
	}
	return stretches
}

// ColumnAt returns the first tape of the column at a place, in a picture of so many columns.
func (w Window) ColumnAt(count int, place float64) Tape {
	absolute := w.absolute()
	scale := absolute.Scale()
	cuts := scale.cuts(count)
	after := sort.Search(len(cuts)-1, func(i int) bool { return scale.left(cuts[i]) > place })
	first := cuts[max(0, after-1)]
	if absolute.Anchor != w.Anchor {
		first = first.Minus(w.Anchor.value)
	}
	return w.Tape(first)
}
