package cli

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func countCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "count STICKER X",
		Short: "Count the stickers used on tapes 1 to X",
		Long: `Print f(X): how often the sticker occurs in the labels 1 to X, or in A..B. A list
or a range of stickers, such as 0,1 or 0..9, gives a line for each.

With --ranges there is no X. Each line of the file is X, A..B or A B, and gets a
line with the count of each sticker, in the order given.`,
		Example: `  stickers count 1 13
  stickers count . 1024                  # all digits
  stickers count 0..9 44..497
  stickers count 7 100 --once            # how many have a 7?
  stickers count . 1e6 --weights value   # the sum of all their digits
  stickers count 0 500 --with-zero
  stickers count e 1000 --from 100 --words en`,
		Args: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("ranges") && len(args) > 1 {
				return refusal.Input("X and --ranges contradict each other: give only one")
			}
			if cmd.Flags().Changed("ranges") {
				return arguments(1, 1)(cmd, args)
			}
			return arguments(2, 2)(cmd, args)
		},
	}
	addStartFlags(cmd)
	path := cmd.Flags().String("ranges", "", "count for each line of `FILE`, or of standard input for -")
	flags := addProblemFlags(cmd, c)
	flags.offerPaperMethod()
	out := addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		options, err := flags.options()
		if err != nil {
			return err
		}
		counted := counting{output: out, options: options}
		flags.noteOn(options, args[0])
		if cmd.Flags().Changed("ranges") {
			return counted.printRanges(flags, args[0], *path)
		}
		counted.stretch, err = flags.stretch(args[1])
		if err != nil {
			return err
		}
		return counted.print(cmd.Context(), args[0])
	}
	return cmd
}

func addStartFlags(cmd *cobra.Command) {
	cmd.Flags().String("from", "", "start numbering at `A`")
	cmd.Flags().Bool("with-zero", false, "count in a label 0 as well")
}

const noTapeZero = "there is no tape 0, so its label is not counted: add --with-zero to count it"

// start reads those flags.
func (f *problemFlags) start() (answer.Start, error) {
	from, err := f.tape("from")
	return answer.Start{From: from, WithZero: f.isOn("with-zero")}, err
}

// twoNumbers matches thousands with a space, or a difference, either of which may be meant as a range.
var twoNumbers = lazy.Regexp(`^([1-9]\d{0,2}) ([1-9]\d\d)$|^(\d{2,18})-(\d{2,18})$`)

// stretch reads the labels to count in: X with any --from, or A..B.
func (f *problemFlags) stretch(argument string) (s answer.Stretch, err error) {
	if !isRangeOfTapes(argument) {
		s.To, err = f.natural("X", argument)
		if err == nil {
			s.Start, err = f.start()
		}
		if ends := twoNumbers().FindStringSubmatch(strings.TrimSpace(argument)); ends != nil && s.From == nil {
			f.noteOnRange(s.To, ends[1]+ends[3], ends[2]+ends[4])
		}
		return s, err
	}
	if f.cmd.Flags().Changed("from") {
		return s, refusal.Input("A..B and --from contradict each other: give only one")
	}
	from, to, err := f.ends(argument)
	return answer.Stretch{Start: answer.Start{From: &from, WithZero: f.isOn("with-zero")}, To: to}, err
}

func (f *problemFlags) noteOnRange(x stickers.Number, one, other string) {
	if cmp.Or(len(one)-len(other), strings.Compare(one, other)) > 0 {
		one, other = other, one
	}
	f.console.note(fmt.Sprintf("X is read as the one number %s; for the labels %s to %s, try: %s",
		x, one, other, typedLine(f.cmd).WithArguments(1, 2, one+".."+other)))
}

// A counting is one run of the count command.
type counting struct {
	*output
	options problem.Options
	stretch answer.Stretch
	warned  bool
}

func (c *counting) question() question {
	return question{Question: "count", X: &c.stretch.To, From: c.stretch.From, WithZero: c.stretch.WithZero}
}

func (c *counting) count(ctx context.Context, sticker string) (problem.Problem, stickers.Number, error) {
	p, err := c.options.Problem(sticker)
	if err != nil {
		return p, stickers.Number{}, err
	}
	count, err := answer.Count(ctx, p, c.stretch)
	if err == nil {
		c.warnOfZero(p)
	}
	return p, count, err
}

func (c *counting) warnOfZero(p problem.Problem) {
	if !c.warned && c.stretch.MissesZero(p) {
		c.warn(noTapeZero)
		c.warned = true
	}
}

func (c *counting) print(ctx context.Context, stickers string) error {
	if c.options.IsList(stickers) {
		return c.printEach(ctx, stickers)
	}
	return c.printOne(ctx, stickers)
}

func (c *counting) printOne(ctx context.Context, sticker string) error {
	p, count, err := c.count(ctx, sticker)
	if err != nil {
		return err
	}
	return c.answer(p, c.question(), count, backing{})
}

func (c *counting) printEach(ctx context.Context, list string) error {
	each, err := c.options.ParseList(list, c.options.Base)
	if err != nil {
		return err
	}
	for _, group := range each.Groups { // a refusal comes before any count
		if _, err := group.Problem(group.Sticker(0)); err != nil {
			return err
		}
	}
	c.warnOfSkipped(each.Skipped)
	started := false
	for sticker := range each.Stickers {
		_, count, err := c.count(ctx, sticker)
		if err == nil && c.json() {
			err = c.checkJSON(c.options, count)
		}
		if err != nil {
			return err
		}
		if err := c.printRow(list, sticker, count, !started); err != nil {
			return err
		}
		started = true
	}
	if c.json() {
		return c.printf("]}\n")
	}
	return nil
}

func (c *counting) printRow(list, sticker string, count stickers.Number, isFirst bool) error {
	if !c.json() {
		c.printf("%s ", sticker)
		return c.line(c.options, count)
	}
	if isFirst {
		c.begin(c.options.Describe(list), c.question()).key("value")
		c.printf("[")
	} else {
		c.printf(",")
	}
	c.value(c.begin(problem.Description{Sticker: sticker}, struct{}{}), "value", c.options, count)
	return c.printf("}")
}
