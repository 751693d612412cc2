package cli

import (
	"errors"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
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
"2,e=5,n=3": there 2 is for the rest, which get none if it is left out.
A spare is one number, and applies to each kind of sticker.`,
		Example: `  stickers runout
  stickers runout 3 4 5 4 3 4 5 4 3 4
  stickers runout 2 --base 16
  stickers runout 3,e=9,n=6,t=6 --words en`,
		Args: arguments(0, math.MaxInt),
	}
	flags, out := addProblemFlags(cmd), addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		rules, alphabet, err := runoutRules(flags)
		if err != nil {
			return err
		}
		pack := slices.Repeat([]int64{rules.Pack}, len(alphabet))
		if len(args) > 0 {
			if cmd.Flags().Changed("pack") {
				return refusal.Input("PACK and --pack contradict each other: give only one")
			}
			pack, err = flags.readPack(args, rules, alphabet)
			if err != nil {
				return about("PACK", err)
			}
		}
		tapes, short, err := stickers.RunOut(cmd.Context(), pack, rules.Option())
		if err != nil && !errors.Is(err, stickers.ErrNone) {
			return err
		}
		if out.json() {
			return printRunoutJSON(out, rules, pack, tapes, short)
		}
		return printRunout(out, rules, tapes, short)
	}
	return cmd
}

// runoutRules reads the flags, and returns the kinds of sticker too. Those come
// first, to tell whether --pack or --spare was meant as a count for each.
func runoutRules(flags *problemFlags) (rules request.Rules, alphabet []string, err error) {
	supply := []string{"pack", "spare"}
	rules, err = flags.rules(supply...)
	if err != nil {
		return rules, nil, err
	}
	alphabet = rules.Labels.Alphabet()
	countForAll := func(argument string, maxDigits int64) (string, error) {
		text, err := flags.text(argument, maxDigits)
		if err == nil && len(alphabet) > 1 && looksLikeCounts(text, len(alphabet)) {
			err = refusal.Input("%s is ambiguous, since it looks like a list: this flag takes one number for all stickers, "+
				"here without commas or spaces, and only PACK takes a count for each", refusal.Quote(text))
		}
		return text, err
	}
	isSupply := func(key string) bool { return slices.Contains(supply, key) }
	rules, err = flags.read(request.Reader{Number: countForAll}, rules, isSupply)
	return rules, alphabet, err
}

func printRunoutJSON(out *output, rules request.Rules, pack []int64, tapes stickers.Number, short []string) error {
	if err := out.checkJSON(rules, tapes); err != nil {
		return err
	}
	result := out.begin(rules.Describe("").Without("pack"), struct {
		Pack []int64 `json:"pack"`
	}{pack})
	var why request.Proof
	if len(short) == 0 {
		result.number("tapes", decimal, nil)
		why = rules.ProofOfEnd()
	} else {
		out.value(result, "tapes", rules, tapes)
	}
	return result.end(struct {
		RunsOut []string `json:"runs_out"`
		request.Proof
	}{append([]string{}, short...), why})
}

func printRunout(out *output, rules request.Rules, tapes stickers.Number, short []string) error {
	if len(short) == 0 {
		return out.printNone(rules.ProofOfEnd())
	}
	if err := out.line(rules, tapes); err != nil {
		return err
	}
	which := "sticker " + short[0] + " runs"
	if len(short) > 1 {
		which = "stickers " + request.Shorten(joinList(short, " and "), 300) + " run"
	}
	if out.isTerminal() {
		return out.printf("That many tapes get a label. Then %s out.\n", which)
	}
	out.warn("then %s out", which)
	return nil
}
