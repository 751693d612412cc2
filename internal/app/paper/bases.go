package paper

import (
	"fmt"
	"math/big"
	"math/bits"
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
)

// The claims about other bases and other labels: sections 9 and 10.

// everyDigit states that something holds for each non-zero digit of the bases 2 to 20.
func everyDigit(id, statement string, holds func(s subject, base, d int) bool) Claim {
	return rule(id, statement+", for 0 < d < b and b = 2..20", 2, 20, func(c *calculator, base int) bool {
		return where(1, base-1, func(d int) bool { return !holds(c.in(base, d), base, d) }) == nil
	})
}

func otherBases() []Claim {
	one := func(c *calculator, base int) subject { return c.of(1, stickers.Base(base)) }
	return []Claim{
		rule("unary", "f_1(x, 1) = x(x+1)/2 for x = 1..200", 1, 200,
			func(c *calculator, x int) bool { return same(one(c, 1).f(n(x)), n(x*(x+1)/2)) }),
		claim("a092175", "a_>(1, b) for b = 1..11", "2, 3, 13, 29, 182, 427, 3931, 8185, 102781, 199991, 3179143",
			"sweep 1 --base 1..11 --columns more-than",
			func(c *calculator) string {
				return each(1, 11, func(base int) *big.Int { return one(c, base).moreThan() })
			}),
		claim("a165617", "The solutions for sticker 1 in bases 2..17",
			"2, 4, 8, 4, 21, 5, 45, 49, 83, 10, 269, 11, 202, 412, 479, 15", "sweep 1 --base 2..17 --columns tally",
			func(c *calculator) string {
				return each(2, 17, func(base int) *big.Int { return one(c, base).tally() })
			}),
		rule("last-is-ones", "The last solution for sticker 1 is b−1 ones and a zero, for b = 2..36", 2, 36,
			func(c *calculator, base int) bool {
				return inBase(base, one(c, base).last()) == strings.Repeat("1", base-1)+"0"
			}),
		claim("a226238", "The last solution for sticker 1 in bases 2..10",
			"2, 12, 84, 780, 9330, 137256, 2396744, 48427560, 1111111110", "sweep 1 --base 2..10 --columns last",
			func(c *calculator) string { return each(2, 10, func(base int) *big.Int { return one(c, base).last() }) }),
		everyDigit("first-bounded", "a_=(d, b) ≤ b^b",
			func(s subject, base, _ int) bool { return exists(s.equal()) && !less(pow(base, base), s.equal()) }),
		everyDigit("last-bounded", "No solution passes d·b^b",
			func(s subject, base, d int) bool { return !less(times(d, pow(base, base)), s.last()) }),
		claim("bounds-proof-start", "The digits d with f_d(b^b) = b^b, for b = 10", "1, 2, 3, 4, 5, 6, 7, 8, 9", "",
			func(c *calculator) string {
				return list(where(1, 9, func(d int) bool { return c.of(d).solves(pow(10, 10)) }))
			}).misprinted("2, 3, 4, 5, 6, 7, 8, 9",
			"The proof prints f_b for f_d. For d = 1 the count is b^b + 1; the bound itself holds."),
		everyDigit("bounds-proof-middle", "f_d(d·b^b) = d·b^b + 1", func(s subject, base, d int) bool {
			return same(s.f(times(d, pow(base, base))), add(times(d, pow(base, base)), n(1)))
		}),
		everyDigit("bounds-proof-end", "f_d((d+1)·b^b) = (d+2)·b^b", func(s subject, base, d int) bool {
			return same(s.f(times(d+1, pow(base, base))), times(d+2, pow(base, base)))
		}).misprinted("false at 2", "In base 2, f_1(8) is 13 and not 12. The proof needs only ≥, so it stands."),
		rule("well-defined-in-bases", "a_=(d, b) exists for d = 1..200, in the bases b = 3..12", 3, 12,
			func(c *calculator, base int) bool {
				return where(1, 200, func(d int) bool { return !exists(c.in(base, d).equal()) }) == nil
			}),
		rule("well-defined-in-binary", "a_=(d, 2) exists for each d = 3..500 that is not a power of 2", 3, 500,
			func(c *calculator, d int) bool {
				return bits.OnesCount(uint(d)) == 1 || exists(c.in(2, d).equal())
			}),
		claim("odd-bases-proof",
			"The bases b = 3..10 in which the proof's solution for sticker 10, a number 2·b^m, exists",
			"3, 4, 5, 6, 7, 8, 9, 10", "",
			func(c *calculator) string {
				return list(where(3, 10, func(base int) bool {
					return where(1, base*base+9, func(m int) bool {
						return c.in(base, base).solves(times(2, pow(base, m)))
					}) != nil
				}))
			}).misprinted("4, 6, 8, 10",
			"The proof halves the base, so it needs an even one. "+
				"The theorem is true: docs/proofs.md proves it for odd bases."),
	}
}

func powersOfTwo() []Claim {
	claims := []Claim{
		claim("sticker-7", "The sticker that was searched to 1200 digits in base 2 without a solution, among 1..1024",
			"7", "",
			func(c *calculator) string {
				return list(where(1, 1024, func(d int) bool { return !exists(c.in(2, d).last()) }))
			}).misprinted("128", "The sticker meant is 2^7, as the table shows."),
	}
	table := &Table{4, "Powers of two, as stickers in base 2", []string{"d", "solutions", "bits"}}
	for i, published := range []string{
		"21, 5", "610, 10", "283187, 19", "35609822115, 36", "300185978028231432373, 69",
		"unique, 134", "none", "unique, 520", "unique, 1033", "1023 consecutive, 2058",
	} {
		d := 2 << i
		claims = append(claims, table.row(d, published, "", func(c *calculator) string {
			s := c.in(2, d)
			first, last := s.runFrom(n(1))
			solutions := tape(first)
			switch {
			case !exists(first):
				return solutions
			case !same(last, s.last()):
				solutions = "scattered"
			case !same(first, last):
				solutions = fmt.Sprint(s.tally(), " consecutive")
			case first.BitLen() > 100:
				solutions = "unique"
			}
			return values(solutions, first.BitLen())
		}))
	}
	return claims
}

func zeroInBases() []Claim {
	claims := []Claim{
		rule("zero-bounded", "Any solution for sticker 0 is below b^(b+3), for b = 2..100", 2, 100,
			func(c *calculator, base int) bool {
				return less(c.in(base, 0).last(), pow(base, base+3))
			}),
		rule("zeros-by-length", "The labels of p = 2..20 digits hold (p−1)(b−1)·b^(p−2) zeros, for b = 2..20", 2, 20,
			func(c *calculator, base int) bool {
				upTo := func(p int) *big.Int { return c.in(base, 0).f(sub(pow(base, p), n(1))) }
				return where(2, 20, func(p int) bool {
					return !same(sub(upTo(p), upTo(p-1)), times((p-1)*(base-1), pow(base, p-2)))
				}) == nil
			}),
		claim("binary-zeros", "f_0(32, 2)", "54", "count 0 32 --base 2",
			func(c *calculator) string { return values(c.in(2, 0).f(n(32))) }),
		rule("zeros-ahead", "f_0(y, b) > y + b^b at y = b^(b+3), for b = 2..100", 2, 100,
			func(c *calculator, base int) bool {
				return less(add(pow(base, base+3), pow(base, base)), c.in(base, 0).f(pow(base, base+3)))
			}),
		claim("a364972", "The bases up to 20 without an a_=(0, b)",
			"3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 15, 17, 18, 19, 20", "oeis A364972 --terms 15",
			func(c *calculator) string {
				return list(where(2, 20, func(base int) bool { return !exists(c.in(base, 0).equal()) }))
			}),
		claim("zero-bases", "The bases up to 31 with an a_=(0, b)", "2, 11, 13, 16, 24, 26, 28, 29, 31", "",
			func(c *calculator) string {
				return list(where(2, 31, func(base int) bool { return exists(c.in(base, 0).equal()) }))
			}),
	}
	table := &Table{5, "Sticker 0, in the bases where it has a solution", []string{"b", "a_=(0, b)"}}
	for _, row := range []struct {
		base      int
		published string
	}{
		{2, "8"}, {11, "3152738985031"}, {13, "3950024143546664"}, {16, "295764262988176583799"},
		{24, "32038681563209056709427351442469835"}, {26, "160182333966853031081693091544779177187"},
		{28, "928688890453756699447122559347771300777482"}, {29, "74508769042363852559476397161338769391145562"},
		{31, "529428987529739460369842168744635422842585510266"},
	} {
		claims = append(claims, table.row(row.base, row.published, fmt.Sprint("first 0 --base ", row.base),
			func(c *calculator) string { return tape(c.in(row.base, 0).equal()) }))
	}
	return claims
}

func futureResearch() []Claim {
	english := stickers.Words("en")
	ten := func(c *calculator, base int) string { return inBase(base, c.in(base, base).equal()) }
	claims := []Claim{
		claim("letter-o", `a_=("o") in English`, "2", "first o --words en",
			func(c *calculator) string { return tape(c.of("o", english).equal()) }),
		claim("letter-e", `a_=("e") in English`, "3", "first e --words en",
			func(c *calculator) string { return tape(c.of("e", english).equal()) }),
		claim("letter-j", `a_>("j") in English`, "none", "first j --words en --more-than",
			func(c *calculator) string { return tape(c.of("j", english).moreThan()) }),
		claim("ten-length", "The digits of a_=(10, b), given as b^2 + b + 3, for b = 3..6", "15, 23, 33, 45", "",
			func(c *calculator) string {
				return each(3, 6, func(base int) int { return len(ten(c, base)) })
			}).misprinted("9, 15, 23, 33", "The length is b^2 − b + 3, as the paper's own table shows."),
		rule("ten-form", "a_=(10, b) reads 1, 0, then b−1 repeated, then b−2, 1, 0, for b = 3..36", 3, 36,
			func(c *calculator, base int) bool {
				middle, starts := strings.CutPrefix(ten(c, base), "10")
				middle, ends := strings.CutSuffix(middle, strconv.FormatInt(int64(base-2), base)+"10")
				return starts && ends && strings.Trim(middle, strconv.FormatInt(int64(base-1), base)) == ""
			}),
	}
	table := &Table{6, "Sticker 10, written in its own base", []string{"b", "length", "a_=(10, b)"}}
	for i, published := range []string{
		"5, 10101", "9, 102222110", "15, 103333333333210", "23, 10444444444444444444310",
		"33, 105555555555555555555555555555410",
	} {
		claims = append(claims, table.row(i+2, published, fmt.Sprintf("first 10 --base %d --in-base", i+2),
			func(c *calculator) string { return values(len(ten(c, i+2)), ten(c, i+2)) }))
	}
	return claims
}
