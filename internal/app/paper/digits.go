package paper

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/oeis"
)

// The claims about single digits in base 10: sections 1 to 7.

func countingOnes() []Claim {
	return []Claim{
		claim("second-one", "The second tape that needs a 1", "10", "first 1 --pack 0 --spare 1 --more-than",
			func(c *calculator) string {
				return tape(c.of(1, stickers.Pack(0), stickers.Spare(n(1))).moreThan())
			}),
		claim("f-13", "f_1(13)", "6", "count 1 13", func(c *calculator) string { return values(c.of(1).f(n(13))) }),
		claim("f-1", "f_1(1)", "1", "count 1 1", func(c *calculator) string { return values(c.of(1).f(n(1))) }),
		claim("one-runs-out-first", "The sticker that runs out first", "1", "runout --format json",
			func(c *calculator) string {
				_, short, err := stickers.RunOut(c.ctx, slices.Repeat([]int64{1}, 10))
				c.fail(err)
				return list(short)
			}),
		rule("below-100", "Each digit d = 1..9 occurs 20 times below 100", 1, 9,
			func(c *calculator, d int) bool { return same(c.of(d).f(n(99)), n(20)) }),
		rule("twenty-digits", "Each digit d = 1..9 averages two uses a tape below 10^20", 1, 9,
			func(c *calculator, d int) bool {
				return same(c.of(d).f(nines(20)), times(2, pow(10, 20)))
			}),
		claim("below-powers", "Uses of a non-zero digit below 10^4, 10^5 and 10^6", "300, 4000, 50000", "",
			func(c *calculator) string {
				return each(4, 6, func(k int) *big.Int { return c.of(7).f(nines(k)) })
			}).misprinted("4000, 50000, 600000", "The published counts are those below 10^3, 10^4 and 10^5."),
		rule("below-ten-billion", "Each digit d = 1..9 occurs 10^10 times below 10^10", 1, 9,
			func(c *calculator, d int) bool {
				return same(c.of(d).f(nines(10)), pow(10, 10))
			}),
		claim("f-ten-billion", "f_1(10^10)", "10000000001", "count 1 1e10",
			func(c *calculator) string { return values(c.of(1).f(pow(10, 10))) }),
		claim("puzzle", "The answer to the puzzle, a_=(1)", "199981", "first 1",
			func(c *calculator) string { return tape(c.of(1).equal()) }),
	}
}

func otherDigits() []Claim {
	claims := []Claim{
		claim("a163500", "a_=(d) for d = 2..9",
			"28263827, 371599983, 499999984, 10000000000, 9500000000, 9465000000, 9465000000, 10000000000",
			"sweep 2..9 --columns first",
			func(c *calculator) string { return each(2, 9, func(d int) *big.Int { return c.of(d).equal() }) }),
	}
	table := &Table{1, "The first solution, and the first shortage", []string{"d", "a_=(d)", "a_>(d)"}}
	for i, published := range []string{
		"199981, 199991", "28263827, 28263828", "371599983, 371599993",
		"499999984, 499999994", "10000000000, 5555555555", "9500000000, 6666666666",
		"9465000000, 7777777777", "9465000000, 8888888888", "10000000000, 9999999999",
	} {
		d := i + 1
		claims = append(claims, table.row(d, published, fmt.Sprint("sweep ", d),
			func(c *calculator) string { return values(c.of(d).equal(), c.of(d).moreThan()) }))
	}
	for _, run := range []struct{ d, first, last int }{
		{1, 199981, 199991}, {3, 371599983, 371599993}, {4, 499999984, 499999994},
	} {
		claims = append(claims,
			claim(fmt.Sprint("run-", run.d), fmt.Sprintf("The consecutive solutions from a_=(%d) on", run.d),
				fmt.Sprintf("%d..%d", run.first, run.last), fmt.Sprintf("list %d --runs --from 2 --limit 1", run.d),
				func(c *calculator) string {
					first, last := c.of(run.d).runFrom(n(2))
					return fmt.Sprintf("%v..%v", first, last)
				}).misprinted(fmt.Sprintf("%d..%d", run.first, run.last-1),
				"The run ends one tape earlier: the published end is a_>, where f is ahead."))
	}
	return append(claims,
		rule("more-than-increases", "a_>(d−1) < a_>(d) for d = 2..9", 2, 9,
			func(c *calculator, d int) bool { return less(c.of(d-1).moreThan(), c.of(d).moreThan()) }),
		claim("champernowne", "The labels, joined, begin", "12345678910111213141516", "",
			func(c *calculator) (digits string) {
				sequence, _ := oeis.Lookup("A033307")
				for terms := sequence.Open(c.ctx); len(digits) < 23; {
					digit, _, err := terms(int64(len(digits)))
					digits += c.value(digit, err).String()
				}
				return digits
			}),
	)
}

func allSolutions() (claims []Claim) {
	counts := &Table{2, "How many solutions there are", []string{"d", "solutions"}}
	for i, published := range []int{83, 13, 35, 47, 4, 71, 48, 343, 8} {
		claims = append(claims, counts.row(i+1, strconv.Itoa(published), fmt.Sprint("tally ", i+1),
			func(c *calculator) string { return values(c.of(i + 1).tally()) }))
	}
	period := pow(10, 10)
	claims = append(claims,
		rule("first-in-list", "a_=(d) is the second solution for d = 1, and the first for d = 2..9", 1, 9,
			func(c *calculator, d int) bool {
				isFirst := func(x *big.Int) bool { return same(x, c.of(d).equal()) }
				return slices.IndexFunc(c.of(d).solutions(), isFirst) == max(0, 2-d)
			}),
		rule("solutions-bounded", "No solution for d = 1..9 passes d·10^10", 1, 9,
			func(c *calculator, d int) bool { return !less(times(d, period), c.of(d).last()) }),
		rule("divisible", "d = 1..9 divides one more than its number of solutions", 1, 9,
			func(c *calculator, d int) bool { return (c.of(d).tally().Int64()+1)%int64(d) == 0 }),
		rule("periodic", "With x = 0, the solutions for d = 1..9 are d copies of those below 10^10, spaced by 10^10",
			1, 9,
			func(c *calculator, d int) bool {
				all := append([]*big.Int{n(0)}, c.of(d).solutions()...)
				size := len(where(0, len(all)-1, func(i int) bool { return less(all[i], period) }))
				isNoCopy := func(i int) bool { return !same(all[i], add(all[i-size], period)) }
				return len(all) == d*size && where(size, len(all)-1, isNoCopy) == nil
			}),
		rule("period-step", "f_d(x + 10^10) = f_d(x) + 10^10, for d = 2..9 at 100 tapes spread below (d−1)·10^10", 2, 9,
			func(c *calculator, d int) bool {
				return where(1, 100, func(i int) bool {
					x := times(i*(d-1), n(99_999_989))
					return !same(c.of(d).f(add(x, period)), add(c.of(d).f(x), period))
				}) == nil
			}),
		claim("five-and-nine", "The digits whose solutions are just r·10^10 for 0 < r < d", "5, 9", "",
			func(c *calculator) string {
				return list(where(2, 9, func(d int) bool {
					return list(c.of(d).solutions()) == each(1, d-1, func(r int) *big.Int { return times(r, period) })
				}))
			}),
	)
	largest := &Table{3, "The last solution", []string{"d", "last"}}
	for i, published := range []string{
		"1111111110", "10535000000", "20500000000", "30500000000", "40000000000",
		"59628399995", "69971736170", "79998399997", "80000000000",
	} {
		claims = append(claims, largest.row(i+1, published, fmt.Sprint("last ", i+1),
			func(c *calculator) string { return tape(c.of(i + 1).last()) }))
	}
	return claims
}

func zeros() []Claim {
	count := func(x int64, published string) Claim {
		return claim(fmt.Sprint("f0-", x), fmt.Sprintf("f_0(%d)", x), published, fmt.Sprint("count 0 ", x),
			func(c *calculator) string { return values(c.of(0).f(big.NewInt(x))) })
	}
	return []Claim{
		claim("zero-at-least", "a_≥(0)", "100559404366", "first 0 --at-least",
			func(c *calculator) string { return tape(c.of(0).atLeast()) }),
		claim("zero-more-than", "a_>(0)", "100559404366", "first 0 --more-than",
			func(c *calculator) string { return tape(c.of(0).moreThan()) }),
		rule("zero-step", "f_0(x + 10^10) ≥ f_0(x) + 10^10, at x = 10^10 + 3^i for i = 0..99", 0, 99,
			func(c *calculator, i int) bool {
				x := add(pow(10, 10), pow(3, i))
				return !less(c.of(0).f(add(x, pow(10, 10))), add(c.of(0).f(x), pow(10, 10)))
			}),
		claim("zero-none", "a_=(0)", "none", "first 0", func(c *calculator) string { return tape(c.of(0).equal()) }),
		count(100559404366, "100559404367"),
		count(100559404365, "100559404364"),
		claim("three-zeros", "Zeros on tape 100559404366", "3", "count 0 100559404366 --from 100559404366",
			func(c *calculator) string {
				return values(c.of(0).inLabel(big.NewInt(100559404366)))
			}),
		claim("mean-zeros", "The mean number of zeros in a 12-digit label", "11/10", "", func(c *calculator) string {
			zeros := sub(c.of(0).f(nines(12)), c.of(0).f(nines(11)))
			return new(big.Rat).SetFrac(zeros, times(9, pow(10, 11))).String()
		}),
		count(111111111111, "120987654321"),
	}
}

func algorithms() []Claim {
	return []Claim{
		rule("at-least-is-least", "a_≥(d) is the lesser of a_=(d) and a_>(d), for d = 2..113", 2, 113,
			func(c *calculator, d int) bool {
				lesser := slices.MinFunc([]*big.Int{c.of(d).equal(), c.of(d).moreThan()}, (*big.Int).Cmp)
				return same(c.of(d).atLeast(), lesser)
			}),
		claim("at-least-one", "a_≥(1)", "1", "first 1 --at-least",
			func(c *calculator) string { return tape(c.of(1).atLeast()) }),
		rule("closed-form", "The closed form gives f_d(x), for d = 0..9 at x = 7^i with i = 0..40", 0, 9,
			func(c *calculator, d int) bool {
				return where(0, 40, func(i int) bool {
					return !same(c.of(d, stickers.PaperMethod()).f(pow(7, i)), c.of(d).f(pow(7, i)))
				}) == nil
			}),
		rule("base-case", "f_d(2) < 2 for d = 0..9", 0, 9,
			func(c *calculator, d int) bool { return less(c.of(d).f(n(2)), n(2)) }),
		rule("safeleft", "The safeleft search finds a_≥(d), for d = 0..10", 0, 10, func(c *calculator, d int) bool {
			return same(c.of(d, stickers.PaperMethod()).atLeast(), c.of(d).atLeast())
		}),
	}
}
