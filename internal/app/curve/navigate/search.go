package navigate

import (
	"context"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// search returns the least solution from a tape on, or the greatest up to it. It is 0 if there is none.
func (n *Navigator) search(ctx context.Context, start curve.Tape, forwards bool) (stickers.Number, error) {
	if last := n.Labelled(start.Value()); last.Cmp(start.Value()) < 0 {
		if forwards {
			return stickers.Number{}, nil
		}
		start = curve.Tape{Offset: last}
	}
	if forwards {
		return answer.OrZero(n.Next(ctx, stickers.Equal, n.Exact(start)))
	}
	return answer.OrZero(n.Previous(ctx, n.Exact(start)))
}

// searched returns the tape whose text is first(start) or last(start).
func (n *Navigator) searched(ctx context.Context, search string, start curve.Tape) (curve.Tape, error) {
	text := search + "(" + start.String() + ")"
	return n.tapes.Get(text, func() (curve.Tape, error) {
		x, err := n.search(ctx, start, search == "first")
		if err != nil {
			return curve.Tape{}, err
		}
		if x.IsZero() {
			return curve.Tape{}, refusal.Input("there is no solution %s: start from the whole curve",
				refusal.Quote(text))
		}
		return n.Anchored(ctx, x, curve.Anchor{Text: text, Parent: start.Anchor, IsSolution: true})
	})
}

// solution returns the least solution from a tape on, or the greatest up to it, with a short text.
func (n *Navigator) solution(ctx context.Context, start curve.Tape,
	forwards bool) (_ curve.Tape, exists bool, err error) {
	x, err := n.search(ctx, start, forwards)
	if err != nil || x.IsZero() {
		return curve.Tape{}, false, err
	}
	found, err := n.Anchored(ctx, x, curve.Anchor{IsSolution: true})
	if err != nil || found.Anchor == nil {
		return found, true, err
	}
	start, err = n.simplest(ctx, start, found)
	if err != nil {
		return found, true, err
	}
	found.Anchor.Parent, found.Anchor.Text = start.Anchor, "last("+start.String()+")"
	if forwards {
		found.Anchor.Text = "first(" + start.String() + ")"
	}
	found, err = n.tapes.Get(found.Anchor.Text, func() (curve.Tape, error) { return found, nil })
	return found, true, err
}

// simplest returns a tape between two others whose text rests on the fewest searches.
// So stepping from one solution to the next does not make the texts ever longer.
func (n *Navigator) simplest(ctx context.Context, start, found curve.Tape) (curve.Tape, error) {
	reached, err := n.Offset(ctx, found, start.Anchor)
	if err != nil {
		return start, err
	}
	gap := reached.Minus(start.Offset)
	for older := start.Anchor; ; older = older.Parent {
		offset, err := n.Offset(ctx, found, older)
		if err != nil {
			return start, err
		}
		if offset.Log10()-max(0, gap.Log10()) > curve.Deepest {
			return start, nil
		}
		between := offset
		if gap.Log10() > 1 {
			between = offset.Minus(gap.Part(0.5)).Round(gap.Part(0.5).Level())
		}
		start = curve.Tape{Anchor: older, Offset: between}
		if older == nil {
			return start, nil
		}
	}
}
