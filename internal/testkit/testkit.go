// Package testkit holds what the tests of several packages share.
package testkit

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// IsFull reports whether all tests run, with all their cases. Without FULL_TESTS they take a quick sample.
func IsFull() bool { return os.Getenv("FULL_TESTS") != "" }

// Effort returns how much work a test does.
func Effort[T any](full, quick T) T {
	if IsFull() {
		return full
	}
	return quick
}

// OnlyInFull skips a slow test, unless all tests run.
func OnlyInFull(t testing.TB) {
	t.Helper()
	if !IsFull() {
		t.Skip("it is slow: set FULL_TESTS")
	}
}

// Program returns the path of the first of these programs that is installed.
// Without any the test skips, or fails if all tests run. It also skips under -short.
func Program(t testing.TB, names ...string) string {
	t.Helper()
	if testing.Short() {
		t.Skipf("it starts %s", names[0])
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	missing := "there is no " + strings.Join(names, " or ") + " on the PATH"
	if IsFull() {
		t.Fatal(missing)
	}
	t.Skip(missing)
	return ""
}
