// Package gmp builds the peer against which changes of base are checked and timed. The product does not use it.
package gmp

import (
	_ "embed"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
)

//go:embed testdata/convert.c
var source string

// Build returns the path of the program of testdata/convert.c. It needs gcc and libgmp-dev.
func Build(t testing.TB) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "convert")
	compile := exec.Command(testkit.Program(t, "gcc"), "-O2", "-o", path, "-x", "c", "-", "-lgmp")
	compile.Stdin = strings.NewReader(source)
	if output, err := compile.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return path
}
