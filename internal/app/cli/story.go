package cli

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// A showPrinter is one run of the show command, in words. It prints each sentence as soon as it has it.
type showPrinter struct {
	*output
	problem request.Problem
	cut     bool // a number was shortened
}

func (t *showPrinter) tell(ctx context.Context) error {
	t.printf("%s\n\n", t.problem.Title())
	t.flush()
	search := &progress.Budget{Most: math.MaxInt64}
	story, err := t.problem.Opening(progress.WithBudget(ctx, search))
	if err != nil {
		return err
	}
	t.say(story.TellFirst())
	t.say(story.TellShortage())
	if story.HasSolutions() {
		if err := t.tellSolutions(ctx, search.Spent()); err != nil {
			return err
		}
	}
	why, err := t.problem.Proof(ctx, stickers.Equal)
	if err != nil {
		return err
	}
	t.printf("\n%s", t.wrap("", why.Tell()))
	if t.cut {
		t.printf("%s", t.wrap("", "Long numbers are shortened. The commands first, last and tally print them whole."))
	}
	if references := oeis.About(t.problem); len(references) > 0 {
		t.printf("\nIn the OEIS:\n")
		for _, reference := range references {
			t.printf("  %s  %s\n", reference.ID, reference.Name)
		}
	}
	return nil
}

// The sum, and failing that the tally alone, may take so many times the work of the first search.
// With the last solution, that keeps the whole within ten times.
const sumBudget, tallyBudget = 5, 3

// leastSearch stands in for a smaller first search: a few times this work is no wait.
const leastSearch = 30_000_000

func (t *showPrinter) tellSolutions(ctx context.Context, search int64) error {
	within := func(times int64) context.Context {
		return progress.WithBudget(ctx, &progress.Budget{Most: times * max(search, leastSearch)})
	}
	sum, tally, sumErr := t.problem.Sum(within(sumBudget))
	err := sumErr
	if errors.Is(err, stickers.ErrLimit) {
		tally, err = t.problem.Tally(within(tallyBudget))
	}
	switch {
	case errors.Is(err, stickers.ErrLimit):
		t.leaveOut("Counting the solutions", err, t.problem.Command("tally"))
	case err != nil:
		return err
	case tally.Cmp(stickers.Int(1)) == 0:
		t.sentence(request.TellTally(tally, "").Text(t.count))
		return nil
	case sumErr == nil:
		t.sentence(request.TellTally(tally, t.tape(sum)).Text(t.count))
	default:
		before := request.TellTally(tally, "").Text(t.count)
		t.leaveOut(before+" Adding them up", sumErr, t.problem.Command("tally").WithSwitch("sum"))
	}
	t.flush()
	last, err := t.problem.Last(ctx)
	if err == nil {
		t.say(request.TellLast(last))
	}
	return err
}

// leaveOut names the command for some work that passed its budget. Past any other limit, that would be refused too.
func (t *showPrinter) leaveOut(work string, err error, line command.Line) {
	if past, _ := errors.AsType[*stickers.LimitError](err); past.Limit != stickers.LimitWork {
		t.sentence(work + " is out of reach: " + past.Cause + ".")
		return
	}
	t.sentence(work + " takes longer:")
	t.printf("      %s\n", mended(line))
}

func (t *showPrinter) sentence(text string) {
	t.printf("%s", t.wrap("  ", text))
	t.flush()
}

// say tells of a tape, and adds the tape's label if that is not the same.
func (t *showPrinter) say(about request.Sentence) {
	t.sentence(about.Text(t.tape))
	if about.Number == nil {
		return
	}
	x := *about.Number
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

// tape writes a tape or a sum of them as the flags ask, and says so if that is not in decimal.
func (t *showPrinter) tape(x stickers.Number) string {
	style := t.style(t.problem.Rules)
	if style.Base == 10 {
		return t.fit(style, x)
	}
	return fmt.Sprintf("%s in%sbase%[2]s%d", t.fit(style, x), glue, style.Base)
}

// count writes a number of things, which is decimal whatever the labels are.
func (t *showPrinter) count(x stickers.Number) string {
	return t.fit(stickers.Style{Base: 10, Compact: t.compact}, x)
}

// fit keeps a number to about a line, and in one piece.
func (t *showPrinter) fit(style stickers.Style, x stickers.Number) string {
	const room, keep = 110, 12
	text, whole := style.Shorten(t.reported(x), room, keep)
	t.cut = t.cut || !whole
	return strings.ReplaceAll(text, " ", glue)
}
