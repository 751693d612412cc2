package textfile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Replace makes path hold what write writes. If anything fails, path stays as it was.
func Replace(path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() { // a device or a pipe cannot be renamed over
		return writeFile(path, os.O_WRONLY, write)
	}
	draft := fmt.Sprintf("%s.%d.part", path, os.Getpid())
	defer os.Remove(draft)
	err = writeFile(draft, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, write)
	if err == nil && old != nil {
		err = os.Chmod(draft, old.Mode())
	}
	if err == nil {
		err = os.Rename(draft, path)
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok && failure.Path == draft {
		failure.Path = path
	}
	return err
}

func writeFile(path string, flags int, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return err
	}
	defer file.Close()
	buffered := bufio.NewWriter(file)
	if err := write(buffered); err != nil {
		return err
	}
	if err := buffered.Flush(); err != nil || flags&os.O_CREATE == 0 {
		return err
	}
	return file.Sync()
}
