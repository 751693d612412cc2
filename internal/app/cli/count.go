package cli

import (
	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
)

func countCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "count STICKER X",
		Short: "Count the stickers used on tapes 1 to X",
		Long:  "Print f(X): how often the sticker occurs in the labels 1 to X.",
		Example: `  stickers count 1 13
  stickers count 0 1e23
  stickers count 11 1111 --no-overlap
  stickers count e 1000 --from 100 --words en`,
		Args: arguments(2, 2),
	}
	cmd.Flags().String("from", "", "count in the labels `A` to X")
	flags := addProblemFlags(cmd)
	flags.offerPaperMethod()
	out := addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx := cmd.Context()
		p, err := flags.problem(args[0])
		if err != nil {
			return err
		}
		x, err := flags.natural("X", args[1])
		if err != nil {
			return err
		}
		from, err := flags.tape("from")
		if err == nil && from != nil {
			err = request.CheckOrder(*from, x)
		}
		if err != nil {
			return err
		}
		count, err := p.Count(ctx, x)
		if err == nil && from != nil {
			if from.IsZero() && p.Sticker() == "0" {
				c.warn("there is no tape 0, so its label is not counted")
			}
			var before stickers.Number
			before, err = p.Count(ctx, from.Sub(stickers.Int(1)))
			count = count.Sub(before)
		}
		if err != nil {
			return err
		}
		return out.answer(p, question{Question: "count", X: &x, From: from}, count, backing{})
	}
	return cmd
}
