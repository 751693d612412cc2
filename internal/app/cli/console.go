package cli

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

const (
	tickEvery = 100 * time.Millisecond
	patience  = time.Second // how long the screen stays silent before a bar appears
	barSteps  = 1_000_000
	spinner   = -1 // the total of a bar that shows only that work goes on
)

// A console is standard output, buffered, and standard error with its progress
// bar. It flushes on a timer, so a slow list still streams.
type console struct {
	columns, rows int  // of standard output; 0 unless it is a terminal
	fillsFile     bool // standard output is a regular file
	stderr        io.Writer
	showsProgress bool         // whether standard error can show a bar
	steps         atomic.Int64 // the work done, of barSteps
	rehearses     bool         // the command is only tried, and must neither wait for anything nor change it

	notes          []string
	afterInterrupt atomic.Pointer[string] // what to tell the user then

	mutex      sync.Mutex
	stdout     *bufio.Writer
	bar        *progressbar.ProgressBar // nil while none is shown
	barTotal   int
	estimate   estimate
	waits      bool      // the command waits, and does not work
	lastOutput time.Time // on the screen
	midLine    bool
	closed     bool
}

func newConsole(stdout, stderr *os.File) *console {
	c := &console{stdout: bufio.NewWriterSize(stdout, 1<<16), stderr: stderr, lastOutput: time.Now(),
		showsProgress: isTerminal(stderr) && os.Getenv("TERM") != "dumb"}
	if info, err := stdout.Stat(); err == nil {
		c.fillsFile = info.Mode().IsRegular()
	}
	if isTerminal(stdout) {
		c.columns, c.rows, _ = term.GetSize(int(stdout.Fd()))
		if c.columns <= 0 || c.rows <= 0 {
			c.columns, c.rows = 80, 24
		}
	}
	go func() {
		for ticks := time.Tick(tickEvery); c.tick(); <-ticks {
		}
	}()
	return c
}

func (c *console) isTerminal() bool { return c.columns > 0 }

// Write writes to standard output. After a failure, every later write and close fail too.
func (c *console) Write(p []byte) (int, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.isTerminal() && len(p) > 0 {
		c.hideBar()
		c.midLine = p[len(p)-1] != '\n'
	}
	return c.stdout.Write(p)
}

func (c *console) printf(format string, args ...any) error {
	_, err := fmt.Fprintf(c, format, args...)
	return err
}

func (c *console) printJSON(value any) error {
	encoder := json.NewEncoder(c)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// warn writes one line to standard error, after all output so far.
func (c *console) warn(format string, args ...any) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.hideBar()
	c.stdout.Flush()
	fmt.Fprintf(c.stderr, "stickers: "+format+"\n", args...)
}

// note keeps a sentence, unless it is empty, to be said once the command has answered. A refusal is one line.
func (c *console) note(sentence string) {
	if sentence != "" {
		c.notes = append(c.notes, sentence)
	}
}

func (c *console) flush() error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.stdout.Flush()
}

// listen is a progress.Listener.
func (c *console) listen(done, total int64) {
	if total > 0 {
		c.steps.Store(int64(min(float64(done)/float64(total)*barSteps, barSteps-1)))
	}
}

// suspendProgress turns the bar off, until resume is called.
func (c *console) suspendProgress() (resume func()) {
	wait := func(waits bool) {
		c.mutex.Lock()
		defer c.mutex.Unlock()
		c.hideBar()
		c.waits = waits
	}
	wait(true)
	return func() { wait(false) }
}

// endLine moves past a line that the user left open.
func (c *console) endLine() {
	if c.showsProgress {
		fmt.Fprintln(c.stderr)
	}
}

func (c *console) tick() (more bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.stdout.Flush()
	now, steps, total := time.Now(), c.steps.Load(), barSteps
	isNewStep := c.estimate.observe(float64(steps)/barSteps, now)
	text, isKnown := c.estimate.left(now)
	if !isKnown { // a share would only mislead
		text, total = "for "+roughly(now.Sub(c.lastOutput).Seconds())+" so far", spinner
	}
	if c.bar != nil && (isNewStep || total != c.barTotal) {
		_ = c.bar.Clear()
		c.bar = nil
	}
	if c.closed || c.waits || !c.showsProgress || c.midLine || now.Sub(c.lastOutput) < patience {
		return !c.closed
	}
	if c.bar == nil {
		c.barTotal = total
		c.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(c.stderr), progressbar.OptionSetWidth(20),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false),
			progressbar.OptionSetSpinnerChangeInterval(0))
	}
	c.bar.Describe(fmt.Sprintf("working, %-32s", text))
	if total != spinner {
		_ = c.bar.Set64(steps)
	}
	return true
}

func (c *console) hideBar() {
	if c.bar != nil {
		_ = c.bar.Clear()
	}
	c.bar, c.lastOutput = nil, time.Now()
}

func (c *console) close() error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.hideBar()
	c.closed = true
	return c.stdout.Flush()
}

// abandon clears the bar of work that did not stop, unless a write is stuck.
func (c *console) abandon() {
	if c.mutex.TryLock() {
		c.hideBar()
	}
}
