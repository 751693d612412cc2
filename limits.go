package stickers

import (
	"math/big"
	"strconv"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
)

var endOfNames = numeral.FromBig(solve.Power{Base: spell.Radix, Exponent: spell.Groups}.Big())

// Check returns the error with which every search would be refused, if any.
// It does no searching.
func (p *Problem) Check() error {
	_, err := p.solver()
	return err
}

func (p *Problem) checkAnswerLength() error {
	if p.language != nil || p.base == 1 {
		return checkLength(FromBig(p.supply.Spare), 10, limit.ShortDigits, "for a spare with these labels")
	}
	if err := checkLength(FromBig(p.supply.Spare), 10, limit.SpareDigits, "for a spare"); err != nil {
		return err
	}
	if length := p.answerLength(); length.Cmp(big.NewInt(p.maxDigits)) > 0 {
		return refusal.Limit("the answer would have about %s digits, and the limit is %d: "+
			"use a shorter sticker or a smaller pack, or raise --max-digits", rough(length), p.maxDigits)
	}
	if p.supply.Pack > limit.SearchPack {
		return refusal.Limit("a pack of %d is too large for a search among digit labels: use at most %d", p.supply.Pack, limit.SearchPack)
	}
	return nil
}

// checkTables refuses general tables for labels of up to so many digits, if they are too large.
func (p *Problem) checkTables(length *big.Int) error {
	bytes := general.Bytes(len(p.digits), p.base, p.supply.Pack, length)
	if bytes.Cmp(big.NewInt(limit.TableBytes)) <= 0 {
		return nil
	}
	return refusal.Limit("labels of about %s digits need %s MiB of exact tables, and the limit is %d MiB: "+
		"use a shorter sticker, a smaller pack or earlier tapes", rough(length), rough(bytes.Rsh(bytes, 20)), limit.TableBytes>>20)
}

// checkTape refuses a tape that has no label, or too long a one.
func (p *Problem) checkTape(x Number) error {
	if p.language != nil && x.inner().Cmp(endOfNames) >= 0 {
		return refusal.Limit("%s names end below 10^66: use a smaller number", p.language.Title)
	}
	if p.base == 1 {
		return checkLength(x, 10, min(p.maxDigits, limit.UnaryDigits), "in unary")
	}
	return checkLength(x, p.base, p.maxDigits, "(see --max-digits)")
}

// checkCount refuses a tape up to which counting would take too long.
func (p *Problem) checkCount(x Number) error {
	if err := p.checkTape(x); err != nil || p.overlap || p.base == 1 || p.language != nil || !count.CanOverlap(p.digits) {
		return err
	}
	// Each digit of x costs, for each state, a pass over the base and a few sums as long as x.
	work := big.NewInt(int64(x.inner().LenAbout(2) + 64*p.base))
	work.Mul(work, big.NewInt(int64(x.inner().LenAbout(p.base)))).Mul(work, big.NewInt(int64(len(p.digits))))
	if work.Cmp(big.NewInt(limit.DisjointWork)) > 0 {
		return refusal.Limit("counting without overlaps up to a number of about %d digits is past the limit: use a smaller number",
			x.inner().LenAbout(p.base))
	}
	return nil
}

func checkLength(x Number, base int, most int64, where string) error {
	length := x.inner().LenAbout(base)
	if int64(length) > most && int64(length) <= most+2 { // too close for an estimate
		length = len(x.inner().Digits(base))
	}
	if int64(length) > most {
		return refusal.Limit("the number has about %d digits in base %d, and the limit %s is %d: use a smaller one", length, base, where, most)
	}
	return nil
}

// rough writes a size whole if it is short, and else as a power of ten.
func rough(size *big.Int) string {
	text := size.String()
	if len(text) <= 15 {
		return text
	}
	return "10^" + strconv.Itoa(len(text)-1)
}
