package paper

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A calculator keeps its first error, so that a claim can read as a formula.
// A tape is a big.Int here, and 0 stands for none.
type calculator struct {
	ctx context.Context
	err error
}

func (c *calculator) fail(err error) {
	if c.err == nil {
		c.err = err
	}
}

func (c *calculator) value(x stickers.Number, err error) *big.Int {
	x, err = answer.OrZero(x, err)
	c.fail(err)
	return x.Big()
}

// A subject is one problem that a claim is about.
type subject struct {
	*calculator
	*stickers.Problem
}

// of states the problem of a sticker, which is text or a decimal number.
func (c *calculator) of(sticker any, options ...stickers.Option) subject {
	p, err := stickers.New(fmt.Sprint(sticker), options...)
	if err != nil {
		panic(err) // the claims are fixed, so this is a slip in one of them
	}
	return subject{c, p}
}

// in states the problem of the sticker that writes a number in a base.
func (c *calculator) in(base, sticker int, options ...stickers.Option) subject {
	return c.of(inBase(base, n(sticker)), append(options, stickers.Base(base))...)
}

func (s subject) f(x *big.Int) *big.Int { return s.value(s.Count(s.ctx, stickers.FromBig(x))) }
func (s subject) equal() *big.Int       { return s.value(s.First(s.ctx, stickers.Equal)) }
func (s subject) moreThan() *big.Int    { return s.value(s.First(s.ctx, stickers.MoreThan)) }
func (s subject) atLeast() *big.Int     { return s.value(s.First(s.ctx, stickers.AtLeast)) }
func (s subject) last() *big.Int        { return s.value(s.Last(s.ctx)) }
func (s subject) tally() *big.Int       { return s.value(s.Tally(s.ctx)) }

// inLabel counts the sticker on one tape.
func (s subject) inLabel(x *big.Int) *big.Int { return sub(s.f(x), s.f(sub(x, n(1)))) }

func (s subject) solves(x *big.Int) bool { return same(s.f(x), x) }

func (s subject) solutions() (all []*big.Int) {
	for x, err := range s.Solutions(s.ctx, stickers.Int(1)) {
		all = append(all, s.value(x, err))
	}
	return all
}

// runFrom returns the consecutive solutions that start at the first one from x on.
func (s subject) runFrom(x *big.Int) (first, last *big.Int) {
	for run, err := range s.Runs(s.ctx, stickers.FromBig(x)) {
		return s.value(run.First, err), run.Last.Big()
	}
	return n(0), n(0)
}

func n(x int) *big.Int                 { return big.NewInt(int64(x)) }
func pow(base, exponent int) *big.Int  { return numeral.Power(base, exponent) }
func nines(count int) *big.Int         { return sub(pow(10, count), n(1)) }
func add(a, b *big.Int) *big.Int       { return new(big.Int).Add(a, b) }
func sub(a, b *big.Int) *big.Int       { return new(big.Int).Sub(a, b) }
func times(a int, b *big.Int) *big.Int { return new(big.Int).Mul(n(a), b) }
func same(a, b *big.Int) bool          { return a.Cmp(b) == 0 }
func less(a, b *big.Int) bool          { return a.Cmp(b) < 0 }
func exists(x *big.Int) bool           { return x.Sign() != 0 }

func inBase(base int, x *big.Int) string { return numeral.Style{Base: base}.Text(numeral.FromBig(x)) }

// tape writes a search's answer: none, in full, or compact if it is long.
func tape(x *big.Int) string {
	if !exists(x) {
		return "none"
	}
	return numeral.Style{Base: 10, Compact: len(x.String()) > 60}.Text(numeral.FromBig(x))
}

func list[T any](values []T) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = fmt.Sprint(value)
	}
	return strings.Join(texts, ", ")
}

func values(all ...any) string { return list(all) }

// each lists a value for every integer from low to high.
func each[T any](low, high int, value func(int) T) string {
	var all []T
	for i := low; i <= high; i++ {
		all = append(all, value(i))
	}
	return list(all)
}

// where returns the integers from low to high that pass a test.
func where(low, high int, test func(int) bool) (passed []int) {
	for i := low; i <= high; i++ {
		if test(i) {
			passed = append(passed, i)
		}
	}
	return passed
}
