package cli

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/refusal"
	"github.com/labelseq/stickers/internal/spec"
)

func runoutCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "runout [PACK]",
		Short: "Find how many tapes get a label before any sticker runs out",
		Long: `Print how many tapes can be labelled, if each comes with PACK, and say which
sticker runs out. In a pipe the number is all of the output.

PACK is one count for all stickers (1 by default), or one for each digit from 0 up,
with commas. Counts can also be named, as in "2,e=5,n=3": there 2 is for the rest,
which get none if it is left out. A spare applies to each kind of sticker.`,
		Example: `  stickers runout
  stickers runout 3,4,5,4,3,4,5,4,3,4
  stickers runout 2 --base 16
  stickers runout 3,e=9,n=6,t=6 --words en`,
		Args: arguments(0, 1),
	}
	flags, out := addProblemFlags(cmd), addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		rules, err := flags.rules()
		if err != nil {
			return err
		}
		alphabet, err := stickers.Alphabet(rules.Options()...)
		if err != nil {
			return err
		}
		pack := slices.Repeat([]int64{rules.Pack}, len(alphabet))
		if len(args) > 0 {
			if cmd.Flags().Changed("pack") {
				return refusal.Input("PACK and --pack contradict each other: give only one")
			}
			if pack, err = parsePack(args[0], rules, alphabet); err != nil {
				return about("PACK", err)
			}
		}
		tapes, short, err := stickers.RunOut(cmd.Context(), pack, rules.Options()...)
		if err != nil && !errors.Is(err, stickers.ErrNone) {
			return err
		}
		return printRunout(out, rules, pack, tapes, short)
	}
	return cmd
}

func parsePack(text string, rules spec.Rules, alphabet []string) ([]int64, error) {
	var plain []int64
	named := map[string]int64{}
	for field := range strings.SplitSeq(text, ",") {
		name, countText, isNamed := strings.Cut(field, "=")
		if !isNamed {
			countText = field
		}
		count, err := spec.ParsePack(countText)
		if err != nil {
			return nil, err
		}
		if !isNamed {
			plain = append(plain, count)
			continue
		}
		p, err := rules.Problem(strings.TrimSpace(name))
		if err != nil {
			return nil, err
		}
		if _, twice := named[p.Sticker()]; twice || !slices.Contains(alphabet, p.Sticker()) {
			return nil, refusal.Input("%s is named twice, or is not one symbol of these labels", refusal.Quote(name))
		}
		named[p.Sticker()] = count
	}
	if len(plain) <= 1 {
		plain = slices.Repeat(append(plain, 0)[:1], len(alphabet))
	}
	for i, sticker := range alphabet[:min(len(alphabet), len(plain))] {
		if count, ok := named[sticker]; ok {
			plain[i] = count
		}
	}
	return plain, nil
}

func printRunout(out *output, rules spec.Rules, pack []int64, tapes stickers.Number, short []string) (err error) {
	result := struct {
		spec.Description
		Pack    []int64  `json:"pack"`
		Tapes   *string  `json:"tapes"`
		Text    string   `json:"text,omitempty"`
		RunsOut []string `json:"runs_out"`
		spec.Proof
	}{Description: rules.Describe(""), Pack: pack, RunsOut: append([]string{}, short...)}
	if len(short) == 0 {
		result.Proof = spec.Proof{Reason: "no letter runs out before the " + rules.Language.Title + " names end at 10^66", Bound: "10^66"}
	}
	switch {
	case out.json() && len(short) > 0:
		result.Tapes = decimal(&tapes)
		if result.Text, err = out.styled(rules, tapes); err != nil {
			return err
		}
		fallthrough
	case out.json():
		return out.printJSON(result)
	case len(short) == 0:
		return out.printNone(result.Proof)
	}
	if err := out.line(rules, tapes); err != nil {
		return err
	}
	which := "sticker " + short[0] + " runs"
	if len(short) > 1 {
		which = "stickers " + spec.Shorten(joinList(short, " and "), 300) + " run"
	}
	if out.isTerminal() {
		return out.printf("That many tapes get a label. Then %s out.\n", which)
	}
	out.warn("then %s out", which)
	return nil
}
