package cli

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// An output prints a command's numbers as its flags ask.
type output struct {
	*console
	cmd             *cobra.Command
	format          *choice
	inBase, compact bool
	shortened       atomic.Bool // a number did not fit the screen
}

func addOutputFlags(cmd *cobra.Command, c *console, formats ...string) *output {
	o := &output{console: c, cmd: cmd, format: addChoice(cmd, "format", "the form of the output", formats...)}
	cmd.Flags().BoolVar(&o.inBase, "in-base", false, "print numbers in the problem's base, not in decimal")
	cmd.Flags().BoolVar(&o.compact, "compact", false, "write eight or more equal digits as 9{88}")
	cmd.PostRun = func(*cobra.Command, []string) {
		if o.shortened.Load() {
			c.warn("shortened to fit the screen: for every digit, add \"> FILE\" or \"| cat\"")
		}
	}
	return o
}

func (o *output) json() bool { return o.format.value == "json" }

// style returns how the flags ask for numbers to be written.
func (o *output) style(options problem.Options) stickers.Style {
	if o.inBase {
		return stickers.Style{Base: options.Base, Compact: o.compact}
	}
	return stickers.Style{Base: 10, Compact: o.compact}
}

// checkPrintable refuses before a search what could not be printed after it.
func (o *output) checkPrintable(p problem.Problem) error {
	isWhole := o.format.value != "text" || !o.isTerminal()
	if isWhole && (o.json() || !o.inBase) {
		return p.CheckPrintable()
	}
	return nil
}

// noteBase says, on a terminal, that the bare numbers there are not decimal.
func (o *output) noteBase(base int) {
	note := fmt.Sprintf("the answer is written in base %d", base)
	if o.isTerminal() && base != 10 && !slices.Contains(o.notes, note) {
		o.note(note)
	}
}

// number prints x, shortened if it would not fit on the screen.
func (o *output) number(options problem.Options, x stickers.Number) error {
	style := o.style(options)
	if !o.isTerminal() {
		if err := options.CheckWhole(style, x); err != nil {
			return err
		}
		return o.stream(style, x)
	}
	o.noteBase(style.Base)
	text, whole := style.Shorten(o.reported(x), o.columns*max(1, o.rows-3), 25)
	if !whole {
		o.shortened.Store(true)
	}
	_, err := io.WriteString(o, text)
	return err
}

// stream prints x whole. Converting a long number and writing it are steps of the work.
func (o *output) stream(style stickers.Style, x stickers.Number) error {
	if style.Base > 1 {
		converted, err := numeral.Number(x).Convert(o.cmd.Context(), style.Base)
		if err != nil {
			return err
		}
		x = o.reported(stickers.Number(converted))
	}
	_, err := style.Write(o, x)
	return err
}

// reported returns x, such that reading its digits moves the bar.
func (o *output) reported(x stickers.Number) stickers.Number {
	return stickers.Number(numeral.Number(x).Reported(o.cmd.Context()))
}

func (o *output) line(options problem.Options, x stickers.Number) error {
	if err := o.number(options, x); err != nil {
		return err
	}
	_, err := io.WriteString(o, "\n")
	return err
}

// printNone prints that there is no answer, or that there are infinitely many. A pipe hears the reason
// too if the word is to be said aloud, since it could be misread.
func (o *output) printNone(why answer.Proof, aloud bool) error {
	word := "none"
	if why.Infinite {
		word, aloud = "infinite", true
	}
	if o.isTerminal() {
		return o.printf("%s", o.wrap("", word+": "+why.Reason.String()))
	}
	err := o.printf("%s\n", word)
	if aloud {
		o.warn("%s", why.Reason)
	}
	return err
}

// none prints that a search found nothing. Behind has the rest of the JSON, the proof included.
func (o *output) none(p problem.Problem, asked question, why answer.Proof, behind any, keys ...string) error {
	if !o.json() {
		return o.printNone(why, false)
	}
	result := o.begin(p.Description(), asked)
	for _, key := range keys {
		result.number(key, decimal, nil)
	}
	return result.end(behind)
}

// answer prints the result of a count or a tally, or of a search that found a tape.
func (o *output) answer(p problem.Problem, asked question, value stickers.Number, behind any) error {
	if !o.json() {
		return o.line(p.Options, value)
	}
	if err := o.checkJSON(p.Options, value); err != nil {
		return err
	}
	result := o.begin(p.Description(), asked)
	o.value(result, "value", p.Options, value)
	return result.end(behind)
}

func (o *output) checkJSON(options problem.Options, x stickers.Number) error {
	return cmp.Or(options.CheckWhole(decimal, x), options.CheckWhole(o.style(options), x))
}

// value adds a number in decimal, and under "text" as --in-base and --compact write it, if either is given.
func (o *output) value(result object, key string, options problem.Options, x stickers.Number) {
	result.number(key, decimal, &x)
	if o.inBase || o.compact {
		result.number("text", o.style(options), &x)
	}
}
