package cli

import "github.com/spf13/cobra"

func tallyCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tally STICKER",
		Short: "Count the solutions",
		Long:  "Print how many tapes x ≥ 1 are solutions, without listing them.",
		Example: `  stickers tally 123
  stickers tally 1 --base 100
  stickers tally 1 --sum`,
		Args: arguments(1, 1),
	}
	withSum := cmd.Flags().Bool("sum", false, "print the sum of the solutions instead")
	flags, out := addProblemFlags(cmd), addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		p, err := flags.problem(args[0])
		if err != nil {
			return err
		}
		if *withSum {
			sum, _, err := p.Sum(cmd.Context())
			return out.answer(p, answer{Question: "sum"}, sum, err)
		}
		count, err := p.Tally(cmd.Context())
		return out.answer(p, answer{Question: "tally"}, count, err)
	}
	return cmd
}
