package answer

import (
	"context"
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/phrase"
)

// A Glimpse is what the top of the search tells of a problem, at once.
type Glimpse struct {
	MoreThan, AtLeast stickers.Leading
	ComesOutEven      bool          // that is proved
	Steps             phrase.Phrase // how many the whole search takes
}

// glimpsedDigits fit a line.
const glimpsedDigits = 20

// TakeGlimpse returns nil if the whole search is within its limits and has at most
// so many digits, or if the top of the search tells nothing.
func TakeGlimpse(ctx context.Context, p problem.Problem, base int, quickDigits int64) (g *Glimpse, err error) {
	search := p.Search()
	withTop, offered := search.(label.TopSearch)
	if !offered {
		return nil, nil
	}
	top := withTop.Top()
	if (top == nil || search.Size(0).Digits <= quickDigits) && p.CheckAtOnce() == nil {
		return nil, nil
	}
	options := p.Options
	options.MaxDigits = min(options.MaxDigits, quickDigits) // should the top not decide
	quick, err := options.Problem(p.Sticker())
	if err != nil {
		return nil, err
	}
	g = &Glimpse{Steps: phrase.New("%v", limit.Rough(withTop.Length()))}
	g.MoreThan, err = quick.Leading(ctx, stickers.MoreThan, glimpsedDigits, base)
	if err == nil {
		g.AtLeast, err = quick.Leading(ctx, stickers.AtLeast, glimpsedDigits, base)
	}
	if errors.Is(err, stickers.ErrLimit) {
		return nil, nil
	}
	if err == nil && top != nil && p.Pack == 1 && !g.StartsAtOnce() {
		var own stickers.Leading
		own, err = quick.Leading(ctx, stickers.MoreThan, 1, p.Base)
		g.ComesOutEven = top.IsEverBelow(own.Length.Big()) // and with a pack of 1, no fall jumps over zero
	}
	return g, err
}

// StartsAtOnce reports whether tape 1 already uses up its supply.
func (g *Glimpse) StartsAtOnce() bool { return g.AtLeast.Length.Cmp(stickers.Int(1)) == 0 }

// TellShortage says when the stickers first run short. Its number is the first digits of MoreThan.
func (g *Glimpse) TellShortage() Sentence {
	return Sentence{Before: "The stickers first run short at tape ", Number: &g.MoreThan.Digits, After: "."}
}

// TellFirst says what is known of the first solution, which is no earlier than AtLeast.
func (g *Glimpse) TellFirst() Sentence {
	switch {
	case g.StartsAtOnce():
		return Sentence{Before: "Where they come out even, if they do, is ", Word: "not known", After: "."}
	case g.ComesOutEven:
		return Sentence{Before: "The stickers do come out even, but not before tape ", Number: &g.AtLeast.Digits,
			After: "."}
	}
	return Sentence{Before: "If the stickers ever come out even, it is not before tape ", Number: &g.AtLeast.Digits,
		After: "."}
}

// TellCost says what the whole search would take.
func (g *Glimpse) TellCost() phrase.Phrase {
	return phrase.New("To find where they come out even takes a long division of about %v steps.", g.Steps)
}
