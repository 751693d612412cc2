package cli

import (
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/request"
)

func showCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "show STICKER",
		Short: "Tell the whole story of a sticker, on one screen",
		Long: `Say in words when the stickers first come out even, when they first run short,
how many solutions there are and which is the last.`,
		Example: `  stickers show 1
  stickers show 0
  stickers show 10 --base 2
  stickers show w --words en`,
		Args: arguments(1, 1),
	}
	flags, out := addProblemFlags(cmd), addOutputFlags(cmd, c, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		p, err := flags.problem(args[0])
		if err != nil {
			return err
		}
		story, err := p.Summary(cmd.Context())
		if err != nil {
			return err
		}
		if out.json() {
			return showJSON(cmd.Context(), out, p, story)
		}
		return (&telling{output: out, problem: p}).tell(cmd.Context(), story)
	}
	return cmd
}

func showJSON(ctx context.Context, out *output, p request.Problem, story request.Summary) error {
	tally, sum, err := tallyAndSum(ctx, p)
	if err != nil {
		return err
	}
	why, err := p.Proof(ctx)
	if err != nil {
		return err
	}
	return out.printJSON(p.Description().With(struct {
		Value *stickers.Number `json:"value"`
		request.SummaryJSON
		Tally stickers.Number  `json:"tally"`
		Sum   *stickers.Number `json:"sum,omitempty"`
		OEIS  []string         `json:"oeis"`
		request.Proof
	}{request.Nullable(story.First), story.JSON(), tally, sum, oeis.IDs(p), why}))
}

// tallyAndSum leaves the sum out if it is past a limit.
func tallyAndSum(ctx context.Context, p request.Problem) (stickers.Number, *stickers.Number, error) {
	sum, tally, err := p.Sum(ctx)
	if errors.Is(err, stickers.ErrLimit) {
		tally, err = p.Tally(ctx)
		return tally, nil, err
	}
	return tally, &sum, err
}

// A telling is one run of the show command, in words.
type telling struct {
	*output
	problem request.Problem
	cut     bool  // a number was shortened
	err     error // the first failure to write a number
}

func (t *telling) tell(ctx context.Context, story request.Summary) error {
	why, err := t.problem.Proof(ctx)
	if err != nil {
		return err
	}
	t.printf("%s\n\n", t.problem.Title())
	switch {
	case !story.First.IsZero() && story.EvenAtOne:
		t.say("After tape 1, the stickers first come out even at tape", story.First)
	case !story.First.IsZero():
		t.say("The stickers first come out even at tape", story.First)
	case story.EvenAtOne:
		t.sentence("The stickers come out even at tape 1, and never again.")
	default:
		t.sentence("The stickers never come out even.")
	}
	if story.MoreThan.IsZero() {
		t.sentence("They never run short.")
	} else {
		t.say("They first run short at tape", story.MoreThan)
	}
	if !story.Last.IsZero() {
		if err := t.tellSolutions(ctx, story); err != nil {
			return err
		}
	}
	t.printf("\n%s", t.wrap("", "Nothing is missed: "+why.Reason+"."))
	if t.cut {
		t.printf("%s", t.wrap("", "Long numbers are shortened. The commands first, last and tally print them whole."))
	}
	if references := oeis.About(t.problem); len(references) > 0 {
		t.printf("\nIn the OEIS:\n")
		for _, reference := range references {
			t.printf("  %s  %s\n", reference.ID, reference.Name)
		}
	}
	return t.err
}

func (t *telling) tellSolutions(ctx context.Context, story request.Summary) error {
	tally, sum, err := tallyAndSum(ctx, t.problem)
	if err != nil {
		return err
	}
	if tally.Cmp(stickers.Int(1)) == 0 {
		t.sentence("There is 1 solution, so it is also the last.")
		return nil
	}
	text := "There are " + t.brief(tally) + " solutions"
	if sum != nil {
		text += ", with the sum " + t.brief(*sum)
	}
	t.sentence(text + ".")
	t.say("The last is tape", story.Last)
	return nil
}

func (t *telling) sentence(text string) { t.printf("%s", t.wrap("  ", text)) }

// say ends a sentence with a tape, and adds the tape's label if that is not the same.
func (t *telling) say(text string, x stickers.Number) {
	t.sentence(text + " " + t.brief(x) + ".")
	caption := t.problem.Labels.Caption(x, func() string {
		if t.inBase {
			return "" // it was just given
		}
		return t.fit(stickers.Style{Base: t.problem.Base}, x)
	})
	if caption != "" {
		t.printf("%s", t.wrap("      ", caption))
	}
}

func (t *telling) brief(x stickers.Number) string {
	style, err := t.style(t.problem.Rules, x)
	if err != nil {
		t.err, style.Base = err, 10
	}
	return t.fit(style, x)
}

// fit keeps a number to about a line, and in one piece.
func (t *telling) fit(style stickers.Style, x stickers.Number) string {
	const room, keep = 110, 12
	text, whole := style.Shorten(x, room, keep)
	t.cut = t.cut || !whole
	return strings.ReplaceAll(text, " ", glue)
}
