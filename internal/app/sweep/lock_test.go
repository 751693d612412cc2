package sweep

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"
)

func TestFileSystemWithoutLocks(t *testing.T) {
	tryLock = func(*os.File) (bool, error) { return false, errors.ErrUnsupported }
	defer func() { tryLock = lock }()
	r, path := newRequest("1..9", "10"), filepath.Join(t.TempDir(), "rows.jsonl")
	var start Start
	must(0, must(NewPlan(r)).RunInto(ctx, path, Work{Jobs: 1}, func(s Start) { start = s }))
	if !bytes.Equal(must(os.ReadFile(path)), output(r, 1)) || !errors.Is(start.LockFailure, errors.ErrUnsupported) {
		t.Errorf("the sweep started with %+v, and wrote\n%s", start, must(os.ReadFile(path)))
	}
	if err := ReplaceFile(path, func(io.Writer) error { return nil }); err != nil || len(must(os.ReadFile(path))) > 0 {
		t.Errorf("the file was not replaced: %v", err)
	}
}
