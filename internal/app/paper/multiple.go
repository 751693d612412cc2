package paper

import (
	"fmt"
	"math/big"
	"strconv"
)

// The claims about stickers of several digits: section 8.

func multipleDigits() []Claim {
	return []Claim{
		claim("overlap", "Occurrences of 11 in 1113", "2", "count 11 1113 --from 1113",
			func(c *calculator) string { return values(c.of(11).inLabel(n(1113))) }),
		rule("more-than-monotone", "a_>(d−1) ≤ a_>(d) for d = 2..999", 2, 999,
			func(c *calculator, d int) bool { return !less(c.of(d).moreThan(), c.of(d-1).moreThan()) }),
		rule("at-least-monotone", "a_≥(d−1) ≤ a_≥(d) for d = 2..999", 2, 999,
			func(c *calculator, d int) bool { return !less(c.of(d).atLeast(), c.of(d-1).atLeast()) }),
		rule("smaller-is-commoner", "f_(d−1)(x) ≥ f_d(x), for d = 2..200 at x = 7^i with i = 0..20", 2, 200,
			func(c *calculator, d int) bool {
				return where(0, 20, func(i int) bool {
					return less(c.of(d-1).f(pow(7, i)), c.of(d).f(pow(7, i)))
				}) == nil
			}),
		claim("monotone-proof", "f_j(a_>(j)), which the proof of monotony takes to be a_>(j), for j = 1", "199991",
			"count 1 199991",
			func(c *calculator) string {
				return values(c.of(1).f(c.of(1).moreThan()))
			}).misprinted("199992", "The step needs > in place of =, and then the proof stands."),
		claim("exercise", "f_d(10^k − 1) = k·10^(k−n), for d = 12 and k = 3", "30", "count 12 999",
			func(c *calculator) string {
				return values(c.of(12).f(nines(3)))
			}).misprinted("20", "The count is (k−n+1)·10^(k−n)."),
		claim("multi-digit-formula", "f_12(999) by the formula with Y = ⌊x/10^(k−n+1)⌋·10^(k−1)",
			values(asPrinted(12, 999)), "count 12 999",
			func(c *calculator) string {
				return values(c.of(12).f(n(999)))
			}).misprinted("20", "The divisor in Y is 10^(k+n−1), as in the paragraph before it."),
		rule("well-defined", "a_=(d) exists for d = 1..999", 1, 999,
			func(c *calculator, d int) bool { return exists(c.of(d).equal()) }),
		claim("round-solution", "The power of ten that is a solution for every d = 11..99, and bounds a_=(d)",
			"10^100", "",
			func(c *calculator) string {
				return "10^" + list(where(95, 105, func(k int) bool {
					return where(11, 99, func(d int) bool {
						return !c.of(d).solves(pow(10, k)) || less(pow(10, k), c.of(d).equal())
					}) == nil
				}))
			}).misprinted("10^101",
			"The exponent is 10^n + n − 1, as the paper's own a_=(99) shows. The theorem stands."),
		rule("power-of-ten", "2·10^(10^n−6+n) is a solution for d = 10^(n−1), for n = 1..4", 1, 4,
			func(c *calculator, digits int) bool {
				return c.of(pow(10, digits-1)).solves(times(2, pow(10, int(pow(10, digits).Int64())-6+digits)))
			}),
	}
}

// asPrinted evaluates the formula for a two-digit sticker with its misprinted divisor.
func asPrinted(sticker, x int) (total int) {
	for place := 1; 10*place <= x; place *= 10 { // 10^(k−1), which for n = 2 is also that divisor
		total += x / place * place
		window := x / place % 100
		if window == sticker {
			total += x%place + 1
		} else if window > sticker {
			total += place
		}
	}
	return total
}

func multipleDigitValues() []Claim {
	atLeast := func(d int, published string) Claim {
		return claim(fmt.Sprint("at-least-", d), fmt.Sprintf("a_≥(%d)", d), published,
			fmt.Sprintf("first %d --at-least --compact", d),
			func(c *calculator) string { return tape(c.of(d).atLeast()) })
	}
	equal := func(d int, published string) Claim {
		return claim(fmt.Sprint("first-", d), fmt.Sprintf("a_=(%d)", d), published,
			fmt.Sprintf("first %d --compact", d),
			func(c *calculator) string { return tape(c.of(d).equal()) })
	}
	gapIs := func(c *calculator, d, gap int) bool { return same(sub(c.of(d).moreThan(), c.of(d).equal()), n(gap)) }
	shortFirst := func(c *calculator, d int) bool { return same(c.of(d).moreThan(), c.of(d).atLeast()) }
	tallies := func(c *calculator, withZero int) string {
		return each(10, 21, func(d int) *big.Int { return add(c.of(d).tally(), n(withZero)) })
	}
	const (
		shortFirstList = "5, 6, 7, 8, 9, 21, 24, 29, 33, 39, 50, 52, 55, 56, 58, 59, 63, 66, 67"
		tallyList      = "3167, 9043, 7485, 1305, 5299, 297, 4659, 1019, 37, 2019, 617, 621"
	)
	return []Claim{
		atLeast(10, "109{88}810"),
		atLeast(11, "119{88}811"),
		atLeast(12, "129662407023087298661519{68}812"),
		claim("lengths", "The digits of a_≥(d) for d = 10..12", "93, 93, 94", "", func(c *calculator) string {
			return each(10, 12, func(d int) int { return len(c.of(d).atLeast().String()) })
		}),
		claim("luck-ends", "The first d from 10 on with a_=(d) ≠ a_≥(d), up to 23", "21", "",
			func(c *calculator) string {
				return list(where(10, 23, func(d int) bool { return !same(c.of(d).equal(), c.of(d).atLeast()) }))
			}),
		equal(50, "10{101}"),
		equal(99, "10{101}"),
		equal(999, "10{1002}"),
		claim("one-before", "Those of 50, 99, 500 and 999 with a_> = a_= − 1", "99, 999", "",
			func(c *calculator) string {
				return list(where(50, 999, func(d int) bool {
					return (d == 50 || d == 99 || d == 500 || d == 999) && gapIs(c, d, -1)
				}))
			}),
		claim("gap-100", "How many two-digit stickers have a_> − a_= = 100", "6", "", func(c *calculator) string {
			return strconv.Itoa(len(where(10, 99, func(d int) bool { return gapIs(c, d, 100) })))
		}).misprinted("32", "They begin 10, 11, 12, 14, 16, 17, 19, 20."),
		claim("9465-one-digit", "The digits with a_= = 9465·10^6", "7, 8", "", func(c *calculator) string {
			return list(where(0, 9, func(d int) bool { return same(c.of(d).equal(), times(9465, pow(10, 6))) }))
		}),
		claim("9465-two-digits", "How many two-digit stickers have a_= = 9465·10^97", "8", "",
			func(c *calculator) string {
				return strconv.Itoa(len(where(10, 99, func(d int) bool {
					return same(c.of(d).equal(), times(9465, pow(10, 97)))
				})))
			}),
		claim("9465-three-digits", "Some three-digit sticker has a_= = 9465·10^998", "true", "",
			func(c *calculator) string {
				return values(where(100, 999, func(d int) bool {
					return same(c.of(d).equal(), times(9465, pow(10, 998)))
				}) != nil)
			}),
		rule("thousand-digits", "a_≥(d) has about 1000 digits (990 to 1010), for d = 100..999", 100, 999,
			func(c *calculator, d int) bool {
				x := c.of(d).atLeast()
				return less(nines(989), x) && less(x, pow(10, 1010))
			}),
		claim("short-first", "The stickers d = 0..67 with a_>(d) = a_≥(d)", shortFirstList, "",
			func(c *calculator) string {
				return list(where(0, 67, func(d int) bool { return shortFirst(c, d) }))
			}).misprinted("0, "+shortFirstList, "The list is right for d ≥ 1. Sticker 0 belongs to it too."),
		claim("even-first", "The stickers d = 0..11 whose a_=(d) exists and is below a_>(d)", "1, 2, 3, 4, 10, 11", "",
			func(c *calculator) string {
				return list(where(0, 11, func(d int) bool {
					return exists(c.of(d).equal()) && less(c.of(d).equal(), c.of(d).moreThan())
				}))
			}),
		claim("last-10", "The last solution for sticker 10", "5352172560{91}", "last 10 --compact",
			func(c *calculator) string { return tape(c.of(10).last()) }),
		claim("tallies", "The solutions x ≥ 1 for d = 10..21", tallyList, "sweep 10..21 --columns tally",
			func(c *calculator) string { return tallies(c, 0) }),
		claim("a130432-extended", "A130432(d) for d = 10..21", tallyList, "",
			func(c *calculator) string { return tallies(c, 1) }).
			misprinted("3168, 9044, 7486, 1306, 5300, 298, 4660, 1020, 38, 2020, 618, 622",
				"A130432 counts x = 0 too, so its terms are one more than the list's."),
		claim("a130432-divisible", "The digits d that divide A130432(d) + 1", "1, 2, 3, 4, 5, 6, 7, 8, 9", "",
			func(c *calculator) string {
				return list(where(1, 9, func(d int) bool { return (c.of(d).tally().Int64()+2)%int64(d) == 0 }))
			}).misprinted("1", "It is A130432(d) itself that d divides, as section 4 says."),
		claim("divisibility-lost", "Each d = 10..21 divides one more than its number of solutions", "false", "",
			func(c *calculator) string {
				return values(where(10, 21, func(d int) bool {
					return (c.of(d).tally().Int64()+1)%int64(d) != 0
				}) == nil)
			}),
	}
}
