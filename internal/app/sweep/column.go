package sweep

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Column is one question about each problem, named by its JSON key.
type Column string

// The columns.
const (
	First    Column = "first"
	MoreThan Column = "more_than"
	AtLeast  Column = "at_least"
	Last     Column = "last"
	Tally    Column = "tally"
	Sum      Column = "sum"
)

var allColumns = []Column{First, MoreThan, AtLeast, Last, Tally, Sum}

// relations has the columns whose values are tapes, and what holds there.
var relations = map[Column]stickers.Relation{First: stickers.Equal, MoreThan: stickers.MoreThan,
	AtLeast: stickers.AtLeast, Last: stickers.Equal}

// ParseColumns reads a list such as first,more-than.
func ParseColumns(text string) (columns []Column, err error) {
	for name := range strings.SplitSeq(text, ",") {
		column := Column(strings.ReplaceAll(strings.TrimSpace(name), "-", "_"))
		if !slices.Contains(allColumns, column) {
			return nil, refusal.Input("there is no column %s: use first, more-than, at-least, last, tally or sum",
				refusal.Quote(name))
		}
		if !slices.Contains(columns, column) {
			columns = append(columns, column)
		}
	}
	return columns, nil
}

// answerColumns answers the columns. The three firsts share a search, and so do the tally and the sum.
// If the solutions never end, it leaves out the columns that ask about all of them.
func answerColumns(ctx context.Context, p problem.Problem, columns []Column) (map[Column]stickers.Number, error) {
	var err error
	answers := map[Column]stickers.Number{}
	firsts := slices.DeleteFunc([]Column{First, MoreThan, AtLeast}, func(c Column) bool {
		return !slices.Contains(columns, c)
	})
	if len(firsts) == 1 {
		answers[firsts[0]], err = answer.OrZero(p.First(ctx, relations[firsts[0]]))
	} else if len(firsts) > 1 {
		var found [3]stickers.Number
		found, err = p.Firsts(ctx)
		for _, column := range firsts {
			answers[column] = found[relations[column]]
		}
	}
	if err == nil && slices.Contains(columns, Last) {
		answers[Last], err = answer.OrZero(p.Last(ctx))
	}
	if err == nil && slices.Contains(columns, Sum) {
		answers[Sum], answers[Tally], err = p.Sum(ctx)
	} else if err == nil && slices.Contains(columns, Tally) {
		answers[Tally], err = p.Tally(ctx)
	}
	if errors.Is(err, stickers.ErrInfinite) {
		maps.DeleteFunc(answers, func(c Column, _ stickers.Number) bool { return !slices.Contains(firsts, c) })
		err = nil
	}
	return answers, err
}

// compute fills in a task's row.
func (p *Plan) compute(ctx context.Context, t task, verify bool) (Row, error) {
	row := p.blankRow(t)
	stated, err := t.Problem(row.Sticker)
	if err != nil {
		return row, err
	}
	answers, err := answerColumns(ctx, stated, p.Columns)
	if err != nil {
		return row, err
	}
	for _, column := range p.Columns {
		x, isFinite := answers[column]
		if !isFinite {
			row.cells = append(row.cells, cell{column: column, infinite: true})
			continue
		}
		relation, isTape := relations[column]
		if verify && isTape && !x.IsZero() {
			if err := stated.Verify(ctx, relation, x); err != nil {
				return row, err
			}
		}
		row.cells = append(row.cells, newCell(column, x, isTape && x.IsZero(), p.Abridge))
	}
	return row, nil
}

func (p *Plan) blankRow(t task) Row {
	row := Row{head: head{
		Description: problem.Description{Sticker: t.Sticker(t.offset), Settings: t.settings},
		base:        t.Base,
		stamp:       stamp{Sweep: p.id, Row: t.row, Rows: p.Rows, Shard: p.Shard.String()},
	}}
	if row.Shard != "" {
		row.ShardRows = p.ShardRows
	}
	return row
}
