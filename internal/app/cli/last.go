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
to the tape of --to if that is given. If the solutions never end, print "infinite".`,
		Example: `  stickers last 7
  stickers last 1 --to 1e6
  stickers last 10 --compact --double-check`,
		Args: arguments(1, 1),
	}
	flags := addSearchFlags(cmd, c, addLeadingFlag, addVerifyFlag, addDoubleCheckFlag)
	out := addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		keep, err := flags.leading()
		if err != nil {
			return err
		}
		s, err := flags.search("last", args[0])
		if err != nil {
			return err
		}
		last := func() (stickers.Number, error) { return s.Last(cmd.Context()) }
		return out.find(cmd.Context(), s, soughtTape{relation: stickers.Equal, keep: keep, whole: last})
	}
	return cmd
}
