package api

import (
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A referral is a refusal, with a command that does what the explorer will not.
type referral struct {
	error
	command string
}

func (r referral) Unwrap() error { return r.error }

// referToShow refuses a problem whose answers are too long, and names the show command if that takes it.
func (q *query) referToShow(past *stickers.LimitError) error {
	cause := typeset(past.Cause + " in the explorer")
	if !q.isWithin(limit.ShortenedDigits) {
		return refusal.Limit("%s: %s", cause, past.Remedy)
	}
	return referral{refusal.Limit("%s: the command line goes further", cause), q.command("show")}
}

// isWithin reports whether a command with this limit on digits would search the problem.
func (q *query) isWithin(maxDigits int64) bool {
	rules := q.rules
	rules.MaxDigits = maxDigits
	p, err := rules.Problem(q.problem.Sticker())
	return err == nil && p.Check() == nil
}

// isPrintable reports whether a command would print a number whole.
func (q *query) isPrintable(x stickers.Number) bool {
	return q.rules.CheckWhole(stickers.Style{Base: 10}, x) == nil
}

// command returns the line that puts the problem to a command.
func (q *query) command(name string, flags ...string) string {
	const longValue = 40
	words := []string{"stickers", name, quoted(q.problem.Sticker())}
	for _, s := range q.problem.Description().Changes() {
		words = append(words, "--"+strings.ReplaceAll(s.Key, "_", "-"))
		switch {
		case s.Type == request.Switch:
		case len(s.Text) > longValue:
			words = append(words, quoted(q.values.Get(s.Key)))
		default:
			words = append(words, quoted(s.Text))
		}
	}
	return strings.Join(append(words, flags...), " ")
}

var needsNoQuotes = lazy.Regexp(`^[\pL\pM\d:./-]+$`)

// quoted uses double quotes, which every shell knows. No valid value holds a character that is special within them.
func quoted(word string) string {
	if needsNoQuotes().MatchString(word) {
		return word
	}
	return `"` + word + `"`
}
