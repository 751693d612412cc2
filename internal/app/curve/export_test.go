package curve

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// tape returns the first tape of a column, or of the one after the last.
func (p *Picture) tape(column int) stickers.Number {
	return p.writer.Exact(p.writer.Tape(p.writer.cuts[column]))
}

// CheckAgainstTables holds the columns and the dots against exact spans, and a search in every column.
func (p *Picture) CheckAgainstTables() error {
	c, plotter := p.writer.columns, p.writer.Plotter
	var cuts []stickers.Number
	for i := range c.cuts {
		cuts = append(cuts, p.tape(i))
	}
	var solved []int
	for i, span := range must(plotter.Spans(ctx, cuts)) {
		low, high, drawn := scaled.Of(span.Low, plotter.base), scaled.Of(span.High, plotter.base), c.spans[i]
		below, above := c.y.place(low)-c.y.place(drawn.Low.Least), c.y.place(drawn.High.Most)-c.y.place(high)
		if drawn.Low.Least.Cmp(low) > 0 || drawn.High.Most.Cmp(high) < 0 || max(below, above) > tolerance {
			return fmt.Errorf("column %d is off by %g and %g of the height", i, below, above)
		}
		x := must(answer.OrZero(plotter.To(cuts[i+1].Sub(stickers.Int(1))).Next(ctx, stickers.Equal, cuts[i])))
		if !x.IsZero() {
			solved = append(solved, i)
		}
	}
	all := []dots{must(plotter.shortDots(ctx, c))}
	if _, isSketched := plotter.source.(sketched); isSketched {
		all = append(all, must(plotter.longDots(ctx, c)))
	}
	for _, found := range all {
		var marked []int
		for _, d := range found.all {
			marked = append(marked, c.column(d.start.Offset))
		}
		if !slices.Equal(marked, solved) {
			return fmt.Errorf("the columns %v have dots, and %v solutions", marked, solved)
		}
	}
	return nil
}

// Covers reports whether a column covers its first tape, by a function that counts.
func (p *Picture) Covers(column int, excess func(stickers.Number) *big.Int) bool {
	c, g := p.writer.columns, excess(p.tape(column))
	if c.origin.isFar {
		g.Sub(g, excess(c.Anchor.x))
	}
	value, span := scaled.Of(g, p.writer.base), c.spans[column]
	return value.Cmp(span.Low.Least) >= 0 && value.Cmp(span.High.Most) <= 0
}
