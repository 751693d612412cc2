package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func nthCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "nth N",
		Short: "Find the N-th digit or letter of all labels in a row",
		Long: `Print the N-th digit of 123456789101112…, or the N-th letter of the names.
Standard error says where it stands. If the labels end before it, print "none".`,
		Example: `  stickers nth 2020
  stickers nth 10^1000
  stickers nth 100 --words en`,
		Args: arguments(1, 1),
	}
	addStartFlags(cmd)
	flags := addLabelFlags(cmd, c)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		options, err := flags.options()
		if err != nil {
			return err
		}
		n, err := flags.natural("N", args[0])
		if err == nil && n.IsZero() {
			err = refusal.Input("there is no place 0: the first %s is in place 1", options.Labels.Symbol())
		}
		if err != nil {
			return err
		}
		start, err := flags.start()
		if err != nil {
			return err
		}
		if start.From != nil && start.From.IsZero() { // the row is written, not counted, so it can start at 0
			start.WithZero = true
		}
		place, why, err := answer.Nth(cmd.Context(), options, start, n)
		switch {
		case err != nil:
			return err
		case place == nil:
			return (&output{console: c}).printNone(why, true)
		}
		c.note(tellPlace(options, place))
		return c.printf("%s\n", place.Symbol)
	}
	return cmd
}

func tellPlace(o problem.Options, place *answer.Place) string {
	where := fmt.Sprintf("it is %s %v of %v on tape %v", o.Labels.Symbol(), display.Brief(place.Index),
		display.Brief(place.Length), display.Brief(place.Tape))
	var written strings.Builder
	const room = 100
	if place.Length.Cmp(stickers.Int(room)) > 0 || o.Labels.Write(&written, numeral.Number(place.Tape)) != nil ||
		written.String() == place.Tape.String() {
		return where
	}
	return where + ", whose label is " + written.String()
}
