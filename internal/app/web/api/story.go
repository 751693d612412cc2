package api

import (
	"context"
	"fmt"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
)

// A sentenceJSON is a request.Sentence for the page.
type sentenceJSON struct {
	Before string     `json:"before"`
	Word   string     `json:"word,omitempty"`
	Number *shownJSON `json:"number,omitempty"`
	After  string     `json:"after"`
}

func sentenceOf(s request.Sentence, show func(stickers.Number) shownJSON) sentenceJSON {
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

// story tells how a problem begins. The ending and the total take longer, and have their own routes.
func story(ctx context.Context, q *query) (any, error) {
	opening, err := q.problem.Opening(ctx)
	if err != nil {
		return nil, err
	}
	proof, err := q.problem.Proof(ctx, stickers.Equal)
	if err != nil {
		return nil, err
	}
	references := []referenceJSON{}
	for _, sequence := range oeis.About(q.problem) {
		references = append(references, referenceJSON{sequence.ID, sequence.Name})
	}
	fromZero, err := entryFromZero(ctx, q.problem)
	return struct {
		Title        string          `json:"title"`
		Setting      string          `json:"setting"`
		First        sentenceJSON    `json:"first"`
		MoreThan     sentenceJSON    `json:"more_than"`
		HasSolutions bool            `json:"has_solutions"`
		Proof        string          `json:"proof"`
		OEIS         []referenceJSON `json:"oeis"`
		OEISFromZero *string         `json:"oeis_from_zero"`
		FileStem     string          `json:"file_stem"`
		ListCommand  string          `json:"list_command,omitempty"` // if the solutions are too long to send
	}{
		q.problem.Title(), setting(q.problem) + q.note(ctx),
		sentenceOf(opening.TellFirst(), q.showTape), sentenceOf(opening.TellShortage(), q.showTape),
		opening.HasSolutions(), typeset(proof.Tell()),
		references, fromZero, fileStem(q.problem), q.listCommand(opening.First),
	}, err
}

func (q *query) listCommand(first stickers.Number) string {
	if q.problem.CheckWithin(limit.ServedDigits) == nil || !q.isPrintable(first) {
		return ""
	}
	return q.problem.Command("list").With("limit", "10").String()
}

// setting states the puzzle, with this problem's labels, sticker and supply.
func setting(p request.Problem) string {
	sticker, symbol := p.Symbols(), "digit"
	if p.Words != "" {
		symbol = "letter"
	}
	use := "Every “" + request.Name(p.Sticker()) + "”"
	switch {
	case sticker.AnyOf && sticker.Symbols == nil:
		use = "Every " + symbol
	case sticker.AnyOf:
		use = "Every " + request.Shorten(request.JoinList(strings.Split(label.Name(p.Sticker()), "/"), " or "), 60)
	}
	text := fmt.Sprintf("You label your tapes %s. %s in a label uses up a sticker", firstLabels(p), use)
	if p.NoOverlap {
		text += ", and stickers do not overlap"
	}
	return text + ". " + supply(p) + " The stickers come out even when you have used exactly as many as were supplied."
}

func firstLabels(p request.Problem) string {
	var labels []string
	for x := range uint64(3) {
		tape := stickers.Int(x + 1)
		if end := p.Labels.End(); end != nil && end.Big().Cmp(tape.Big()) <= 0 {
			return strings.Join(labels, ", ")
		}
		var text strings.Builder
		for _, piece := range p.Pieces(tape) {
			text.WriteString(piece.Text)
		}
		labels = append(labels, request.Shorten(text.String(), 24))
	}
	return strings.Join(labels, ", ") + " and so on"
}

func supply(p request.Problem) string {
	pack := "Each tape comes with a pack that holds " + curve.Format(stickers.Int(uint64(p.Pack))) + " such stickers"
	switch p.Pack {
	case 0:
		pack = "No stickers come with the tapes"
	case 1:
		pack = "Each tape comes with a pack that holds one such sticker"
	}
	spare := curve.Format(stickers.FromBig(p.Spare))
	switch p.Spare.Sign() {
	case +1:
		return pack + ", and you start with " + spare + " to spare."
	case -1:
		return pack + ", and you start by owing " + spare + "."
	}
	return pack + "."
}

// ending tells of the last solution, or sends null if there is none.
func ending(ctx context.Context, q *query) (any, error) {
	last, err := request.OrZero(q.problem.Last(ctx))
	if err != nil || last.IsZero() {
		return nil, err
	}
	return sentenceOf(request.TellLast(last), q.showTape), nil
}

// total tells how many solutions there are.
func total(ctx context.Context, q *query) (any, error) {
	tally, err := q.problem.Tally(ctx)
	return sentenceOf(request.TellTally(tally, ""), show), err
}

// listing sends a page of solutions, shortened.
func listing(ctx context.Context, q *query) (any, error) {
	const pageSize = 10
	page := struct {
		Numbers []shownJSON `json:"numbers"`
		More    bool        `json:"more"`
	}{Numbers: []shownJSON{}}
	for x, err := range q.solutionsAfterOffset(ctx) {
		if err != nil || len(page.Numbers) == pageSize {
			page.More = true
			return page, err
		}
		page.Numbers = append(page.Numbers, q.showTape(x))
	}
	return page, nil
}
