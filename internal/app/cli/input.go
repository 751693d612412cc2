package cli

import (
	"bytes"
	"io"
	"os"
	"runtime"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// terminalLine is how many bytes of a line Linux keeps. It drops the rest without a word.
const terminalLine = 4095

// open opens a file, or standard input for -. On a terminal it asks for what is wanted.
func (c *console) open(path, wanted string) (io.ReadCloser, error) {
	switch {
	case path != "-":
		return os.Open(path)
	case !isTerminal(os.Stdin):
		return os.Stdin, nil
	}
	typed, err := c.ask(wanted)
	return io.NopCloser(bytes.NewReader(typed)), err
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
