package answer

import (
	"context"
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/phrase"
)

// A Runout is how far a sheet lasts.
type Runout struct {
	Supplies
	Tapes stickers.Number
	Short []string // empty if none ever runs out
	Proof          // of that
}

// Supplies is a sheet in JSON.
type Supplies struct {
	Pack  []*int64   `json:"pack"`            // null for a sticker whose count is that of a set
	Piles []PileJSON `json:"piles,omitempty"` // if there is a stock or a set
}

// A PileJSON is the whole supply of one sticker or set.
type PileJSON struct {
	Sticker string `json:"sticker"`
	Pack    int64  `json:"pack"`
	Stock   string `json:"stock"`
}

// RunOut finds how many tapes get a label.
func RunOut(ctx context.Context, s problem.Sheet) (r Runout, err error) {
	piles, err := s.Piles()
	if err != nil {
		return r, err
	}
	r.Pack = s.PackOfEach()
	for i := 0; i < len(piles) && !s.IsPlain(); i++ {
		r.Piles = append(r.Piles, PileJSON{piles[i].Sticker, piles[i].Pack, piles[i].Stock.String()})
	}
	r.Tapes, r.Short, err = stickers.RunOutOf(ctx, piles, s.ForLibrary())
	if errors.Is(err, stickers.ErrNone) {
		r.Short, r.Reason, err = []string{}, phrase.New("no sticker ever runs out"), nil
		if end := s.Labels.End(); end != nil {
			r.Proof = Proof{Reason: phrase.New("no sticker runs out, and the %v", end.Phrase()),
				Bound: end.Power.String()}
		}
	}
	return r, err
}

// Which returns "sticker 1 runs out", or "stickers t and w run out".
func (r Runout) Which() string {
	names := make([]string, len(r.Short))
	for i, sticker := range r.Short {
		names[i] = label.Name(sticker)
	}
	if len(names) == 1 {
		return "sticker " + names[0] + " runs out"
	}
	return "stickers " + display.Shorten(phrase.Join(names, " and ").String(), 300) + " run out"
}
