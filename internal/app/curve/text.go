package curve

import (
	"context"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// String returns the tape's text in a View.
func (t tape) String() string {
	switch {
	case t.anchor == nil:
		return spell(t.offset)
	case t.offset.Sign() == 0:
		return t.anchor.text
	case t.offset.Sign() < 0:
		return t.anchor.text + "-" + spell(t.offset.Neg())
	}
	return t.anchor.text + "+" + spell(t.offset)
}

func spell(n scaled.Number) string {
	if n.Log10() < 24 {
		return n.Big().String()
	}
	n = n.Trimmed()
	switch {
	case n.Zeros < 8:
		return n.Big().String()
	case n.Base == 10:
		return fmt.Sprintf("%ve%d", n.Digits, n.Zeros)
	}
	return fmt.Sprintf("%v*%d^%d", n.Digits, n.Base, n.Zeros)
}

var (
	scaledText   = lazy.Regexp(`^(\d+)(?:e|\*(\d+)\^)(\d{1,9})$`)
	answerText   = lazy.Regexp(`^(first|last|more_than|at_least)(?:([-+])([\de*^]+))?$`)
	anchoredText = lazy.Regexp(`^(first|last|)\((.+)\)(?:([-+])([\de*^]+))?$`)
)

// read reads a text of a View.
func (a *atlas) read(ctx context.Context, text string) (tape, error) {
	if parts := answerText().FindStringSubmatch(text); parts != nil {
		t, err := a.answer(ctx, parts[1])
		if err != nil {
			return t, err
		}
		return a.shifted(ctx, t, parts[2], parts[3])
	}
	if offset, isScaled := a.readScaled(text); isScaled {
		return tape{offset: offset}, nil
	}
	if parts := anchoredText().FindStringSubmatch(text); parts != nil && strings.Count(text, "(") <= nestedAnchors {
		t, err := a.readAnchored(ctx, parts[1], parts[2], parts[3], parts[4])
		if !refusal.IsInput(err) || strings.Contains(text, "st(") { // else it may be arithmetic, as in (1-2)+3
			return t, err
		}
	}
	return a.cache.typed.get(text, func() (tape, error) {
		x, err := request.ParseNumber(ctx, text, min(a.MaxDigits, countedDigits))
		if err != nil {
			return tape{}, err
		}
		return a.anchored(ctx, x, anchor{text: "(" + text + ")"})
	})
}

// readScaled reads what spell writes for a long number, without writing its zeros out.
func (a *atlas) readScaled(text string) (_ scaled.Number, isScaled bool) {
	const mostDigits = 200
	parts := scaledText().FindStringSubmatch(text)
	if parts == nil || len(parts[1]) > mostDigits {
		return scaled.Number{}, false
	}
	if a.sketch == nil || parts[2] != strconv.Itoa(a.base) && (parts[2] != "" || a.base != 10) {
		return scaled.Number{}, false
	}
	digits, _ := new(big.Int).SetString(parts[1], 10)
	zeros, _ := strconv.Atoi(parts[3])
	return scaled.Number{Digits: digits, Zeros: zeros, Base: a.base}, int64(zeros) <= a.MaxDigits
}

func (a *atlas) readAnchored(ctx context.Context, search, inner, sign, step string) (tape, error) {
	t, err := a.read(ctx, inner)
	switch {
	case err != nil:
	case search != "":
		t, err = a.searched(ctx, search, t)
	case t.anchor == nil || t.offset.Sign() != 0:
		t, err = a.pinned(ctx, t)
	}
	if err != nil {
		return t, err
	}
	return a.shifted(ctx, t, sign, step)
}

// shifted adds the offset with a sign and a text to a tape, if there is one.
func (a *atlas) shifted(ctx context.Context, t tape, sign, step string) (tape, error) {
	if step == "" {
		return t, nil
	}
	offset, err := a.read(ctx, step)
	if err != nil {
		return t, err
	}
	if offset.anchor != nil && offset.anchor.sketch != nil {
		return t, refusal.Input("the offset %s has too many digits: round it", refusal.Quote(step))
	}
	if sign == "-" {
		t.offset = t.offset.Minus(offset.value())
	} else {
		t.offset = t.offset.Plus(offset.value())
	}
	if t.value().Sign() < 0 {
		return t, refusal.Input("there are no negative tapes: use 1 or more")
	}
	return t, nil
}

// answer returns the tape for the name of an answer.
func (a *atlas) answer(ctx context.Context, word string) (tape, error) {
	story, err := a.story(ctx)
	x := map[string]stickers.Number{
		"first": story.First, "last": story.Last, "more_than": story.MoreThan, "at_least": story.AtLeast,
	}[word]
	if err != nil {
		return tape{}, err
	}
	if x.IsZero() {
		return tape{}, refusal.Input("there is no such tape as %s: start from the whole curve", word)
	}
	return a.cache.tapes.get(word, func() (tape, error) {
		return a.anchored(ctx, x, anchor{text: word, solution: word == "first" || word == "last", crossing: true})
	})
}
