package cli

import (
	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/app/answer"
)

func reachCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "reach STICKER N",
		Short: "Find the tape by which N stickers are used",
		Long: `Print the least x with f(x) ≥ N: the inverse of count. If f(x) is not exactly N,
standard error says so. If the count never gets there, print "none".`,
		Example: `  stickers reach . 2989          # the pages took 2989 digits: how many pages?
  stickers reach . 706 --from 3
  stickers reach 4/9 125 --without   # the 125th room, with no 4 or 9
  stickers reach 2 22 --last     # how far do 22 twos go?`,
		Args: arguments(2, 2),
	}
	last := cmd.Flags().Bool("last", false, "find the greatest x with f(x) ≤ N")
	addStartFlags(cmd)
	flags, out := addProblemFlags(cmd, c), addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		p, err := flags.problem(args[0])
		if err != nil {
			return err
		}
		count, err := flags.natural("N", args[1])
		if err != nil {
			return err
		}
		start, err := flags.start()
		if err != nil {
			return err
		}
		reached, err := answer.Reach(cmd.Context(), p, start, count, *last)
		if err != nil {
			return err
		}
		if start.MissesZero(p) {
			c.note(noTapeZero)
		}
		c.note(reached.Note.String())
		if p.Pack != 1 || p.Spare.Sign() != 0 {
			c.note("the pack and the spare play no part in a count")
		}
		asked := question{Question: "reach", N: &count, From: start.From, WithZero: start.WithZero}
		if *last {
			asked.Question = "reach_last"
		}
		if reached.Tape == nil && !out.json() {
			return out.printNone(reached.Proof, true)
		}
		if reached.Tape == nil {
			return out.none(p, asked, reached.Proof, reached, "value")
		}
		return out.answer(p, asked, *reached.Tape, reached)
	}
	return cmd
}
