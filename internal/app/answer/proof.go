package answer

import (
	"context"
	"errors"
	"math/big"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/phrase"
)

// A Proof says why a search missed nothing. It claims nothing of tapes that the search left out.
type Proof struct {
	Reason phrase.Phrase `json:"reason,omitzero"`
	Bound  string        `json:"bound,omitempty"` // a power, from which on there is no solution
	// Infinite says that there is no such power: every tape from some point on is a solution.
	Infinite bool `json:"infinite,omitempty"`
}

// outcomes says what a tape would do if used and supplied stood in a relation there.
var outcomes = map[stickers.Relation]string{
	stickers.Equal:    "is a solution",
	stickers.MoreThan: "has more used than supplied",
	stickers.AtLeast:  "has as many used as supplied",
}

// Prove is for a search of the problem's tapes. If they end, it must have found none in the relation.
func Prove(ctx context.Context, p problem.Problem, relation stickers.Relation) (Proof, error) {
	from, to := p.Range()
	fromStart, outcome := from == nil || from.Cmp(stickers.Int(1)) <= 0, outcomes[relation]
	switch {
	case to != nil && fromStart:
		return Proof{Reason: phrase.New("no tape up to %v %s", display.Brief(*to), outcome)}, nil
	case to != nil:
		why := phrase.New("no tape from %v to %v %s", display.Brief(*from), display.Brief(*to), outcome)
		return Proof{Reason: why}, nil
	}
	horizon, err := p.Horizon(ctx)
	if errors.Is(err, stickers.ErrInfinite) {
		return proveInfinite(ctx, p, relation)
	}
	if err != nil {
		return Proof{}, err
	}
	bound := numeral.Exponential{Base: horizon.Base, Exponent: horizon.Exponent}
	beyond := label.Beyond{Horizon: bound, Sign: p.Search().FinalSign(), Occurs: p.Occurs(ctx)}
	why := beyond.WhyNone(p.Labels, p.Symbols(), fromStart)
	switch {
	case fromStart:
	case from.Len(bound.Base) > int64(bound.Exponent):
		why = phrase.New("%v, and that includes tape %v, where the search started", why, display.Brief(*from))
	default:
		why = phrase.New("%v, and the search was complete from tape %v up to that", why, display.Brief(*from))
	}
	return Proof{Reason: why, Bound: bound.String()}, ctx.Err()
}

// proveInfinite names the run of solutions that never ends.
func proveInfinite(ctx context.Context, p problem.Problem, relation stickers.Relation) (Proof, error) {
	var last stickers.Run
	for run, err := range p.Runs(ctx, stickers.Int(1)) {
		if err != nil {
			return Proof{}, err
		}
		last = run
	}
	why := phrase.New("every tape from %v on is a solution", display.Brief(last.First))
	if relation != stickers.Equal {
		return Proof{Reason: phrase.New("%v, and the search was complete up to that", why)}, nil
	}
	return Proof{Reason: why, Infinite: true}, nil
}

// ProveAfterTapeOne is for a search for the paper's a_= that found nothing. That search leaves tape 1 out.
func ProveAfterTapeOne(ctx context.Context, p problem.Problem) (Proof, error) {
	used, err := p.Count(ctx, stickers.Int(1))
	if err != nil {
		return Proof{}, err
	}
	supplied := new(big.Int).Add(p.Spare, big.NewInt(p.Pack))
	switch _, to := p.Range(); {
	case used.Big().Cmp(supplied) != 0 || to != nil && to.IsZero():
		return Prove(ctx, p, stickers.Equal)
	case to != nil:
		return Proof{Reason: phrase.New("tape 1 is the only solution up to %v", display.Brief(*to))}, nil
	}
	proof, err := Prove(ctx, p.Between(new(stickers.Int(2)), nil), stickers.Equal)
	proof.Reason = phrase.New("tape 1 is the only solution: %v", proof.Reason)
	return proof, err
}
