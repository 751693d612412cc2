package curve

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A sketch is what Problem.Drawing returns: a problem seen from an origin.
type sketch interface {
	Spans(ctx context.Context, cuts []scaled.Number, decades int) ([]scaled.Estimate, error)
	SmallExcess(ctx context.Context) (int64, error)
	Packs() stickers.Number
	Tape(offset scaled.Number) stickers.Number
	Offset(ctx context.Context, x stickers.Number) (scaled.Number, error)
	Ends(offset scaled.Number, keep int) (head, tail []numeral.Digit)
}

// An atlas makes the pictures of one problem.
type atlas struct {
	request.Problem
	base       int    // of its scaled numbers
	sketch     sketch // from the origin 0; without one, spans come from exact tables
	tableBytes int64  // the most that those may take
	cache      *Cache
}

func newAtlas(p request.Problem, tableBytes int64, cache *Cache) *atlas {
	a := &atlas{Problem: p, base: p.Base, tableBytes: tableBytes, cache: cache}
	if a.base < 2 {
		a.base = 10
	}
	if fromZero, exists := p.Drawing().Sketch(stickers.Number{}); exists {
		a.sketch = fromZero
	}
	return a
}

func (a *atlas) number(x int64) scaled.Number { return scaled.Int(x, a.base) }

// tenTo returns a power of ten, or a round number near it if it is long and the base is another.
func (a *atlas) tenTo(exponent int) scaled.Number {
	switch {
	case a.base == 10 && a.sketch != nil:
		return scaled.Power(10, exponent)
	case exponent < scaled.ShortDigits || a.sketch == nil:
		return scaled.Of(numeral.Power(10, exponent), a.base)
	}
	return a.number(1).Grown(float64(exponent)).Leading(6)
}

// isLong reports whether a number is to be reckoned with only by its leading digits.
func (a *atlas) isLong(n scaled.Number) bool { return a.sketch != nil && !n.IsShort() }

// value returns a number as a scaled one, which is rounded down if it is long.
func (a *atlas) value(ctx context.Context, x stickers.Number) (scaled.Number, error) {
	if a.sketch != nil {
		leading, err := a.sketch.Offset(ctx, x)
		if err != nil || a.isLong(leading) {
			return leading, err
		}
	}
	return scaled.Of(x.Big(), a.base), nil
}

// lastTape returns x, or the last tape with a label if that is before it.
func (a *atlas) lastTape(x scaled.Number) scaled.Number {
	if end := a.Labels.End(); end != nil {
		return scaled.Min(x, scaled.Of(end.Big(), a.base).Add(-1))
	}
	return x
}

// checkTables refuses exact spans up to a tape, if they cannot be had.
func (a *atlas) checkTables(last stickers.Number) error {
	err := a.CheckSpans(last)
	past, isLimit := errors.AsType[*stickers.LimitError](err)
	tooLarge := func(x stickers.Number) bool { return a.Drawing().TableBytes(x).Cmp(big.NewInt(a.tableBytes)) > 0 }
	switch {
	case err == nil && !tooLarge(last), err != nil && (!isLimit || past.Limit != stickers.LimitMemory):
		return err
	case !tooLarge(stickers.Int(1)):
		return refusal.Past(refusal.Memory, "tapes of %s digits are too far out to draw: choose earlier ones",
			Format(stickers.Int(uint64(last.Len(10)))))
	case a.NoOverlap && a.sketch == nil:
		return refusal.Past(refusal.Memory, "this sticker can overlap itself, and its curve without overlaps "+
			"is too long to draw: count overlaps, or use a shorter sticker or a smaller pack")
	}
	return refusal.Past(refusal.Memory, "this curve is too long to draw: use a shorter sticker or a smaller pack")
}

// A story is what the answers of a problem say about its pictures.
type story struct {
	request.Summary
	whole window // shows all solutions and the first shortage, with some room
}

func (s story) hasSolution() bool { return !s.Last.IsZero() }

func (a *atlas) story(ctx context.Context) (story, error) {
	return a.cache.story.get(struct{}{}, func() (s story, err error) {
		if a.sketch == nil {
			if err := a.checkTables(stickers.Int(1)); err != nil {
				return s, err
			}
		}
		s.Summary, err = a.Summary(ctx)
		if err != nil {
			return s, err
		}
		s.whole, err = a.whole(ctx, s.Summary)
		return s, err
	})
}

func (a *atlas) whole(ctx context.Context, answers request.Summary) (window, error) {
	whole := window{from: a.number(1), log: true}
	if answers.AtLeast.IsZero() { // only labels that end never run short
		whole.to = scaled.Of(a.Labels.End().Big(), a.base).Add(-1)
		return whole, nil
	}
	var values [3]scaled.Number
	for i, x := range []stickers.Number{answers.AtLeast, answers.MoreThan, answers.Last} {
		value, err := a.value(ctx, x)
		if err != nil {
			return whole, err
		}
		values[i] = value
	}
	start, end := values[0], slices.MaxFunc(values[:], scaled.Number.Cmp)
	if end.Cmp(a.number(100)) < 0 {
		whole.to = a.lastTape(a.number(3*end.Big().Int64()/2 + 4))
		return whole, nil
	}
	room := 0.5
	if a.sketch != nil { // tables would grow with it
		room = max(room, end.Decades(start)/30)
	}
	whole.from = a.tenTo(max(0, int(start.Log10()-1.3)))
	whole.to = a.lastTape(a.tenTo(int(math.Ceil(end.Log10() + room))))
	return whole, nil
}

// Memory for exact tables. A figure may take all that a search may, but the explorer runs in a browser too.
const (
	figureBytes   = limit.TableBytes
	explorerBytes = 70 << 20
)
