package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/request"
)

// A telling is one run of the show command, in words. It prints each sentence as soon as it has it.
type telling struct {
	*output
	problem   request.Problem
	arguments string // that state the problem to another command
	cut       bool   // a number was shortened
}

func (t *telling) tell(ctx context.Context) error {
	t.printf("%s\n\n", t.problem.Title())
	t.flush()
	start := time.Now()
	story, err := t.problem.Opening(ctx)
	if err != nil {
		return err
	}
	search := time.Since(start)
	t.say(story.TellFirst())
	t.say(story.TellShortage())
	if story.HasSolutions() {
		if err := t.tellSolutions(ctx, search); err != nil {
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

// The sum, and failing that the tally alone, may take so many times as long as the first search.
// With the last solution, that keeps the whole within ten times.
const sumPatience, tallyPatience = 5, 3

// leastSearch stands in for a quicker first search: a wait of a few times this is no wait.
const leastSearch = 60 * time.Millisecond

func (t *telling) tellSolutions(ctx context.Context, search time.Duration) error {
	search = max(search, leastSearch)
	var sum, tally stickers.Number
	hasSum, err := t.within(ctx, sumPatience*search, func(ctx context.Context) (err error) {
		sum, tally, err = t.problem.Sum(ctx)
		return err
	})
	hasTally := hasSum
	if err == nil && !hasSum {
		hasTally, err = t.within(ctx, tallyPatience*search, func(ctx context.Context) (err error) {
			tally, err = t.problem.Tally(ctx)
			return err
		})
	}
	switch {
	case err != nil:
		return err
	case hasTally && tally.Cmp(stickers.Int(1)) == 0:
		t.sentence(request.TellTally(tally, "").Text(stickers.Number.String))
		return nil
	case hasSum:
		t.sentence(request.TellTally(tally, t.brief(sum)).Text(t.brief))
	case hasTally:
		t.sentence(request.TellTally(tally, "").Text(t.brief) + " Adding them up takes longer:")
		t.printf("      stickers tally %s --sum%s\n", t.arguments, roomForSum(t.problem))
	default:
		t.sentence("Counting the solutions takes longer:")
		t.printf("      stickers tally %s\n", t.arguments)
	}
	t.flush()
	last, err := t.problem.Last(ctx)
	if err == nil {
		t.say(request.TellLast(last))
	}
	return err
}

// roomForSum returns the flag that printing the sum whole needs, if any.
func roomForSum(p request.Problem) string {
	if p.CheckWithin(stickers.DefaultMaxDigits) == nil {
		return ""
	}
	return fmt.Sprint(" --max-digits ", p.MaxDigits)
}

// within does some work, unless it passes a limit or a time. Only work that goes
// on reporting its progress is given up, so a stall cannot cost a quick answer.
func (t *telling) within(ctx context.Context, patience time.Duration, work func(context.Context) error) (bool, error) {
	const leastReports = 4
	impatient, giveUp := context.WithCancel(ctx)
	defer giveUp()
	var lateReports atomic.Int64
	deadline := time.Now().Add(patience)
	err := work(stickers.WithProgress(impatient, func(done, total int64) {
		t.listen(done, total)
		if time.Now().After(deadline) && lateReports.Add(1) >= leastReports {
			giveUp()
		}
	}))
	if errors.Is(err, stickers.ErrLimit) || errors.Is(err, context.Canceled) {
		return false, ctx.Err()
	}
	return err == nil, err
}

func (t *telling) sentence(text string) {
	t.printf("%s", t.wrap("  ", text))
	t.flush()
}

// say tells of a tape, and adds the tape's label if that is not the same.
func (t *telling) say(about request.Sentence) {
	t.sentence(about.Text(t.brief))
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

func (t *telling) brief(x stickers.Number) string { return t.fit(t.style(t.problem.Rules), x) }

// fit keeps a number to about a line, and in one piece.
func (t *telling) fit(style stickers.Style, x stickers.Number) string {
	const room, keep = 110, 12
	text, whole := style.Shorten(x, room, keep)
	t.cut = t.cut || !whole
	return strings.ReplaceAll(text, " ", glue)
}
