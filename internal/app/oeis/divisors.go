package oeis

import (
	"cmp"
	"context"
	"maps"
	"math/big"
	"slices"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/cores"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// The sequences of the x that divide a digit sum. Each is the solutions for every pack, merged in order.

// Whether a sum of digits includes those of x itself.
const upToX, belowX = 0, 1

func divisors(id string, base int, leftOut, most int64, name string) *Sequence {
	open := func(ctx context.Context) Terms {
		d := &divisorSearch{base: base, leftOut: leftOut, packs: map[int64]*stickers.Problem{}}
		if leftOut == belowX { // an empty sum
			d.terms = append(d.terms, stickers.Int(1))
		}
		return func(n int64) (number, bool, error) {
			for int64(len(d.terms)) < n {
				if err := d.addLength(progress.With(ctx, nil)); err != nil {
					return number{}, false, err
				}
			}
			return d.terms[n-1], true, nil
		}
	}
	return &Sequence{ID: id, Offset: 1, Name: name, Default: most, Most: most, open: open}
}

// A divisorSearch goes through the last tapes of the sums, one length at a time.
type divisorSearch struct {
	base, length int
	leftOut      int64
	packs        map[int64]*stickers.Problem // those that can matter at this length, with their tables
	terms        []number
}

// packsAt returns bounds on the mean digit sum up to a tape of a length. "Digit sums" in docs/proofs.md has the proof.
func packsAt(base, length int) (least, most int64) {
	b, l := int64(base), int64(length)
	return max(1, (4*(l-1)*(b-1)*(b-1)-b*b+8*(b-1)-1)/(8*(b-1))), (l*(b-1) + b - 1) / 2
}

func (d *divisorSearch) addLength(ctx context.Context) error {
	d.length++
	least, most := packsAt(d.base, d.length)
	maps.DeleteFunc(d.packs, func(pack int64, _ *stickers.Problem) bool { return pack < least })
	for pack := least; pack <= most; pack++ {
		if d.packs[pack] == nil { // f(x) = pack·(x + leftOut)
			d.packs[pack], _ = stickers.New(".", stickers.Base(d.base), stickers.Weights("value"),
				stickers.Pack(pack), stickers.Spare(big.NewInt(pack*d.leftOut))) // all of it has a meaning
		}
	}
	first := stickers.FromBig(numeral.Power(d.base, d.length-1))
	last := stickers.FromBig(numeral.Power(d.base, d.length)).Sub(stickers.Int(1))
	found, errs := make([][]number, most-least+1), make([]error, most-least+1)
	cores.Each(len(found), func(i int) {
		for x, err := range d.packs[least+int64(i)].To(last).Solutions(ctx, first) {
			found[i], errs[i] = append(found[i], x.Add(stickers.Int(uint64(d.leftOut)))), err
		}
	})
	if err := cmp.Or(errs...); err != nil {
		return err
	}
	d.terms = append(d.terms, slices.SortedFunc(slices.Values(slices.Concat(found...)), number.Cmp)...)
	return nil
}
