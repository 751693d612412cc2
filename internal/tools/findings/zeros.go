package main

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
)

func zero() {
	const lastBase = 1200
	var form claim
	var solved []int
	for b := 2; b <= lastBase; b++ {
		a := solve("0", stickers.Base(b))
		digits := a.atLeast.Digits(b)
		form.try(b, len(digits) == b+2 && digits[0] == 1 && digits[1] == 0 && (a.equal.IsZero() || a.equalComesFirst()))
		if !a.equal.IsZero() {
			solved = append(solved, b)
		}
	}
	fmt.Printf("in bases 2..%d, a_≥ has b+2 digits, begins 1, 0, and is a_= if that exists: %v\n", lastBase, form)
	fmt.Println("a_= exists in", len(solved), "of them, beginning with", solved[:9])
}

func leadingZeros() {
	var form claim
	for base := 3; base <= 10; base++ {
		for d := range base * base {
			sticker := fmt.Sprintf("%03s", strconv.FormatInt(int64(d), base))
			a := solve(sticker, stickers.Base(base))
			label := a.atLeast.Text(base)
			form.try(sticker, len(label) == balancedLength(base, 3)+2 && strings.HasPrefix(label, "1"+sticker) &&
				(a.equal.IsZero() || a.equalComesFirst()))
		}
	}
	fmt.Println("3 digits, in bases 3..10: the form of a_≥ is", form)
	for n := 2; n <= 5; n++ {
		all, unsolved := power(10, n-1), 0
		for d := range all {
			if solve(fmt.Sprintf("%0*d", n, d)).equal.IsZero() {
				unsolved++
			}
		}
		fmt.Printf("%d decimal digits: %d of %d have no solution\n", n, unsolved, all)
	}
}

// zeroByBase prints the share of bases in which sticker 0 has a solution.
func zeroByBase() {
	type share struct{ solved, all float64 }
	shares, ends := map[string]*share{}, []int{1200, 10_000, 30_000}
	var names []string
	for b := 2; b <= ends[len(ends)-1]; b++ {
		end, _ := slices.BinarySearch(ends, b)
		groups := []string{fmt.Sprintf("bases %d..%d", append([]int{1}, ends...)[end]+1, ends[end])}
		if big.NewInt(int64(b)).ProbablyPrime(0) { // which is exact below 2⁶⁴
			groups = append(groups, "primes")
		}
		if b%210 == 0 {
			groups = append(groups, "multiples of 210")
		}
		isSolved := !solve("0", stickers.Base(b)).equal.IsZero()
		for _, name := range groups {
			if shares[name] == nil {
				shares[name], names = new(share), append(names, name)
			}
			shares[name].all++
			if isSolved {
				shares[name].solved++
			}
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return strings.Compare(a[:1], b[:1]) })
	for _, name := range names {
		fmt.Printf("%.3f of %5.0f  %s\n", shares[name].solved/shares[name].all, shares[name].all, name)
	}
}
