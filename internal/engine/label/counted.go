package label

import (
	"context"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// counted gives a kind's stickers the options that say how they are counted.
type counted struct {
	Kind
	noOverlap, once, without bool
	weights                  weights
}

func newCounted(o *Options, kind Kind) (Kind, error) {
	if o.Once && o.Without {
		return nil, refusal.Input("a label counts once either if it holds the sticker or if it does not: choose one")
	}
	w, err := readWeights(o, kind)
	return counted{withSets{kind}, o.NoOverlap, o.Once, o.Without, w}, err
}

func (k counted) Read(text string) (Sticker, error) {
	s, err := k.Kind.Read(text)
	s.NoOverlap, s.Scoring = k.noOverlap, Scoring{Once: k.once, Without: k.without, Weight: k.weights.rest}
	if err != nil || k.weights.own == nil {
		return s, err
	}
	if !s.AnyOf && len(s.Symbols) > 1 {
		return s, refusal.Input("sticker %s has several %ss, and these weights are for single ones: "+
			"give one number as the weight, or make the sticker a set, with / between them",
			refusal.Quote(text), k.Symbol())
	}
	members := s.Symbols
	if members == nil {
		members = symbolsOf(k.Kind)
	}
	s.Weight = k.weights.of(members[0])
	for _, member := range members {
		if weight := k.weights.of(member); weight != s.Weight {
			s.Weight, s.BySymbol = max(s.Weight, weight), k.weights.of
		}
	}
	return s, nil
}

func (k counted) Counter(s Sticker) count.Counter { return s.counter(k.Kind.Counter(s)) }

// GreaterDigitsAreRarer is known only of occurrences that all weigh the same.
func (k counted) GreaterDigitsAreRarer() bool {
	return !k.once && !k.without && k.weights.own == nil && k.Kind.GreaterDigitsAreRarer()
}

// Occurs reports whether any label holds a sticker.
func Occurs(ctx context.Context, kind Kind, s Sticker) (bool, error) {
	end := kind.End()
	if end == nil {
		return true, nil
	}
	s.Scoring = plainScoring
	total, err := kind.Counter(s).Count(ctx, end.Tape().Previous())
	return !total.IsZero(), err
}
