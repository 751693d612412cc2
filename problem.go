package stickers

import (
	"cmp"
	"math/big"
	"slices"
	"strings"
	"sync"

	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
	"github.com/labelseq/stickers/internal/engine/solve"
	"github.com/labelseq/stickers/internal/engine/solve/general"
	"github.com/labelseq/stickers/internal/engine/solve/linear"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
	"github.com/labelseq/stickers/internal/engine/solve/published"
	"github.com/labelseq/stickers/internal/engine/solve/unary"
)

// A Problem is one sticker with its labels and its supply. It is safe for
// concurrent use, and keeps any tables that it builds.
type Problem struct {
	rules
	digits  []numeral.Digit // the sticker, unless the labels are words
	letters []rune          // the sticker, if they are

	counter count.Counter
	solver  func() (solve.Solver, error)
	tables  func() *general.Solver
}

// New states a problem. A sticker is written in its base, with 0-9 and a-z in
// either case, or as decimal fields with colons: "12:59", or "41:" for one
// digit. Leading zeros count. With [Words] it is 1 to 500 letters.
func New(sticker string, options ...Option) (*Problem, error) {
	r, err := newRules(options)
	if err != nil {
		return nil, err
	}
	return r.problem(sticker)
}

func (r rules) problem(sticker string) (p *Problem, err error) {
	p = &Problem{rules: r}
	if r.language != nil {
		p.letters, err = spell.ParseSticker(sticker)
	} else {
		p.digits, err = parseDigits(sticker, r.base)
	}
	if err != nil {
		return nil, err
	}
	p.counter = p.pickCounter()
	p.solver = sync.OnceValues(p.pickSolver)
	p.tables = sync.OnceValue(p.newGeneral)
	return p, nil
}

func parseDigits(sticker string, base int) ([]numeral.Digit, error) {
	digits, err := numeral.ParseSticker(sticker)
	switch {
	case err != nil:
		return nil, err
	case base == 1 && (slices.Min(digits) != 1 || slices.Max(digits) != 1):
		return nil, refusal.Input("sticker %s has no meaning in base 1, whose labels have only ones: use 1, 11, 111, …", refusal.Quote(sticker))
	case base == 1:
		return digits, nil
	case int(slices.Max(digits)) >= base:
		return nil, refusal.Input("sticker %s has no meaning in base %d: use the digits 0 to %s",
			refusal.Quote(sticker), base, strings.TrimSuffix(numeral.Style{Base: base}.Spell([]numeral.Digit{numeral.Digit(base - 1)}), ":"))
	case len(digits) > limit.StickerDigits:
		return nil, refusal.Limit("the sticker has %d digits: use at most %d", len(digits), limit.StickerDigits)
	}
	return digits, nil
}

// Sticker returns the sticker in its standard spelling: in lower case, and with colons only above base 36.
func (p *Problem) Sticker() string {
	if p.language != nil {
		return string(p.letters)
	}
	return numeral.Style{Base: p.base}.Spell(p.digits)
}

func (p *Problem) pickCounter() count.Counter {
	switch {
	case p.language != nil:
		return count.Words(string(p.letters), p.language, p.overlap)
	case p.base == 1:
		return count.Unary{Length: len(p.digits), Overlap: p.overlap}
	case !p.overlap && count.CanOverlap(p.digits):
		return count.Disjoint(p.digits, p.base)
	}
	return count.Columns{Sticker: p.digits, Base: p.base}
}

func (p *Problem) published() published.Sticker {
	return published.Sticker{Digits: p.digits, Base: p.base}
}

func (p *Problem) pickSolver() (solve.Solver, error) {
	if err := p.checkAnswerLength(); err != nil {
		return nil, err
	}
	switch {
	case p.language != nil:
		return p.tables(), nil
	case p.base == 1:
		return unary.New(len(p.digits), p.overlap, p.supply), nil
	}
	var pastWordSize error                                      // the linear solver's refusal, which says more than that of the tables
	if p.overlap || !pattern.New(p.digits, true).CanOverlap() { // then the rule makes no difference
		solver, err := linear.New(p.digits, p.base, p.supply)
		if err == nil {
			return solver, nil
		}
		pastWordSize = err
	}
	if err := p.checkTables(p.answerLength()); err != nil {
		return nil, cmp.Or(pastWordSize, err)
	}
	return p.tables(), nil
}

func (p *Problem) newGeneral() *general.Solver {
	if p.language != nil {
		return general.New(general.Words(p.letters, p.language, p.overlap), p.supply)
	}
	machine := general.Digits(p.digits, p.base, p.overlap)
	machine.Expected = int(p.answerLength().Int64())
	return general.New(machine, p.supply)
}

// answerLength returns about how many digits the solutions of a digit sticker have.
func (p *Problem) answerLength() *big.Int {
	length := general.Spacing(p.digits, p.base, p.overlap)
	length.Mul(length, big.NewInt(p.supply.Pack))
	if spare := big.NewInt(int64(numeral.FromBig(p.supply.Spare).LenAbout(p.base))); spare.Cmp(length) > 0 {
		length = spare
	}
	return length.Add(length, big.NewInt(int64(len(p.digits))))
}
