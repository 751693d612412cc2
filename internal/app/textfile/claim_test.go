package textfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func writing(text string) func(io.Writer) error {
	return func(out io.Writer) error {
		_, err := io.WriteString(out, text)
		return err
	}
}

func content(path string) string {
	text, _ := os.ReadFile(path)
	return string(text)
}

func isRefusedAsBusy(path string) bool {
	claim, err := NewClaim(path, os.O_RDWR)
	if err == nil {
		claim.Close()
	}
	return err != nil && strings.Contains(err.Error(), "another process")
}

func TestAFileIsClaimedWhileItIsReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "rows")
	for _, text := range []string{"of a new file", "of an old one"} {
		err := Replace(t.Context(), path, func(out io.Writer) error {
			if !isRefusedAsBusy(path) {
				t.Errorf("a sweep could start during the writing %s", text)
			}
			return writing(text)(out)
		})
		if err != nil || content(path) != text || isRefusedAsBusy(path) {
			t.Errorf("the file holds %q: %v", content(path), err)
		}
	}
}

func TestAClaimedFileIsNotReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "rows")
	claim, err := NewClaim(path, os.O_RDWR)
	if err != nil {
		t.Fatal(err)
	}
	defer claim.Close()
	if err := Replace(t.Context(), path, writing("table")); err == nil || content(path) != "" {
		t.Errorf("the file holds %q: %v", content(path), err)
	}
}

func TestAClaimFollowsAReplacement(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("an open file cannot be replaced")
	}
	path := filepath.Join(t.TempDir(), "rows")
	defer func() { tryLock = lock }()
	tryLock = func(file *os.File) (bool, error) {
		tryLock = lock
		if err := Replace(t.Context(), path, writing("merged, ")); err != nil {
			t.Error(err)
		}
		return lock(file)
	}
	claim, err := NewClaim(path, os.O_WRONLY|os.O_APPEND)
	if err != nil {
		t.Fatal(err)
	}
	defer claim.Close()
	if err := writing("then swept")(claim); err != nil || content(path) != "merged, then swept" {
		t.Errorf("the file holds %q: %v", content(path), err)
	}
}

func TestAFailureLeavesNoFile(t *testing.T) {
	folder := t.TempDir()
	err := Replace(t.Context(), filepath.Join(folder, "rows"), func(io.Writer) error { return io.ErrUnexpectedEOF })
	if files, _ := os.ReadDir(folder); err == nil || len(files) > 0 {
		t.Errorf("%v, and there are %v", err, files)
	}
}

func TestFileSystemWithoutLocks(t *testing.T) {
	defer func() { tryLock = lock }()
	tryLock = func(*os.File) (bool, error) { return false, errors.ErrUnsupported }
	path := filepath.Join(t.TempDir(), "rows")
	claim, err := NewClaim(path, os.O_RDWR)
	if err != nil || !errors.Is(claim.LockFailure, errors.ErrUnsupported) {
		t.Fatalf("%+v, %v", claim, err)
	}
	claim.Close()
	if err := Replace(t.Context(), path, writing("table")); err != nil || content(path) != "table" {
		t.Errorf("the file holds %q: %v", content(path), err)
	}
}
