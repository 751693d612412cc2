package navigate

import (
	"cmp"
	"context"
	"math/big"
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// nestedAnchors is how many searches a text may ask for.
const nestedAnchors = 100

var (
	scaledText   = lazy.Regexp(`^(\d+)(?:e|\*(\d+)\^)(\d{1,9})$`)
	answerText   = lazy.Regexp(`^(first|last|more_than|at_least)(?:([-+])([\de*^]+))?$`)
	anchoredText = lazy.Regexp(`^(first|last|)\((.+)\)(?:([-+])([\de*^]+))?$`)
)

// Read reads a text of a View.
func (n *Navigator) Read(ctx context.Context, text string) (curve.Tape, error) {
	if parts := answerText().FindStringSubmatch(text); parts != nil {
		t, err := n.answer(ctx, parts[1])
		if err != nil {
			return t, err
		}
		return n.shifted(ctx, t, parts[2], parts[3])
	}
	if offset, isScaled := n.readScaled(text); isScaled {
		return curve.Tape{Offset: offset}, nil
	}
	if parts := anchoredText().FindStringSubmatch(text); parts != nil && strings.Count(text, "(") <= nestedAnchors {
		t, err := n.readAnchored(ctx, parts[1], parts[2], parts[3], parts[4])
		if !refusal.IsInput(err) || strings.Contains(text, "st(") { // else it may be arithmetic, as in (1-2)+3
			return t, err
		}
	}
	return n.typed.Get(text, func() (curve.Tape, error) {
		x, err := problem.ParseNumber(ctx, text, min(n.MaxDigits, curve.CountedDigits))
		if err != nil {
			return curve.Tape{}, err
		}
		return n.Anchored(ctx, x, curve.Anchor{Text: "(" + text + ")"})
	})
}

// readScaled reads what a Tape writes for a long number, without writing its zeros out.
func (n *Navigator) readScaled(text string) (_ scaled.Number, isScaled bool) {
	const mostDigits = 200
	parts := scaledText().FindStringSubmatch(text)
	if parts == nil || len(parts[1]) > mostDigits {
		return scaled.Number{}, false
	}
	base := n.Int(0).Base
	if cmp.Or(parts[2], "10") != strconv.Itoa(base) {
		return scaled.Number{}, false
	}
	digits, _ := new(big.Int).SetString(parts[1], 10)
	zeros, _ := strconv.Atoi(parts[3])
	x := scaled.Number{Digits: digits, Zeros: zeros, Base: base}
	return x, (x.IsShort() || n.IsLong(x)) && int64(zeros) <= n.MaxDigits
}

func (n *Navigator) readAnchored(ctx context.Context, search, inner, sign, step string) (curve.Tape, error) {
	t, err := n.Read(ctx, inner)
	switch {
	case err != nil:
	case search != "":
		t, err = n.searched(ctx, search, t)
	case t.Anchor == nil || t.Offset.Sign() != 0:
		t, err = n.Pinned(ctx, t)
	}
	if err != nil {
		return t, err
	}
	return n.shifted(ctx, t, sign, step)
}

// shifted adds the offset with a sign and a text to a tape, if there is one.
func (n *Navigator) shifted(ctx context.Context, t curve.Tape, sign, step string) (curve.Tape, error) {
	if step == "" {
		return t, nil
	}
	offset, err := n.Read(ctx, step)
	if err != nil {
		return t, err
	}
	if offset.Anchor.IsLong() {
		return t, refusal.Input("the offset %s has too many digits: round it", refusal.Quote(step))
	}
	if sign == "-" {
		t.Offset = t.Offset.Minus(offset.Value())
	} else {
		t.Offset = t.Offset.Plus(offset.Value())
	}
	if t.Value().Sign() < 0 {
		return t, refusal.Input("there are no negative tapes: use 1 or more")
	}
	return t, nil
}

// answer returns the tape for the name of an answer.
func (n *Navigator) answer(ctx context.Context, word string) (curve.Tape, error) {
	story, err := n.Story(ctx)
	x := map[string]stickers.Number{
		"first": story.First, "last": story.Last, "more_than": story.MoreThan, "at_least": story.AtLeast,
	}[word]
	if err != nil {
		return curve.Tape{}, err
	}
	if x.IsZero() {
		return curve.Tape{}, refusal.Input("there is no such tape as %s: start from the whole curve", word)
	}
	return n.tapes.Get(word, func() (curve.Tape, error) {
		isSolution := word == "first" || word == "last"
		return n.Anchored(ctx, x, curve.Anchor{Text: word, IsSolution: isSolution, IsCrossing: true})
	})
}
