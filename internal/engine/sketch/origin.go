package sketch

import (
	"context"
	"slices"
	"sync"

	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/solve/pattern"
)

// stride is how many digits of an origin are read at once, and lie between two of its checkpoints.
const stride = 1 << 18

// An origin is a number whose digits may be too many to hold.
type origin struct {
	digits  numeral.Source
	base    int
	pattern *pattern.Pattern

	lock        sync.Mutex
	checkpoints []prefix // after 1, 2, 3, … strides, as far as it has been read
}

// A prefix is all that matters of a label's first digits.
type prefix struct {
	state int
	count int64
}

func (o *origin) extended(p prefix, digits ...numeral.Digit) prefix {
	for _, digit := range digits {
		next, hits := o.pattern.Step(p.state, rune(digit))
		p = prefix{next, p.count + int64(hits)}
	}
	return p
}

// between returns the digits that lead from a block of one level down to one of another.
func (o *origin) between(upper, lower int) []numeral.Digit {
	return numeral.Read(numeral.Last(o.digits, int64(upper)), 0, int64(upper-lower))
}

// prefix returns what the first so many digits hold.
func (o *origin) prefix(ctx context.Context, length int64) (prefix, error) {
	o.lock.Lock()
	defer o.lock.Unlock()
	var p prefix
	buffer := make([]numeral.Digit, min(length, stride))
	for i := range length / stride {
		if i == int64(len(o.checkpoints)) {
			if ctx.Err() != nil {
				return p, ctx.Err()
			}
			o.digits.Read(buffer, i*stride)
			o.checkpoints = append(o.checkpoints, o.extended(p, buffer...))
		}
		p = o.checkpoints[i]
	}
	return o.extended(p, numeral.Read(o.digits, length-length%stride, length)...), nil
}

// block returns the origin's block of a level if side is 0, the one before if it is −1, and the one after if it is +1.
func (o *origin) block(ctx context.Context, level, side int) (block, error) {
	length := o.digits.Len() - int64(level)
	if side == 0 {
		p, err := o.prefix(ctx, length)
		return block{level, p.state, p.count}, err
	}
	// A carry turns a run of top digits into zeros, or a borrow does the reverse, and stops at the pivot.
	before, after := numeral.Digit(o.base-1), numeral.Digit(0)
	if side < 0 {
		before, after = after, before
	}
	pivot := numeral.LastOther(o.digits, length, before)
	p, err := o.prefix(ctx, max(0, pivot))
	pivotLevel := int(o.digits.Len() - pivot)
	if digit := int(o.between(pivotLevel, pivotLevel-1)[0]) + side; digit > 0 || pivot > 0 {
		p = o.extended(p, numeral.Digit(digit))
	}
	// Once the run is as long as the sticker, each further such length adds the same.
	n, rest := int64(o.pattern.Len()), length-pivot-1
	settling := min(rest, n+rest%n)
	p = o.extended(p, slices.Repeat([]numeral.Digit{after}, int(settling))...)
	p.count += (rest - settling) / n * (o.extended(p, slices.Repeat([]numeral.Digit{after}, int(n))...).count - p.count)
	return block{level, p.state, p.count}, err
}
