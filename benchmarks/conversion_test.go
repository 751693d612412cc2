//go:build linux

package benchmarks

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/labelseq/stickers/internal/testkit/gmp"
)

// A usage is what one run of a shell command took.
type usage struct{ seconds, cpuSeconds, megabytes float64 }

func usageOf(command string, arguments ...string) (u usage) {
	timed := exec.Command("time", append([]string{"-f", "%e %U %S %M", "sh", "-c", command + " > /dev/null"},
		arguments...)...)
	var system float64
	must(fmt.Sscan(string(must(timed.CombinedOutput())), &u.seconds, &u.cpuSeconds, &system, &u.megabytes))
	return usage{u.seconds, u.cpuSeconds + system, u.megabytes * 1024 / 1e6}
}

// We search and convert. GMP is handed the digits, and only converts.
func BenchmarkAgainstGMP(b *testing.B) {
	peer, ours, pure, digits := gmp.Build(b), build(b), build(b, "purego"), filepath.Join(b.TempDir(), "digits")
	for _, problem := range [][2]string{{"hello", "36"}, {"110100100010000100000100000", "2"}} {
		b.Run(problem[0], func(b *testing.B) {
			const first = `"$0" first "$1" --base "$2"`
			usageOf("("+first+` --in-base > "$3")`, string(ours), problem[0], problem[1], digits)
			theirs := usageOf(`"$0" "$1" 10 text < "$2"`, peer, problem[1], digits)
			got, plainly := usageOf(first, string(ours), problem[0], problem[1]),
				usageOf(first, string(pure), problem[0], problem[1])
			report(b, map[string]float64{
				"s": got.seconds, "MB": got.megabytes, "gmp-s": theirs.seconds, "gmp-MB": theirs.megabytes,
				"gmp/ours": theirs.seconds / got.seconds, "gmp/ours-cpu": theirs.cpuSeconds / got.cpuSeconds,
				"gmp/purego": theirs.seconds / plainly.seconds,
			})
		})
	}
}

// Each pack gives ten times the digits of the one before.
func BenchmarkTenTimesTheDigits(b *testing.B) {
	p := build(b)
	var before usage
	for _, pack := range []string{"1", "10", "100"} {
		now := usageOf(`"$0" first hell --base 36 --at-least --pack "$1"`, string(p), pack)
		if before.seconds > 0 {
			b.ReportMetric(now.seconds/before.seconds, "time-at-"+pack)
			b.ReportMetric(now.megabytes/before.megabytes, "memory-at-"+pack)
		}
		before = now
	}
}
