package testkit

import (
	"encoding/json"
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// SharedPath returns the place of a file of published data. That is the OEIS's, so it lies beside
// the checkout, in ../shared. If it is absent the test is skipped, or fails when CI is set.
func SharedPath(t testing.TB, name string) string {
	t.Helper()
	_, source, _, _ := runtime.Caller(0)
	path := filepath.Join(filepath.Dir(source), "..", "..", "..", "shared", name)
	_, err := os.Stat(path)
	if err != nil && os.Getenv("CI") != "" {
		t.Fatal(err)
	}
	if err != nil {
		t.Skipf("../shared/%s is absent", name)
	}
	return path
}

// Terms returns the offset and the published terms of each sequence.
func Terms(t testing.TB) (sequences map[string]Sequence) {
	t.Helper()
	text, err := os.ReadFile(SharedPath(t, "oeis/terms.json"))
	if err == nil {
		err = json.Unmarshal(text, &sequences)
	}
	if err != nil {
		t.Fatal(err)
	}
	return sequences
}

// A Sequence is an OEIS entry.
type Sequence struct {
	Offset   int64
	Keywords []string
	Terms    []string
}
