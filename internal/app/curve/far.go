package curve

import (
	"context"
	"fmt"
	"math/big"

	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A farCurve is the whole curve of a problem whose search is out of reach. Its levels do not fit a word, so all but the
// highest are hidden, and its numbers are in units of base^hidden.
type farCurve struct {
	sketched
	hidden *big.Int
	whole  Window
}

// newFarCurve returns nil for a problem that has none.
func newFarCurve(ctx context.Context, p problem.Problem) *farCurve {
	search := p.Search()
	fromZero := label.SketchOf(search)
	if fromZero == nil {
		return nil
	}
	top, even := search.(label.TopSearch).Top(), fromZero.EvenLevel()
	if top == nil {
		return nil
	}
	const levelsAfter = 4 // to where the excess is away for good
	before := int(new(big.Int).Sub(even, top.Level(ctx)).Int64()) + scaled.Levels(1, p.Base) + 1
	// The axes count in a common power of ten only if that is far more than they span.
	shown := 400*(before+levelsAfter) + scaled.Levels(12_000, p.Base)
	hidden := new(big.Int).Sub(even, big.NewInt(int64(shown)))
	negligible := max(numeral.FromBig(p.Spare).LenAbout(p.Base), 1000*int64(len(p.Symbols().Symbols)))
	if hidden.Cmp(big.NewInt(negligible)) <= 0 {
		return nil
	}
	p.Spare = new(big.Int)
	whole := Window{From: scaled.Power(p.Base, shown-before), To: scaled.Power(p.Base, shown+levelsAfter), IsLog: true}
	return &farCurve{sketched{Problem: p, fromZero: fromZero.Hiding(hidden)}, hidden, whole}
}

// HasFarCurve reports whether DrawFar applies.
func HasFarCurve(p problem.Problem) bool { return newFarCurve(context.Background(), p) != nil }

// DrawFar returns the whole curve with no search, and a sentence that says which tapes it shows.
// If the problem has no such curve, it returns the refusal of the search.
func DrawFar(ctx context.Context, p problem.Problem, layout Layout, refused error) (*Picture, string, error) {
	far := newFarCurve(ctx, p)
	if far == nil {
		return nil, "", refused
	}
	c, err := cut(ctx, far, far.whole, layout.Columns)
	if err != nil {
		return nil, "", err
	}
	picture := &Picture{
		Columns: c.strips(), Marks: []Dot{}, Zero: c.y.zero(),
		X: c.x.axis(layout.Across, "", nil).labelled(far.unit), Y: c.y.axis(excessName(p), layout.Up,
			"").labelled(far.unit),
		Remark: "No crossing is marked: whether one is a solution depends on digits that are out of reach.",
	}
	for i, span := range c.spans {
		packs := far.about(c.cuts[i].Times(p.Pack))
		difference := far.about(span.Low.Least) + " to " + far.about(span.High.Most)
		picture.Columns[i].Readout = Readout{Tape: far.about(c.cuts[i]), Used: packs, Supplied: packs,
			Difference: difference}
	}
	return picture, fmt.Sprintf("Tapes %s to %s.", far.about(c.From), far.about(c.To)), nil
}

func (f *farCurve) unit(exponent int) string {
	if f.Base == 10 {
		return display.LongPower(10, new(big.Int).Add(f.hidden, big.NewInt(int64(exponent))))
	}
	return display.Power(10, exponent) + "×" + display.LongPower(f.Base, f.hidden)
}

func (f *farCurve) about(n scaled.Number) string {
	switch {
	case n.Sign() == 0:
		return "≈0"
	case f.Base == 10:
		return display.AboutTimes(n, f.hidden).String()
	}
	return display.About(n).String() + "×" + display.LongPower(f.Base, f.hidden)
}
