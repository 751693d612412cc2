package cli

import (
	"os"
	"os/signal"
	"slices"
	"time"

	"golang.org/x/term"
)

// grace is how long interrupted work has to tidy up. Long arithmetic cannot be
// cancelled, and is abandoned then.
const grace = 500 * time.Millisecond

func isAtTerminal() bool {
	return slices.ContainsFunc([]*os.File{os.Stdin, os.Stdout, os.Stderr}, isTerminal)
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// dieByInterrupt ends the program as Ctrl-C would have. A shell stops its loop or script only
// then: it takes any exit status to mean that the program dealt with the key.
// This returns where the signal cannot be sent, as on Windows, or is ignored.
func dieByInterrupt() {
	signal.Reset(os.Interrupt)
	self, err := os.FindProcess(os.Getpid())
	if err != nil {
		return
	}
	if err := self.Signal(os.Interrupt); err == nil {
		time.Sleep(grace) // the signal may arrive on another thread
	}
}
