//go:build unix

package main

import (
	"bufio"
	"bytes"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func size(path string) int64 {
	if info, err := os.Stat(path); err == nil {
		return info.Size()
	}
	return 0
}

func TestSweepLosesNothing(t *testing.T) {
	t.Parallel()
	sweep := []string{"sweep", "10000..11999", "--abridge", "20", "--jobs", "1"}
	whole := must(exec.Command("stickers", append(sweep, "--format", "jsonl")...).Output())
	path := filepath.Join(t.TempDir(), "rows.jsonl")
	sweep = append(sweep, "--out", path)

	// A limit on the size of files stands in for a full disk, and tears a row as one does.
	full := exec.Command("sh",
		append([]string{"-c", `trap '' XFSZ; ulimit -f 9; exec stickers "$@"`, "sh"}, sweep...)...)
	message, _ := full.CombinedOutput()
	if full.ProcessState.ExitCode() != 1 || !bytes.Contains(message, []byte("rows so far are kept")) {
		t.Fatalf("with a full disk: %v, %s", full.ProcessState, message)
	}

	for signal, status := range map[os.Signal]int{os.Interrupt: 130, os.Kill: -1} {
		child, before := exec.Command("stickers", sweep...), size(path)
		must(0, child.Start())
		for size(path) <= before {
			time.Sleep(time.Millisecond)
		}
		must(0, child.Process.Signal(syscall.SIGSTOP)) // so that it cannot finish first
		rival := exec.Command("stickers", sweep...)
		message, _ := rival.CombinedOutput()
		if rival.ProcessState.ExitCode() != 1 || !bytes.Contains(message, []byte("another process")) {
			t.Errorf("a second writer: %v, %s", rival.ProcessState, message)
		}
		must(0, child.Process.Signal(signal))
		_ = child.Process.Signal(syscall.SIGCONT)
		if _ = child.Wait(); child.ProcessState.ExitCode() != status ||
			!bytes.HasPrefix(whole, must(os.ReadFile(path))) {
			t.Fatalf("after %v: %v", signal, child.ProcessState)
		}
	}

	message = must(exec.Command("stickers", sweep...).CombinedOutput())
	if !bytes.Contains(message, []byte("resuming")) {
		t.Errorf("the last run said %q", message)
	}
	if !bytes.Equal(must(os.ReadFile(path)), whole) {
		t.Error("the file differs from an unbroken run's")
	}
}

func TestClosedPipeIsQuiet(t *testing.T) {
	t.Parallel()
	for _, args := range []string{"list 998", "sweep 1..99999", "oeis A094798 --terms 1e8"} {
		var message bytes.Buffer
		child := exec.Command("stickers", strings.Fields(args)...)
		pipe := must(child.StdoutPipe())
		child.Stderr = &message
		must(0, child.Start())
		must(bufio.NewReader(pipe).ReadString('\n'))
		pipe.Close()
		if err := child.Wait(); err != nil || message.Len() > 0 {
			t.Errorf("%s: %v, %s", args, err, &message)
		}
	}
}

// The power cannot be cancelled and would take many minutes, so this hangs unless the work is abandoned.
func TestInterruptInLongArithmetic(t *testing.T) {
	t.Parallel()
	child := exec.Command("stickers", "count", "1", "-")
	input := must(child.StdinPipe())
	must(0, child.Start())
	must(io.WriteString(input, "7^200000000"+strings.Repeat(" ", 1<<20))) // more than a pipe holds: it is being read
	input.Close()
	time.Sleep(100 * time.Millisecond)
	must(0, child.Process.Signal(os.Interrupt))
	if _ = child.Wait(); child.ProcessState.ExitCode() != 130 {
		t.Error(child.ProcessState)
	}
}

func TestServePrintsItsURL(t *testing.T) {
	t.Parallel()
	child := exec.Command("stickers", "serve")
	pipe := must(child.StdoutPipe())
	must(0, child.Start())
	site := strings.TrimSpace(must(bufio.NewReader(pipe).ReadString('\n')))
	response := must(http.Get(site + "api/v1/tally?sticker=1"))
	defer response.Body.Close()
	body := must(io.ReadAll(response.Body))
	if !strings.HasPrefix(site, "http://127.0.0.1:") || string(body) != "{\"value\":\"83\"}\n" {
		t.Errorf("%s answers %s", site, body)
	}
	must(0, child.Process.Signal(os.Interrupt))
	if _ = child.Wait(); child.ProcessState.ExitCode() != 130 {
		t.Error(child.ProcessState)
	}
}

func TestMergeKeepsASweepOut(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "rows.jsonl")
	rows := must(exec.Command("stickers", "sweep", "1..999", "--format", "jsonl").Output())
	merge := exec.Command("stickers", "merge", "-", "--out", path)
	input := must(merge.StdinPipe())
	must(0, merge.Start())
	must(input.Write(rows)) // more than a pipe holds, so the merge is under way
	sweep := exec.Command("stickers", "sweep", "1..9", "--out", path)
	message, _ := sweep.CombinedOutput()
	if sweep.ProcessState.ExitCode() != 1 || !bytes.Contains(message, []byte("another process")) {
		t.Errorf("a sweep meanwhile: %v, %s", sweep.ProcessState, message)
	}
	input.Close()
	if err := merge.Wait(); err != nil || !bytes.Equal(must(os.ReadFile(path)), rows) {
		t.Errorf("the merge lost rows: %v", err)
	}
}
