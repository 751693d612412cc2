package request

import (
	"context"
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Between returns the problem with its searches kept to the tapes from..to. An open end is nil.
func (p Problem) Between(from, to *stickers.Number) Problem {
	if from != nil {
		p.Problem, p.from = p.From(*from), from
	}
	if to != nil && !p.endsBy(*to) {
		p.Problem, p.to = p.To(*to), to
	}
	return p
}

// endsBy reports whether no tape after this one has a label. A search up to it then ends with the labels.
func (p Problem) endsBy(tape stickers.Number) bool {
	end := p.Labels.End()
	return end != nil && tape.Add(stickers.Int(1)).Cmp(stickers.FromBig(end.Big())) >= 0
}

// CheckWithin returns the error with which a search would be refused at once under another limit on digits, if any.
func (p Problem) CheckWithin(maxDigits int64) error {
	rules := p.Rules
	rules.MaxDigits = maxDigits
	other, err := rules.Problem(p.Sticker())
	if err != nil {
		return err
	}
	return other.Between(p.from, p.to).CheckAtOnce()
}

// CheckAtOnce is Check without any work, such as compiling a language. Limits come before
// the work, so a search that is cancelled from the start meets them and nothing else.
func (p Problem) CheckAtOnce() error {
	cancelled, cancel := context.WithCancel(context.Background())
	cancel()
	if _, err := p.Last(cancelled); refusal.Is(err) {
		return err
	}
	return nil
}

// CheckVerify refuses beforehand a search whose answer would be too long to recount.
func (p Problem) CheckVerify() error {
	past, isLimit := errors.AsType[*stickers.LimitError](p.CheckWithin(limit.VerifyDigits))
	if isLimit && past.Limit == stickers.LimitDigits && p.MaxDigits > limit.VerifyDigits {
		return refusal.Past(refusal.Memory, "%s for a recount: leave out --verify", past.Cause)
	}
	return nil
}
