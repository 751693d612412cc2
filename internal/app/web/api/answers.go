package api

import (
	"context"
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// An aboutJSON is what the answers and the story both say of a problem.
type aboutJSON struct {
	Title        string  `json:"title"`
	OEISFromZero *string `json:"oeis_from_zero"` // the entry that lists the solutions after a first term 0
	FileStem     string  `json:"file_stem"`
}

func about(ctx context.Context, p problem.Problem) (_ aboutJSON, proof answer.Proof, err error) {
	about := aboutJSON{Title: p.Title().String(), FileStem: fileStem(p)}
	if entry := oeis.ListOfSolutions(p); entry != nil {
		first, _, err := entry.Open(ctx)(entry.Offset)
		if err != nil {
			return about, proof, err
		}
		if first.IsZero() {
			about.OEISFromZero = &entry.ID
		}
	}
	proof, err = answer.Prove(ctx, p, stickers.Equal)
	return about, proof, err
}

func answers(ctx context.Context, q *query) (any, error) {
	summary, err := answer.Summarize(ctx, q.problem)
	if err != nil {
		return nil, err
	}
	about, proof, err := about(ctx, q.problem)
	return q.problem.Description().With(struct {
		aboutJSON
		answer.SummaryJSON
		answer.Proof
		OEIS []string `json:"oeis"`
	}{about, summary.JSON(), proof, oeis.IDs(q.problem)}), err
}

type valueJSON struct {
	Value    *stickers.Number `json:"value"`
	Infinite bool             `json:"infinite,omitempty"`
}

func tally(ctx context.Context, q *query) (any, error) {
	p, err := q.inRange(ctx)
	if err != nil {
		return nil, err
	}
	count, err := p.Tally(ctx)
	if errors.Is(err, stickers.ErrInfinite) {
		return valueJSON{Infinite: true}, nil
	}
	return valueJSON{Value: &count}, err
}

func previous(ctx context.Context, q *query) (any, error) {
	to := q.number(ctx, "to")
	if q.err != nil {
		return nil, q.err
	}
	x, err := answer.OrZero(q.problem.Previous(ctx, to))
	return valueJSON{Value: answer.Nullable(x)}, err
}

// take returns the solutions after the query's offset, up to a count and a total of digits, and whether more follow.
// It starts with the query's fault, if any.
func (q *query) take(ctx context.Context, count, digits int64) (found []stickers.Number, more bool, err error) {
	offset := q.offset()
	p, err := q.inRange(ctx)
	if err != nil {
		return nil, false, err
	}
	for x, err := range p.Solutions(ctx, stickers.Int(1)) {
		if err == nil && offset > 0 {
			offset--
			continue
		}
		digits -= x.Len(10)
		if err != nil || int64(len(found)) == count || digits < 0 {
			return found, true, err
		}
		found = append(found, x)
	}
	return found, false, nil
}

// page returns the solutions that from, to, offset and limit ask for, and whether more follow.
func page(ctx context.Context, q *query, defaultLimit int64) (found []stickers.Number, more bool, err error) {
	count, mayBeShort := q.integer("limit", defaultLimit, 1, limit.ServedTerms), q.flag("fit")
	found, more, err = q.take(ctx, count, limit.ResponseBytes)
	if err == nil && more && int64(len(found)) < count && !mayBeShort {
		q.blame("limit", refusal.Limit("%d such solutions pass the limit of %d MiB",
			count, limit.ResponseBytes>>20).Advise("ask for at most %d", len(found)))
		return nil, false, q.err
	}
	return found, more, err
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
