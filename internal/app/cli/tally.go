package cli

import (
	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
)

func tallyCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tally STICKER",
		Short: "Count the solutions",
		Long:  `Print how many tapes x ≥ 1 are solutions, without listing them, or "infinite".`,
		Example: `  stickers tally 123
  stickers tally 1 --base 100
  stickers tally 1 --to 1e6
  stickers tally 1 --sum --double-check`,
		Args: arguments(1, 1),
	}
	withSum := cmd.Flags().Bool("sum", false, "print the sum of the solutions instead")
	flags, out := addSearchFlags(cmd, c, addDoubleCheckFlag), addOutputFlags(cmd, c, "text", "json")
	flags.tellOfShortening("without --sum")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		flags.shortens = !*withSum
		s, err := flags.search("tally", args[0])
		if err == nil && *withSum {
			err = out.checkPrintable(s.Problem)
		}
		if err != nil {
			return err
		}
		var value stickers.Number
		if *withSum {
			s.Question = "sum"
			value, _, err = s.Sum(cmd.Context())
		} else {
			value, err = s.Tally(cmd.Context())
		}
		if err != nil {
			return out.failed(cmd.Context(), s, stickers.Equal, err, "value")
		}
		return out.answer(s.Problem, s.question, value, backing{DoubleChecked: s.DoubleCheck})
	}
	return cmd
}
