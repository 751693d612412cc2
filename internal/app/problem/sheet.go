package problem

import (
	"math/big"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Sheet is the supply of every kind of sticker: what each tape brings, and what is in hand at the start.
type Sheet struct {
	Options
	Pack, Stock *Counts // Stock is nil if there is none
}

// NewSheet returns a sheet. Without a pack, it has the options' own for each sticker.
func (o Options) NewSheet(pack, stock *Counts) Sheet {
	if pack == nil {
		pack = &Counts{each: slices.Repeat([]*big.Int{big.NewInt(o.Pack)}, len(o.Labels.Alphabet()))}
	}
	return Sheet{o, pack, stock}
}

// Notes say how the pack and the stock were read, where that was in doubt.
func (s Sheet) Notes() (notes []string) {
	for _, counts := range []*Counts{s.Pack, s.Stock} {
		if counts != nil && counts.Note != "" {
			notes = append(notes, counts.Note)
		}
	}
	if s.weightsNote != "" {
		notes = append(notes, s.weightsNote)
	}
	return notes
}

// Piles puts each sticker in a pile of its own, unless a set pools it. A pool takes over what its members have.
func (s Sheet) Piles() ([]stickers.Pile, error) {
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
			return nil, refusal.Limit("the pack for %s is too large", p.name).
				Advise("use at most %d", int64(limit.Pack))
		}
		piles = append(piles, stickers.Pile{Sticker: p.name, Pack: pack.Int64(), Stock: stock.total(p.members)})
	}
	return piles, nil
}

// Size estimates the hardest search of a runout.
func (s Sheet) Size() label.Size {
	piles, _ := s.Piles() // a sheet without meaning brings nothing
	s.Options.Pack = 0
	for _, pile := range piles {
		s.Options.Pack = max(s.Options.Pack, pile.Pack)
	}
	rarest, _ := s.Labels.Read(s.Labels.Alphabet()[0])
	rarest.AnyOf, rarest.Weight = true, 1 // a set needs tables, and no weight needs larger ones
	return s.Labels.Search(rarest, s.Supply()).Size(0)
}

// PackOfEach returns the pack of each sticker, or nil where that is a set's.
func (s Sheet) PackOfEach() []*int64 {
	pack := make([]*int64, len(s.Pack.each))
	for i, count := range s.Pack.each {
		if count != nil {
			pack[i] = new(count.Int64())
		}
	}
	return pack
}

// IsPlain reports whether the sheet has neither a stock nor a set.
func (s Sheet) IsPlain() bool { return s.Stock == nil && len(s.Pack.pools) == 0 }
