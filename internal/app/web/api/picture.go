package api

import (
	"context"
	"math"
	"slices"
	"strconv"

	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/curve/navigate"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// picture makes a move from a view, and lays out where it leads.
func picture(ctx context.Context, q *query) (any, error) {
	view := navigate.View{From: q.values.Get("from"), To: q.values.Get("to"), At: q.values.Get("at"),
		Scale: curve.Scale(q.values.Get("scale"))}
	if !slices.Contains([]curve.Scale{"", curve.Linear, curve.Log}, view.Scale) {
		q.blame("scale", refusal.Input("there is no scale %s: use linear or log", refusal.Quote(string(view.Scale))))
	}
	move := navigate.Move{
		Action: navigate.Action(q.values.Get("action")), Tape: q.values.Get("tape"),
		Place: q.real("place"), Target: q.real("target"), Factor: q.real("factor"),
		Depth: q.real("depth"), Reach: q.real("reach"),
	}
	columns := int(q.columns())
	if q.err != nil {
		return nil, q.err
	}
	return q.navigator.Look(ctx, view, move, columns)
}

// real returns 0 for a parameter that is not given.
func (q *query) real(field string) float64 {
	text := q.values.Get(field)
	if text == "" {
		return 0
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		q.blame(field, refusal.Input("%s is not a number: write it as in 0.25", refusal.Quote(text)))
	}
	return value
}
