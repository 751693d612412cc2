package api

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/app/sweep"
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

func count(ctx context.Context, q *query) (any, error) {
	stretch := request.Stretch{From: q.tape(ctx, "from"), To: q.number(ctx, "x"), WithZero: q.flag("with_zero")}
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
	labels, description := "In the labels "+tellStretch(stretch, missesZero), q.rules.Describe(q.sticker())
	result.Sentence = sentenceJSON{Before: labels + ", each sticker is used so many times" + q.countClause()}
	result.Sentence.After = "." + skipped
	if !q.rules.IsList(q.sticker()) {
		result.Value, description = counts[0].Value, q.rules.Describe(counts[0].Sticker)
		result.Sentence = sentenceJSON{
			Before: fmt.Sprintf("%s, the count of %s is ", labels, q.tellSticker(counts[0].Sticker)),
			Number: &counts[0].Shown, After: q.countClause() + ".",
		}
	}
	if missesZero {
		result.Sentence.After += " There is no tape 0, so its label is counted only if you ask for it."
	}
	result.Sentence.After += q.notesOnCount(ctx)
	return description.With(result), nil
}

// countClause names the options that bear on a count.
func (q *query) countClause() string { return typeset(q.rules.Clause("pack", "spare")) }

func (q *query) notesOnCount(ctx context.Context) string {
	if q.rules.Pack == 1 && q.rules.Spare.Sign() == 0 {
		return q.note(ctx)
	}
	return q.note(ctx) + " The pack and the spare play no part in a count."
}

// note returns a space and a sentence, if the sticker may have been meant otherwise.
func (q *query) note(ctx context.Context) string { return aside(q.rules.Note(ctx, q.sticker())) }

// aside makes a note that quotes what was typed into a sentence that can follow another.
func aside(note string) string {
	if note == "" {
		return ""
	}
	return " " + strings.ToUpper(note[:1]) + note[1:] + "."
}

func (q *query) tellSticker(sticker string) string {
	switch {
	case sticker != ".":
		return "“" + request.Name(sticker) + "”"
	case q.rules.Words != "":
		return "all letters"
	}
	return "all digits"
}

func tellStretch(s request.Stretch, missesZero bool) string {
	from := stickers.Int(1)
	switch {
	case s.WithZero:
		from = stickers.Number{}
	case s.From != nil && !missesZero:
		from = *s.From
	}
	return curve.Format(from) + " to " + curve.Format(s.To)
}

// problemsToCount returns one for each sticker, and a sentence if some of a range have no meaning.
func (q *query) problemsToCount() (problems []request.Problem, skipped string) {
	each := slices.Values([]string{q.sticker()})
	if q.rules.IsList(q.sticker()) {
		inRange, others, err := sweep.Stickers(q.sticker(), q.rules)
		q.blame("sticker", err)
		if err != nil {
			return nil, ""
		}
		each = inRange
		if others.Sign() > 0 {
			skipped = " Those that cannot be written in this base are left out."
		}
	}
	for sticker := range each {
		p, err := q.rules.Problem(sticker)
		if err == nil && len(problems) == limit.ServedStickers {
			err = refusal.Limit("the range has more than %d stickers: use a shorter one", limit.ServedStickers)
		}
		q.blame("sticker", err)
		if err != nil {
			break
		}
		problems = append(problems, p)
	}
	return problems, skipped
}

func countEach(ctx context.Context, problems []request.Problem, s request.Stretch) ([]countedJSON, bool, error) {
	if int64(len(problems))*s.To.Len(10) > limit.ResponseBytes/2 {
		return nil, false, refusal.Limit("%d counts this long are past the limit: use fewer stickers", len(problems))
	}
	counts, anyMissesZero := []countedJSON{}, false
	for i, p := range problems {
		used, missesZero, err := p.CountIn(ctx, s)
		if err != nil {
			return nil, false, err
		}
		counts = append(counts, countedJSON{p.Sticker(), used, show(used)})
		anyMissesZero = anyMissesZero || missesZero
		problems[i].Problem = nil // with any tables that it has built
	}
	return counts, anyMissesZero, nil
}

func reach(ctx context.Context, q *query) (any, error) {
	n, last, question := q.number(ctx, "n"), q.flag("last"), "reach"
	if q.err != nil {
		return nil, q.err
	}
	reached, err := q.problem.ReachCount(ctx, n, last)
	if err != nil {
		return nil, err
	}
	counted := "The count of " + q.tellSticker(q.problem.Sticker()) + " "
	sentence := request.Sentence{Number: reached.Tape, After: q.countClause() + "."}
	sentence.Before = counted + "reaches " + curve.Format(n) + " at tape "
	if last {
		question, sentence.Before = "reach_last", counted+"is at most "+curve.Format(n)+" up to tape "
	}
	switch {
	case reached.Tape == nil:
		sentence = request.Sentence{Before: asSentence(reached.Reason + q.countClause())}
	case reached.Note != "":
		sentence.After += " " + asSentence(reached.Note)
	}
	sentence.After += q.notesOnCount(ctx)
	return q.problem.Description().With(struct {
		Question string           `json:"question"`
		N        stickers.Number  `json:"n"`
		Value    *stickers.Number `json:"value"`
		request.Reached
		Sentence sentenceJSON `json:"sentence"`
	}{question, n, reached.Tape, reached, sentenceOf(sentence, q.showTape)}), nil
}

func runout(ctx context.Context, q *query) (any, error) {
	result, err := q.sheet.RunOut(ctx)
	if err != nil {
		return nil, err
	}
	clause := typeset(q.rules.Clause("pack"))
	sentence := request.Sentence{Before: asSentence(result.Reason + clause)}
	if len(result.Short) > 0 {
		get := " tapes get"
		if result.Tapes.Cmp(stickers.Int(1)) == 0 {
			get = " tape gets"
		}
		sentence = request.Sentence{Number: &result.Tapes}
		sentence.After = get + " a label" + clause + ". Then " + result.Which() + "."
	}
	for _, note := range q.sheet.Notes() {
		sentence.After += aside(note)
	}
	return q.rules.Describe("").Without("pack").With(struct {
		request.Supplies
		Tapes   *stickers.Number `json:"tapes"`
		RunsOut []string         `json:"runs_out"`
		request.Proof
		Sentence sentenceJSON `json:"sentence"`
	}{result.Supplies, sentence.Number, result.Short, result.Proof, sentenceOf(sentence, show)}), nil
}

// asSentence is for a reason, which starts with an English word.
func asSentence(reason string) string {
	if reason == "" {
		return ""
	}
	return typeset(strings.ToUpper(reason[:1]) + reason[1:] + ".")
}

var allLanguages = sync.OnceValues(request.Languages)

// languages lists them all, or the rule sets of the one in words.
func languages(_ context.Context, q *query) (any, error) {
	if q.rules.Words == "" {
		return allLanguages()
	}
	return q.rules.RuleSets()
}
