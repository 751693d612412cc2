package api

import (
	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A referral is a refusal, with a command that does what the explorer will not.
type referral struct {
	error
	command command.Line
}

func (r referral) Unwrap() error { return r.error }

// referToShow refuses a problem whose answers are too long, and names the show command if that takes it.
func (q *query) referToShow(past *stickers.LimitError) error {
	cause := typeset(past.Cause + " in the explorer")
	if q.problem.CheckWithin(limit.ShortenedDigits) != nil {
		return refusal.Limit("%s: %s", cause, past.Remedy)
	}
	return referral{refusal.Limit("%s: the command line goes further", cause), q.problem.Command("show")}
}

// isPrintable reports whether a command would print a number whole.
func (q *query) isPrintable(x stickers.Number) bool {
	return q.rules.CheckWhole(stickers.Style{Base: 10}, x) == nil
}
