package cli

import (
	"context"
	"iter"
	"math"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A listing is one run of the list command.
type listing struct {
	*output
	search search
	limit  int64
	runs   bool

	printed int64
	bfile   oeis.Writer
}

func listCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "list STICKER",
		Short: "List every solution, in order",
		Long:  "Print every tape x ≥ 1 at which used equals supplied, one a line, as it is found.",
		Example: `  stickers list 2
  stickers list 1 --runs
  stickers list 1 --from 1e6 --to 1e8 --limit 5
  stickers list 3 --format bfile`,
		Args: arguments(1, 1),
	}
	limit := cmd.Flags().String("limit", "", "print at most `N` lines")
	runs := cmd.Flags().Bool("runs", false, "print consecutive solutions as A..B, or as A.. if they never end")
	flags, out := addSearchFlags(cmd, c, addVerifyFlag), addOutputFlags(cmd, c, "text", "json", "bfile")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		l := listing{output: out, limit: math.MaxInt64, runs: *runs, bfile: newBFile(c, 1)}
		if out.format.value == "bfile" && (l.runs || out.inBase || out.compact) {
			return refusal.Input("a b-file has one plain decimal term a line: " +
				"leave out --runs, --in-base and --compact")
		}
		if out.json() && (out.inBase || out.compact) {
			return refusal.Input("a JSON list holds plain decimal numbers: leave out --in-base and --compact")
		}
		l.search, err = flags.search("list", args[0])
		if err == nil {
			err = out.checkPrintable(l.search.Problem)
		}
		if err != nil {
			return err
		}
		if cmd.Flags().Changed("limit") {
			l.limit, err = flags.between("--limit", *limit, 0, math.MaxInt64)
			if err != nil || l.limit == 0 && !out.json() {
				return err
			}
		}
		return l.run(cmd.Context())
	}
	return cmd
}

func (l *listing) run(ctx context.Context) error {
	if l.format.value == "bfile" {
		if err := l.warnIfEntryDiffers(ctx); err != nil {
			return err
		}
	}
	for run, err := range l.found(ctx) {
		if err != nil {
			return err
		}
		if l.printed == l.limit {
			break
		}
		if err := l.check(ctx, run); err != nil {
			return err
		}
		if err := l.print(run); err != nil {
			return err
		}
		l.printed++
		if l.printed == 1 {
			l.flush()
		}
		if l.printed == l.limit {
			break
		}
	}
	return l.finish(ctx)
}

// warnIfEntryDiffers names the right command if the OEIS gives these solutions other indices.
func (l *listing) warnIfEntryDiffers(ctx context.Context) error {
	entry := oeis.ListOfSolutions(l.search.Problem)
	if entry == nil {
		return nil
	}
	if err := l.search.Check(); err != nil {
		return err
	}
	start, _, err := entry.Open(ctx)(entry.Offset)
	if err != nil {
		return err
	}
	if from := l.search.question.From; start.IsZero() || from != nil && from.Cmp(start) > 0 {
		l.warn(`warning: %s starts with %s, so its indices differ from these: for its b-file, run "%s"`,
			entry.ID, start, command.New("oeis", entry.ID))
	}
	return nil
}

// found yields runs, or each solution as a run of its own.
func (l *listing) found(ctx context.Context) iter.Seq2[stickers.Run, error] {
	var from stickers.Number // the problem has its own
	if l.runs {
		return l.search.Runs(ctx, from)
	}
	return func(yield func(stickers.Run, error) bool) {
		for x, err := range l.search.Solutions(ctx, from) {
			if !yield(stickers.Run{First: x, Last: x}, err) {
				return
			}
		}
	}
}

// check verifies the numbers that will be printed: both ends of a run.
func (l *listing) check(ctx context.Context, run stickers.Run) error {
	if !l.search.verify {
		return nil
	}
	if err := l.search.Verify(ctx, stickers.Equal, run.First); err != nil || !l.runs || run.Last.IsZero() {
		return err
	}
	return l.search.Verify(ctx, stickers.Equal, run.Last)
}

func (l *listing) print(run stickers.Run) error {
	switch {
	case l.format.value == "bfile":
		return l.bfile.Write(run.First)
	case l.json():
		separator := ","
		if l.printed == 0 {
			l.begin(l.search.Description(), l.search.question).key("value")
			separator = "["
		}
		if run.Last.IsZero() {
			return l.printf(`%s{"first":"%s","last":null}`, separator, run.First)
		}
		if l.runs {
			return l.printf(`%s{"first":"%s","last":"%s"}`, separator, run.First, run.Last)
		}
		return l.printf(`%s"%s"`, separator, run.First)
	case l.runs && run.First.Cmp(run.Last) != 0:
		if err := l.number(l.search.Options, run.First); err != nil {
			return err
		}
		l.printf("..")
		if run.Last.IsZero() { // the run never ends
			return l.printf("\n")
		}
	}
	return l.line(l.search.Options, run.Last)
}

func (l *listing) finish(ctx context.Context) error {
	switch {
	case l.limit == 0:
		l.begin(l.search.Description(), l.search.question).key("value")
		return l.printf("[]}\n")
	case l.printed > 0 && l.json():
		return l.printf("]}\n")
	case l.printed > 0:
		return nil
	}
	why, err := answer.Prove(ctx, l.search.Problem, stickers.Equal)
	if err != nil {
		return err
	}
	if l.format.value == "bfile" {
		l.warn("the b-file is empty: %s", why.Reason)
		return nil
	}
	return l.none(l.search.Problem, l.search.question, why, why, "value")
}
