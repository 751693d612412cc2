package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// A showPrinter is one run of the show command, in words. It prints each sentence as soon as it has it.
type showPrinter struct {
	*output
	problem problem.Problem
	cut     bool // a number was shortened
}

func (s *showPrinter) tell(ctx context.Context) error {
	s.printf("%s\n\n", s.problem.Title())
	s.flush()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	total, search := startTotal(ctx, s.problem), new(progress.Budget)
	story, err := answer.Opening(progress.WithBudget(ctx, search), s.problem)
	if err != nil {
		return err
	}
	s.say(story.TellFirst())
	s.say(story.TellShortage())
	if story.HasSolutions() {
		if err := s.tellSolutions(ctx, total, search.Spent()); err != nil {
			return err
		}
	}
	why, err := answer.Prove(ctx, s.problem, stickers.Equal)
	if err != nil {
		return err
	}
	s.printf("\n%s", s.wrap("", why.Tell().String()))
	if s.cut {
		s.printf("%s", s.wrap("", "Long numbers are shortened. The commands first, last and tally print them whole."))
	}
	if references := oeis.About(s.problem); len(references) > 0 {
		s.printf("\nIn the OEIS:\n")
		for _, reference := range references {
			s.printf("  %s  %s\n", reference.ID, reference.Name)
		}
	}
	return nil
}

// The sum, or the tally alone, may take so many times the work of the first search.
const totalBudget = 5

// leastSearch stands in for a smaller first search: a few times this work is no wait.
const leastSearch = 30_000_000

func (s *showPrinter) tellSolutions(ctx context.Context, total *total, search int64) error {
	most := totalBudget * max(search, leastSearch)
	total.budget.Limit(most)
	last, lastErr := s.problem.Last(ctx)
	sum, tally, sumErr := total.result()
	err := sumErr
	if errors.Is(err, stickers.ErrLimit) && !total.sharesWork(err) {
		budget := new(progress.Budget)
		budget.Limit(most)
		tally, err = s.problem.Tally(progress.WithBudget(ctx, budget))
	}
	switch {
	case errors.Is(err, stickers.ErrLimit):
		s.leaveOut("Counting the solutions", err, s.problem.Command("tally"))
	case err != nil:
		return err
	case tally.Cmp(stickers.Int(1)) == 0:
		s.sentence(answer.TellTally(tally, "").Text(s.count))
		return nil
	case sumErr == nil:
		s.sentence(answer.TellTally(tally, s.tape(sum)).Text(s.count))
	default:
		before := answer.TellTally(tally, "").Text(s.count)
		s.leaveOut(before+" Adding them up", sumErr, s.problem.Command("tally").WithSwitch("sum"))
	}
	s.flush()
	if lastErr == nil {
		s.say(answer.TellLast(last))
	}
	return lastErr
}

// leaveOut names the command for some work that passed its budget. Past any other limit, that would be refused too.
func (s *showPrinter) leaveOut(work string, err error, line command.Line) {
	if past, _ := errors.AsType[*stickers.LimitError](err); past.Limit != stickers.LimitWork {
		s.sentence(work + " is out of reach: " + past.Cause + ".")
		return
	}
	s.sentence(work + " takes longer:")
	s.printf("      %s\n", mended(line))
}

func (s *showPrinter) sentence(text string) {
	s.printf("%s", s.wrap("  ", text))
	s.flush()
}

// say tells of a tape, and adds the tape's label if that is not the same.
func (s *showPrinter) say(about answer.Sentence) {
	s.sentence(about.Text(s.tape))
	if about.Number == nil {
		return
	}
	x := *about.Number
	caption := s.problem.Labels.Caption(x, func() string {
		if s.inBase {
			return "" // it was just given
		}
		return s.fit(stickers.Style{Base: s.problem.Base}, x)
	})
	if caption != "" {
		s.printf("%s", s.wrap("      ", caption))
	}
}

// tape writes a tape or a sum of them as the flags ask, and says so if that is not in decimal.
func (s *showPrinter) tape(x stickers.Number) string {
	style := s.style(s.problem.Options)
	if style.Base == 10 {
		return s.fit(style, x)
	}
	return fmt.Sprintf("%s in%sbase%[2]s%d", s.fit(style, x), glue, style.Base)
}

// count writes a number of things, which is decimal whatever the labels are.
func (s *showPrinter) count(x stickers.Number) string {
	return s.fit(stickers.Style{Base: 10, Compact: s.compact}, x)
}

// fit keeps a number to about a line, and in one piece.
func (s *showPrinter) fit(style stickers.Style, x stickers.Number) string {
	const room, keep = 110, 12
	text, whole := style.Shorten(s.reported(x), room, keep)
	s.cut = s.cut || !whole
	return strings.ReplaceAll(text, " ", glue)
}
