package textfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// A Claim is an open regular file that no other process of ours will write or replace.
type Claim struct {
	*os.File
	LockFailure error // why others cannot be kept out after all, as on a file system without locks
}

// tryLock is a variable so that a test can stand in for the file system.
var tryLock = lock

// NewClaim opens a file with os.O_RDWR or os.O_WRONLY, creating it if need be. It refuses one that is claimed.
func NewClaim(path string, access int) (*Claim, error) {
	for {
		if err := checkWritable(path); err != nil {
			return nil, err
		}
		file, err := os.OpenFile(path, access|os.O_CREATE, 0o666)
		if err != nil {
			return nil, err
		}
		taken, lockFailure := tryLock(file)
		if !taken && lockFailure == nil {
			file.Close()
			return nil, fmt.Errorf("another process is writing %s: wait for it, or choose another file", path)
		}
		if lockFailure != nil || isNamed(file, path) {
			return &Claim{file, lockFailure}, nil
		}
		file.Close() // it was replaced between the opening and the lock
	}
}

func isNamed(file *os.File, path string) bool {
	open, openErr := file.Stat()
	named, namedErr := os.Stat(path)
	return openErr == nil && namedErr == nil && os.SameFile(open, named)
}

// checkWritable refuses an existing file that is not ours to change. Neither root
// nor a rename would be stopped by the file's mode, so this looks at it.
func checkWritable(path string) error {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return fmt.Errorf("%s is not a regular file: choose another", path)
	case info.Mode().Perm()&0o200 == 0:
		return fmt.Errorf("%s is read-only: make it writable, or choose another file", path)
	}
	return nil
}
