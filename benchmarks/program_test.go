//go:build linux

package benchmarks

import (
	"bufio"
	"fmt"
	"io"
	"net/http"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
)

// A program is the built command. Its output is discarded.
type program string

func build(b *testing.B) program {
	path := filepath.Join(b.TempDir(), "stickers")
	must(exec.Command("go", "build", "-o", path, "../cmd/stickers").Output())
	return program(path)
}

func (p program) seconds(args string) float64 {
	return seconds(func() { must(0, exec.Command(string(p), strings.Fields(args)...).Run()) })
}

// megabytes returns the peak of resident memory. It asks GNU time, because a
// child of this process would inherit this process's peak.
func (p program) megabytes(args string) float64 {
	var kibibytes strings.Builder
	child := exec.Command("time", append([]string{"-f", "%M", string(p)}, strings.Fields(args)...)...)
	child.Stderr = &kibibytes
	must(0, child.Run())
	return must(strconv.ParseFloat(strings.TrimSpace(kibibytes.String()), 64)) * 1024 / 1e6
}

// start runs the program until its first line, and returns that.
func (p program) start(args string) (line string, stop func()) {
	child := exec.Command(string(p), strings.Fields(args)...)
	pipe := must(child.StdoutPipe())
	must(0, child.Start())
	return strings.TrimSpace(must(bufio.NewReader(pipe).ReadString('\n'))), func() { child.Process.Kill(); child.Wait() }
}

func BenchmarkMemory(b *testing.B) {
	p := build(b)
	for _, sticker := range []string{"123456", "999999", "1234567", "12345678", "99999998"} {
		b.Run(sticker, func(b *testing.B) {
			peak := max(p.megabytes("first "+sticker), p.megabytes("first --more-than "+sticker), p.megabytes("last "+sticker))
			report(b, map[string]float64{"MB": peak, "peak/allowed": peak / (3*float64(lengthOf(sticker))/1e6 + 30)})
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
			both.Go(func() { must(0, exec.Command(string(p), "sweep", "1..9999", "--jobs", "1", "--shard", shard).Run()) })
		}
		both.Wait()
	})
	report(b, map[string]float64{
		"1..999-s": p.seconds("sweep 1..999"), "1..9999-s": two, "one/two-workers": one / two, "one/two-processes": one / apart,
		"memory-9000/3000-rows": p.megabytes("sweep 1000..9999") / p.megabytes("sweep 1000..3999"),
	})
}

func BenchmarkCommands(b *testing.B) {
	p := build(b)
	for _, args := range []string{"first 1", "first 123456", "first e --words en", "first 1111 --no-overlap", "last 1111 --no-overlap",
		"tally 1111 --no-overlap", "tally 1111 --no-overlap --sum", "first 5 --pack 10000", "paper", "plot 123 -o " + filepath.Join(b.TempDir(), "figure.png")} {
		name, _, _ := strings.Cut(args, " -o")
		b.Run(name, func(b *testing.B) { report(b, map[string]float64{"s": p.seconds(args), "MB": p.megabytes(args)}) })
	}
}

// BenchmarkZoomStep reports the slowest step from a wide view down to single tapes at 10⁹².
func BenchmarkZoomStep(b *testing.B) {
	site, stop := build(b).start("serve --addr 127.0.0.1:0")
	defer stop()
	slowest := 0.0
	for digits := 91; digits >= 1; digits -= 6 {
		slowest = max(slowest, seconds(func() {
			response := must(http.Get(fmt.Sprintf("%sapi/v1/curve?sticker=10&columns=1000&log=true&from=11e91-190-1e%d&to=11e91-190%%2B1e%[2]d", site, digits)))
			defer response.Body.Close()
			if must(io.Copy(io.Discard, response.Body)); response.StatusCode != http.StatusOK {
				b.Fatal(response.Status)
			}
		}))
	}
	report(b, map[string]float64{"ms": slowest * 1e3})
}
