package api

import (
	"errors"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A referral is a refusal, with a command that does what the explorer will not.
type referral struct {
	error
	command command.Line
}

func (r referral) Unwrap() error { return r.error }

// referToShow rewords the refusal of a problem whose answers are too long, and names the show command if that takes it.
func (q *query) referToShow(err error) error {
	past, _ := errors.AsType[*refusal.Error](err)
	refused := refusal.Limit("%s in the explorer", display.Typeset(past.Cause))
	if q.problem.CheckWithin(limit.ShortenedDigits) != nil {
		return refused.Advise("%s", past.Remedy)
	}
	return referral{refused.Advise("the command line goes further"), q.problem.Command("show")}
}

// isPrintable reports whether a command would print a number whole.
func (q *query) isPrintable(x stickers.Number) bool {
	return q.options.CheckWhole(stickers.Style{Base: 10}, x) == nil
}
