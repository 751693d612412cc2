package cli

import (
	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
)

func lastCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "last STICKER",
		Short: "Find the last tape where used equals supplied",
		Long:  `Print the greatest solution, or "none". It is proved that no later one exists.`,
		Example: `  stickers last 7
  stickers last 10 --compact --verify`,
		Args: arguments(1, 1),
	}
	verify, flags, out := addVerifyFlag(cmd), addProblemFlags(cmd), addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		p, err := flags.problem(args[0])
		if err != nil {
			return err
		}
		s := search{problem: p, relation: stickers.Equal, verify: *verify}
		x, err := p.Last(cmd.Context())
		return out.found(cmd.Context(), s, answer{Question: "last"}, x, err)
	}
	return cmd
}
