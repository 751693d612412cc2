package curve

import (
	"context"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A tape is an offset from an anchor, or from 0 if that is nil.
type tape struct {
	anchor *anchor
	offset scaled.Number
}

// An anchor is a tape with many digits and a short text.
type anchor struct {
	text     string
	parent   *anchor // that of the tape in its text
	x        stickers.Number
	value    scaled.Number // x, rounded down if it is long
	sketch   sketch        // from x, if it is long
	solution bool
	crossing bool // the excess reaches zero here, and so is small
}

const (
	// spelledDigits is the length up to which a tape is written out in a View.
	spelledDigits = 120

	// deepest is by how many powers of ten the width of a view may be less than a long offset.
	deepest = 36

	// nestedAnchors is how many searches a text may ask for.
	nestedAnchors = 100

	// countedDigits is the length of the longest tape that can be an anchor without being a solution.
	countedDigits = 2_000_000
)

// value returns the tape, rounded if it is long.
func (t tape) value() scaled.Number {
	if t.anchor == nil {
		return t.offset
	}
	return t.anchor.value.Plus(t.offset)
}

func (t tape) isSolution() bool { return t.anchor != nil && t.anchor.solution && t.offset.Sign() == 0 }

// exact returns a tape as a number.
func (a *atlas) exact(t tape) stickers.Number {
	switch {
	case t.anchor != nil && t.anchor.sketch != nil:
		return t.anchor.sketch.Tape(t.offset)
	case a.isLong(t.value()):
		return a.sketch.Tape(t.value())
	}
	return stickers.FromBig(t.value().Big())
}

// anchored returns a number as a tape. If it has many digits it becomes an anchor like the model.
func (a *atlas) anchored(ctx context.Context, x stickers.Number, model anchor) (tape, error) {
	value, err := a.value(ctx, x)
	if err != nil || value.Log10() < spelledDigits {
		return tape{offset: value}, err
	}
	model.x, model.value = x, value
	if a.isLong(value) {
		model.sketch, _ = a.Drawing().Sketch(x)
	}
	return tape{&model, a.number(0)}, nil
}

// pinned makes a tape an anchor of its own.
func (a *atlas) pinned(ctx context.Context, t tape) (tape, error) {
	text := "(" + t.String() + ")"
	return a.cache.tapes.get(text, func() (tape, error) { return a.anchored(ctx, a.exact(t), anchor{text: text}) })
}

// offset returns a tape less an anchor, which may be nil. Only if both are long and far apart is that rounded.
func (a *atlas) offset(ctx context.Context, t tape, from *anchor) (scaled.Number, error) {
	switch {
	case from == nil:
		return t.value(), nil
	case t.anchor == from, t.anchor != nil && from.text != "" && t.anchor.text == from.text:
		return t.offset, nil
	case from.sketch == nil:
		return t.value().Minus(from.value), nil
	case from.text == "" || t.anchor != nil && t.anchor.text == "":
		return from.sketch.Offset(ctx, a.exact(t))
	}
	return a.cache.offsets.get(offsetKey{t.String(), from.text}, func() (scaled.Number, error) {
		return from.sketch.Offset(ctx, a.exact(t))
	})
}

// search returns the least solution from a tape on, or the greatest up to it. It is 0 if there is none.
func (a *atlas) search(ctx context.Context, start tape, forwards bool) (stickers.Number, error) {
	if last := a.lastTape(start.value()); last.Cmp(start.value()) < 0 {
		if forwards {
			return stickers.Number{}, nil
		}
		start = tape{offset: last}
	}
	if forwards {
		return request.OrZero(a.Next(ctx, stickers.Equal, a.exact(start)))
	}
	return request.OrZero(a.Previous(ctx, a.exact(start)))
}

// searched returns the tape whose text is first(start) or last(start).
func (a *atlas) searched(ctx context.Context, search string, start tape) (tape, error) {
	text := search + "(" + start.String() + ")"
	return a.cache.tapes.get(text, func() (tape, error) {
		x, err := a.search(ctx, start, search == "first")
		if err != nil {
			return tape{}, err
		}
		if x.IsZero() {
			return tape{}, refusal.Input("there is no solution %s: start from the whole curve", refusal.Quote(text))
		}
		return a.anchored(ctx, x, anchor{text: text, parent: start.anchor, solution: true})
	})
}

// solution returns the least solution from a tape on, or the greatest up to it, with a short text.
func (a *atlas) solution(ctx context.Context, start tape, forwards bool) (_ tape, exists bool, err error) {
	x, err := a.search(ctx, start, forwards)
	if err != nil || x.IsZero() {
		return tape{}, false, err
	}
	found, err := a.anchored(ctx, x, anchor{solution: true})
	if err != nil || found.anchor == nil {
		return found, true, err
	}
	start, err = a.simplest(ctx, start, found)
	if err != nil {
		return found, true, err
	}
	found.anchor.parent, found.anchor.text = start.anchor, "last("+start.String()+")"
	if forwards {
		found.anchor.text = "first(" + start.String() + ")"
	}
	found, err = a.cache.tapes.get(found.anchor.text, func() (tape, error) { return found, nil })
	return found, true, err
}

// simplest returns a tape between two others whose text rests on the fewest searches.
// So stepping from one solution to the next does not make the texts ever longer.
func (a *atlas) simplest(ctx context.Context, start, found tape) (tape, error) {
	reached, err := a.offset(ctx, found, start.anchor)
	if err != nil {
		return start, err
	}
	gap := reached.Minus(start.offset)
	for older := start.anchor; ; older = older.parent {
		offset, err := a.offset(ctx, found, older)
		if err != nil {
			return start, err
		}
		if offset.Log10()-max(0, gap.Log10()) > deepest {
			return start, nil
		}
		between := offset
		if gap.Log10() > 1 {
			between = offset.Minus(gap.Part(0.5)).Round(gap.Part(0.5).Level())
		}
		start = tape{older, between}
		if older == nil {
			return start, nil
		}
	}
}
