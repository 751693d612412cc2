package main

import (
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers"
)

// A ramp is the φ of a decimal sticker, in exact fractions. docs/proofs.md has the notation.
type ramp struct{ foot, top *big.Rat } // δ and δ⁺

// fraction reads decimals: "35" is 0.35.
func fraction(decimals string) *big.Rat {
	value, _ := new(big.Rat).SetString("0." + decimals)
	return value
}

func rampOf(sticker string) ramp {
	foot := fraction(sticker)
	return ramp{foot, new(big.Rat).Add(foot, fraction(strings.Repeat("0", len(sticker)-1)+"1"))}
}

func (r ramp) at(theta *big.Rat) *big.Rat {
	switch {
	case theta.Cmp(r.foot) <= 0:
		return new(big.Rat)
	case theta.Cmp(r.top) >= 0:
		return big.NewRat(1, 1)
	}
	rise := new(big.Rat).Sub(theta, r.foot)
	return rise.Quo(rise, new(big.Rat).Sub(r.top, r.foot))
}

// psi returns Ψ(τ), for a τ whose decimals end.
func (r ramp) psi(tau *big.Rat) *big.Rat {
	if tau.Sign() == 0 {
		return new(big.Rat)
	}
	tail := new(big.Rat).Mul(tau, big.NewRat(10, 1))
	tail.Sub(tail, new(big.Rat).SetInt(new(big.Int).Quo(tail.Num(), tail.Denom())))
	sum := r.psi(tail)
	return sum.Mul(sum, big.NewRat(1, 10)).Add(sum, r.at(tau)).Sub(sum, tau)
}

// thresholds are the decimals of κ₁ to κ₈.
var thresholds = []string{"5", "35", "26", "2", "17256", "15", "134", "12"}

// earliness returns how many digits a_> has fewer than K.
func (r ramp) earliness() (i int) {
	for i < len(thresholds) && fraction(thresholds[i]).Cmp(r.top) >= 0 {
		i++
	}
	return i
}

// leads reports whether a_> begins with the sticker.
func (r ramp) leads() bool {
	return r.psi(r.top).Cmp(new(big.Rat).Mul(r.top, big.NewRat(int64(r.earliness()), 1))) >= 0
}

func lengths() {
	try := func(name string, all iter.Seq[string]) {
		var length, start claim
		leading := 0
		for sticker := range all {
			r, n := rampOf(sticker), len(sticker)
			found := must(must(stickers.New(sticker)).Leading(ctx, stickers.MoreThan, n, 10))
			stated := must(stickers.ParseNumber(fmt.Sprintf("10^%d+%d-1-%d", n, n, r.earliness())))
			length.try(sticker, found.Length.Cmp(stated) == 0)
			start.try(sticker, (found.Digits.String() == sticker) == r.leads())
			if r.leads() {
				leading++
			}
		}
		fmt.Printf("%s: the length is %v; the test for the start is %v, and %d pass it\n", name, length, start, leading)
	}
	for n := 1; n <= 4; n++ {
		try(fmt.Sprint("n = ", n), stickersOfLength(n))
	}
	var beside []string
	for _, decimals := range thresholds {
		at := must(stickers.ParseNumber((decimals + strings.Repeat("0", 40))[:40]))
		beside = append(beside, at.Sub(stickers.Int(1)).String(), at.String())
	}
	try("n = 40, beside each threshold", slices.Values(beside))
}

func beginning9464() {
	var earlier claim
	for n := 4; n <= 6; n++ {
		for sticker := range stickersOfLength(n) {
			if strings.HasPrefix(sticker, "9464") {
				first := must(must(stickers.New(sticker)).First(ctx, stickers.Equal)).Leading(4, 10)
				earlier.try(sticker, first.Digits.String() == "9464" &&
					first.Length.String() == fmt.Sprint(balancedLength(10, n)))
			}
		}
	}
	fmt.Println("up to 6 digits, a_= comes before X:", earlier)
	for _, nines := range []int{14, 15} {
		sticker := "9464" + strings.Repeat("9", nines) + "5"
		sign := rampOf(sticker).psi(fraction(sticker[:len(sticker)-1] + sticker)).Sign()
		fmt.Printf("the sign of Ψ at 0.9464 9{%d} and then the sticker %s: %d\n", nines, sticker, sign)
	}
}
