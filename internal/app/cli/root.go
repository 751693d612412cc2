// Package cli is the stickers command: flags in, text out, and no mathematics.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"strings"
	"syscall"
	"time"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Version is the release that --version prints.
const Version = "1.2.0"

// Exit statuses.
const (
	exitAnswered    = 0
	exitFailed      = 1
	exitRefused     = 2
	exitInterrupted = 130
)

// Main runs the program, and returns its exit status. After Ctrl-C at a terminal it dies by that signal instead.
func Main() int {
	signal.Ignore(syscall.SIGPIPE) // a closed pipe becomes an error, which ends the work quietly
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	time.AfterFunc(5*time.Millisecond, func() { calmCollector(ctx) }) // a quick answer is out before that
	c := newConsole(os.Stdout, os.Stderr)
	done := make(chan int, 1)
	go func() { done <- execute(ctx, c) }()
	var received os.Signal
	select {
	case status := <-done:
		return status
	case received = <-signals:
	}
	cancel()
	select {
	case <-done:
	case <-time.After(grace):
		c.abandon()
	}
	if advice := c.afterInterrupt.Load(); advice != nil {
		fmt.Fprintln(os.Stderr, "stickers: "+*advice)
	}
	if received == os.Interrupt && isAtTerminal() {
		dieByInterrupt()
	}
	return exitInterrupted
}

// calmCollector is for work that holds so little, as a sweep's rows do, that the collector would run without pause.
// It holds memory that is never touched. A higher GOGC would multiply the heap of a long answer too.
func calmCollector(ctx context.Context) {
	untouched := make([]byte, 12<<20)
	<-ctx.Done()
	runtime.KeepAlive(untouched)
}

func execute(ctx context.Context, c *console) (status int) {
	defer func() {
		if fault := recover(); fault == numeral.ErrConversion {
			status = report(c, attempt{err: numeral.ErrConversion})
		} else if fault != nil {
			panic(fault)
		}
	}()
	root := newRoot(c)
	if err := checkDashes(root, os.Args[1:]); err != nil {
		c.warn("%s", oneLine(err.Error()))
		return exitRefused
	}
	cmd, err := root.ExecuteContextC(stickers.WithProgress(ctx, c.listen))
	typed := typedLine(cmd)
	if cmd == root { // which could not read the flags
		typed = command.New("", os.Args[1:]...)
	}
	return report(c, attempt{typed, cmp.Or(err, c.close())})
}

func report(c *console, ended attempt) (status int) {
	switch err := ended.err; {
	case err == nil, isClosedPipe(err):
		for _, note := range c.notes {
			c.warn("%s", oneLine(note))
		}
		return exitAnswered
	case errors.Is(err, context.Canceled):
		return exitInterrupted
	case !refusal.Is(err):
		c.warn("%s", oneLine(err.Error()))
		return exitFailed
	}
	c.warn("%s", withOffers(oneLine(ended.err.Error()), offers(ended)))
	return exitRefused
}

func isClosedPipe(err error) bool {
	const pipeIsClosing = syscall.Errno(232) // Windows's ERROR_NO_DATA
	return errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && errors.Is(err, pipeIsClosing)
}

// oneLine keeps users' text, such as a file's name, from breaking a line or steering the terminal.
func oneLine(message string) string {
	return display.Shorten(strings.Map(func(char rune) rune {
		if unicode.IsControl(char) {
			return '?'
		}
		return char
	}, message), 500)
}

func init() { cobra.EnableCommandSorting = false }

// Command returns the command tree, for tools that document it.
func Command() *cobra.Command { return newRoot(nil) }

func newRoot(c *console) *cobra.Command {
	root := &cobra.Command{
		Use:   "stickers",
		Short: "Find where the stickers used on numbered tapes equal those supplied",
		Long: `Tapes are numbered 1, 2, 3, … with digit stickers, and each tape comes with one
sticker of each kind. When have you used exactly as many as you were given?

stickers answers that exactly for any digit, string of digits or letters, in any
base. The problems are from Khovanova and Marton, "Archive Labeling Sequences"
(arXiv:2305.10357).

Numbers can be written as 199981, 199,981, 1e10, 2^64, 10^92+10^91-190,
109{88}810, @FILE, or - for standard input.`,
		Example: `  stickers show 1             # the original puzzle, in words
  stickers first 123456       # an answer of a million digits
  stickers serve              # explore in a browser`,
		Version:                    Version,
		SilenceErrors:              true,
		SilenceUsage:               true,
		SuggestionsMinimumDistance: 2,
		Args:                       noSuchCommand,
		RunE:                       func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	root.SetFlagErrorFunc(flagError)
	root.AddCommand(showCommand(c), countCommand(c), reachCommand(c), labelCommand(c), nthCommand(c),
		firstCommand(c), lastCommand(c), listCommand(c), tallyCommand(c),
		runoutCommand(c), sweepCommand(c), mergeCommand(c), oeisCommand(c), paperCommand(c),
		languagesCommand(c), plotCommand(c), serveCommand(c), versionCommand(c))
	root.SetOut(c)
	addCompletion(root)
	return root
}

func versionCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use: "version", Short: "Print the version, as --version does", Example: "  stickers version",
		Hidden: true, Args: arguments(0, 0),
		RunE: func(*cobra.Command, []string) error { return c.printf("stickers version %s\n", Version) },
	}
}

// addCompletion adds cobra's command, but makes it refuse a shell that it does not know.
func addCompletion(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	completion, _, _ := root.Find([]string{"completion"})
	completion.Example = "  stickers completion bash > stickers.bash"
	completion.Args = cobra.ArbitraryArgs
	completion.RunE = func(*cobra.Command, []string) error {
		return refusal.Input("name a shell: bash, zsh, fish or powershell")
	}
}

func noSuchCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	remedy := `"stickers help" lists them`
	if similar := cmd.SuggestionsFor(args[0]); len(similar) > 0 {
		remedy = fmt.Sprintf("the nearest is %q", similar[0])
	}
	return refusal.Input("there is no command %s: %s", refusal.Quote(args[0]), remedy)
}

// negativeArgument matches pflag's complaint about an argument such as -5.
var negativeArgument = lazy.Regexp(`^unknown shorthand flag: '[0-9.(]' in (.*)`)

func flagError(cmd *cobra.Command, err error) error {
	if !cmd.HasParent() && cmd.Flags().NArg() > 0 {
		return noSuchCommand(cmd, cmd.Flags().Args())
	}
	if match := negativeArgument().FindStringSubmatch(err.Error()); match != nil {
		return refusal.Input("%s is negative: only --spare can be", refusal.Quote(match[1]))
	}
	return refusal.Input("%s: see \"%s --help\"", display.Shorten(err.Error(), 200), cmd.CommandPath())
}

// arguments accepts from least to most arguments.
func arguments(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return refusal.Input("%s is missing: use %q", strings.Fields(cmd.Use)[1+len(args)], cmd.UseLine())
		case len(args) > most:
			return refusal.Input("the argument %s is one too many: use %q", refusal.Quote(args[most]), cmd.UseLine())
		}
		return nil
	}
}
