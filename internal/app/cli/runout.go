package cli

import (
	"fmt"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func runoutCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "runout [PACK]",
		Short: "Find how many tapes get a label before any sticker runs out",
		Long: `Print how many tapes can be labelled, if each comes with PACK, and say which
sticker runs out. In a pipe the number is all of the output.

PACK is one count for all stickers (1 by default), or one for each digit from 0 up,
with commas or spaces, or from @FILE or -. Counts can also be named, as in
"2,e=5,n=3": there 2 is for the rest, which get none if it is left out. A set pools
its stickers: with "1,6/9=2", a 6 can be turned over.

--stock gives what is in hand at the start, in the same forms. PACK is then 0 by
default. A spare is one number, and adds to the stock of each kind of sticker.
--pack is another way to give one count for all.`,
		Example: `  stickers runout
  stickers runout 3 4 5 4 3 4 5 4 3 4
  stickers runout --stock 2021
  stickers runout --stock 100,1=200,6/9=200
  stickers runout 3,e=9,n=6,t=6 --words en`,
		Args: arguments(0, math.MaxInt),
	}
	cmd.Flags().String("stock", "", "`COUNTS` are in hand at the start, written as PACK is")
	flags, out := addProblemFlags(cmd, c), addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		sheet, err := flags.sheet(args)
		if err != nil {
			return err
		}
		for _, note := range sheet.Notes() {
			c.note(note)
		}
		result, err := answer.RunOut(cmd.Context(), sheet)
		switch {
		case err != nil:
			return err
		case out.json():
			return printRunoutJSON(out, sheet.Options, result)
		}
		return printRunout(out, sheet.Options, result)
	}
	return cmd
}

// sheet reads the flags, and PACK from the arguments.
func (f *problemFlags) sheet(args []string) (problem.Sheet, error) {
	options, err := f.sheetOptions()
	if err != nil {
		return problem.Sheet{}, err
	}
	hasPack := f.cmd.Flags().Changed("pack")
	if hasPack && len(args) > 0 {
		return problem.Sheet{}, refusal.Input("PACK and --pack contradict each other: give only one")
	}
	pack, err := f.counts(options, args)
	stockFlag := f.cmd.Flags().Lookup("stock")
	if err != nil && stockFlag.Changed && len(args) > 1 {
		err = fmt.Errorf("%w, and quote a stock that has spaces", err)
	}
	if err != nil {
		return problem.Sheet{}, about("PACK", err)
	}
	if !stockFlag.Changed {
		return options.NewSheet(pack, nil), nil
	}
	stock, err := f.counts(options, []string{stockFlag.Value.String()})
	if !hasPack {
		options.Pack = 0
	}
	return options.NewSheet(pack, stock), about("--stock", err)
}

// sheetOptions reads the labels first, to tell whether --pack or --spare was meant as a count for each sticker.
func (f *problemFlags) sheetOptions() (problem.Options, error) {
	supply := []string{"pack", "spare"}
	options, err := f.options(supply...)
	if err != nil {
		return options, err
	}
	countForAll := func(name, argument string, maxDigits int64) (string, error) {
		text, err := f.text(name, argument, maxDigits)
		if err == nil && options.LooksLikeCounts(text) {
			err = refusal.Input("%s is ambiguous, since it looks like a list: this flag takes one number for all, "+
				"here without commas or spaces, and PACK or --stock takes a count for each", refusal.Quote(text))
		}
		return text, err
	}
	return f.read(problem.Reader{Number: countForAll}, options, func(key string) bool {
		return slices.Contains(supply, key)
	})
}

// countsDigits is room for the longest count of each digit of the greatest base.
const countsDigits = 2_000_000

// counts reads arguments that give or stand for counts. It returns nil if there are none.
func (n *numbers) counts(options problem.Options, arguments []string) (*problem.Counts, error) {
	if len(arguments) == 0 {
		return nil, nil
	}
	texts := make([]string, len(arguments))
	for i, argument := range arguments {
		text, err := n.content("the counts", argument, countsDigits)
		if err != nil {
			return nil, err
		}
		texts[i] = text
	}
	return options.ParseCounts(texts...)
}

func printRunoutJSON(out *output, options problem.Options, r answer.Runout) error {
	if err := out.checkJSON(options, r.Tapes); err != nil {
		return err
	}
	result := out.begin(options.Describe("").Without("pack"), r.Supplies)
	if len(r.Short) == 0 {
		result.number("tapes", decimal, nil)
	} else {
		out.value(result, "tapes", options, r.Tapes)
	}
	return result.end(struct {
		RunsOut []string `json:"runs_out"`
		answer.Proof
	}{r.Short, r.Proof})
}

func printRunout(out *output, options problem.Options, r answer.Runout) error {
	if len(r.Short) == 0 {
		return out.printNone(r.Proof, true)
	}
	if err := out.line(options, r.Tapes); err != nil {
		return err
	}
	if out.isTerminal() {
		return out.printf("That many tapes get a label. Then %s.\n", r.Which())
	}
	out.warn("then %s", r.Which())
	return nil
}
