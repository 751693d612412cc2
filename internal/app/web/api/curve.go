package api

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// fewTapes is the widest window whose labels are sent.
const fewTapes = 32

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
	window, err := curve.Frame(ctx, q.problem, from, to)
	if err != nil {
		return nil, err
	}
	if size := 3 * int64(columns) * numeral.FromBig(window.To).LenAbout(10); size > 2*limit.ResponseBytes {
		return nil, refusal.Limit("%d columns of numbers this long are past the limit: ask for fewer", columns)
	}
	if q.values.Has("log") {
		window.Log = log
	}
	c, err := curve.New(ctx, q.problem, window, columns, min(max(columns/100, 3), 9))
	if err != nil {
		return nil, err
	}
	return describe(ctx, q.problem, c, at, exact)
}

func describe(ctx context.Context, p request.Problem, c *curve.Curve, at *stickers.Number, exact bool) (any, error) {
	result := curveJSON{
		From: c.From.String(), To: c.To.String(), Log: c.Log, Zero: c.Zero, X: c.X, Y: c.Y,
		Marks: []markJSON{}, Tapes: []tapeJSON{},
	}
	if at != nil {
		result.At = request.Nullable(*at)
	}
	single := new(big.Int).Sub(c.To, c.From).Cmp(big.NewInt(fewTapes)) < 0
	for _, column := range c.Columns {
		described := columnJSON{Left: column.Left, Bottom: column.Bottom, Top: column.Top}
		if exact {
			described.First = column.First.String()
			described.Low, described.High = column.Low.String(), column.High.String()
		}
		result.Columns = append(result.Columns, described)
		if single {
			pieces := p.Pieces(stickers.FromBig(column.First))
			result.Tapes = append(result.Tapes, tapeJSON{column.First.String(), column.Low.String(), pieces})
		}
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	for _, mark := range c.Marks {
		result.Marks = append(result.Marks, markJSON{mark.X.String(), mark.At})
	}
	return result, nil
}
