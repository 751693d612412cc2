package web

import (
	"cmp"
	"errors"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A query is a request's problem and its other parameters. It keeps the first
// fault among them, so an endpoint reads them all and then looks at err.
type query struct {
	values  url.Values
	problem request.Problem
	err     error
}

func (q *query) blame(field string, err error) {
	if q.err == nil && err != nil {
		q.err = request.Fault{Key: field, Err: err}
	}
}

// spareDigits keeps a spare, which every answer repeats, quick to convert.
const spareDigits = 20_000

func (s *server) parse(rawQuery string) (*query, error) {
	values, err := url.ParseQuery(rawQuery)
	if err != nil {
		return nil, refusal.Input("the query cannot be read: %v", err)
	}
	texts := map[string]string{}
	for _, option := range request.Options {
		if text := values.Get(option.Key); text != "" {
			texts[option.Key] = text
		}
	}
	rules := request.Paper()
	rules.MaxDigits = limit.ServedDigits
	rules, err = request.Reader{SpareDigits: spareDigits}.Read(rules, texts)
	if err != nil {
		return nil, err
	}
	q := &query{values: values}
	q.problem, err = rules.Problem(strings.TrimSpace(values.Get("sticker")))
	if err == nil {
		q.problem = s.problems.share(q.problem)
		err = q.problem.Check()
	}
	if past, isLimit := errors.AsType[*stickers.LimitError](err); isLimit && past.Limit == stickers.LimitDigits {
		err = refusal.Limit("%s in the explorer: the command line goes further", past.Cause)
	}
	q.blame("sticker", err)
	return q, q.err
}

func (q *query) integer(field string, fallback, low, high int64) int64 {
	if q.values.Get(field) == "" {
		return fallback
	}
	value, err := expr.Between(q.values.Get(field), low, high)
	q.blame(field, err)
	return value
}

func (q *query) flag(field string) bool {
	value, err := request.ParseSwitch(cmp.Or(q.values.Get(field), "false"))
	q.blame(field, err)
	return value
}

// tape returns nil for a parameter that is not given.
func (q *query) tape(field string) *stickers.Number {
	if q.values.Get(field) == "" {
		return nil
	}
	x, err := stickers.ParseNumberUpTo(q.values.Get(field), limit.ServedDigits)
	q.blame(field, err)
	return &x
}

// A cache keeps the last few problems, so that a zoom reuses their tables.
type cache struct {
	mutex  sync.Mutex
	recent []request.Problem // the newest first
}

const cachedProblems = 3

// share returns the cached problem that equals p, or p itself.
func (c *cache) share(p request.Problem) request.Problem {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	i := slices.IndexFunc(c.recent, func(known request.Problem) bool { return known.Key() == p.Key() })
	if i >= 0 {
		p = c.recent[i]
		c.recent = slices.Delete(c.recent, i, i+1)
	}
	c.recent = append([]request.Problem{p}, c.recent[:min(len(c.recent), cachedProblems-1)]...)
	return p
}
