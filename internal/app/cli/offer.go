package cli

import (
	"bufio"
	"context"
	"errors"
	"io"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/labelseq/stickers/internal/app/command"
)

// An attempt is a command line, and how its rehearsal ended.
type attempt struct {
	line command.Line
	err  error
}

// Limits on the search for a line that works.
const (
	mostMends      = 3 // in a row, as from 555 867 5309 to one argument, to its digits, to a higher limit
	mostRehearsals = 40
	longestOffer   = 200
)

// typedLine returns the line that a command was given.
func typedLine(cmd *cobra.Command) command.Line {
	_, name, _ := strings.Cut(cmd.CommandPath(), " ")
	line := command.New(name, cmd.Flags().Args()...)
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if flag.NoOptDefVal == "" {
			line = line.With(flag.Name, flag.Value.String())
		} else if flag.Value.String() == flag.NoOptDefVal {
			line = line.WithSwitch(flag.Name)
		}
	})
	return line
}

// offers returns the lines that work and are the fewest mends away from a refused one.
func offers(refused attempt) (working []command.Line) {
	if rehearse(refused.line) == nil { // the cause came up only during the work, so no rehearsal shows a cure
		return nil
	}
	failing, tried := []attempt{refused}, map[string]bool{}
	for range mostMends {
		var changed []attempt
		for _, before := range failing {
			for _, line := range mends(before) {
				text := line.String()
				if tried[text] || len(tried) == mostRehearsals || !isPasteable(text) {
					continue
				}
				tried[text] = true
				if err := rehearse(line); err == nil {
					working = append(working, line)
				} else if err.Error() != before.err.Error() { // else the mend missed the cause
					changed = append(changed, attempt{line, err})
				}
			}
		}
		if len(working) > 0 {
			return working
		}
		failing = changed
	}
	return nil
}

func isPasteable(text string) bool {
	return len(text) <= longestOffer && !strings.ContainsFunc(text, unicode.IsControl)
}

// mended returns a line of ours, with any flag that it needs to work.
func mended(line command.Line) command.Line {
	err := rehearse(line)
	if err == nil {
		return line
	}
	return append(offers(attempt{line, err}), line)[0]
}

// rehearse returns the error with which a line would be refused, if any. Every command reads its
// input and checks its limits before it works, so it is run with a context that has already ended.
func rehearse(line command.Line) error {
	ended, end := context.WithCancel(context.Background())
	end()
	root := newRoot(&console{stdout: bufio.NewWriter(io.Discard), stderr: io.Discard, rehearses: true})
	root.SetArgs(line.Words())
	if err := root.ExecuteContext(ended); !errors.Is(err, context.Canceled) {
		return err
	}
	return nil
}

// withOffers ends a refusal with up to two lines. The second is a comment, so the end can be pasted whole.
func withOffers(message string, lines []command.Line) string {
	if len(lines) > 0 {
		message += "; try: " + lines[0].String()
	}
	if len(lines) > 1 {
		message += "  # or: " + lines[1].String()
	}
	return message
}
