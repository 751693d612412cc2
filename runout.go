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
// It returns [ErrNone] if none ever runs out.
func RunOut(ctx context.Context, pack []int64, options ...Option) (tapes Number, short []string, err error) {
	alphabet, err := Alphabet(options...)
	if err != nil {
		return tapes, nil, err
	}
	if len(pack) != len(alphabet) {
		return tapes, nil, public(refusal.Input("the pack has %d counts, but there are %d kinds of sticker, "+
			"from %s to %s: give one count for each", len(pack), len(alphabet), alphabet[0], alphabet[len(alphabet)-1]))
	}
	piles := make([]Pile, len(pack))
	for i, sticker := range alphabet {
		piles[i] = Pile{Sticker: sticker, Pack: pack[i]}
	}
	return RunOutOf(ctx, piles, options...)
}

// A Pile is the supply of one sticker, or of a set such as "6/9" whose members can stand in for each other.
type Pile struct {
	Sticker string
	Pack    int64    // comes with each tape
	Stock   *big.Int // is in hand at the start; nil is 0
}

// RunOutOf is [RunOut] for piles. A sticker that is in no pile never runs out,
// and a [Spare] adds to a pile's stock once for each of its members.
func RunOutOf(ctx context.Context, piles []Pile, options ...Option) (tapes Number, short []string, err error) {
	problems, err := problemsOf(piles, options)
	if err != nil {
		return tapes, nil, public(err)
	}
	// The scarcest come first, so that their answer bounds the search for the plentiful.
	var race race
	for done, p := range slices.SortedStableFunc(slices.Values(problems), bySupply) {
		if err := race.enter(progress.With(ctx, nil), p); err != nil {
			return tapes, nil, err
		}
		if err := progress.Report(ctx, int64(done), int64(len(piles))); err != nil {
			return tapes, nil, err
		}
	}
	if race.stop.IsZero() {
		return tapes, nil, ErrNone
	}
	for _, p := range problems {
		if race.short[p] {
			short = append(short, p.Sticker())
		}
	}
	return race.stop.Sub(tapeOne), short, nil
}

func problemsOf(piles []Pile, options []Option) ([]*Problem, error) {
	common, labels, err := settle(options)
	if err != nil {
		return nil, err
	}
	if len(piles) == 0 {
		return nil, refusal.Input("there is no pile to run out: give at least one")
	}
	problems := make([]*Problem, len(piles))
	for i, pile := range piles {
		sticker, err := labels.Read(pile.Sticker)
		if err != nil {
			return nil, err
		}
		own := common
		own.Pack, own.Spare = pile.Pack, big.NewInt(int64(len(label.Members(labels, sticker))))
		own.Spare.Mul(own.Spare, common.Spare).Add(own.Spare, copyOf(pile.Stock))
		if err := own.Check(); err != nil {
			return nil, err
		}
		problems[i], err = newProblem(pile.Sticker, own, labels)
		if err != nil {
			return nil, err
		}
	}
	return problems, nil
}

// bySupply puts the smaller pack for each member first, and then the smaller stock.
func bySupply(p, q *Problem) int {
	share := func(p *Problem) int64 { return p.options.Pack / int64(len(label.Members(p.labels, p.sticker))) }
	return cmp.Or(cmp.Compare(share(p), share(q)), p.options.Spare.Cmp(q.options.Spare))
}

// A race finds which piles run short first.
type race struct {
	stop    Number            // the first tape that cannot be labelled, so far; 0 for none
	short   map[*Problem]bool // the piles that are short there
	lasting []*Problem        // some that are not short up to there
}

func (r *race) enter(ctx context.Context, p *Problem) error {
	bounded := p
	if !r.stop.IsZero() {
		if p.suppliesEverySymbol(r.stop) || slices.ContainsFunc(r.lasting, p.outlasts) {
			return nil
		}
		bounded = p.To(r.stop)
	}
	first, err := bounded.First(ctx, MoreThan)
	switch {
	case errors.Is(err, ErrNone):
		r.lasting = append(r.lasting, p)
	case err != nil:
		return err
	case first.Cmp(r.stop) == 0:
		r.short[p] = true
	default:
		r.stop, r.short = first, map[*Problem]bool{p: true}
	}
	return nil
}

// outlasts reports whether p is sure to last as long as other, as a greater digit with no smaller supply.
func (p *Problem) outlasts(other *Problem) bool {
	own, others := p.sticker.Symbols, other.sticker.Symbols
	isGreater := len(own) == 1 && len(others) == 1 && own[0] >= others[0] && others[0] > 0
	hasAsMany := p.options.Pack >= other.options.Pack && p.options.Spare.Cmp(other.options.Spare) >= 0
	return isGreater && hasAsMany && p.labels.GreaterDigitsAreRarer()
}

// suppliesEverySymbol reports whether each tape up to last brings enough for
// every symbol of its label, after any debt is paid.
func (p *Problem) suppliesEverySymbol(last Number) bool {
	supply := big.NewInt(p.options.Pack)
	if p.options.Spare.Sign() < 0 {
		supply.Add(supply, p.options.Spare)
	}
	most := big.NewInt(p.labels.Longest(last.value()))
	return supply.Cmp(most.Mul(most, big.NewInt(p.sticker.Weight))) >= 0
}
