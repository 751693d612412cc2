//go:build linux

package benchmarks

import (
	"context"
	"flag"
	"fmt"
	"io"
	"math"
	"math/bits"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"strconv"
	"testing"
	"time"

	"golang.org/x/sys/unix"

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

// best returns the least figure of a few runs.
func best(run func() float64) float64 {
	least, start := math.Inf(1), time.Now()
	for runs := 0; runs < 9 &&
		(time.Since(start) < time.Second || runs < 2 && time.Since(start) < 3*time.Second); runs++ {
		least = min(least, run())
	}
	return least
}

func seconds(work func()) float64 { return best(func() float64 { return once(work) }) }

// cpuSeconds counts the time of all cores.
func cpuSeconds(work func()) float64 {
	used := func() float64 {
		var now unix.Timespec
		must(0, unix.ClockGettime(unix.CLOCK_PROCESS_CPUTIME_ID, &now))
		return float64(now.Nano()) / 1e9
	}
	return best(func() float64 {
		before := used()
		work()
		return used() - before
	})
}

func report(b *testing.B, figures map[string]float64) {
	b.ReportMetric(0, "ns/op")
	for unit, figure := range figures {
		b.ReportMetric(figure, unit)
	}
}

// divisor is a variable, so that the compiler cannot turn the division into a product.
var divisor uint64 = 999983

// fourDigits has the text of each number below 10⁴.
var fourDigits = func() (table [10000][4]byte) {
	for i := range table {
		copy(table[i][:], fmt.Sprintf("%04d", i))
	}
	return table
}()

// longDivision is the limit for any search that divides: it makes 16 digits a step, and writes them as text.
func longDivision(length int64) {
	text, remainder := make([]byte, 1<<16), uint64(1)
	for ; length > 0; length -= int64(len(text)) {
		for rest := text; len(rest) >= 16; rest = rest[16:] {
			var quotient uint64
			high, low := bits.Mul64(remainder, 1e16)
			quotient, remainder = bits.Div64(high, low, divisor)
			upper, lower := uint32(quotient/1e8), uint32(quotient%1e8)
			*(*[4]byte)(rest), *(*[4]byte)(rest[4:]) = fourDigits[upper/1e4%1e4], fourDigits[upper%1e4]
			*(*[4]byte)(rest[8:]), *(*[4]byte)(rest[12:]) = fourDigits[lower/1e4], fourDigits[lower%1e4]
		}
		must(io.Discard.Write(text))
	}
}

func first(sticker string, relation stickers.Relation, options ...stickers.Option) func() {
	return func() { must(must(stickers.New(sticker, options...)).First(ctx, relation)) }
}

// BenchmarkPerDigit gives the CPU time of a search, and of writing its answer, as multiples of the long division's.
func BenchmarkPerDigit(b *testing.B) {
	binary := func(bits int) string { return "11010010001000010000010000001000000010"[:bits] }
	for _, problem := range []struct {
		sticker string
		base    int
	}{
		{"123456", 10}, {"314159", 10}, {"1234567", 10}, {"12345678", 10}, {"31415926", 10}, {"123456789", 10},
		{"1234567890", 10}, {binary(20), 2}, {binary(27), 2}, {binary(33), 2},
	} {
		b.Run(fmt.Sprint(problem.sticker, " in base ", problem.base), func(b *testing.B) {
			options := []stickers.Option{stickers.Base(problem.base), stickers.MaxDigits(2e10)}
			var x stickers.Number
			search := cpuSeconds(func() {
				x = must(must(stickers.New(problem.sticker, options...)).First(ctx, stickers.AtLeast))
			})
			length := x.Len(problem.base)
			writing := cpuSeconds(func() { must(stickers.Style{Base: problem.base}.Write(io.Discard, x)) })
			division := cpuSeconds(func() { longDivision(length) })
			report(b, map[string]float64{
				"division-ns/digit": division * 1e9 / float64(length),
				"search/division":   search / division,
				"writing/division":  writing / division,
			})
		})
	}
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
	b.Run("200 at random", func(b *testing.B) {
		random := rand.New(rand.NewPCG(5, 6))
		ratios := make([]float64, 200)
		for i := range ratios {
			sticker := strconv.Itoa(100000 + random.IntN(900000))
			tally := once(func() { must(must(stickers.New(sticker)).Tally(ctx)) })
			ratios[i] = tally / once(first(sticker, stickers.Equal))
		}
		slices.Sort(ratios)
		within, _ := slices.BinarySearch(ratios, 10)
		report(b, map[string]float64{
			"median-tally/first": ratios[100], "worst-tally/first": ratios[199], "within-10": float64(within),
		})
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
