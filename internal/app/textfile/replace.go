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

// Replace makes path hold what write writes. If anything fails, path stays as it was. Links are followed,
// and a read-only file is refused. A stream (see OpenStream), a device or a pipe is written to instead.
func Replace(path string, write func(io.Writer) error) error {
	stream, err := OpenStream(path)
	if err != nil {
		return err
	}
	if stream != nil {
		defer stream.Close()
		return writeBuffered(stream, write)
	}
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() { // it cannot be renamed over
		return writeFile(path, os.O_WRONLY, write)
	}
	if err := CheckWritable(path); err != nil {
		return err
	}
	target := followLinks(path)
	draft := fmt.Sprintf("%s.%d.part", target, os.Getpid())
	defer os.Remove(draft)
	err = writeFile(draft, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, write)
	if err == nil && old != nil {
		err = os.Chmod(draft, old.Mode())
	}
	if err == nil {
		err = os.Rename(draft, target)
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok && failure.Path == draft {
		failure.Path = path
	}
	return err
}

// CheckWritable refuses an existing file that is not ours to change. Neither root
// nor a rename would be stopped by the file's mode, so this looks at it.
func CheckWritable(path string) error {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case info.Mode().Perm()&0o200 == 0:
		return fmt.Errorf("%s is read-only: make it writable, or choose another file", path)
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

// followLinks returns the name at which a chain of links ends, whether or not a file is there.
// It stops at the name of a descriptor, whose link only describes the open file.
func followLinks(path string) string {
	const mostLinks = 255 // more than any system follows
	for range mostLinks {
		folder, name := filepath.Split(path)
		folder, err := filepath.EvalSymlinks(folder + ".")
		if err != nil {
			break
		}
		path = filepath.Join(folder, name)
		target, err := os.Readlink(path)
		if err != nil || descriptorName().MatchString(path) {
			break
		}
		path = target
		if !filepath.IsAbs(target) {
			path = folder + string(filepath.Separator) + target // Join would cancel a link against a ".." after it
		}
	}
	return path
}

func writeFile(path string, flags int, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return err
	}
	defer file.Close()
	if err := writeBuffered(file, write); err != nil || flags&os.O_CREATE == 0 {
		return err
	}
	return file.Sync()
}

func writeBuffered(out io.Writer, write func(io.Writer) error) error {
	buffered := bufio.NewWriter(out)
	if err := write(buffered); err != nil {
		return err
	}
	return buffered.Flush()
}
