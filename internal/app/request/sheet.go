package request

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Sheet is the supply of every kind of sticker: what each tape brings, and what is in hand at the start.
type Sheet struct {
	Rules
	Pack, Stock *Counts // Stock is nil if there is none
}

// NewSheet returns a sheet. Without a pack, it has the rules' own for each sticker.
func (r Rules) NewSheet(pack, stock *Counts) Sheet {
	if pack == nil {
		pack = &Counts{each: slices.Repeat([]*big.Int{big.NewInt(r.Pack)}, len(r.Labels.Alphabet()))}
	}
	return Sheet{r, pack, stock}
}

// Notes say how the pack and the stock were read, where that was in doubt.
func (s Sheet) Notes() (notes []string) {
	for _, counts := range []*Counts{s.Pack, s.Stock} {
		if counts != nil && counts.Note != "" {
			notes = append(notes, counts.Note)
		}
	}
	return notes
}

// piles puts each sticker in a pile of its own, unless a set pools it. A pool takes over what its members have.
func (s Sheet) piles() ([]stickers.Pile, error) {
	alphabet, stock := s.Labels.Alphabet(), s.Stock
	if stock == nil {
		stock = new(Counts)
	}
	poolOf := map[int]pool{}
	for _, p := range slices.Concat(s.Pack.pools, stock.pools) {
		for _, member := range p.members {
			if other, pooled := poolOf[member]; pooled && !slices.Equal(other.members, p.members) {
				return nil, refusal.Input("the sets %s and %s share a sticker: "+
					"pool the same ones in the pack and the stock",
					other.name, p.name)
			}
			poolOf[member] = p
		}
	}
	var piles []stickers.Pile
	for i, sticker := range alphabet {
		p, pooled := poolOf[i]
		if !pooled {
			p = pool{name: sticker, members: []int{i}}
		}
		if p.members[0] != i {
			continue
		}
		pack := s.Pack.total(p.members)
		if pack.Cmp(big.NewInt(limit.Pack)) > 0 {
			return nil, refusal.Limit("the pack for %s is too large: use at most %d", p.name, int64(limit.Pack))
		}
		piles = append(piles, stickers.Pile{Sticker: p.name, Pack: pack.Int64(), Stock: stock.total(p.members)})
	}
	return piles, nil
}

// A Runout is how far a sheet lasts.
type Runout struct {
	Supplies
	Tapes stickers.Number
	Short []string // empty if the labels end first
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
func (s Sheet) RunOut(ctx context.Context) (r Runout, err error) {
	piles, err := s.piles()
	if err != nil {
		return r, err
	}
	r.Pack = make([]*int64, len(s.Pack.each))
	for i, count := range s.Pack.each {
		if count != nil {
			r.Pack[i] = new(count.Int64())
		}
	}
	for i := 0; i < len(piles) && (s.Stock != nil || len(s.Pack.pools) > 0); i++ {
		r.Piles = append(r.Piles, PileJSON{piles[i].Sticker, piles[i].Pack, piles[i].Stock.String()})
	}
	r.Tapes, r.Short, err = stickers.RunOutOf(ctx, piles, s.Option())
	if errors.Is(err, stickers.ErrNone) {
		end := s.Labels.End()
		r.Short, err = []string{}, nil
		r.Proof = Proof{"no sticker runs out, and the " + end.Labels + " " + end.Phrase(), end.Power.String()}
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
	return "stickers " + Shorten(JoinList(names, " and "), 300) + " run out"
}

// JoinList returns "a, b and c".
func JoinList(items []string, conjunction string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + conjunction + items[last]
	}
	return strings.Join(items, "")
}
