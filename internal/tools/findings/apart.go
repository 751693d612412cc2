package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/count"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// The findings on stickers that may not overlap, and on labels that count once.

func canOverlap(sticker string) bool { return count.CanOverlap(must(numeral.ParseSticker(sticker))) }

// firstApart returns a_= without overlaps, or 0.
func firstApart(sticker string, base int) stickers.Number {
	return solve(sticker, stickers.Base(base), stickers.NoOverlap()).equal
}

func noOverlap() {
	for _, reach := range [][2]int{{2, 9}, {3, 8}, {4, 5}, {5, 4}, {10, 3}} {
		base, tried, unsolved := reach[0], 0, []string{}
		for d := base; d < power(base, reach[1]); d++ {
			if sticker := strconv.FormatInt(int64(d), base); canOverlap(sticker) {
				tried++
				if firstApart(sticker, base).IsZero() {
					unsolved = append(unsolved, sticker)
				}
			}
		}
		fmt.Printf("base %d, up to %d digits: of %d, these have none: %v\n", base, reach[1], tried, unsolved)
	}
}

// extremes finds which stickers come out even first and last. "Earliest and latest" in docs/proofs.md says why so few
// are tried.
func extremes() {
	for n := 5; n <= 6; n++ {
		var earliest, latest record
		for sticker := range stickersOfLength(n) {
			notBefore := must(stickers.ParseNumber(fmt.Sprintf("%s*10^%d-10^%d", sticker, balancedLength(10, n)-8-n,
				n)))
			if earliest.sticker != "" && notBefore.Cmp(earliest.tape) > 0 {
				break
			}
			if tape := firstApart(sticker, 10); earliest.sticker == "" || tape.Cmp(earliest.tape) < 0 {
				earliest = record{sticker: sticker, tape: tape}
			}
		}
		for digit := 1; digit <= 9; digit++ {
			sticker := strings.Repeat(strconv.Itoa(digit), n)
			if tape := firstApart(sticker, 10); tape.Cmp(latest.tape) > 0 {
				latest = record{sticker: sticker, tape: tape}
			}
		}
		fmt.Printf("earliest %s, at %s; latest %s, at %s\n", earliest.sticker, leadingOf(earliest.tape), latest.sticker,
			leadingOf(latest.tape))
	}
}

func leadingOf(tape stickers.Number) string {
	start := tape.Leading(8, 10)
	return fmt.Sprintf("%v… (%v digits)", start.Digits, start.Length)
}

// halves finds where exactly half of the labels 1..x first hold a sticker of two digits.
func halves() {
	for _, isDoubled := range []bool{false, true} {
		var records []record
		for sticker := range stickersOfLength(2) {
			if canOverlap(sticker) == isDoubled {
				tape := solve(sticker, stickers.Once(), stickers.Weights("2")).equal
				records = append(records, record{sticker: sticker, tape: tape})
			}
		}
		slices.SortFunc(records, latestFirst)
		earliest, latest := records[len(records)-1], records[0] // one with none would be the earliest, at 0
		fmt.Printf("%d stickers: earliest %s, at %s; latest %s, at %s\n", len(records),
			earliest.sticker, leadingOf(earliest.tape), latest.sticker, leadingOf(latest.tape))
	}
}
