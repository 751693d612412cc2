package sketch

import (
	"context"
	"math/big"
	"slices"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/scaled"
)

// Tape returns the origin plus an offset, without bringing its digits into memory. That must be positive.
func (s *Sketch) Tape(offset scaled.Number) numeral.Number {
	digits, kept := s.origin.digits, int64(offset.Zeros)
	head := numeral.FromBig(offset.Digits)
	if length := digits.Len() - kept; length > 0 {
		own := numeral.FromSource(joined{head: digits, split: length}, s.base)
		if offset.Sign() < 0 {
			head = own.Minus(head)
		} else {
			head = own.Plus(offset.Digits)
		}
	}
	lead := head.Reader(s.base)
	return numeral.FromSource(joined{lead, padded{digits, kept - digits.Len()}, lead.Len(), kept}, s.base)
}

// Packs returns the stickers that come with the tapes up to the origin. It holds all their digits.
func (s *Sketch) Packs() numeral.Number {
	packs := numeral.Sum{Base: s.base}
	packs.Add(read(s.origin.digits, 0, s.origin.digits.Len()), big.NewInt(s.pack), 0)
	return packs.Number()
}

// Offset returns x less the origin. If that has more than about scaled.KeptDigits, the last of them may be off by 1.
func (s *Sketch) Offset(ctx context.Context, x numeral.Number) (scaled.Number, error) {
	digits := x.Reader(s.base)
	length := max(digits.Len(), s.origin.digits.Len())
	minuend := padded{digits, length - digits.Len()}
	subtrahend := padded{s.origin.digits, length - s.origin.digits.Len()}

	// As long as the difference so far is −1, 0 or 1, later digits can cancel it.
	start, lead := int64(0), int64(0)
	upper, lower := make([]numeral.Digit, min(length, stride)), make([]numeral.Digit, min(length, stride))
	for size := int64(64); start < length && lead*lead <= 1 && ctx.Err() == nil; size = min(4*size, stride) {
		size = min(size, length-start)
		minuend.Read(upper[:size], start)
		subtrahend.Read(lower[:size], start)
		if lead == 0 && slices.Equal(upper[:size], lower[:size]) {
			start += size
			continue
		}
		for i := int64(0); i < size && lead*lead <= 1; i++ {
			start, lead = start+1, lead*int64(s.base)+int64(upper[i])-int64(lower[i])
		}
	}
	end := min(length, start+int64(scaled.Levels(scaled.KeptDigits, s.base))+1)
	value := func(source padded) *big.Int { return numeral.FromDigits(read(source, start, end), s.base).Big() }
	difference := new(big.Int).Mul(big.NewInt(lead), numeral.Power(s.base, int(end-start)))
	difference.Add(difference, value(minuend)).Sub(difference, value(subtrahend))
	return scaled.Number{Digits: difference, Zeros: int(length - end), Base: s.base}.Trimmed(), ctx.Err()
}

// A padded source has so many zeros in front, or has lost so many digits if that is negative.
// Before its start it reads as zeros.
type padded struct {
	source numeral.Source
	zeros  int64
}

func (p padded) Len() int64 { return p.zeros + p.source.Len() }

func (p padded) Read(digits []numeral.Digit, start int64) {
	zeros := max(0, min(p.zeros-start, int64(len(digits))))
	clear(digits[:zeros])
	if zeros < int64(len(digits)) {
		p.source.Read(digits[zeros:], start+zeros-p.zeros)
	}
}

// A joined source is the first split digits of one, and then the first rest of another.
type joined struct {
	head, tail  numeral.Source
	split, rest int64
}

func (j joined) Len() int64 { return j.split + j.rest }

func (j joined) Read(digits []numeral.Digit, start int64) {
	taken := max(0, min(j.split-start, int64(len(digits))))
	if taken > 0 {
		j.head.Read(digits[:taken], start)
	}
	if taken < int64(len(digits)) {
		j.tail.Read(digits[taken:], start+taken-j.split)
	}
}
