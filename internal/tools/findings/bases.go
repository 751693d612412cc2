package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/labelseq/stickers"
)

func repeat(digit, times int) []uint16 { return slices.Repeat([]uint16{uint16(digit)}, times) }

func tenAndEleven() {
	for _, last := range []uint16{0, 1} {
		var form, distance claim
		sticker, firstBase := []uint16{1, last}, 3+int(last)
		for b := firstBase; b <= 1000; b++ {
			a := solve(fmt.Sprint("1:", last), stickers.Base(b))
			stated := slices.Concat(sticker, repeat(b-1, b*b-b-2), repeat(b-2, 1), sticker)
			form.try(b, slices.Equal(a.equal.Digits(b), stated))
			distance.try(b, a.moreThan.Cmp(a.equal.Add(stickers.Int(uint64(b*b)))) == 0)
		}
		fmt.Printf("1%d in bases %d..1000: the formula for a_= is %v; a_> = a_= + b² is %v\n",
			last, firstBase, form, distance)
	}
}

func oddBases() {
	var solved claim
	for b := 3; b <= 15; b += 2 {
		for _, sticker := range []string{"10", "100", "1000"} {
			solved.try(fmt.Sprint(sticker, "/", b), !solve(sticker, stickers.Base(b)).equal.IsZero())
		}
	}
	fmt.Println("10, 100 and 1000 have a solution in the odd bases 3..15:", solved)
}

func topDigits() {
	var stated claim
	for b := 2; b <= 16; b++ {
		for n := 1; n <= 4; n++ {
			if power(b, n) < 3 {
				continue
			}
			sticker := strings.Repeat(fmt.Sprintf("%x", b-1), n)
			a := solve(sticker, stickers.Base(b))
			allTop := slices.Equal(a.moreThan.Digits(b), repeat(b-1, balancedLength(b, n)))
			stated.try(sticker, allTop && a.equal.Cmp(a.moreThan.Add(stickers.Int(1))) == 0)
		}
	}
	fmt.Println("a_> = b^K − 1 and a_= = b^K, for b ≤ 16, n ≤ 4 and b^n ≥ 3:", stated)
}
