// Findings computes what docs/findings.md states: go run ./internal/tools/findings NAME.
package main

import (
	"fmt"
	"log"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
)

var findings = map[string]func(){
	"ten-and-eleven": tenAndEleven,
	"odd-bases":      oddBases,
	"top-digits":     topDigits,
	"9465":           why9465,
	"which-first":    whichFirst,
	"gap":            gap,
	"divisibility":   divisibility,
	"zero":           zero,
	"leading-zeros":  leadingZeros,
	"no-overlap":     noOverlap,
	"lengths":        lengths,
	"9464":           beginning9464,
	"zero-by-base":   zeroByBase,
	"model":          model,
	"extremes":       extremes,
	"halves":         halves,
	"letters":        letters,
	"sheets":         sheets,
	"latest-letters": latestLetters,
}

// findingsOfPowers are about the stickers 2^k in base 2, and are given the exponents k.
var findingsOfPowers = map[string]func(exponents []int){
	"tally":   tallyPowers,
	"certify": certifyPowers,
}

func main() {
	log.SetFlags(0)
	args := os.Args[1:]
	switch {
	case len(args) == 1 && findings[args[0]] != nil:
		findings[args[0]]()
	case len(args) > 1 && findingsOfPowers[args[0]] != nil:
		findingsOfPowers[args[0]](readExponents(args[1:]))
	default:
		log.Fatalf("usage: findings %s\n       findings %s K|K..K ...", names(findings), names(findingsOfPowers))
	}
}

func names[Finding any](table map[string]Finding) string {
	return strings.Join(slices.Sorted(maps.Keys(table)), "|")
}

// readExponents reads numbers and ranges, such as 7 or 2..10.
func readExponents(args []string) (all []int) {
	for _, arg := range args {
		low, high, isRange := strings.Cut(arg, "..")
		if !isRange {
			high = low
		}
		from, _ := strconv.Atoi(low)
		to, _ := strconv.Atoi(high)
		if from < 2 || to < from || to > maxExponent {
			log.Fatalf("%q is no exponent: give a number from 2 to %d, or a range such as 2..10", arg, maxExponent)
		}
		for k := from; k <= to; k++ {
			all = append(all, k)
		}
	}
	return all
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// A claim counts the cases in which a statement was tried, and keeps those in which it failed.
type claim struct {
	tried  int
	failed []string
}

func (c *claim) try(name any, holds bool) {
	c.tried++
	if !holds {
		c.failed = append(c.failed, fmt.Sprint(name))
	}
}

func (c claim) String() string {
	if len(c.failed) == 0 {
		return fmt.Sprintf("true for all %d", c.tried)
	}
	return fmt.Sprintf("false for %d of %d: %s", len(c.failed), c.tried, strings.Join(c.failed, " "))
}
