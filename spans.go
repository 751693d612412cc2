package stickers

import (
	"context"
	"math/big"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
)

// A Span is the least and the greatest value of the excess over some tapes.
type Span struct{ Low, High *big.Int }

// Spans returns the exact span of the excess over cuts[i] ≤ x < cuts[i+1], for
// each i. There must be two cuts or more, increasing from 1 or later. Round cuts
// are the fastest. It needs tables that limit it to about 10⁴ digits.
func (p *Problem) Spans(ctx context.Context, cuts []Number) ([]Span, error) {
	if len(cuts) < 2 || cuts[0].IsZero() {
		return nil, public(refusal.Input("spans need two cuts or more, from tape 1 on"))
	}
	spanFinder, err := p.spanFinder(ctx, cuts[len(cuts)-1].Sub(tapeOne))
	if err != nil {
		return nil, public(err)
	}
	edges := make([]*big.Int, len(cuts))
	for i, cut := range cuts {
		if i > 0 && cut.Cmp(cuts[i-1]) <= 0 {
			return nil, public(refusal.Input("the cuts must increase"))
		}
		edges[i] = cut.Big()
	}
	found, err := spanFinder.Spans(ctx, edges)
	if err != nil {
		return nil, public(err)
	}
	spans := make([]Span, len(found))
	for i, span := range found {
		spans[i] = Span(span)
	}
	return spans, nil
}

// CheckSpans returns the error with which [Problem.Spans] would refuse to reach a tape, if any.
func (p *Problem) CheckSpans(lastTape Number) error {
	_, err := p.spanFinder(context.Background(), lastTape)
	return public(err)
}

func (p *Problem) spanFinder(ctx context.Context, lastTape Number) (solve.SpanFinder, error) {
	if _, err := p.search.Solver(ctx, numeral.Number{}, p.options.MaxDigits); err != nil {
		return nil, err
	}
	if err := p.checkTape(lastTape); err != nil {
		return nil, err
	}
	return p.search.SpanFinder(ctx, lastTape.value())
}
