//go:build linux

package benchmarks

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
)

// A program is the built command. Its output is discarded.
type program string

func build(b *testing.B, tags ...string) program {
	path := filepath.Join(b.TempDir(), "stickers")
	must(exec.Command("go", "build", "-tags="+strings.Join(tags, ","), "-o", path, "../cmd/stickers").Output())
	return program(path)
}

func (p program) seconds(args string) float64 {
	return seconds(func() { must(0, exec.Command(string(p), strings.Fields(args)...).Run()) })
}

// measure returns the time and the peak of resident memory of one run. It asks
// GNU time, because a child of this process would inherit this process's peak.
func (p program) measure(args string) (seconds, megabytes float64) {
	var messages strings.Builder
	child := exec.Command("time", append([]string{"-f", "\n%e %M", string(p)}, strings.Fields(args)...)...)
	child.Stderr = &messages
	must(0, child.Run())
	lines := strings.Split(strings.TrimSpace(messages.String()), "\n")
	var kibibytes float64
	must(fmt.Sscan(lines[len(lines)-1], &seconds, &kibibytes))
	return seconds, kibibytes * 1024 / 1e6
}

func (p program) megabytes(args string) float64 {
	_, megabytes := p.measure(args)
	return megabytes
}

// start runs the program until its first line, and returns that.
func (p program) start(args string) (line string, stop func()) {
	child := exec.Command(string(p), strings.Fields(args)...)
	pipe := must(child.StdoutPipe())
	must(0, child.Start())
	stop = func() {
		child.Process.Kill()
		child.Wait()
	}
	return strings.TrimSpace(must(bufio.NewReader(pipe).ReadString('\n'))), stop
}

// BenchmarkLongStickers runs each command once.
func BenchmarkLongStickers(b *testing.B) {
	p := build(b)
	for _, args := range []string{
		"first 123456789 --max-digits 2e9", "show 999999999", "show 111111111",
		"tally 1000000000", "show 9999998", "first 9999998", "last 9999999999 --max-digits 2e10",
		"first 12341234 --no-overlap",
		"first 1234567 --double-check", "first 10000000000000000000000 --base 2 --double-check",
	} {
		b.Run(args, func(b *testing.B) {
			seconds, megabytes := p.measure(args)
			report(b, map[string]float64{"s": seconds, "MB": megabytes})
		})
	}
}

func BenchmarkList(b *testing.B) {
	p := build(b)
	firstLine := func(args string) float64 { return seconds(func() { _, stop := p.start(args); stop() }) }
	report(b, map[string]float64{
		"first-line/first":     firstLine("list 1234567") / firstLine("first 1234567"),
		"memory-1e6/1e5-lines": p.megabytes("list 998 --limit 1e6") / p.megabytes("list 998 --limit 1e5"),
	})
}

func BenchmarkSweep(b *testing.B) {
	p := build(b)
	one, two := p.seconds("sweep 1..9999 --jobs 1"), p.seconds("sweep 1..9999 --jobs 2")
	apart := seconds(func() { // two processes that share nothing show what the machine allows
		var both sync.WaitGroup
		for _, shard := range []string{"1/2", "2/2"} {
			half := exec.Command(string(p), "sweep", "1..9999", "--jobs", "1", "--shard", shard)
			both.Go(func() { must(0, half.Run()) })
		}
		both.Wait()
	})
	report(b, map[string]float64{
		"1..999-s": p.seconds("sweep 1..999"), "1..9999-s": two,
		"one/two-workers": one / two, "one/two-processes": one / apart,
		"memory-9000/3000-rows": p.megabytes("sweep 1000..9999") / p.megabytes("sweep 1000..3999"),
	})
}

func BenchmarkCommands(b *testing.B) {
	p, figure := build(b), " -o "+filepath.Join(b.TempDir(), "figure.png")
	for _, args := range []string{
		"reach 1 1e1000", "reach . 1e1000", "languages", "plot 2026" + figure, "plot 123456" + figure,
		"plot 12345678" + figure, "nth 10^1000", "count 2026 7^1183 --once", "count . 7^1183 --weights value",
		"first 14155550123 --more-than --leading 20", "list 2026 --once --weights 2 --spare 1 --limit 1",
	} {
		b.Run(strings.TrimSuffix(args, figure), func(b *testing.B) {
			report(b, map[string]float64{"s": p.seconds(args), "MB": p.megabytes(args)})
		})
	}
}

// BenchmarkRanges counts the ten digits in 10⁵ ranges of up to 9 digits, and of up to 18.
func BenchmarkRanges(b *testing.B) {
	p, random := build(b), rand.New(rand.NewPCG(1, 1))
	for _, end := range []int64{1e9, 1e18} {
		var lines bytes.Buffer
		for range 100_000 {
			fmt.Fprintln(&lines, random.Int64N(end)+1, random.Int64N(end)+1)
		}
		path := filepath.Join(b.TempDir(), "ranges")
		must(0, os.WriteFile(path, lines.Bytes(), 0o666))
		b.Run(fmt.Sprint(end), func(b *testing.B) {
			args := "count 0..9 --ranges " + path
			report(b, map[string]float64{"s": p.seconds(args), "once-s": p.seconds(args + " --once"),
				"MB": p.megabytes(args)})
		})
	}
}

// BenchmarkLanguages asks each language about the first letter of its sample name.
func BenchmarkLanguages(b *testing.B) {
	p := build(b)
	var languages []struct{ Tag, Sample string }
	must(0, json.Unmarshal(must(exec.Command(string(p), "languages", "--format", "json").Output()), &languages))
	var times []float64
	for _, l := range languages {
		letter := string([]rune(l.Sample)[0])
		times = append(times, once(func() {
			must(0, exec.Command(string(p), "first", letter, "--words", l.Tag).Run())
		}))
	}
	slices.Sort(times)
	report(b, map[string]float64{"median-ms": times[len(times)/2] * 1e3, "worst-ms": times[len(times)-1] * 1e3})
}

// BenchmarkZoomStep reports the slowest step from a wide view down to single tapes at 10⁹².
func BenchmarkZoomStep(b *testing.B) {
	site, stop := build(b).start("serve --addr 127.0.0.1:0")
	defer stop()
	slowest := 0.0
	for digits := 91; digits >= 1; digits -= 6 {
		slowest = max(slowest, seconds(func() {
			view := fmt.Sprintf("from=11e91-190-1e%d&to=11e91-190%%2B1e%[1]d", digits)
			response := must(http.Get(site + "api/v1/curve?sticker=10&columns=1000&log=true&" + view))
			defer response.Body.Close()
			must(io.Copy(io.Discard, response.Body))
			if response.StatusCode != http.StatusOK {
				b.Fatal(response.Status)
			}
		}))
	}
	report(b, map[string]float64{"ms": slowest * 1e3})
}
