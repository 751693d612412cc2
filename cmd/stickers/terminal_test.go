//go:build unix

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"

	"github.com/labelseq/stickers/internal/testkit"
)

// endless would take the paper's method far longer than any test runs.
const endless = "stickers first 100 --method paper"

const ctrlC = "\x03"

// A terminal is a shell command on a pseudo-terminal of 80 columns and 24 rows.
type terminal struct {
	t        *testing.T
	child    *exec.Cmd
	keyboard *os.File
	received []byte
}

func onTerminal(t *testing.T, command string) *terminal {
	child := exec.Command("bash", "-c", command)
	child.Dir, child.Env = t.TempDir(), append(os.Environ(), "TERM=xterm")
	keyboard := must(pty.StartWithSize(child, &pty.Winsize{Cols: 80, Rows: 24}))
	kill := func() { _ = syscall.Kill(-child.Process.Pid, syscall.SIGKILL) }
	watchdog := time.AfterFunc(2*time.Minute, kill) // turns a hang into a failure
	t.Cleanup(func() {
		watchdog.Stop()
		if child.ProcessState == nil {
			kill()
			_ = child.Wait()
		}
		keyboard.Close()
	})
	return &terminal{t: t, child: child, keyboard: keyboard}
}

// receive waits for more output, and reports whether the command may still write.
func (term *terminal) receive() bool {
	chunk := make([]byte, 4096)
	n, err := term.keyboard.Read(chunk)
	term.received = append(term.received, chunk[:n]...)
	return err == nil
}

func (term *terminal) await(pattern string) {
	term.t.Helper()
	for !regexp.MustCompile(pattern).Match(term.received) {
		if !term.receive() {
			term.t.Fatalf("%s never appeared in %q", pattern, term.received)
		}
	}
}

func (term *terminal) press(keys string) { must(term.keyboard.WriteString(keys)) }

// finish returns the text that stays on the screen, and how the command ended.
func (term *terminal) finish() (screen string, status syscall.WaitStatus) {
	for term.receive() {
	}
	_ = term.child.Wait()
	var lines []string
	for line := range strings.SplitSeq(string(term.received), "\n") {
		lines = append(lines, overprint(line))
	}
	return strings.TrimSpace(strings.Join(lines, "\n")), term.child.ProcessState.Sys().(syscall.WaitStatus)
}

// overprint returns what is left of a line whose carriage returns let later text cover earlier.
func overprint(line string) string {
	var cells []rune
	for pass := range strings.SplitSeq(line, "\r") {
		chars := []rune(pass)
		cells = append(chars, cells[min(len(chars), len(cells)):]...)
	}
	return strings.TrimRight(string(cells), " ")
}

func TestTerminalGivesTheReasonForNone(t *testing.T) {
	t.Parallel()
	for args, want := range map[string]string{
		"first 0": "used exceeds supplied at every tape from 10^15 on, and the search was complete below that",
		"first 1 --from 2e9": "used exceeds supplied at every tape from 10^14 on, " +
			"and the search was complete from tape 2000000000 up to that",
		"list 1 --from 2 --to 199980": "no tape from 2 to 199980 is a solution",
		"last k --words en":           `"k" never occurs in the American English names, which end below 10^66`,
	} {
		screen, status := onTerminal(t, "stickers "+args).finish()
		if strings.ReplaceAll(screen, "\n", " ") != "none: "+want || status != 0 {
			t.Errorf("%s shows %q, with status %v", args, screen, status)
		}
		if regexp.MustCompile(`.{81}`).MatchString(screen) {
			t.Errorf("%s is wider than the screen: %q", args, screen)
		}
	}
}

func TestTerminalShortensOnlyWhatDoesNotFit(t *testing.T) {
	t.Parallel()
	whole := string(bytes.TrimSpace(must(exec.Command("stickers", "first", "1234").Output())))
	screen, _ := onTerminal(t, "stickers first 1234").finish()
	want := fmt.Sprintf("%s…%s (%d digits)\n", whole[:25], whole[len(whole)-25:], len(whole)) +
		`stickers: shortened to fit the screen: for every digit, add "> FILE" or "| cat"`
	if screen != want {
		t.Errorf("the screen has\n%s\nand not\n%s", screen, want)
	}
	if screen, _ := onTerminal(t, "stickers first 1234 | cat").finish(); screen != whole {
		t.Errorf("a pipe gives %.200q", screen)
	}
	short := string(bytes.TrimSpace(must(exec.Command("stickers", "first", "123").Output())))
	if screen, _ := onTerminal(t, "stickers first 123").finish(); screen != short {
		t.Errorf("a number that fits is shown as %q", screen)
	}
}

func TestCtrlCClearsTheBarAndKillsByTheSignal(t *testing.T) {
	t.Parallel()
	term := onTerminal(t, "stty -echo; exec "+endless)
	term.await(`working, (for \d+ s so far|about \d+ \w+ left in this step +\d+% \|[ █]{20}\|)`)
	term.press(ctrlC)
	if screen, status := term.finish(); screen != "" || !status.Signaled() || status.Signal() != syscall.SIGINT {
		t.Errorf("the screen keeps %q, and the status is %#x", screen, status)
	}
}

func TestCtrlCStopsAShellsLoop(t *testing.T) {
	t.Parallel()
	for name, redirection := range map[string]string{"to the screen": "", "to a file": " > answer < /dev/null"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			term := onTerminal(t, "for i in 1 2; do "+endless+redirection+"; echo went on; exit; done")
			term.await("working")
			term.press(ctrlC)
			if screen, status := term.finish(); strings.Contains(screen, "went on") || !status.Signaled() {
				t.Errorf("the screen has %q, and the status is %#x", screen, status)
			}
		})
	}
}

func TestTypedInputEndsOnOneCtrlD(t *testing.T) {
	t.Parallel()
	const ctrlD = "\x04"
	for _, test := range []struct{ command, keys, want string }{
		{"count 1 -", "13\n", "stickers: type X, and end with Ctrl-D\n13\n6"},
		{"count 1 -", "13", "13\n6"},
		{"count 1 -", "199\\\n981\n", "981\n199981"},
		{"count 1 -", strings.Repeat("1", 5000) + "\n", "use a file or a pipe"},
		{"runout --stock -", "2021\n", "2021\n3181"},
		{"oeis check - --id A163500", "199981, 28263827\n", "ok, 2 terms"},
	} {
		term := onTerminal(t, "stickers "+test.command)
		term.await("Ctrl-D\r\n")
		term.press(test.keys + ctrlD)
		if screen, _ := term.finish(); !strings.Contains(screen, test.want) {
			t.Errorf("%s shows %.300q", test.command, screen)
		}
	}
}

func TestNoBarCoversWhatIsTyped(t *testing.T) {
	t.Parallel()
	term := onTerminal(t, "(sleep 2; echo later) & stickers count 1 -")
	term.await("later")
	if bytes.Contains(term.received, []byte("working")) {
		t.Errorf("the terminal got %q", term.received)
	}
}

func TestBarsMove(t *testing.T) {
	testkit.OnlyInFull(t)
	const rows = "stickers sweep 1..300000 --pack 0 --out rows"
	for name, command := range map[string]string{
		"merge": rows + " 2> /dev/null; stickers merge rows --out all", "resume": rows + " 2> /dev/null; " + rows,
		"input": "stickers count 1 2^500000000", "output": "stickers first hello --base 36 > /dev/null",
	} {
		t.Run(name, func(t *testing.T) {
			term := onTerminal(t, command)
			term.await(`about \d+ \w+ left in this step +[1-8]\d%`)
		})
	}
}

func TestALongSweepSaysItsSizeAndHowToResume(t *testing.T) {
	t.Parallel()
	term := onTerminal(t, "exec stickers sweep 100000..999999 --out rows")
	term.await(`about 1\.8 TB: --abridge 20[^\n]*\n`)
	for size(filepath.Join(term.child.Dir, "rows")) == 0 {
		time.Sleep(time.Millisecond)
	}
	term.press(ctrlC)
	if screen, _ := term.finish(); !strings.HasSuffix(screen, "the same command goes on from the rows in rows") {
		t.Errorf("the screen has %q", screen)
	}
}

func TestABareNumberInAnotherBaseSaysSo(t *testing.T) {
	t.Parallel()
	screen, _ := onTerminal(t, "stickers tally 5 --base 7 --in-base").finish()
	if screen != "46\nstickers: the answer is written in base 7" {
		t.Errorf("the screen has %q", screen)
	}
}
