package curve

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// A reader writes the readouts of a survey.
type reader struct {
	*atlas
	*survey
	axis Axis

	spare, roughLevel scaled.Number // rounded if they are long
}

// exactly returns the readout of a tape, from its excess less that at the anchor, if there is one.
func (r reader) exactly(x, g scaled.Number) Readout {
	if r.anchor == nil {
		supplied := r.supplied(x.Big())
		write := func(n *big.Int) string { return written(scaled.Of(n, 10), shownDigits) }
		used := new(big.Int).Add(supplied, g.Big())
		return Readout{write(x.Big()), write(used), write(supplied), write(g.Big()), true}
	}
	packs := x.Times(r.Pack).Big()
	return Readout{
		Tape:       r.ledger.tape.plus(x.Big()).format(shownDigits),
		Used:       r.ledger.used.shifted(new(big.Int).Add(packs, g.Big())).format(shownDigits),
		Supplied:   r.ledger.supplied.shifted(packs).format(shownDigits),
		Difference: r.ledger.excess.plus(g.Big()).format(shownDigits),
		Exact:      !r.ledger.supplied.unsure,
	}
}

// shifted is plus, for a digest that may have only its leading digits.
func (d digest) shifted(step *big.Int) digest {
	if d.unsure {
		return d
	}
	return d.plus(step)
}

// roughly returns the readout of a tape from the span of its column.
func (r reader) roughly(x scaled.Number, span scaled.Estimate) Readout {
	low, high, value := span.Low.Least, span.High.Most, r.tape(x).value()
	supplied := value.Times(r.Pack).Plus(r.spare)
	used := supplied.Plus(low)
	if r.far {
		used = supplied.Plus(r.roughLevel)
		if r.anchor == nil && r.start.Sign() == 0 { // the level is only the spare
			used = value.Times(r.Pack).Plus(low)
		}
		low, high = r.roughLevel, r.roughLevel
	}
	readout := Readout{Tape: r.name(x), Used: rough(used), Supplied: rough(supplied), Difference: about(low)}
	if most := about(high); most != readout.Difference {
		readout.Difference += " to " + most
	}
	return readout
}

func rough(n scaled.Number) string { return "≈" + strings.TrimPrefix(about(n), "≈") }

// name writes a tape briefly, from the start of the axis if that has one.
func (r reader) name(x scaled.Number) string {
	if r.axis.Note == "" {
		return about(x)
	}
	offset := decimal(x).Minus(r.axis.start)
	if offset.Sign() == 0 {
		return "x₀"
	}
	text, rounded := strings.CutPrefix(about(offset.Abs()), "≈")
	text = "x₀" + operator(offset.Sign()) + text
	if rounded {
		return "≈" + text
	}
	return text
}

// canBeExact reports whether a tape is short, or near enough to the anchor, for an exact readout.
func (r reader) canBeExact(x scaled.Number) bool {
	if r.anchor != nil {
		return x.Log10() < deepest
	}
	return !r.isLong(x) && scaled.Of(r.Spare, 10).IsShort()
}

// values returns the excess at some increasing tapes, less that at the anchor if there is one.
func (r reader) values(ctx context.Context, tapes []scaled.Number) ([]scaled.Number, error) {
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
	g := gauge{origin: r.origin, start: r.start, far: true}
	if r.anchor == nil {
		var err error
		g, err = r.atlas.gauge(ctx, window{from: tapes[0], to: tapes[len(tapes)-1]})
		if err != nil {
			return nil, err
		}
	}
	spans, err := r.measure(ctx, g, cuts, 0) // exact, as some stretches are single tapes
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
func (r reader) readouts(ctx context.Context) ([]Readout, error) {
	firsts := r.cuts[:len(r.spans)]
	short := slices.IndexFunc(firsts, func(x scaled.Number) bool {
		return r.anchor != nil || x.Log10() > wholeDigits || !r.Spare.IsInt64()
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
		case r.hasFewTapes() && r.canBeExact(x) && r.anchor != nil && !r.far:
			readouts[i] = r.exactly(x, span.Low.Least.Minus(r.level))
		case r.hasFewTapes() && r.canBeExact(x):
			readouts[i] = r.exactly(x, span.Low.Least)
		default:
			readouts[i] = r.roughly(x, span)
		}
	}
	return readouts, ctx.Err()
}

// fewTapes is how many tapes a view may have for its table.
const fewTapes = 32

func (s *survey) hasFewTapes() bool { return s.x.width.Add(-fewTapes).Sign() <= 0 }

// pieces returns the label of a column's only tape. A long one is its two ends, and how many occurrences lie between.
func (r reader) pieces(column int) []label.Piece {
	x := r.cuts[column]
	if r.anchor == nil {
		return r.Pieces(r.exact(r.tape(x)))
	}
	sticker, _ := r.Labels.Read(r.Sticker()) // it is in its standard spelling
	head, tail := r.anchor.sketch.Ends(x, 12+len(sticker.Symbols))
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
		more := label.Piece{Text: fmt.Sprintf("(%s more)", Format(stickers.Int(uint64(hidden)))), Sticker: true}
		middle = append(middle, more, middle[0])
	}
	return slices.Concat(label.Pieces(r.Labels, sticker, end(head)), middle, label.Pieces(r.Labels, sticker, end(tail)))
}

func sameDigit(digit numeral.Digit, symbol rune) bool { return rune(digit) == symbol }

// An end is some digits of a label, which may start with zeros. Labels that are digits ask for nothing else.
type end []numeral.Digit

func (e end) Digits(int) []numeral.Digit { return e }
func (e end) Big() *big.Int              { panic("curve: the end of a label is no number") }
