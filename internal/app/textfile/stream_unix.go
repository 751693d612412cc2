//go:build unix

package textfile

import (
	"fmt"
	"io"
	"os"

	"golang.org/x/sys/unix"
)

// openInherited copies a descriptor that the program was started with. The copy shares
// its position, so what the shell writes next comes after what we write.
func openInherited(descriptor int, path string) (io.WriteCloser, error) {
	flags, err := unix.FcntlInt(uintptr(descriptor), unix.F_GETFD, 0)
	if err != nil || flags&unix.FD_CLOEXEC != 0 { // the files that Go opens have this flag
		return nil, fmt.Errorf("%s is not open: add %d>FILE to the command, or name a file", path, descriptor)
	}
	copied, err := unix.Dup(descriptor)
	if err != nil {
		return nil, fmt.Errorf("open %s: %w", path, err)
	}
	return os.NewFile(uintptr(copied), path), nil
}
