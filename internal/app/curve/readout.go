package curve

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A Readout is the account of one tape. Difference is Used less Supplied, which includes the spare.
// Unless it is Exact, rounded numbers start with "≈", and Difference may be a range over the tape's column.
type Readout struct {
	Tape       string `json:"tape"`
	Used       string `json:"used"`
	Supplied   string `json:"supplied"`
	Difference string `json:"difference"`
	Exact      bool   `json:"exact"`
	IsSolution bool   `json:"-"` // as far as the readout shows
}

// A readoutWriter writes the numbers of a window's tapes.
type readoutWriter struct {
	*Plotter
	*columns
	axis Axis

	spare, roughLevel scaled.Number // rounded if they are long
}

func written(n display.Abridged) string { return n.Text(display.UsualDigits).String() }

// readout returns that of a tape at a short distance from an anchor, from the change in the excess.
func (c anchorCounts) readout(pack int64, x, change scaled.Number) Readout {
	packs := x.Times(pack)
	return Readout{
		Tape:       written(c.tape.Plus(x.Big())),
		Used:       written(c.used.Plus(packs.Plus(change).Big())),
		Supplied:   written(c.supplied.Plus(packs.Big())),
		Difference: written(c.excess.Plus(change.Big())),
		Exact:      !c.supplied.IsRounded,
		IsSolution: c.level.Plus(change).Sign() == 0,
	}
}

// exactly returns the readout of a tape, from its excess less that at the anchor, if there is one.
func (r readoutWriter) exactly(x, g scaled.Number) Readout {
	if r.Anchor != nil {
		return r.origin.counts.readout(r.Pack, x, g)
	}
	write := func(n *big.Int) string { return display.Scaled(scaled.Of(n, 10), display.UsualDigits).String() }
	supplied := new(big.Int).Add(x.Times(r.Pack).Big(), r.Spare)
	used := new(big.Int).Add(supplied, g.Big())
	return Readout{write(x.Big()), write(used), write(supplied), write(g.Big()), true, g.Sign() == 0}
}

// roughly returns the readout of a tape from the span of its column.
func (r readoutWriter) roughly(x scaled.Number, span scaled.Estimate) Readout {
	low, high, packs := span.Low.Least, span.High.Most, r.Tape(x).Value().Times(r.Pack)
	supplied := packs.Plus(r.spare)
	used := supplied.Plus(low)
	if r.origin.isFar {
		used = supplied.Plus(r.roughLevel)
		if r.origin.isZero {
			used = packs.Plus(low)
		}
		low, high = r.roughLevel, r.roughLevel
	}
	readout := Readout{Tape: r.name(x).String(), Used: rough(used), Supplied: rough(supplied)}
	readout.Difference, readout.IsSolution = display.About(low).String(), low.Sign() == 0 && high.Sign() == 0
	if most := display.About(high).String(); most != readout.Difference {
		readout.Difference += " to " + most
	}
	return readout
}

func rough(n scaled.Number) string { return display.About(n).Rough().String() }

// name writes a tape briefly, from the start of the axis if that has one.
func (r readoutWriter) name(x scaled.Number) display.Text {
	if r.axis.Note == "" {
		return display.About(x)
	}
	offset := decimal(x).Minus(r.axis.start)
	if offset.Sign() == 0 {
		return display.Text{Figures: "x₀"}
	}
	text := display.About(offset.Abs())
	text.Figures = "x₀" + display.Operator(offset.Sign()) + text.Figures
	return text
}

func (r readoutWriter) dotName(d dot) string {
	switch x := d.start.Offset; {
	case !d.isExact: // it is somewhere in its column
		start, end := r.name(x).Rough().String(), r.name(r.cuts[r.column(x)+1]).Rough().String()
		if start == end {
			return start
		}
		return "between " + start + " and " + end
	case !r.canBeExact(x):
		return r.name(x).Rough().String()
	case r.Anchor != nil:
		return written(r.origin.counts.tape.Plus(x.Big()))
	}
	return display.Scaled(d.start.Offset, display.UsualDigits).String()
}

// canBeExact reports whether a tape is short, or near enough to the anchor, for an exact readout.
func (r readoutWriter) canBeExact(x scaled.Number) bool {
	if r.Anchor != nil {
		return x.Log10() < Deepest
	}
	return !r.IsLong(x) && scaled.Of(r.Spare, 10).IsShort()
}

// values returns the excess at some increasing tapes, less that at the anchor if there is one.
func (r readoutWriter) values(ctx context.Context, tapes []scaled.Number) ([]scaled.Number, error) {
	if len(tapes) == 0 {
		return nil, nil
	}
	var cuts []scaled.Number
	var places []int
	for _, x := range tapes {
		if len(cuts) == 0 || cuts[len(cuts)-1].Cmp(x) < 0 {
			cuts = append(cuts, x)
		}
		places, cuts = append(places, len(cuts)-1), append(cuts, x.Add(1))
	}
	measure := r.origin.sketch.Spans
	if r.Anchor == nil {
		origin, err := r.source.origin(ctx, Window{From: tapes[0], To: tapes[len(tapes)-1]})
		if err != nil {
			return nil, err
		}
		measure = origin.spans
	}
	spans, err := measure(ctx, cuts, 0) // exact, as some stretches are single tapes
	if err != nil {
		return nil, err
	}
	values := make([]scaled.Number, len(tapes))
	for i, place := range places {
		values[i] = spans[place].Low.Least
	}
	return values, nil
}

// readouts returns one for each column. It is exact where the tapes are few or have few digits.
func (r readoutWriter) readouts(ctx context.Context) ([]Readout, error) {
	firsts := r.cuts[:len(r.spans)]
	short := slices.IndexFunc(firsts, func(x scaled.Number) bool {
		return r.Anchor != nil || x.Log10() > display.WholeDigits || !r.Spare.IsInt64()
	})
	if short < 0 {
		short = len(firsts)
	}
	values, err := r.values(ctx, firsts[:short])
	if err != nil {
		return nil, err
	}
	readouts := make([]Readout, len(firsts))
	for i, x := range firsts {
		span := r.spans[i]
		switch {
		case i < short:
			readouts[i] = r.exactly(x, values[i])
		case r.hasFewTapes() && r.canBeExact(x) && r.Anchor != nil && !r.origin.isFar:
			readouts[i] = r.exactly(x, span.Low.Least.Minus(r.origin.level))
		case r.hasFewTapes() && r.canBeExact(x):
			readouts[i] = r.exactly(x, span.Low.Least)
		default:
			readouts[i] = r.roughly(x, span)
		}
	}
	return readouts, ctx.Err()
}

// FewTapes is how many tapes a window may have for a table of them.
const FewTapes = 32

func (c *columns) hasFewTapes() bool { return c.x.Width.Add(-FewTapes).Sign() <= 0 }

// pieces returns the label of a column's only tape. A long one is its two ends, and how many occurrences lie between.
func (r readoutWriter) pieces(column int) []label.Piece {
	x := r.cuts[column]
	if r.Anchor == nil {
		return r.Pieces(r.Exact(r.Tape(x)))
	}
	sticker := r.Symbols()
	_, head, tail := x.From(r.Anchor.digits).Ends(r.base, 12+len(sticker.Symbols))
	hidden := r.spans[column].Exit.Least.Minus(r.spans[column].Entry.Least).Big().Int64() + r.Pack
	for _, digits := range [][]numeral.Digit{head, tail} {
		for i := range len(digits) - len(sticker.Symbols) + 1 {
			if slices.EqualFunc(digits[i:i+len(sticker.Symbols)], sticker.Symbols, sameDigit) {
				hidden--
			}
		}
	}
	middle := []label.Piece{{Text: "…"}}
	if hidden > 0 {
		more := label.Piece{Text: fmt.Sprintf("(%s more)", display.Count(hidden)), Sticker: true}
		middle = append(middle, more, middle[0])
	}
	return slices.Concat(label.Pieces(r.Labels, sticker, end(head)), middle, label.Pieces(r.Labels, sticker, end(tail)))
}

func sameDigit(digit numeral.Digit, symbol rune) bool { return rune(digit) == symbol }

// An end is some digits of a label, which may start with zeros. Labels that are digits ask for nothing else.
type end []numeral.Digit

func (e end) Digits(int) []numeral.Digit { return e }
func (e end) Big() *big.Int              { panic("curve: the end of a label is no number") }
