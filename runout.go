package stickers

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Alphabet returns the stickers of one symbol that a pack can hold: the digits
// from 0 up, only 1 in unary, or a to z and then the language's other letters.
func Alphabet(options ...Option) ([]string, error) {
	r, err := newRules(options)
	if err != nil {
		return nil, err
	}
	return r.alphabet(), nil
}

func (r rules) alphabet() (stickers []string) {
	switch {
	case r.language != nil:
		for _, letter := range r.language.Alphabet() {
			stickers = append(stickers, string(letter))
		}
	case r.base == 1:
		stickers = []string{"1"}
	default:
		for digit := range r.base {
			stickers = append(stickers, numeral.Style{Base: r.base}.Spell([]numeral.Digit{numeral.Digit(digit)}))
		}
	}
	return stickers
}

// RunOut returns how many tapes get a label before a sticker runs out, and which
// stickers the next label is short of. The pack has a count for each sticker of
// the [Alphabet], and replaces [Pack]; a [Spare] applies to each sticker.
// It returns [ErrNone] if the names of a language end first.
func RunOut(ctx context.Context, pack []int64, options ...Option) (tapes Number, short []string, err error) {
	r, err := newRules(options)
	if err != nil {
		return tapes, nil, err
	}
	alphabet := r.alphabet()
	if len(pack) != len(alphabet) {
		return tapes, nil, refusal.Input("the pack has %d counts, but there are %d kinds of sticker, from %s to %s: give one count for each",
			len(pack), len(alphabet), alphabet[0], alphabet[len(alphabet)-1])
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
		if r, err = newRules(append(slices.Clip(options), Pack(pack[i]))); err != nil {
			return tapes, nil, err
		}
		if i > outlasts || !stop.IsZero() && r.suppliesEveryDigit(stop) {
			continue
		}
		first, err := r.firstShort(ctx, alphabet[i])
		if err == nil {
			err = progress.Report(ctx, int64(done), int64(len(order)))
		}
		switch {
		case errors.Is(err, ErrNone):
		case err != nil:
			return tapes, nil, err
		case stop.IsZero() || first.Cmp(stop) < 0:
			stop, shortAt = first, []int{i}
		case first.Cmp(stop) == 0:
			shortAt = append(shortAt, i)
		case i > 0 && r.language == nil:
			outlasts = i
		}
	}
	if stop.IsZero() {
		return tapes, nil, ErrNone
	}
	for _, i := range slices.Sorted(slices.Values(shortAt)) {
		short = append(short, alphabet[i])
	}
	return Number(stop.inner().Previous()), short, nil
}

func (r rules) firstShort(ctx context.Context, sticker string) (Number, error) {
	p, err := r.problem(sticker)
	if err != nil {
		return Number{}, err
	}
	return p.First(progress.With(ctx, nil), MoreThan)
}

// suppliesEveryDigit reports whether each tape up to last brings a sticker for
// every digit of its label, after any debt is paid.
func (r rules) suppliesEveryDigit(last Number) bool {
	if r.language != nil || r.base == 1 {
		return false
	}
	supply := big.NewInt(r.supply.Pack)
	if r.supply.Spare.Sign() < 0 {
		supply.Add(supply, r.supply.Spare)
	}
	return supply.Cmp(big.NewInt(int64(last.inner().LenAbout(r.base)))) >= 0
}
