package cli

import (
	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
)

func lastCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "last STICKER",
		Short: "Find the last tape where used equals supplied",
		Long: `Print the greatest solution, or "none". It is proved that no later one exists, up
to the tape of --to if that is given.`,
		Example: `  stickers last 7
  stickers last 1 --to 1e6
  stickers last 10 --compact --double-check`,
		Args: arguments(1, 1),
	}
	flags, out := addSearchFlags(cmd, c, addVerifyFlag, addDoubleCheckFlag), addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := flags.search("last", args[0])
		if err == nil {
			err = out.checkPrintable(s.Problem)
		}
		if err != nil {
			return err
		}
		x, err := s.Last(cmd.Context())
		return out.found(cmd.Context(), s, stickers.Equal, x, err)
	}
	return cmd
}
