// Package oeis computes the OEIS sequences about stickers, and writes and checks their b-files.
//
// The definitions, offsets and conventions are those of the On-Line Encyclopedia
// of Integer Sequences (https://oeis.org). Every term is computed.
package oeis

import (
	"context"

	"github.com/labelseq/stickers"
)

// A Sequence is one entry of the catalogue.
type Sequence struct {
	ID     string
	Offset int64
	Name   string
	Finite bool

	// How many terms a b-file has by default, and at most, unless the sequence ends first.
	Default, Most int64

	open  func(context.Context) Terms
	holds func(subject) bool // whether the terms hold an answer of that problem; nil if it is never cited
	lists bool               // the terms are all the solutions of one problem
	doubt string             // why the terms past the default ones may not be the entry's
}

type number = stickers.Number

// Terms returns the term of an index, which is not below the offset, or false past the end.
type Terms func(n int64) (stickers.Number, bool, error)

// Open starts computing the sequence.
func (s *Sequence) Open(ctx context.Context) Terms { return s.open(ctx) }

// Doubt says why some of the first count terms may differ from the entry's own, or returns "".
func (s *Sequence) Doubt(count int64) string {
	if count <= s.Default {
		return ""
	}
	return s.doubt
}

// Some entries have a tape 0, which is a solution and has a label, and some do not.
const withZero, withoutZero = true, false

// Catalogue is in the order of the IDs.
var Catalogue = []*Sequence{
	totals("A000788", 0, inBase(2, "1"), withZero, "ones in the binary (base 2) labels 0..n"),
	perLabel("A005589", 0, spelled("en-US", "."), "letters in the American English name of n"),
	perLabel("A006942", 0, decimal(".").with("weights=segments"), "segments that a display lights for n"),
	perLabel("A006944", 1, spelled("en/ordinal", "."), "letters in the American English ordinal of n"),
	perLabel("A006968", 1, spelled("roman", "."), "letters in the Roman numeral of n, up to 3999").endsAt(3999),
	perLabel("A006994", 1, spelled("ru", "."), "letters in the Russian name of n").spellingsPartAfter(999),
	perLabel("A007208", 0, spelled("de", "."), "letters in the German name of n").spellingsPartAfter(99),
	solutions("A014778", decimal("1"), withZero),
	solutions("A014884", inBase(9, "1"), withoutZero),
	solutions("A014885", inBase(8, "1"), withoutZero),
	solutions("A014886", inBase(8, "2"), withoutZero),
	solutions("A014887", inBase(7, "1"), withoutZero),
	solutions("A014888", inBase(7, "4"), withoutZero),
	solutions("A014889", inBase(7, "5"), withoutZero),
	solutions("A014890", inBase(6, "1"), withoutZero),
	solutions("A014891", inBase(6, "2"), withoutZero),
	solutions("A014892", inBase(6, "4"), withoutZero),
	solutions("A014895", inBase(5, "3"), withoutZero),
	totalsAt("A016189", 0, decimal("1").with("once=true"), nines, withoutZero, "labels below 10^n that hold a 1"),
	perLabel("A026858", 0, spelled("it", "."), "letters in the Italian name of n").spellingsPartAfter(100),
	joinedLabels("A033307", "the digits of all labels, one after another"),
	totalsAt("A033713", 1, decimal("0"), nines, withoutZero, "zeros in the labels 1..10^n − 1"),
	totalsAt("A033714", 1, decimal("0"), nines, withZero, "zeros in the labels 0..10^n − 1"),
	totals("A037123", 0, digitSum(10), withZero, "sum of the digits of the labels 0..n"),
	perLabel("A055640", 0, digitsFrom(1), "digits 1 to 9 in the label n"),
	perLabel("A055641", 0, decimal("0"), "zeros in the label n"),
	totals("A058183", 1, decimal("."), withoutZero, "digits in the labels 1..n"),
	totals("A059015", 0, inBase(2, "0"), withZero, "zeros in the binary (base 2) labels 0..n"),
	totals("A061217", 1, decimal("0"), withoutZero, "zeros in the labels 1..n"),
	perLabel("A085513", 0, spelled("en-US", "e"), "the letter e in the English name of n"),
	perLabel("A090589", 0, spelled("nl", "."), "letters in the Dutch name of n, with ij as two").
		spellingsPartAfter(100),
	byBase("A092175", 1, "1", first(stickers.MoreThan), "where sticker 1 first runs short in base n"),
	totals("A094345", 0, digitSum(3), withZero, "sum of the digits of the ternary (base 3) labels 0..n"),
	totals("A094798", 1, decimal("1"), withoutZero, "ones in the labels 1..n"),
	runStarts("A094799", 10, "starts of the runs of ten solutions for sticker 1"),
	runStarts("A094800", 2, "starts of the runs of two solutions for sticker 1, from x = 0"),
	runStarts("A094801", 1, "isolated solutions for sticker 1"),
	divisors("A095376", 2, upToX, 3000, "x that divide the ones in the binary (base 2) labels 1..x"),
	solutions("A101639", decimal("2"), withoutZero),
	solutions("A101640", decimal("3"), withoutZero),
	solutions("A101641", decimal("4"), withoutZero),
	perLabel("A102669", 0, digitsFrom(2), "digits 2 to 9 in the label n"),
	totals("A102670", 0, digitsFrom(2), withZero, "digits 2 to 9 in the labels 0..n"),
	perLabel("A102671", 0, digitsFrom(3), "digits 3 to 9 in the label n"),
	totals("A102672", 0, digitsFrom(3), withZero, "digits 3 to 9 in the labels 0..n"),
	perLabel("A102673", 0, digitsFrom(4), "digits 4 to 9 in the label n"),
	totals("A102674", 0, digitsFrom(4), withZero, "digits 4 to 9 in the labels 0..n"),
	perLabel("A102675", 0, digitsFrom(5), "digits 5 to 9 in the label n"),
	totals("A102676", 0, digitsFrom(5), withZero, "digits 5 to 9 in the labels 0..n"),
	perLabel("A102677", 0, digitsFrom(6), "digits 6 to 9 in the label n"),
	totals("A102678", 0, digitsFrom(6), withZero, "digits 6 to 9 in the labels 0..n"),
	perLabel("A102679", 0, digitsFrom(7), "digits 7 to 9 in the label n"),
	totals("A102680", 0, digitsFrom(7), withZero, "digits 7 to 9 in the labels 0..n"),
	perLabel("A102681", 0, digitsFrom(8), "digits 8 to 9 in the label n"),
	totals("A102682", 0, digitsFrom(8), withZero, "digits 8 to 9 in the labels 0..n"),
	perLabel("A102683", 0, decimal("9"), "nines in the label n"),
	totals("A102684", 0, decimal("9"), withZero, "nines in the labels 0..n"),
	totals("A102685", 0, digitsFrom(1), withZero, "digits 1 to 9 in the labels 0..n"),
	divisors("A114136", 10, upToX, 10000, "x that divide the sum of the digits of the labels 1..x"),
	solutions("A130427", decimal("5"), withZero),
	solutions("A130428", decimal("6"), withZero),
	solutions("A130429", decimal("7"), withZero),
	solutions("A130430", decimal("8"), withZero),
	solutions("A130431", decimal("9"), withZero),
	byDigit("A130432", tallyWithZero, "number of solutions for the digit n, with x = 0"),
	bySticker("A163500", 1, first(stickers.Equal), "first solution x > 1 for sticker n"),
	bySticker("A164321", 1, first(stickers.MoreThan), "where sticker n first runs short"),
	bySticker("A164935", 0, first(stickers.AtLeast), "where sticker n is first used up or runs short"),
	byBase("A165617", 2, "1", (*stickers.Problem).Tally, "number of solutions for sticker 1 in base n"),
	totals("A181132", 0, inBase(2, "0"), withoutZero, "zeros in the binary (base 2) labels 1..n"),
	byDigit("A216398", sum, "sum of the solutions for the digit n"),
	byBase("A226238", 2, "1", (*stickers.Problem).Last, "last solution for sticker 1 in base n"),
	byBase("A245491", 2, "0", first(stickers.MoreThan), "where sticker 0 first runs short in base n"),
	upTo123("A277830", "0"),
	upTo123("A277831", "1"),
	upTo123("A277832", "2"),
	upTo123("A277833", "3"),
	upTo123("A277834", "4"),
	upTo123("A277835", "5"),
	upTo123("A277836", "6"),
	upTo123("A277837", "7"),
	upTo123("A277838", "8"),
	upTo123("A277849", "9"),
	divisors("A316312", 10, belowX, 10000, "x that divide the sum of the digits of the labels below x"),
	halves("A343839", "1", withoutZero),
	firstHalves("A344474", "least x such that half of the labels 0..x hold the digit n"),
	halves("A344634", "0", withZero),
	halves("A344636", "1", withZero),
	basesWithoutSolution("A364972", "0", "bases in which sticker 0 has no solution"),
}
