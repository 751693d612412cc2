package benchmarks

import (
	"context"
	"flag"
	"math"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/labelseq/stickers"
)

var slow = flag.Bool("slow", false, "also run the paper's method on sticker 100, which takes minutes")

var ctx = context.Background()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// once times one run. It starts without memory from the last, so that short and
// long answers pay alike for theirs.
func once(work func()) float64 {
	debug.FreeOSMemory()
	start := time.Now()
	work()
	return time.Since(start).Seconds()
}

// seconds returns the best of a few runs.
func seconds(work func()) float64 {
	best, spent := math.Inf(1), 0.0
	for runs := 0; runs < 9 && (spent < 1 || runs < 2 && spent < 5); runs++ {
		took := once(work)
		best, spent = min(best, took), spent+took
	}
	return best
}

func report(b *testing.B, figures map[string]float64) {
	b.ReportMetric(0, "ns/op")
	for unit, figure := range figures {
		b.ReportMetric(figure, unit)
	}
}

// Variables, so that the compiler cannot turn the division into a product.
var (
	base, divisor int64 = 10, 999983
	quotient      []uint16
)

func longDivision(length int) {
	digits, remainder, base, divisor := make([]uint16, length), int64(1), base, divisor
	for i := range digits {
		remainder *= base
		digits[i], remainder = uint16(remainder/divisor), remainder%divisor
	}
	quotient = digits
}

func first(sticker string, relation stickers.Relation, options ...stickers.Option) func() {
	return func() { must(must(stickers.New(sticker, options...)).First(ctx, relation)) }
}

func lengthOf(sticker string) int { return int(math.Pow10(len(sticker))) }

func BenchmarkPerDigit(b *testing.B) {
	for _, sticker := range []string{"123456", "777123", "999999", "314159", "100000", "999998", "000001",
		"1234567", "7771234", "9999999", "12345678", "31415926", "99999998"} {
		b.Run(sticker, func(b *testing.B) {
			division := seconds(func() { longDivision(lengthOf(sticker)) })
			quotient = nil
			report(b, map[string]float64{
				"division-ns/digit":  division * 1e9 / float64(lengthOf(sticker)),
				"first/division":     seconds(func() { _, _ = must(stickers.New(sticker)).First(ctx, stickers.Equal) }) / division,
				"more-than/division": seconds(first(sticker, stickers.MoreThan)) / division,
				"last/division":      seconds(func() { _, _ = must(stickers.New(sticker)).Last(ctx) }) / division,
			})
		})
	}
}

func BenchmarkTenTimesTheDigits(b *testing.B) {
	six, seven, eight := seconds(first("123456", stickers.Equal)), seconds(first("1234567", stickers.Equal)), seconds(first("12345678", stickers.Equal))
	report(b, map[string]float64{"1e7/1e6": seven / six, "1e8/1e7": eight / seven})
}

func BenchmarkAgainstThePaper(b *testing.B) {
	compare := func(b *testing.B, low, high int) {
		all := func(times int, options ...stickers.Option) float64 {
			return seconds(func() {
				for i := range times * (high - low + 1) {
					first(strconv.Itoa(low+i%(high-low+1)), stickers.AtLeast, options...)()
				}
			}) / float64(times)
		}
		paper := all(1, stickers.PaperMethod())
		report(b, map[string]float64{"paper-s": paper, "paper/ours": paper / all(100)})
	}
	b.Run("10..99", func(b *testing.B) { compare(b, 10, 99) })
	b.Run("100", func(b *testing.B) {
		if !*slow {
			b.Skip("add -slow")
		}
		compare(b, 100, 100)
	})
}

func BenchmarkTally(b *testing.B) {
	for _, sticker := range []string{"123456", "777123", "314159", "100000", "999999", "999998"} {
		b.Run(sticker, func(b *testing.B) {
			tally := seconds(func() { must(must(stickers.New(sticker)).Tally(ctx)) })
			report(b, map[string]float64{"tally-ms": tally * 1e3, "tally/first": tally / seconds(first(sticker, stickers.Equal))})
		})
	}
	b.Run("200 at random", func(b *testing.B) {
		random := rand.New(rand.NewPCG(5, 6))
		ratios := make([]float64, 200)
		for i := range ratios {
			sticker := strconv.Itoa(100000 + random.IntN(900000))
			ratios[i] = once(func() { must(must(stickers.New(sticker)).Tally(ctx)) }) / once(first(sticker, stickers.Equal))
		}
		slices.Sort(ratios)
		within, _ := slices.BinarySearch(ratios, 10)
		report(b, map[string]float64{"median-tally/first": ratios[100], "worst-tally/first": ratios[199], "within-10": float64(within)})
	})
	b.Run("1 in bases 2..1000", func(b *testing.B) {
		report(b, map[string]float64{"s": seconds(func() {
			for base := 2; base <= 1000; base++ {
				must(must(stickers.New("1", stickers.Base(base))).Tally(ctx))
			}
		})})
	})
}

func BenchmarkVerify(b *testing.B) {
	verify := func(sticker string) float64 {
		p := must(stickers.New(sticker))
		x := must(p.First(ctx, stickers.Equal))
		return seconds(func() { must(0, p.Verify(ctx, stickers.Equal, x)) })
	}
	seven := verify("1234567")
	report(b, map[string]float64{"1e7-s": seven, "1e7/1e6": seven / verify("123456")})
}

func BenchmarkBinaryToDecimal(b *testing.B) {
	x := must(must(stickers.New("1"+strings.Repeat("0", 24), stickers.Base(2))).First(ctx, stickers.AtLeast)) // 2²⁵ bits
	ours := seconds(func() { _ = x.String() })
	report(b, map[string]float64{"s": ours, "math-big/ours": seconds(func() { _ = x.Big().String() }) / ours})
}
