package api

import (
	"context"
	"errors"
	"math"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/engine/limit"
)

// A sentenceJSON is an answer.Sentence for the page.
type sentenceJSON struct {
	Before string     `json:"before"`
	Word   string     `json:"word,omitempty"`
	Number *shownJSON `json:"number,omitempty"`
	After  string     `json:"after"`
}

func sentenceOf(s answer.Sentence, show func(stickers.Number) shownJSON) sentenceJSON {
	sentence := sentenceJSON{Before: s.Before, Word: s.Word, After: s.After}
	if s.Number != nil {
		sentence.Number = new(show(*s.Number))
	}
	return sentence
}

type referenceJSON struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

type storyJSON struct {
	aboutJSON
	Setting      string          `json:"setting"`
	First        sentenceJSON    `json:"first"`
	MoreThan     sentenceJSON    `json:"more_than"`
	HasSolutions bool            `json:"has_solutions"`
	Proof        string          `json:"proof"`
	OEIS         []referenceJSON `json:"oeis"`
	ListCommand  string          `json:"list_command,omitempty"` // if the solutions are too long to send
	Partial      bool            `json:"partial,omitempty"`      // it has only what the leading digits tell
}

// story tells how a problem begins. The ending and the total take longer, and have their own routes.
func story(ctx context.Context, q *query) (_ any, err error) {
	told := storyJSON{Setting: setting(q.problem) + q.note(ctx), OEIS: []referenceJSON{}}
	if q.flag("leading") {
		glimpse, err := answer.TakeGlimpse(ctx, q.problem, 10, glimpsedAbove)
		if err != nil {
			return nil, err
		}
		if glimpse != nil {
			return q.partial(told, glimpse), nil
		}
		if err := q.checkSearch(q.problem); err != nil {
			return nil, err
		}
	}
	opening, err := answer.Opening(ctx, q.problem)
	if err != nil {
		return nil, err
	}
	for _, sequence := range oeis.About(q.problem) {
		told.OEIS = append(told.OEIS, referenceJSON{sequence.ID, sequence.Name})
	}
	about, proof, err := about(ctx, q.problem)
	told.aboutJSON, told.Proof = about, display.Typeset(proof.Tell())
	told.Title = display.Typeset(q.problem.Title())
	told.First, told.MoreThan = sentenceOf(opening.TellFirst(), q.showTape),
		sentenceOf(opening.TellShortage(), q.showTape)
	told.HasSolutions, told.ListCommand = opening.HasSolutions(), q.listCommand(opening.First)
	return told, err
}

func (q *query) partial(told storyJSON, glimpse *answer.Glimpse) storyJSON {
	with := func(start stickers.Leading) func(stickers.Number) shownJSON {
		return func(stickers.Number) shownJSON {
			shown := shownJSON{Text: display.Leading(start)}
			if start.Length.Cmp(stickers.Int(display.UsualDigits)) > 0 {
				shown.Length = display.Format(start.Length) + " " + q.digitsWord()
			}
			return shown
		}
	}
	told.Title, told.FileStem, told.Partial = display.Typeset(q.problem.Title()), fileStem(q.problem), true
	told.First = sentenceOf(glimpse.TellFirst(), with(glimpse.AtLeast))
	told.MoreThan = sentenceOf(glimpse.TellShortage(), with(glimpse.MoreThan))
	told.Proof = "Every digit shown is proved. " + display.Typeset(glimpse.TellCost())
	return told
}

func (q *query) listCommand(first stickers.Number) string {
	if q.problem.CheckWithin(limit.ServedDigits) == nil || !q.isPrintable(first) {
		return ""
	}
	return q.problem.Command("list").With("limit", "10").String()
}

// ending tells of the last solution, or sends null if there is none.
func ending(ctx context.Context, q *query) (any, error) {
	last, err := answer.OrZero(q.problem.Last(ctx))
	if errors.Is(err, stickers.ErrInfinite) { // the total says so
		return nil, nil
	}
	if err != nil || last.IsZero() {
		return nil, err
	}
	return sentenceOf(answer.TellLast(last), q.showTape), nil
}

// total tells how many solutions there are.
func total(ctx context.Context, q *query) (any, error) {
	tally, err := q.problem.Tally(ctx)
	if errors.Is(err, stickers.ErrInfinite) {
		return sentenceOf(answer.TellInfinite(), show), nil
	}
	told := sentenceOf(answer.TellTally(tally, ""), show)
	told.Number.Savable = tally.Len(10) <= q.mostWholeDigits()
	return told, err
}

// listing sends a page of solutions, shortened.
func listing(ctx context.Context, q *query) (any, error) {
	const pageSize = 10
	found, more, err := q.take(ctx, pageSize, math.MaxInt64)
	numbers := make([]shownJSON, len(found))
	for i, x := range found {
		numbers[i] = q.showTape(x)
	}
	return struct {
		Numbers []shownJSON `json:"numbers"`
		More    bool        `json:"more"`
	}{numbers, more}, err
}
