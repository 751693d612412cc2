package stickers

import (
	"context"
	"errors"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Reach is the inverse of [Problem.Count]: it returns the least x ≥ 0 with
// f(x) ≥ count. It returns [ErrNone] if the count never gets there.
// The count can have 2000 digits. The pack and the spare play no part.
func (p *Problem) Reach(ctx context.Context, count Number) (Number, error) {
	if count.IsZero() {
		return Number{}, ctx.Err()
	}
	return p.firstUsing(ctx, AtLeast, count)
}

// ReachLast returns the greatest x ≥ 0 with f(x) ≤ count. If the count never
// passes that, it is the last tape with a label, or [ErrInfinite] if there is no last.
func (p *Problem) ReachLast(ctx context.Context, count Number) (Number, error) {
	after, err := p.firstUsing(ctx, MoreThan, count)
	if errors.Is(err, ErrNone) {
		end := p.labels.End()
		if end == nil {
			return Number{}, ErrInfinite
		}
		after, err = Number(end.Tape()), nil
	}
	return after.Sub(tapeOne), err
}

// firstUsing returns the first tape at which the stickers used stand in a relation
// to a count. That is a search with the count in hand and empty packs.
func (p *Problem) firstUsing(ctx context.Context, relation Relation, count Number) (Number, error) {
	err := limit.CheckLength(refusal.Size, count.value(), 10, limit.ShortDigits, "the limit for a count to reach")
	if err != nil {
		return Number{}, public(err)
	}
	options := p.options
	options.Pack, options.Spare = 0, count.Big()
	stocked, err := newProblem(p.Sticker(), options, p.labels)
	if err != nil {
		return Number{}, public(err)
	}
	return stocked.First(ctx, relation)
}
