package cli

import (
	"cmp"
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/problem"
)

func showCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "show STICKER",
		Short: "Tell the whole story of a sticker, on one screen",
		Long: `Say in words when the stickers first come out even, when they first run short,
how many solutions there are and which is the last. If counting them would take
far longer than finding the first, name the command that does it. If the whole
search is out of reach, say what its first digits prove.

JSON has every number whole, however long that takes.`,
		Example: `  stickers show 1
  stickers show 0
  stickers show 10 --base 2
  stickers show w --words en`,
		Args: arguments(1, 1),
	}
	flags, out := addProblemFlags(cmd, c), addOutputFlags(cmd, c, "text", "json")
	flags.tellOfShortening("unless the format is json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		flags.shortens = !out.json()
		p, err := flags.problem(args[0])
		if err != nil {
			return err
		}
		if out.json() {
			return showJSON(cmd.Context(), out, p)
		}
		return (&showPrinter{output: out, problem: p}).tell(cmd.Context())
	}
	return cmd
}

func showJSON(ctx context.Context, out *output, p problem.Problem) error {
	if err := cmp.Or(p.Check(), p.CheckPrintable()); err != nil {
		return err
	}
	story, err := answer.Summarize(ctx, p)
	if err != nil {
		return err
	}
	sum, tally, err := p.Sum(ctx)
	hasSum := err == nil
	if errors.Is(err, stickers.ErrLimit) {
		tally, err = p.Tally(ctx)
	}
	if err != nil && !story.Infinite {
		return err
	}
	why, err := answer.Prove(ctx, p, stickers.Equal)
	if err != nil {
		return err
	}
	tapes, result := story.JSON(), out.begin(p.Description(), struct{}{})
	result.number("value", decimal, tapes.First)
	result.number("first", decimal, tapes.First)
	result.number("more_than", decimal, tapes.MoreThan)
	result.number("at_least", decimal, tapes.AtLeast)
	result.number("last", decimal, tapes.Last)
	if story.Infinite {
		result.number("tally", decimal, nil)
	} else {
		result.number("tally", decimal, &tally)
	}
	if hasSum {
		result.number("sum", decimal, &sum)
	}
	return result.end(struct {
		OEIS []string `json:"oeis"`
		answer.Proof
	}{oeis.IDs(p), why})
}
