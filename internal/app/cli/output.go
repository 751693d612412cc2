package cli

import (
	"cmp"
	"io"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// An output prints a command's numbers as its flags ask.
type output struct {
	*console
	format          *choice
	inBase, compact bool
	shortened       atomic.Bool // a number did not fit the screen
}

func addOutputFlags(cmd *cobra.Command, c *console, formats ...string) *output {
	o := &output{console: c, format: addChoice(cmd, "format", "the form of the output", formats...)}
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
func (o *output) style(rules request.Rules) stickers.Style {
	if o.inBase {
		return stickers.Style{Base: rules.Base, Compact: o.compact}
	}
	return stickers.Style{Base: 10, Compact: o.compact}
}

// number prints x, shortened if it would not fit on the screen.
func (o *output) number(rules request.Rules, x stickers.Number) error {
	style := o.style(rules)
	if !o.isTerminal() {
		if err := rules.CheckWhole(style, x); err != nil {
			return err
		}
		return o.stream(style, x)
	}
	text, whole := style.Shorten(x, o.columns*max(1, o.rows-3), 25)
	if !whole {
		o.shortened.Store(true)
	}
	_, err := io.WriteString(o, text)
	return err
}

// stream prints x whole. Writing a long number is a step of the work, with its own progress.
func (o *output) stream(style stickers.Style, x stickers.Number) error {
	var out io.Writer = o
	if o.showsProgress && !style.Compact && style.Base <= numeral.LetterBase { // then a digit is a byte
		out = &progressWriter{console: o.console, total: x.Len(style.Base)}
	}
	_, err := style.Write(out, x)
	return err
}

type progressWriter struct {
	*console
	done, total int64
}

func (w *progressWriter) Write(p []byte) (int, error) {
	w.done += int64(len(p))
	if w.total > longNumber {
		w.listen(w.done, w.total)
	}
	return w.console.Write(p)
}

// longNumber is the length from which a number takes a noticeable time to write.
const longNumber = 100_000_000

func (o *output) line(rules request.Rules, x stickers.Number) error {
	if err := o.number(rules, x); err != nil {
		return err
	}
	_, err := io.WriteString(o, "\n")
	return err
}

func (o *output) printNone(why request.Proof) error {
	if o.isTerminal() {
		return o.printf("%s", o.wrap("", "none: "+why.Reason))
	}
	return o.printf("none\n")
}

// printNoneAloud gives the reason in a pipe too, for a none that could be taken to mean "no tapes".
func (o *output) printNoneAloud(why request.Proof) error {
	err := o.printNone(why)
	if !o.isTerminal() {
		o.warn("%s", why.Reason)
	}
	return err
}

// none prints that a search found nothing. Behind has the rest of the JSON, the proof included.
func (o *output) none(p request.Problem, asked question, why request.Proof, behind any) error {
	if !o.json() {
		return o.printNone(why)
	}
	result := o.begin(p.Description(), asked)
	result.number("value", decimal, nil)
	return result.end(behind)
}

// answer prints the result of a count or a tally, or of a search that found a tape.
func (o *output) answer(p request.Problem, asked question, value stickers.Number, behind any) error {
	if !o.json() {
		return o.line(p.Rules, value)
	}
	if err := o.checkJSON(p.Rules, value); err != nil {
		return err
	}
	result := o.begin(p.Description(), asked)
	o.value(result, "value", p.Rules, value)
	return result.end(behind)
}

func (o *output) checkJSON(rules request.Rules, x stickers.Number) error {
	return cmp.Or(rules.CheckWhole(decimal, x), rules.CheckWhole(o.style(rules), x))
}

// value adds a number in decimal, and under "text" as --in-base and --compact write it, if either is given.
func (o *output) value(result object, key string, rules request.Rules, x stickers.Number) {
	result.number(key, decimal, &x)
	if o.inBase || o.compact {
		result.number("text", o.style(rules), &x)
	}
}
