package api

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
)

type curveJSON struct {
	From    string           `json:"from"`
	To      string           `json:"to"`
	At      *stickers.Number `json:"at,omitempty"`
	Log     bool             `json:"log"`
	Zero    float64          `json:"zero"`
	X       curve.Axis       `json:"x_axis"`
	Y       curve.Axis       `json:"y_axis"`
	Columns []columnJSON     `json:"columns"`
	Marks   []markJSON       `json:"marks"`
	Tapes   []tapeJSON       `json:"tapes"`
}

type columnJSON struct {
	Left   float64 `json:"left"`
	Bottom float64 `json:"bottom"`
	Top    float64 `json:"top"`
	First  string  `json:"first,omitempty"`
	Low    string  `json:"low,omitempty"`
	High   string  `json:"high,omitempty"`
}

type markJSON struct {
	X  string  `json:"x"`
	At float64 `json:"at"`
}

type tapeJSON struct {
	X      string        `json:"x"`
	Excess string        `json:"excess"`
	Label  []label.Piece `json:"label"`
}

func layOut(ctx context.Context, q *query) (any, error) {
	from, to, log, exact := q.tape(ctx, "from"), q.tape(ctx, "to"), q.flag("log"), q.flag("exact")
	at := q.tape(ctx, "at") // only passed through, so that a client needs no parser of its own
	columns := int(q.columns())
	if q.err != nil {
		return nil, q.err
	}
	scale := curve.Auto
	if q.values.Has("log") {
		scale = map[bool]curve.Scale{false: curve.Linear, true: curve.Log}[log]
	}
	layout := curve.Layout{Columns: columns, Across: min(max(columns/100, 3), 9), Up: 7}
	c, err := curve.PlotExactly(ctx, q.problem, from, to, scale, layout, 2*limit.ResponseBytes/int64(3*columns))
	if err != nil {
		return nil, err
	}
	return describe(ctx, q.problem, c, at, exact)
}

func describe(ctx context.Context, p problem.Problem, c *curve.Exact, at *stickers.Number, exact bool) (any, error) {
	result := curveJSON{
		From: c.From.String(), To: c.To.String(), Log: c.IsLog, Zero: c.Zero, X: c.X, Y: c.Y,
		Marks: []markJSON{}, Tapes: []tapeJSON{},
	}
	if at != nil {
		result.At = answer.Nullable(*at)
	}
	hasFewTapes := new(big.Int).Sub(c.To, c.From).Cmp(big.NewInt(curve.FewTapes)) < 0
	for i, column := range c.Columns {
		first, span := c.Firsts[i], c.Spans[i]
		described := columnJSON{Left: column.Left, Bottom: column.Bottom, Top: column.Top}
		if exact {
			described.First, described.Low, described.High = first.String(), span.Low.String(), span.High.String()
		}
		result.Columns = append(result.Columns, described)
		if hasFewTapes {
			pieces := p.Pieces(stickers.FromBig(first))
			result.Tapes = append(result.Tapes, tapeJSON{first.String(), span.Low.String(), pieces})
		}
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	for i, mark := range c.Marks {
		result.Marks = append(result.Marks, markJSON{c.Solutions[i].String(), mark.At})
	}
	return result, nil
}
