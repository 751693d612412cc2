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
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A showPrinter is one run of the show command, in words. It prints each sentence as soon as it has it.
type showPrinter struct {
	*output
	problem problem.Problem
	cut     bool // a number was shortened
}

func (s *showPrinter) tell(ctx context.Context) error {
	const quickDigits = 500_000_000 // about a second
	glimpse, err := answer.TakeGlimpse(ctx, s.problem, max(2, s.style(s.problem.Options).Base), quickDigits)
	if err != nil {
		return err
	}
	refused := s.problem.Check()
	if refused != nil && glimpse == nil {
		return refused
	}
	s.printf("%s\n\n", s.problem.Title())
	s.flush()
	if glimpse != nil {
		s.sayLeading(glimpse.TellShortage(), glimpse.MoreThan)
	}
	if refusal.Is(refused) {
		s.tellWhatIsKnown(glimpse, refused)
		return nil
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	total, search := startTotal(ctx, s.problem), new(progress.Budget)
	story, err := answer.Opening(progress.WithBudget(ctx, search), s.problem)
	if err != nil {
		return err
	}
	s.say(story.TellFirst())
	shortage := story.TellShortage()
	if glimpse != nil {
		shortage.Before = "To its last digits, that first shortage is at tape "
	}
	s.say(shortage)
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
		s.printf("%s", s.wrap("", s.howToPrintWhole()))
	}
	if references := oeis.About(s.problem); len(references) > 0 {
		s.printf("\nIn the OEIS:\n")
		for _, reference := range references {
			s.printf("  %s  %s\n", reference.ID, reference.Name)
		}
	}
	return nil
}

func (s *showPrinter) howToPrintWhole() string {
	const advice = "Long numbers are shortened. The commands first, last and tally print them whole"
	if s.problem.CheckWithin(stickers.DefaultMaxDigits) != nil {
		return advice + ", given a higher --max-digits."
	}
	return advice + "."
}

func (s *showPrinter) tellWhatIsKnown(glimpse *answer.Glimpse, refused error) {
	s.sayLeading(glimpse.TellFirst(), glimpse.AtLeast)
	past, _ := errors.AsType[*refusal.Error](refused)
	further, atAnyLength := withRoomFor(s.problem.Command("show"), past.Needed), s.problem.CheckWithin(limit.MaxDigits)
	still, _ := errors.AsType[*refusal.Error](atAnyLength)
	switch {
	case atAnyLength == nil && len(further) > 0:
		s.sentence(glimpse.TellCost().String() + " This does it:")
		s.printf("      %s\n", further[0])
	case still != nil && still.Kind == refusal.Memory:
		s.sentence(fmt.Sprintf("The whole search is out of reach: %v.", still.Cause))
	default:
		s.sentence(glimpse.TellCost().String() + " That is out of reach.")
	}
	if isWhole(s.style(s.problem.Options), glimpse.MoreThan) {
		return
	}
	more := s.problem.Command("first").WithSwitch("more-than").With("leading", "100")
	if s.inBase {
		more = more.WithSwitch("in-base")
	}
	s.printf("\n%s      %s\n", s.wrap("", "Every digit shown is proved. For more of them:"), more)
}

func (s *showPrinter) sayLeading(about answer.Sentence, start stickers.Leading) {
	style := s.style(s.problem.Options)
	text := withBase(strings.ReplaceAll(writeLeading(style, start, "…"), " ", glue), style.Base)
	s.sentence(about.Text(func(stickers.Number) string { return text }))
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
	case errors.Is(err, stickers.ErrInfinite):
		s.say(answer.TellInfinite())
		return nil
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
	return withBase(s.fit(style, x), style.Base)
}

func withBase(number string, base int) string {
	if base == 10 {
		return number
	}
	return fmt.Sprintf("%s in%sbase%[2]s%d", number, glue, base)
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
