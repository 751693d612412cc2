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
	stretch := request.Stretch{From: q.tape("from"), To: q.number("x"), WithZero: q.flag("with_zero")}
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
	result.Sentence = sentenceJSON{Before: labels + ", each sticker is used so many times", After: "." + skipped}
	if !q.isRangeOfStickers() {
		result.Value, description = counts[0].Value, q.rules.Describe(counts[0].Sticker)
		result.Sentence = sentenceJSON{
			Before: fmt.Sprintf("%s, the count of %s is ", labels, q.tellSticker(counts[0].Sticker)),
			Number: &counts[0].Shown, After: ".",
		}
	}
	if missesZero {
		result.Sentence.After += " There is no tape 0, so its label is counted only if you ask for it."
	}
	return description.With(result), nil
}

func (q *query) tellSticker(sticker string) string {
	switch {
	case sticker != ".":
		return "“" + request.Shorten(sticker, 24) + "”"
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

func (q *query) isRangeOfStickers() bool { return strings.Contains(q.sticker(), "..") }

// problemsToCount returns one for each sticker, and a sentence if some of a range have no meaning.
func (q *query) problemsToCount() (problems []request.Problem, skipped string) {
	each := slices.Values([]string{q.sticker()})
	if q.isRangeOfStickers() {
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
	n, last, question := q.number("n"), q.flag("last"), "reach"
	if q.err != nil {
		return nil, q.err
	}
	reached, err := q.problem.ReachCount(ctx, n, last)
	if err != nil {
		return nil, err
	}
	counted := "The count of " + q.tellSticker(q.problem.Sticker()) + " "
	sentence := request.Sentence{Number: reached.Tape, After: "."}
	sentence.Before = counted + "reaches " + curve.Format(n) + " at tape "
	if last {
		question, sentence.Before = "reach_last", counted+"is at most "+curve.Format(n)+" up to tape "
	}
	switch {
	case reached.Tape == nil:
		sentence = request.Sentence{Before: asSentence(reached.Reason)}
	case reached.Note != "":
		sentence.After += " " + asSentence(reached.Note)
	}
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
	sentence := request.Sentence{Before: asSentence(result.Reason)}
	if len(result.Short) > 0 {
		sentence = request.Sentence{Number: &result.Tapes, After: " tapes get a label. Then " + result.Which() + "."}
	}
	if result.Tapes.Cmp(stickers.Int(1)) == 0 {
		sentence.After = strings.Replace(sentence.After, "tapes get", "tape gets", 1)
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
