package cli

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// terminalLine is how many bytes of a line Linux keeps. It drops the rest without a word.
const terminalLine = 4095

// open opens a file, or standard input for -. On a terminal it asks for what is wanted.
func (c *console) open(ctx context.Context, path, wanted string) (io.ReadCloser, error) {
	isStdin := path == "-" || path == "/dev/stdin"
	switch {
	case c.rehearses && (isStdin || !isRegularFile(path)):
		return nil, fmt.Errorf("%s cannot be read twice", path)
	case !isStdin:
		return os.Open(path)
	case sizeOf(os.Stdin) > 0:
		return stdinFile{os.Stdin}, nil
	}
	// Waiting for input cannot be cancelled, but waiting for this pipe can.
	input, sink := io.Pipe()
	context.AfterFunc(ctx, func() { sink.CloseWithError(ctx.Err()) })
	go func() { sink.CloseWithError(c.copyInput(sink, wanted)) }()
	return input, nil
}

func (c *console) copyInput(sink io.Writer, wanted string) error {
	var source io.Reader = os.Stdin
	if isTerminal(os.Stdin) {
		typed, err := c.ask(wanted)
		if err != nil {
			return err
		}
		source = bytes.NewReader(typed)
	}
	_, err := io.Copy(sink, source)
	return err
}

// ask reads from the terminal up to the first Ctrl-D, and draws no bar meanwhile.
func (c *console) ask(wanted string) (typed []byte, err error) {
	defer c.suspendProgress()()
	keys := "Ctrl-D"
	if runtime.GOOS == "windows" {
		keys = "Ctrl-Z on a line of its own"
	}
	c.warn("type %s, and end with %s", wanted, keys)
	for buffer := make([]byte, 2*terminalLine); ; {
		n, err := os.Stdin.Read(buffer)
		typed = append(typed, buffer[:n]...)
		switch {
		case err == io.EOF:
			return typed, nil
		case err != nil:
			return nil, err
		case n >= terminalLine:
			return nil, refusal.Input("a terminal cuts off a line of %d characters or more: use a file or a pipe",
				terminalLine)
		case runtime.GOOS != "windows" && !bytes.HasSuffix(typed, []byte("\n")): // Ctrl-D sent the line
			c.endLine()
			return typed, nil
		}
	}
}

// A stdinFile stays open for a second reading, which finds it at its end.
type stdinFile struct{ *os.File }

func (stdinFile) Close() error { return nil }

// sizeOf returns 0 for what is no regular file.
func sizeOf(source io.Reader) int64 {
	file, isFile := source.(interface{ Stat() (fs.FileInfo, error) })
	if !isFile {
		return 0
	}
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return 0
	}
	return info.Size()
}
