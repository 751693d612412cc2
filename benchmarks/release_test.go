//go:build linux

package benchmarks

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// firstRelease is the commit that the program is measured against.
const firstRelease = "0b3fca8"

func buildFirstRelease(b *testing.B) program {
	folder := b.TempDir()
	script := `git -C .. archive "$1" | tar -x -C "$2" && cd "$2" && go build ./cmd/stickers`
	if output, err := exec.Command("sh", "-c", script, "sh", firstRelease, folder).CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, output)
	}
	return program(filepath.Join(folder, "stickers"))
}

// cpuSeconds returns the CPU time of the whole process, on all cores.
func (p program) cpuSeconds(args string) float64 {
	return best(func() float64 {
		child := exec.Command(string(p), strings.Fields(args)...)
		must(0, child.Run())
		return (child.ProcessState.UserTime() + child.ProcessState.SystemTime()).Seconds()
	})
}

func BenchmarkAgainstTheFirstRelease(b *testing.B) {
	released, p := buildFirstRelease(b), build(b)
	for _, args := range []string{
		"first 12345678", "last 31415926", "tally 12345678", "show 19840312", "tally 999998",
		"sweep 100000..100999 --abridge 10", "first 110100100010000100000100000 --base 2 --in-base",
		"first 123456", "first 1", "sweep 1..999", "sweep 1..999 --columns last,tally,sum", "sweep 1..9999",
		"sweep 1 --base 2..1000 --columns tally", "list 998 --limit 1e5", "first 5 --pack 10000", "first e --words en",
		"first 1111 --no-overlap", "tally 1111 --no-overlap --sum", "first 1234567 --verify", "paper",
	} {
		b.Run(args, func(b *testing.B) {
			now := p.cpuSeconds(args)
			report(b, map[string]float64{"cpu-s": now, "release/now": released.cpuSeconds(args) / now,
				"MB": p.megabytes(args)})
		})
	}
}
