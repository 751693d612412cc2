package web

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A fieldError names the parameter at fault, so that the page can show it there.
type fieldError struct {
	error
	field string
}

func (e fieldError) Unwrap() error { return e.error }

// A query is a request's problem and its other parameters. It keeps the first
// fault among them, so an endpoint reads them all and then looks at err.
type query struct {
	values  url.Values
	problem request.Problem
	err     error
}

func (q *query) blame(field string, err error) {
	if q.err == nil && err != nil {
		q.err = fieldError{err, field}
	}
}

// spareDigits keeps a spare, which every answer repeats, quick to convert.
const spareDigits = 20_000

func (s *server) parse(rawQuery string) (*query, error) {
	values, err := url.ParseQuery(rawQuery)
	if err != nil {
		return nil, refusal.Input("the query cannot be read: %v", err)
	}
	q, rules := &query{values: values}, request.Paper()
	rules.MaxDigits = limit.ServedDigits
	rules.Base, err = request.ParseBase(cmp.Or(values.Get("base"), "10"))
	q.blame("base", err)
	rules.Pack = q.integer("pack", 1, 0, limit.Pack)
	spare, err := expr.Parse(cmp.Or(values.Get("spare"), "0"), spareDigits)
	q.blame("spare", err)
	rules.Spare, rules.NoOverlap = spare.Signed(), q.flag("no_overlap")
	if tag := values.Get("words"); tag != "" {
		rules.Language, err = spell.Lookup(tag)
		q.blame("words", err)
	}
	if q.err == nil && rules.Language != nil { // the one fault that is not a single field's
		_, err = stickers.Alphabet(rules.Options()...)
		q.blame("base", err)
	}
	if q.err != nil {
		return nil, q.err
	}
	if q.problem, err = rules.Problem(strings.TrimSpace(values.Get("sticker"))); err == nil {
		q.problem = s.problems.share(q.problem)
		err = q.problem.Check()
	}
	if err != nil && strings.Contains(err.Error(), "--max-digits") {
		cause, _, _ := strings.Cut(err.Error(), ":")
		err = refusal.Limit("%s in the explorer: the command line goes further", cause)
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
	value, err := strconv.ParseBool(cmp.Or(q.values.Get(field), "false"))
	if err != nil {
		q.blame(field, refusal.Input("%s is neither true nor false", refusal.Quote(q.values.Get(field))))
	}
	return value
}

// tape returns nil for a parameter that is not given.
func (q *query) tape(field string) *stickers.Number {
	if q.values.Get(field) == "" {
		return nil
	}
	x, err := expr.Natural(q.values.Get(field), limit.ServedDigits)
	q.blame(field, err)
	return new(stickers.Number(x))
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
	if i := slices.IndexFunc(c.recent, func(known request.Problem) bool { return identity(known) == identity(p) }); i >= 0 {
		p = c.recent[i]
		c.recent = slices.Delete(c.recent, i, i+1)
	}
	c.recent = append([]request.Problem{p}, c.recent[:min(len(c.recent), cachedProblems-1)]...)
	return p
}

func identity(p request.Problem) string {
	return fmt.Sprintf("%s %d %d %x %t %p", p.Sticker(), p.Base, p.Pack, p.Spare, p.NoOverlap, p.Language)
}
