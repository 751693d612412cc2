package curve

import (
	"context"
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/sketch"
)

// A source gives the spans of the excess. Exact tables are a sketch with no error, and with a limit on their reach.
type source interface {
	// rounds reports whether a number is to be reckoned with only by its leading digits.
	rounds(scaled.Number) bool
	// room returns how many powers of ten to show after solutions that spread over so many.
	room(decades float64) float64
	// check refuses pictures that reach a tape, if they cannot be had.
	check(last stickers.Number) error
	// origin returns where the excess is measured from, in a window that is absolute.
	origin(context.Context, Window) (origin, error)
}

// An origin is a tape from which the excess in a window is measured.
type origin struct {
	// spans estimates the excess between cuts, with an error so many powers of ten below their distance.
	spans func(ctx context.Context, cuts []scaled.Number, decades int) ([]scaled.Estimate, error)

	level  scaled.Number // the excess there
	isZero bool          // it is tape 0, so the level is only the spare
	isFar  bool          // spans leaves out the level, which is long, and so far from zero that there is no solution
	anchorView
}

// An anchorView is the problem as seen from a long anchor.
type anchorView struct {
	counts anchorCounts
	sketch *sketch.Sketch
}

func newSource(p problem.Problem, tableBytes int64) source {
	if fromZero := label.SketchOf(p.Search()); fromZero != nil && fromZero.IsWhole() {
		return sketched{p, fromZero, NewCache[string, anchorView](cachedAnchors)}
	}
	return tables{p, tableBytes}
}

// cachedAnchors is how many anchors, or distances between them, a Plotter remembers.
const cachedAnchors = 16

// sketched takes spans from a sketch, which reaches any tape.
type sketched struct {
	problem.Problem
	fromZero *sketch.Sketch
	views    Cache[string, anchorView] // by their anchor's text
}

func (sketched) rounds(n scaled.Number) bool  { return !n.IsShort() }
func (sketched) room(decades float64) float64 { return max(leastRoom, decades/30) }
func (sketched) check(stickers.Number) error  { return nil }

const leastRoom = 0.5

func (s sketched) origin(ctx context.Context, w Window) (o origin, err error) {
	from, start := s.fromZero, scaled.Int(0, s.Base)
	switch {
	case w.Anchor != nil:
		o.anchorView, err = s.viewFrom(ctx, w.Anchor)
		from, o.level = o.sketch, o.counts.level
	case w.From.IsShort() && w.From.Decades(w.Scale().Width) > 2*Deepest: // too deep to go down to from the top
		digits := numeral.FromBig(w.From.Big()).In(s.Base)
		o.counts, err = countAt(ctx, s.Problem, digits)
		from, start, o.level = s.fromZero.From(digits), w.From, o.counts.level
	default:
		o.level, o.isZero = scaled.Of(s.Spare, s.Base).Neg(), true
	}
	if err != nil {
		return o, err
	}
	reach := scaled.Max(w.From.Minus(start).Abs(), w.To.Minus(start).Abs()).Add(1)
	o.isFar = !o.level.IsShort() && o.level.Decades(reach) > Deepest
	level := o.level.Shortened()
	o.spans = func(ctx context.Context, cuts []scaled.Number, decades int) ([]scaled.Estimate, error) {
		offsets := make([]scaled.Number, len(cuts))
		for i, cut := range cuts {
			offsets[i] = cut.Minus(start)
		}
		spans, err := from.Spans(ctx, offsets, decades)
		for i := 0; i < len(spans) && !o.isFar; i++ {
			spans[i] = spans[i].Plus(level)
		}
		return spans, err
	}
	return o, nil
}

func (s sketched) viewFrom(ctx context.Context, at *Anchor) (anchorView, error) {
	compute := func() (view anchorView, err error) {
		view.sketch = s.fromZero.From(at.digits)
		switch {
		case at.IsSolution:
			view.counts = countsNearZero(s.Problem, at, 0)
		case at.IsCrossing && view.sketch.HasSmallExcess():
			var excess int64
			excess, err = view.sketch.SmallExcess(ctx)
			view.counts = countsNearZero(s.Problem, at, excess)
		case at.value.Log10() > CountedDigits:
			return view, refusal.Past(refusal.Memory, "tapes of more than %s digits can be seen this closely "+
				"only around a solution", display.Count(CountedDigits)).Advise("widen the range")
		default:
			view.counts, err = countAt(ctx, s.Problem, at.digits)
		}
		view.counts.tape = display.Abridge(at.x)
		return view, err
	}
	if at.Text == "" {
		return compute()
	}
	return s.views.Get(at.Text, compute)
}

// tables takes spans from the general solver's exact tables, which grow with the length of the tapes.
type tables struct {
	problem.Problem
	mostBytes int64
}

func (tables) rounds(scaled.Number) bool { return false }
func (tables) room(float64) float64      { return leastRoom }

func (t tables) check(last stickers.Number) error {
	err := t.CheckSpans(last)
	past, isLimit := errors.AsType[*stickers.LimitError](err)
	lacksMemory := isLimit && past.Limit == stickers.LimitMemory || err == nil && !t.fit(last)
	switch {
	case !lacksMemory:
		return err
	case t.fit(stickers.Int(1)):
		return refusal.Past(refusal.Memory, "tapes of %s digits are too far out to draw", display.Count(last.Len(10))).
			Advise("choose earlier ones")
	case t.NoOverlap && t.Symbols().IsPlain() && t.Search().Size(0).SearchBytes > 0:
		return refusal.Past(refusal.Memory, "this sticker can overlap itself, and its curve without overlaps is too "+
			"long to draw").Advise("count overlaps, or use a shorter sticker or a smaller pack")
	}
	return refusal.Past(refusal.Memory, "this curve is too long to draw").
		Advise("use a shorter sticker or a smaller pack")
}

func (t tables) fit(last stickers.Number) bool {
	return t.Search().Size(numeral.Number(last).LenAbout(max(2, t.Base))).SpanBytes <= t.mostBytes
}

func (t tables) origin(context.Context, Window) (origin, error) { return origin{spans: t.spans}, nil }

// spans leaves Entry and Exit unset.
func (t tables) spans(ctx context.Context, cuts []scaled.Number, _ int) ([]scaled.Estimate, error) {
	numbers := make([]stickers.Number, len(cuts))
	for i, cut := range cuts {
		numbers[i] = stickers.FromBig(cut.Big())
	}
	if err := t.check(numbers[len(cuts)-1].Sub(stickers.Int(1))); err != nil {
		return nil, err
	}
	spans, err := t.Spans(ctx, numbers)
	estimates := make([]scaled.Estimate, len(spans))
	for i, span := range spans {
		estimates[i].Low = scaled.Of(span.Low, cuts[0].Base).Exactly()
		estimates[i].High = scaled.Of(span.High, cuts[0].Base).Exactly()
	}
	return estimates, err
}
