package main

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/labelseq/stickers"
)

func why9465() {
	for n := 1; n <= 4; n++ {
		var rule, onlyWay claim
		count, tape := 0, "9465"+strings.Repeat("0", balancedLength(10, n)-4)
		for sticker := range stickersOfLength(n) {
			a := solve(sticker)
			first := a.equal.String()
			fraction := (sticker + "000")[:4] // 0.d, in ten-thousandths
			rule.try(sticker, (first == tape) == ("6500" < fraction && fraction <= "8000" && !a.equalComesFirst()))
			onlyWay.try(sticker, (first == tape) == strings.HasPrefix(first, "9465"))
			if first == tape {
				count++
			}
		}
		fmt.Printf("n = %d: a_= = X for %d stickers; the rule is %v; \"no other begins 9465\" is %v\n",
			n, count, rule, onlyWay)
	}
}

func whichFirst() {
	fmt.Println("digits  a_= first, h = 2  a_= first, h ≥ 3  a_> first")
	for n := 1; n <= 4; n++ {
		var twice, oftener, jumps int
		for sticker := range stickersOfLength(n) {
			a := solve(sticker)
			switch {
			case sticker == "1": // its a_≥ is tape 1
			case !a.equalComesFirst():
				jumps++
			case occurrences(a.atLeast.String(), sticker) == 2:
				twice++
			default:
				oftener++
			}
		}
		fmt.Printf("%6d %17d %17d %10d\n", n, twice, oftener, jumps)
	}
}

func gap() {
	var eight, atMost claim
	for n := 1; n <= 5; n++ {
		var rule claim
		count := 0
		for sticker := range stickersOfLength(n) {
			if n == 5 && !isOpenForGap(sticker) {
				continue
			}
			a := solve(sticker)
			if sticker != "1" {
				atMost.try(sticker, a.moreThan.Sub(a.atLeast).Cmp(stickers.Int(uint64(power(10, n)))) <= 0)
			}
			label := a.equal.String()
			hasGap := a.moreThan.Cmp(a.equal.Add(stickers.Int(uint64(power(10, n))))) == 0
			fits := a.equalComesFirst() && occurrences(label, sticker) == 2 && strings.HasSuffix(label, sticker)
			rule.try(sticker, hasGap == fits)
			if fits {
				eight.try(sticker, strings.HasSuffix(label, "48"+sticker) || strings.HasSuffix(label, "98"+sticker))
			}
			if hasGap {
				count++
			}
		}
		fmt.Printf("n = %d: a_> − a_= = %d for %d stickers; the rule is %v\n", n, power(10, n), count, rule)
	}
	fmt.Println("48 or 98 comes before the final sticker:", eight)
	fmt.Println("a_> − a_≥ ≤ 10^n:", atMost)
}

var isOpenForGap = regexp.MustCompile("[49][89]").MatchString

func divisibility() {
	var periods, round claim
	for sticker := range stickersOfLength(2) {
		lead := int64(sticker[0] - '0')
		last := must(stickers.ParseNumber(fmt.Sprintf("%d*10^%d-1", lead, balancedLength(10, 2))))
		solutions := must(must(stickers.New(sticker)).To(last).Tally(ctx)).Big().Int64()
		periods.try(sticker, (solutions+1)%lead == 0)
	}
	fmt.Println("c divides 1 plus the solutions below c·10^K, for 10..99:", periods)
	for _, zeros := range []string{"", "0", "00"} {
		for lead := int64(2); lead <= 9; lead++ {
			sticker := fmt.Sprint(lead) + zeros
			round.try(sticker, (tally(sticker)+1)%lead == 0)
		}
	}
	fmt.Println("c divides 1 plus all the solutions of c, c0 and c00, for c = 2..9:", round)
	fmt.Println("31 has", tally("31"), "solutions")
}
