package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
)

func firstCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "first STICKER",
		Short: "Find the first tape where used equals supplied",
		Long: `Print the least x > 1 at which the stickers used equal those supplied: the
paper's a_=. If there is no such tape, print "none", which is proved.`,
		Example: `  stickers first 1
  stickers first 5 --more-than
  stickers first 10 --compact
  stickers first 10 --base 3 --in-base
  stickers first w --words en`,
		Args: arguments(1, 1),
	}
	moreThan := cmd.Flags().Bool("more-than", false, "find where more are used than supplied (a_>), from tape 1")
	atLeast := cmd.Flags().Bool("at-least", false, "find where at least as many are used (a_≥), from tape 1")
	cmd.Flags().String("from", "", "start at tape `X`")
	verify, flags := addVerifyFlag(cmd), addProblemFlags(cmd)
	flags.offerPaperMethod()
	out := addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := exclusive(cmd, "more-than", "at-least"); err != nil {
			return err
		}
		ctx, relation, a := cmd.Context(), stickers.Equal, answer{Question: "first"}
		switch {
		case *moreThan:
			relation, a.Question = stickers.MoreThan, "more_than"
		case *atLeast:
			relation, a.Question = stickers.AtLeast, "at_least"
		}
		p, err := flags.problem(args[0])
		if err != nil {
			return err
		}
		from, err := flags.tape("from")
		if err != nil {
			return err
		}
		a.From = from
		x, err := firstFrom(ctx, p, relation, from)
		s := search{problem: p, relation: relation, verify: *verify, from: from}
		s.skipsTapeOne = from == nil && relation == stickers.Equal
		return out.found(ctx, s, a, x, err)
	}
	return cmd
}

// firstFrom starts where the paper does, if from is nil.
func firstFrom(ctx context.Context, p request.Problem, relation stickers.Relation,
	from *stickers.Number) (stickers.Number, error) {
	if from == nil {
		return p.First(ctx, relation)
	}
	return p.Next(ctx, relation, *from)
}
