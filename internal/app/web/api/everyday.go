package api

import (
	"context"
	"slices"
	"sync"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// These routes have the keys of the commands of the same names, and a sentence for the page.

type countJSON struct {
	Question string           `json:"question"`
	X        stickers.Number  `json:"x"`
	From     *stickers.Number `json:"from,omitempty"`
	WithZero bool             `json:"with_zero,omitempty"`
	Value    any              `json:"value"` // a number, or a countedJSON for each sticker of a range
	Sentence sentenceJSON     `json:"sentence"`
}

type countedJSON struct {
	Sticker string          `json:"sticker"`
	Value   stickers.Number `json:"value"`
	Shown   shownJSON       `json:"shown"`
}

func (q *query) start(ctx context.Context) answer.Start {
	return answer.Start{From: q.tape(ctx, "from"), WithZero: q.flag("with_zero")}
}

func count(ctx context.Context, q *query) (any, error) {
	stretch := answer.Stretch{Start: q.start(ctx), To: q.number(ctx, "x")}
	q.blame("from", stretch.Check())
	problems, skipped := q.problemsToCount()
	if q.err != nil {
		return nil, q.err
	}
	counts, missesZero, err := countEach(ctx, problems, stretch)
	if err != nil {
		return nil, err
	}
	result := countJSON{Question: "count", X: stretch.To, From: stretch.From, WithZero: stretch.WithZero, Value: counts}
	labels := "From " + tellStart(stretch.Start, missesZero) + " to " + display.Format(stretch.To) + ", "
	description := q.options.Describe(q.sticker())
	result.Sentence = sentenceJSON{Before: labels + "here is " + q.tellCounted("") + q.countClause()}
	result.Sentence.After = "." + skipped
	if !q.options.IsList(q.sticker()) {
		result.Value, description = counts[0].Value, q.options.Describe(counts[0].Sticker)
		result.Sentence = sentenceJSON{
			Before: labels + q.tellCounted(counts[0].Sticker) + " is ",
			Number: &counts[0].Shown, After: q.countClause() + ".",
		}
	}
	if missesZero {
		result.Sentence.After += " There is no tape 0, so its label is counted only if you ask for it."
	}
	result.Sentence.After += q.notesOnCount(ctx)
	return description.With(result), nil
}

// problemsToCount returns one for each sticker, and a sentence if some of a range have no meaning.
func (q *query) problemsToCount() (problems []problem.Problem, skipped string) {
	each := slices.Values([]string{q.sticker()})
	if q.options.IsList(q.sticker()) {
		list, err := q.options.ParseList(q.sticker(), q.options.Base)
		q.blame("sticker", err)
		if err != nil {
			return nil, ""
		}
		each = list.Stickers
		if list.Skipped.Sign() > 0 {
			skipped = " Those that cannot be written in this base are left out."
		}
	}
	for sticker := range each {
		p, err := q.options.Problem(sticker)
		if err == nil && len(problems) == limit.ServedStickers {
			err = refusal.Limit("the range has more than %d stickers", limit.ServedStickers).Advise("use a shorter one")
		}
		q.blame("sticker", err)
		if err != nil {
			break
		}
		problems = append(problems, p)
	}
	return problems, skipped
}

func countEach(ctx context.Context, problems []problem.Problem, s answer.Stretch) ([]countedJSON, bool, error) {
	if int64(len(problems))*s.To.Len(10) > limit.ResponseBytes/2 {
		return nil, false, refusal.Limit("%d counts this long are past the limit", len(problems)).
			Advise("use fewer stickers")
	}
	counts, anyMissesZero := []countedJSON{}, false
	for i, p := range problems {
		used, err := answer.Count(ctx, p, s)
		if err != nil {
			return nil, false, err
		}
		counts = append(counts, countedJSON{p.Sticker(), used, show(used)})
		anyMissesZero = anyMissesZero || s.MissesZero(p)
		problems[i].Problem = nil // with any tables that it has built
	}
	return counts, anyMissesZero, nil
}

func reach(ctx context.Context, q *query) (any, error) {
	start, n, last, question := q.start(ctx), q.number(ctx, "n"), q.flag("last"), "reach"
	if q.err != nil {
		return nil, q.err
	}
	reached, err := answer.Reach(ctx, q.problem, start, n, last)
	if err != nil {
		return nil, err
	}
	if last {
		question = "reach_last"
	}
	sentence := q.tellReached(start, n, last, reached)
	sentence.After += q.notesOnCount(ctx)
	return q.problem.Description().With(struct {
		Question string           `json:"question"`
		N        stickers.Number  `json:"n"`
		From     *stickers.Number `json:"from,omitempty"`
		WithZero bool             `json:"with_zero,omitempty"`
		Value    *stickers.Number `json:"value"`
		answer.Reached
		Sentence sentenceJSON `json:"sentence"`
	}{question, n, start.From, start.WithZero, reached.Tape, reached, sentenceOf(sentence, q.showTape)}), nil
}

func runout(ctx context.Context, q *query) (any, error) {
	result, err := answer.RunOut(ctx, q.sheet)
	if err != nil {
		return nil, err
	}
	clause := display.Typeset(q.options.Clause("pack"))
	sentence := answer.Sentence{Before: asSentence(display.Typeset(result.Reason) + clause)}
	if len(result.Short) > 0 {
		sentence = answer.Sentence{Before: "The stickers last up to the number ", Number: &result.Tapes}
		sentence.After = clause + ". Then " + result.Which() + "."
	}
	for _, note := range q.sheet.Notes() {
		sentence.After += aside(note)
	}
	return q.options.Describe("").Without("pack").With(struct {
		answer.Supplies
		Tapes   *stickers.Number `json:"tapes"`
		RunsOut []string         `json:"runs_out"`
		answer.Proof
		Sentence sentenceJSON `json:"sentence"`
	}{result.Supplies, sentence.Number, result.Short, result.Proof, sentenceOf(sentence, show)}), nil
}

var allLanguages = sync.OnceValues(problem.Languages)

// languages lists them all, or the rule sets of the one in words.
func languages(_ context.Context, q *query) (any, error) {
	if q.options.Words == "" {
		return allLanguages()
	}
	return q.options.RuleSets()
}
