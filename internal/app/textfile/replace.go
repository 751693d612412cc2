package textfile

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
)

// Replace makes path hold what write writes, and has a Claim on it all the while. If anything fails, path stays
// as it was. Links are followed. A stream (see OpenStream), a device or a pipe is written to instead.
func Replace(ctx context.Context, path string, write func(io.Writer) error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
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
	claim, err := NewClaim(path, os.O_WRONLY)
	if err != nil {
		return err
	}
	defer claim.Close()
	err = claim.Replace(write)
	if err != nil && old == nil {
		claim.removeIfEmpty()
	}
	return err
}

// Replace gives the file's name to a new one that holds what write writes. The claim is of no use afterwards.
func (c *Claim) Replace(write func(io.Writer) error) error {
	old, err := c.Stat()
	if err != nil {
		return err
	}
	target := followLinks(c.Name())
	draft := fmt.Sprintf("%s.%d.part", target, os.Getpid())
	defer os.Remove(draft)
	err = writeFile(draft, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, write)
	if err == nil {
		err = os.Chmod(draft, old.Mode())
	}
	if err == nil {
		c.letNameChange()
		err = os.Rename(draft, target)
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok && failure.Path == draft {
		failure.Path = c.Name()
	}
	return err
}

func (c *Claim) removeIfEmpty() {
	c.letNameChange()
	if info, err := os.Stat(c.Name()); err == nil && info.Size() == 0 {
		_ = os.Remove(followLinks(c.Name())) // an empty file does no harm
	}
}

// letNameChange closes the file on Windows, which keeps the name of any open file. So a rival's is safe there too.
func (c *Claim) letNameChange() {
	if runtime.GOOS == "windows" {
		c.Close()
	}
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
