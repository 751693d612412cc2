package request

import (
	"context"
	"fmt"
	"math/big"

	"github.com/labelseq/stickers"
)

// A Proof says why a search missed nothing. It claims nothing of tapes that the search left out.
type Proof struct {
	Reason string `json:"reason,omitempty"`
	Bound  string `json:"bound,omitempty"` // a power, from which on there is no solution
}

// outcomes says what a tape would do if used and supplied stood in a relation there.
var outcomes = map[stickers.Relation]string{
	stickers.Equal:    "is a solution",
	stickers.MoreThan: "has more used than supplied",
	stickers.AtLeast:  "has as many used as supplied",
}

// Proof is for a search of the problem's tapes. If they end, it must have found none in the relation.
func (p Problem) Proof(ctx context.Context, relation stickers.Relation) (Proof, error) {
	from, to := p.from, p.to
	fromStart := from == nil || from.Cmp(stickers.Int(1)) <= 0
	switch {
	case to != nil && fromStart:
		return Proof{Reason: fmt.Sprintf("no tape up to %s %s", Brief(*to), outcomes[relation])}, nil
	case to != nil:
		return Proof{Reason: fmt.Sprintf("no tape from %s to %s %s", Brief(*from), Brief(*to), outcomes[relation])}, nil
	}
	horizon, err := p.Horizon(ctx)
	if err != nil {
		return Proof{}, err
	}
	proof := Proof{horizon.Reason, fmt.Sprintf("%d^%d", horizon.Base, horizon.Exponent)}
	if fromStart {
		return proof, nil
	}
	if from.Len(horizon.Base) > int64(horizon.Exponent) {
		proof.Reason += fmt.Sprintf(", and that includes tape %s, where the search started", Brief(*from))
	} else {
		proof.Reason += fmt.Sprintf(", and the search was complete from tape %s up to that", Brief(*from))
	}
	return proof, nil
}

// ProofAfterTapeOne is for a search for the paper's a_= that found nothing. That search leaves tape 1 out.
func (p Problem) ProofAfterTapeOne(ctx context.Context) (Proof, error) {
	used, err := p.Count(ctx, stickers.Int(1))
	if err != nil {
		return Proof{}, err
	}
	supplied := new(big.Int).Add(p.Spare, big.NewInt(p.Pack))
	switch {
	case used.Big().Cmp(supplied) != 0 || p.to != nil && p.to.IsZero():
		return p.Proof(ctx, stickers.Equal)
	case p.to != nil:
		return Proof{Reason: "tape 1 is the only solution up to " + Brief(*p.to)}, nil
	}
	proof, err := p.Between(new(stickers.Int(2)), nil).Proof(ctx, stickers.Equal)
	proof.Reason = "tape 1 is the only solution: " + proof.Reason
	return proof, err
}
