package api

import (
	"context"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/engine/label"
)

// These sentences speak of numbers, as those who count pages and rooms do, and not of tapes.

// countClause names the options that bear on a count, and that tellCounted leaves out.
func (q *query) countClause() string {
	told := []string{"pack", "spare", "once", "without"}
	if q.options.Weights == label.ValueWeights || q.options.Weights == label.SegmentWeights {
		told = append(told, "weights")
	}
	return display.Typeset(q.options.Clause(told...))
}

func (q *query) notesOnCount(ctx context.Context) string {
	if q.options.Pack == 1 && q.options.Spare.Sign() == 0 {
		return q.note(ctx)
	}
	return q.note(ctx) + " The pack and the spare play no part in a count."
}

// note returns a space and a sentence, if the sticker may have been meant otherwise.
func (q *query) note(ctx context.Context) string { return aside(q.options.Note(ctx, q.sticker())) }

// tellCounted says what a count is, for a sticker, or for each of a list if that is empty.
func (q *query) tellCounted(sticker string) string {
	o := q.options
	one := "“" + strings.ReplaceAll(display.Name(sticker), "/", "” or “") + "”"
	every := "every " + one
	switch sticker {
	case "":
		one, every = "each", "each"
	case label.Every:
		one, every = o.Labels.Symbol()+"s", "all "+o.Labels.Symbol()+"s"
	}
	switch {
	case o.Once:
		return "the count of numbers with " + one
	case o.Without:
		return "the count of numbers without " + one
	case o.Weights == label.ValueWeights && o.Words != "":
		return "the sum of the places in the alphabet of " + every
	case o.Weights == label.ValueWeights:
		return "the sum of " + every
	case o.Weights == label.SegmentWeights:
		return "the count of lit segments in " + every
	}
	return "the count of " + one
}

func tellStart(s answer.Start, missesZero bool) string {
	switch {
	case s.HasZero():
		return "0"
	case s.From == nil || missesZero:
		return "1"
	}
	return display.Format(*s.From)
}

func (q *query) tellReached(start answer.Start, n stickers.Number, last bool, r answer.Reached) answer.Sentence {
	if r.Tape == nil {
		return answer.Sentence{Before: asSentence(display.Typeset(r.Reason) + q.countClause())}
	}
	verb := " reaches " + display.Format(n) + " at the number "
	if last {
		verb = " stays within " + display.Format(n) + " up to the number "
	}
	counted := "From " + tellStart(start, start.MissesZero(q.problem)) + " on, " + q.tellCounted(q.problem.Sticker())
	sentence := answer.Sentence{Before: counted + verb, Number: r.Tape, After: q.countClause() + "."}
	switch {
	case last && q.problem.EndsBy(*r.Tape):
		sentence.After += aside(display.Typeset(r.Note))
	case !r.Exact:
		sentence.After += " It is never exactly that: there it is " + display.Format(r.Used) + "."
	}
	return sentence
}
