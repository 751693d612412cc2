// Package navigate moves about a curve for the explorer: from a view, by a move, to the next view and its picture.
package navigate

import (
	"context"

	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Navigator is a Plotter that also remembers the tapes of recent views. It is safe for concurrent use.
type Navigator struct {
	*curve.Plotter
	tapes curve.Cache[string, curve.Tape] // by their text
	typed curve.Cache[string, curve.Tape] // by a text that is not known to have a meaning
}

const cachedTapes, cachedTyped = 8, 4

// TableBytes is the most for exact tables, since the explorer runs in a browser too.
const TableBytes = 70 << 20

// New returns a Navigator that has searched for nothing yet.
func New(p problem.Problem) *Navigator {
	newCache := curve.NewCache[string, curve.Tape]
	return &Navigator{curve.NewPlotter(p, TableBytes), newCache(cachedTapes), newCache(cachedTyped)}
}

// CacheBytes estimates what a Navigator holds, for tapes of so many digits and pictures of so many columns.
func CacheBytes(digits, columns int64) int64 {
	return curve.CacheBytes(cachedTapes+cachedTyped, digits, columns)
}

// Look makes a move from a view, and returns the picture of where it leads, in at most so many columns.
//
// The result depends only on the arguments, so a view survives a reload. But it
// is much quicker from a view that the same Navigator has just returned.
// An error in one text is a problem.Fault with the key "from", "to", "at" or "tape".
// A Slide to 0 and a GoTo do not read the view's ends, so they lead out of one that cannot be drawn.
func (n *Navigator) Look(ctx context.Context, view View, move Move, columns int) (*Picture, error) {
	if err := move.check(); err != nil {
		return nil, err
	}
	if move.Action == GoTo || move.Action == Slide && move.Depth == 0 {
		view.From, view.To = "", ""
	}
	if move.Action == Slide && move.Depth == 0 && view.Scale == curve.Linear {
		view.Scale = curve.Log
	}
	if move.Action == GoTo {
		view.At = ""
	}
	columns = max(columns, curve.FewTapes)
	v, err := n.visit(ctx, view, columns)
	if refusal.IsLimit(err) && view.From+view.To+view.At == "" {
		return n.lookFar(ctx, move, columns, err)
	}
	if err != nil {
		return nil, err
	}
	if err := v.move(ctx, move); err != nil {
		return nil, err
	}
	return v.picture(ctx)
}

func layoutOf(columns int) curve.Layout {
	return curve.Layout{Columns: columns, Across: min(max(columns/120, 3), 9), Up: 7}
}

// lookFar stays on the whole curve, which is all that can be drawn without the search.
func (n *Navigator) lookFar(ctx context.Context, move Move, columns int, refused error) (*Picture, error) {
	drawn, sentence, err := curve.DrawFar(ctx, n.Problem, layoutOf(columns), refused)
	if err != nil {
		return nil, err
	}
	picture := &Picture{Picture: drawn, Range: sentence, Tapes: []Record{}}
	if move.Action != Stay {
		picture.Notice = "These tapes are too long to go to, so only the whole curve can be shown."
	}
	return picture, nil
}
