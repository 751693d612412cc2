package main

import (
	"errors"
	"fmt"
	"log"
	"strings"

	"github.com/labelseq/stickers"
)

// The answer for 2^k has 2^(k+1) + k bits, so the limit on digits ends the table.
const (
	maxDigits   = 100_000_000_000
	maxExponent = 35
)

func powerOfTwo(k int) *stickers.Problem {
	return must(stickers.New("1"+strings.Repeat("0", k), stickers.Base(2), stickers.MaxDigits(maxDigits)))
}

func tallyPowers(exponents []int) {
	var none, one, run []int
	for _, k := range exponents {
		solutions := must(powerOfTwo(k).Tally(ctx)).Big().Int64()
		switch solutions {
		case 0:
			none = append(none, k)
		case 1:
			one = append(one, k)
		case 1<<k - 1:
			run = append(run, k)
		default:
			log.Fatalf("2^%d has %d solutions, against the theorem", k, solutions)
		}
	}
	fmt.Printf("none: %v\n2^k − 1: %v\none: %v\n", none, run, one)
}

// certifyPowers takes only a tape from the solver, and derives the number of solutions from the tape's bits.
func certifyPowers(exponents []int) {
	for _, k := range exponents {
		label := recountAtLeast(k)
		fmt.Printf("k = %d: h(x) = %d, g(x−1) = %d, g(x) = %d, solutions: %d\n",
			k, label.hits, label.excessBefore(), label.excess(), must(label.solutions()))
	}
}

func recountAtLeast(k int) *recount {
	label := newRecount(k)
	must(stickers.Style{Base: 2}.Write(label, must(powerOfTwo(k).First(ctx, stickers.AtLeast))))
	return label
}

// A recount reads a binary label x from the left, and finds g(x) for the sticker 2^k in constant memory.
// It uses no code of the engine. "Counting in constant memory" in docs/proofs.md derives it.
type recount struct {
	k      int
	unread int64  // how many of the label's K bits are still to come
	window uint64 // the last bits that were read
	hits   int64  // the occurrences in all that were read
	sum    int64  // f(x−1) − x, by Horner's rule, once all are read
	leads  bool   // the label begins with the sticker
}

// runaway is a size from which the sum can only grow, as no coefficient is that large.
const runaway = 1 << 60

var errNoCertificate = errors.New("the tape is not where g reaches zero among the K-bit labels that begin with 2^k")

func newRecount(k int) *recount { return &recount{k: k, unread: 1<<(k+1) + int64(k)} }

// Write takes the next bits, as the characters 0 and 1.
func (r *recount) Write(text []byte) (int, error) {
	n := uint(r.k+1) % 64
	sticker, mask := uint64(1)<<r.k, uint64(1)<<n-1
	leadingPlace := int64(1)<<n - 1
	place, window, hits, sum := r.unread, r.window, r.hits, r.sum
	for _, character := range text {
		bit := int64(character & 1)
		place, window = place-1, window<<1|uint64(bit)
		sum = 2*sum + (place+1)*int64(window>>n&1) + bit*(hits-1)
		if window&mask > sticker {
			sum++
		}
		if window&mask == sticker {
			hits++
			r.leads = r.leads || place == leadingPlace
		}
		if sum > runaway || sum < -runaway {
			return 0, errNoCertificate
		}
	}
	r.unread, r.window, r.hits, r.sum = place, window, hits, sum
	return len(text), nil
}

func (r *recount) excessBefore() int64 { return r.sum + 1 }

func (r *recount) excess() int64 { return r.sum + r.hits }

// solutions returns how many there are, if the label that was read certifies that.
func (r *recount) solutions() (int64, error) {
	endsWithStickerAndOne := r.window%(1<<(r.k+2)) == 1<<(r.k+1)+1
	switch {
	case r.unread != 0 || !r.leads || r.excessBefore() >= 0 || r.excess() < 0:
		return 0, errNoCertificate
	case r.excess() > 0:
		return 0, nil
	case r.hits == 2 && endsWithStickerAndOne:
		return 1<<r.k - 1, nil
	}
	return 1, nil
}
