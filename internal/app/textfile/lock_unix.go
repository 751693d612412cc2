//go:build unix

package textfile

import (
	"errors"
	"os"
	"syscall"
)

// lock takes the file for this process until it is closed, or reports that another has it.
// The locking libraries keep their handle to themselves, and Windows lets only that handle write.
func lock(file *os.File) (taken bool, err error) {
	err = syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
	if errors.Is(err, syscall.EWOULDBLOCK) {
		return false, nil
	}
	return err == nil, err
}
