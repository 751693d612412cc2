package stickers

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Alphabet returns the stickers of one symbol that a pack can hold: the digits
// from 0 up, only 1 in unary, or a to z and then the language's other letters.
func Alphabet(options ...Option) ([]string, error) {
	_, labels, err := settle(options)
	if err != nil {
		return nil, public(err)
	}
	return labels.Alphabet(), nil
}

// RunOut returns how many tapes get a label before a sticker runs out, and which
// stickers the next label is short of. The pack has a count for each sticker of
// the [Alphabet], and replaces [Pack]; a [Spare] applies to each sticker.
// It returns [ErrNone] if the names of a language end first.
func RunOut(ctx context.Context, pack []int64, options ...Option) (tapes Number, short []string, err error) {
	settled, labels, err := settle(options)
	if err != nil {
		return tapes, nil, public(err)
	}
	alphabet := labels.Alphabet()
	if len(pack) != len(alphabet) {
		return tapes, nil, public(refusal.Input("the pack has %d counts, but there are %d kinds of sticker, from %s to %s: "+
			"give one count for each", len(pack), len(alphabet), alphabet[0], alphabet[len(alphabet)-1]))
	}
	// The scarcest come first, so that their answer can rule out the plentiful.
	order := make([]int, len(pack))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(pack[i], pack[j]) })

	var stop Number // the first tape that cannot be labelled, so far
	var shortAt []int
	// A smaller non-zero digit is used at least as often as a greater. So once
	// one outlasts stop, all greater ones do, as they have packs at least as large.
	outlasts := len(pack)
	for done, i := range order {
		settled.Pack = pack[i]
		if err := settled.check(); err != nil {
			return tapes, nil, public(err)
		}
		if i > outlasts || !stop.IsZero() && suppliesEverySymbol(settled, labels, stop) {
			continue
		}
		first, err := firstShort(ctx, alphabet[i], settled, labels)
		if err == nil {
			err = progress.Report(ctx, int64(done), int64(len(order)))
		}
		switch {
		case errors.Is(err, ErrNone):
		case err != nil:
			return tapes, nil, public(err)
		case stop.IsZero() || first.Cmp(stop) < 0:
			stop, shortAt = first, []int{i}
		case first.Cmp(stop) == 0:
			shortAt = append(shortAt, i)
		case i > 0 && labels.Series().Descending:
			outlasts = i
		}
	}
	if stop.IsZero() {
		return tapes, nil, ErrNone
	}
	for _, i := range slices.Sorted(slices.Values(shortAt)) {
		short = append(short, alphabet[i])
	}
	return stop.Sub(tapeOne), short, nil
}

func firstShort(ctx context.Context, sticker string, options Options, labels label.Kind) (Number, error) {
	p, err := newProblem(sticker, options, labels)
	if err != nil {
		return Number{}, err
	}
	return p.First(progress.With(ctx, nil), MoreThan)
}

// suppliesEverySymbol reports whether each tape up to last brings a sticker for
// every symbol of its label, after any debt is paid.
func suppliesEverySymbol(options Options, labels label.Kind, last Number) bool {
	supply := big.NewInt(options.Pack)
	if options.Spare.Sign() < 0 {
		supply.Add(supply, options.Spare)
	}
	return supply.Cmp(big.NewInt(labels.Longest(last.value))) >= 0
}
