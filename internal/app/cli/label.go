package cli

import (
	"cmp"
	"slices"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func labelCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "label X",
		Short: "Print the label of tape X, or those of A..B",
		Long:  "Print labels as they are counted, one a line.",
		Example: `  stickers label 14 --words roman
  stickers label 7 --width 3
  stickers label 99..101 --words en-GB`,
		Args: arguments(1, 1),
	}
	flags := addLabelFlags(cmd, c)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		options, err := flags.options()
		if err != nil {
			return err
		}
		first, last, err := flags.tapes(args[0])
		if err != nil {
			return err
		}
		if err := checkLabels(options, first, last); err != nil {
			return err
		}
		for x := numeral.Number(first); x.Cmp(numeral.Number(last)) <= 0; x = x.Next() {
			if err := cmd.Context().Err(); err != nil {
				return err
			}
			if err := cmp.Or(options.Labels.Write(c, x), c.printf("\n")); err != nil {
				return err
			}
		}
		return nil
	}
	return cmd
}

// addLabelFlags is for a command that counts nothing. It hides the other options, and refuses them with the reason.
func addLabelFlags(cmd *cobra.Command, c *console) *problemFlags {
	flags, hidden := addProblemFlags(cmd, c), []string(nil)
	for _, option := range problem.Table {
		if !option.OfLabels {
			hidden, cmd.Flags().Lookup(option.Flag()).Hidden = append(hidden, option.Flag()), true
		}
	}
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if i := slices.IndexFunc(hidden, cmd.Flags().Changed); i >= 0 {
			return refusal.Input("--%s does not change what is written on a label: leave it out", hidden[i])
		}
		return nil
	}
	return flags
}

// tapes reads X or A..B.
func (n *numbers) tapes(argument string) (first, last stickers.Number, err error) {
	if !isRangeOfTapes(argument) {
		first, err = n.natural("X", argument)
		return first, first, err
	}
	first, last, err = n.ends(argument)
	return first, last, cmp.Or(err, problem.CheckOrder(first, last))
}

func checkLabels(o problem.Options, first, last stickers.Number) error {
	if first.IsZero() && label.CheckZero(o.Labels) != nil {
		return refusal.Input("the %s have no name for 0: start at 1", o.Labels.End().Labels)
	}
	if o.Base == 1 && last.Len(1) > o.MaxDigits {
		return refusal.Past(refusal.Digits, "the label would have %v digits, and the limit is %d",
			display.Brief(last), o.MaxDigits).Advise("use a smaller number").Needing(last.Len(1))
	}
	return o.Labels.CheckTape(numeral.Number(last), o.MaxDigits)
}
