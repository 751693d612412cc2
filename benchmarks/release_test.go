//go:build linux

package benchmarks

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// lastRelease is the commit that the program is measured against.
const lastRelease = "2c5c871"

func buildLastRelease(b *testing.B) program {
	folder := b.TempDir()
	script := `git -C .. archive "$1" | tar -x -C "$2" && cd "$2" && go build ./cmd/stickers`
	if output, err := exec.Command("sh", "-c", script, "sh", lastRelease, folder).CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, output)
	}
	return program(filepath.Join(folder, "stickers"))
}

func BenchmarkAgainstTheLastRelease(b *testing.B) {
	released, p, rows := buildLastRelease(b), build(b), filepath.Join(b.TempDir(), "rows")
	sweep := "sweep 1..1000000 --pack 0 --out " + rows
	p.seconds(sweep)
	for _, args := range []string{
		"first 1", "first 123456", "first 12345678", "last 31415926", "tally 12345678", "show 19840312", "tally 999998",
		"show 987654321", "show 1234567890", "first 5 --pack 10000", "first 1234567 --verify", "count 1 2^30000000",
		"first e --words en", "first 1111 --no-overlap", "tally 1111 --no-overlap --sum", "list 998 --limit 1e5",
		"sweep 1..9999", "sweep 100000..100999 --abridge 10", "sweep 1 --base 2..1000 --columns tally", "paper",
		"merge --format csv " + rows, sweep,
	} {
		b.Run(strings.TrimSuffix(args, rows), func(b *testing.B) {
			now := p.seconds(args)
			report(b, map[string]float64{"s": now, "release/now": released.seconds(args) / now,
				"MB": p.megabytes(args)})
		})
	}
}
