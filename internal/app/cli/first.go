package cli

import (
	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
)

func firstCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "first STICKER",
		Short: "Find the first tape where used equals supplied",
		Long: `Print the least x > 1 at which the stickers used equal those supplied: the
paper's a_=. If there is no such tape, print "none", which is proved.

With --more-than or --at-least, --leading answers at once for a string of up to
1000 digits, unless --from skips an early shortage.`,
		Example: `  stickers first 1
  stickers first 5 --more-than
  stickers first 14155550123 --more-than --leading 20
  stickers first 10 --compact
  stickers first 10 --base 3 --in-base
  stickers first w --words en`,
		Args: arguments(1, 1),
	}
	moreThan := cmd.Flags().Bool("more-than", false, "find where more are used than supplied (a_>), from tape 1")
	atLeast := cmd.Flags().Bool("at-least", false, "find where at least as many are used (a_≥), from tape 1")
	flags := addSearchFlags(cmd, c, addLeadingFlag, addVerifyFlag, addDoubleCheckFlag)
	flags.offerPaperMethod()
	out := addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := exclusive(cmd, "more-than", "at-least"); err != nil {
			return err
		}
		relation, name := stickers.Equal, "first"
		switch {
		case *moreThan:
			relation, name = stickers.MoreThan, "more_than"
		case *atLeast:
			relation, name = stickers.AtLeast, "at_least"
		}
		keep, err := flags.leading()
		if err != nil {
			return err
		}
		s, err := flags.search(name, args[0])
		if err != nil {
			return err
		}
		ctx := cmd.Context()
		return out.find(ctx, s, soughtTape{
			relation: relation, keep: keep,
			whole:   func() (stickers.Number, error) { return s.First(ctx, relation) },
			leading: func(base int) (stickers.Leading, error) { return s.Leading(ctx, relation, keep, base) },
		})
	}
	return cmd
}
