package web

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func answers(ctx context.Context, q *query) (any, error) {
	story, err := q.problem.Summary(ctx)
	if err != nil {
		return nil, err
	}
	horizon, err := q.problem.Proof(ctx, stickers.Equal)
	if err != nil {
		return nil, err
	}
	fromZero, err := entryFromZero(ctx, q.problem)
	return q.problem.Description().With(struct {
		Title string `json:"title"`
		request.SummaryJSON
		request.Proof
		OEIS         []string `json:"oeis"`
		OEISFromZero *string  `json:"oeis_from_zero"`
		FileStem     string   `json:"file_stem"`
	}{
		q.problem.Title(), story.JSON(), horizon,
		oeis.IDs(q.problem), fromZero, fileStem(q.problem),
	}), nil
}

type valueJSON struct {
	Value *stickers.Number `json:"value"`
}

func tally(ctx context.Context, q *query) (any, error) {
	count, err := q.problem.Tally(ctx)
	return valueJSON{&count}, err
}

func previous(ctx context.Context, q *query) (any, error) {
	to := q.tape("to")
	if to == nil {
		q.blame("to", refusal.Input("the parameter to is missing"))
	}
	if q.err != nil {
		return nil, q.err
	}
	x, err := request.OrZero(q.problem.Previous(ctx, *to))
	return valueJSON{request.Nullable(x)}, err
}

// page returns the solutions that from, offset and limit ask for, and whether more follow.
func page(ctx context.Context, q *query, defaultLimit int64) (found []stickers.Number, more bool, err error) {
	from, offset := q.tape("from"), q.integer("offset", 0, 0, limit.ServedOffset)
	count, size := q.integer("limit", defaultLimit, 1, limit.ServedTerms), int64(0)
	if from == nil {
		from = new(stickers.Number)
	}
	if q.err != nil {
		return nil, false, q.err
	}
	for x, err := range q.problem.Solutions(ctx, *from) {
		if err != nil || int64(len(found)) == count {
			return found, true, err
		}
		if offset > 0 {
			offset--
			continue
		}
		size += x.Len(10)
		if size > limit.ResponseBytes {
			q.blame("limit", refusal.Limit("%d such solutions pass the limit of %d MiB: ask for at most %d",
				count, limit.ResponseBytes>>20, len(found)))
			return nil, false, q.err
		}
		found = append(found, x)
	}
	return found, false, nil
}

func solutions(ctx context.Context, q *query) (any, error) {
	found, more, err := page(ctx, q, 10)
	values := make([]string, len(found))
	for i := 0; i < len(found) && err == nil; i++ {
		values[i], err = found[i].String(), ctx.Err()
	}
	return struct {
		Values []string `json:"values"`
		More   bool     `json:"more"`
	}{values, more}, err
}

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
	from, to, log, exact := q.tape("from"), q.tape("to"), q.flag("log"), q.flag("exact")
	at := q.tape("at") // only passed through, so that the page needs no parser of its own
	columns := int(q.integer("columns", 600, fewTapes, limit.ServedColumns))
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
			pieces := q.problem.Pieces(stickers.FromBig(column.First))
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
