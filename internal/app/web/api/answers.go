package api

import (
	"context"
	"iter"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/limit"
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
	}), err
}

type valueJSON struct {
	Value *stickers.Number `json:"value"`
}

func tally(ctx context.Context, q *query) (any, error) {
	p, err := q.inRange(ctx)
	if err != nil {
		return nil, err
	}
	count, err := p.Tally(ctx)
	return valueJSON{&count}, err
}

func previous(ctx context.Context, q *query) (any, error) {
	to := q.number(ctx, "to")
	if q.err != nil {
		return nil, q.err
	}
	x, err := request.OrZero(q.problem.Previous(ctx, to))
	return valueJSON{request.Nullable(x)}, err
}

// solutionsAfterOffset passes over as many solutions as the query says. It starts with the query's fault, if any.
func (q *query) solutionsAfterOffset(ctx context.Context) iter.Seq2[stickers.Number, error] {
	return func(yield func(stickers.Number, error) bool) {
		offset := q.offset()
		p, err := q.inRange(ctx)
		if err != nil {
			yield(stickers.Number{}, err)
			return
		}
		for x, err := range p.Solutions(ctx, stickers.Int(1)) {
			if err == nil && offset > 0 {
				offset--
			} else if !yield(x, err) {
				return
			}
		}
	}
}

// page returns the solutions that from, to, offset and limit ask for, and whether more follow.
func page(ctx context.Context, q *query, defaultLimit int64) (found []stickers.Number, more bool, err error) {
	count, size := q.integer("limit", defaultLimit, 1, limit.ServedTerms), int64(0)
	fit := q.flag("fit")
	for x, err := range q.solutionsAfterOffset(ctx) {
		if err != nil || int64(len(found)) == count {
			return found, true, err
		}
		size += x.Len(10)
		if size > limit.ResponseBytes && fit {
			return found, true, nil
		}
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
