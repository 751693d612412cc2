package main

import (
	"context"
	"iter"
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
)

var ctx = context.Background()

// answers are a sticker's a_=, a_> and a_≥. Each is 0 if there is none.
type answers struct{ equal, moreThan, atLeast stickers.Number }

func solve(sticker string, options ...stickers.Option) answers {
	firsts := must(must(stickers.New(sticker, options...)).Firsts(ctx))
	return answers{firsts[stickers.Equal], firsts[stickers.MoreThan], firsts[stickers.AtLeast]}
}

func (a answers) equalComesFirst() bool { return !a.equal.IsZero() && a.equal.Cmp(a.moreThan) < 0 }

func tally(sticker string, options ...stickers.Option) int64 {
	return must(must(stickers.New(sticker, options...)).Tally(ctx)).Big().Int64()
}

// stickersOfLength yields the decimal stickers of n digits that do not begin with 0.
func stickersOfLength(n int) iter.Seq[string] {
	return func(yield func(string) bool) {
		for d := power(10, n-1); d < power(10, n); d++ {
			if !yield(strconv.Itoa(d)) {
				return
			}
		}
	}
}

func power(base, exponent int) int {
	product := 1
	for range exponent {
		product *= base
	}
	return product
}

// balancedLength is the K of the proofs: labels of K digits hold a sticker of n digits once, on average.
func balancedLength(base, n int) int { return power(base, n) + n - 1 }

// occurrences is h(x): how often a label holds the sticker, with overlaps.
func occurrences(label, sticker string) (count int) {
	for {
		at := strings.Index(label, sticker)
		if at < 0 {
			return count
		}
		count, label = count+1, label[at+1:]
	}
}
