package api

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"slices"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/curve/navigate"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A query is what a request is about, and its other parameters. It keeps the first
// fault among them, so a route reads them all and then looks at err.
type query struct {
	values    url.Values
	options   problem.Options
	problem   problem.Problem     // unless the route needs only options
	navigator *navigate.Navigator // of that problem, once the request has its turn
	isRanged  bool                // the route searches between from and to
	from      *stickers.Number    // as inRange read it
	sheet     problem.Sheet       // for runout
	err       error
}

func parse(rawQuery string, r route) (*query, error) {
	values, err := url.ParseQuery(rawQuery)
	q := &query{values: values, options: problem.Paper()}
	if err != nil {
		return q, refusal.Input("the query cannot be read: %v", err)
	}
	q.options.MaxDigits = r.maxDigits
	return q, r.read(q)
}

func (q *query) blame(field string, err error) {
	if q.err == nil && err != nil {
		q.err = problem.Fault{Key: field, Err: err}
	}
}

// spareDigits keeps a spare, which every answer repeats, quick to convert.
const spareDigits = 20_000

func (q *query) readOptions() error { return q.readOptionsExcept() }

func (q *query) readOptionsExcept(keys ...string) (err error) {
	texts := map[string]string{}
	for _, option := range problem.Table {
		if text := q.values.Get(option.Key); text != "" && !slices.Contains(keys, option.Key) {
			texts[option.Key] = text
		}
	}
	q.options, err = problem.Reader{SpareDigits: spareDigits}.Read(q.options, texts) // which opens no file
	return err
}

func (q *query) sticker() string { return strings.TrimSpace(q.values.Get("sticker")) }

func (q *query) readProblem() (err error) {
	if err := q.readOptions(); err != nil {
		return err
	}
	q.problem, err = q.options.Problem(q.sticker())
	q.blame("sticker", err)
	return q.err
}

// readSearch reads a problem that is searched as a whole.
func (q *query) readSearch() error {
	if err := q.readProblem(); err != nil {
		return err
	}
	return q.checkSearch(q.problem)
}

// readStory leaves the limits to the answer, if the leading digits will do.
func (q *query) readStory() error {
	if q.flag("leading") {
		return q.readProblem()
	}
	return q.readSearch()
}

// readCurve takes a problem that is past the limits, if its whole curve needs no search.
func (q *query) readCurve() error {
	err := q.readSearch()
	if refusal.IsLimit(err) && q.problem.Problem != nil && curve.HasFarCurve(q.problem) {
		q.err = nil
		return nil
	}
	return err
}

// readRange reads a problem that is searched only between from and to. Long ends wait for the request's turn.
func (q *query) readRange() error {
	q.isRanged = true
	if err := q.readProblem(); err != nil || q.isLong("from") || q.isLong("to") {
		return err
	}
	_, err := q.inRange(context.Background())
	return err
}

// isLong reports whether a parameter is a number that takes work to compute.
func (q *query) isLong(field string) bool {
	formula, err := expr.Read(q.values.Get(field), limit.ServedDigits)
	return err == nil && formula.Digits() > quickDigits
}

// inRange returns the problem between from and to, if the route has them.
func (q *query) inRange(ctx context.Context) (problem.Problem, error) {
	if !q.isRanged {
		return q.problem, q.err
	}
	from, to := q.tape(ctx, "from"), q.tape(ctx, "to")
	if q.err == nil && from != nil && to != nil {
		q.blame("from", problem.CheckOrder(*from, *to))
	}
	if q.err != nil {
		return q.problem, q.err
	}
	p := q.problem.Between(from, to)
	q.from = from
	return p, q.checkSearch(p)
}

func (q *query) checkSearch(p problem.Problem) error {
	err := p.CheckAtOnce()
	if past, isLimit := errors.AsType[*stickers.LimitError](err); isLimit && past.Limit == stickers.LimitDigits {
		err = q.referToShow(err)
	}
	q.blame("sticker", err)
	return q.err
}

// readSheet reads the supply of every sticker, as the runout command does.
func (q *query) readSheet() error {
	if err := q.readOptionsExcept("pack"); err != nil {
		return err
	}
	if spare := q.values.Get("spare"); q.options.LooksLikeCounts(spare) {
		q.blame("spare", refusal.Input("%s is ambiguous, since it looks like a list: "+
			"the spare is one number for all, and the stock takes a count for each", refusal.Quote(spare)))
	}
	pack, stock := q.counts("pack"), q.counts("stock")
	if stock != nil {
		q.options.Pack = 0
	}
	q.sheet = q.options.NewSheet(pack, stock)
	return q.err
}

// counts returns nil for a parameter that is not given.
func (q *query) counts(field string) *problem.Counts {
	if q.values.Get(field) == "" {
		return nil
	}
	counts, err := q.options.ParseCounts(q.values.Get(field))
	q.blame(field, err)
	return counts
}

func (q *query) integer(field string, fallback, low, high int64) int64 {
	if q.values.Get(field) == "" {
		return fallback
	}
	value, err := expr.Between(q.values.Get(field), low, high)
	q.blame(field, err)
	return value
}

func (q *query) offset() int64 { return q.integer("offset", 0, 0, limit.ServedOffset) }

func (q *query) columns() int64 {
	return q.integer("columns", 600, curve.FewTapes, limit.ServedColumns)
}

func (q *query) flag(field string) bool {
	value, err := problem.ParseSwitch(cmp.Or(q.values.Get(field), "false"))
	q.blame(field, err)
	return value
}

// tape returns nil for a parameter that is not given.
func (q *query) tape(ctx context.Context, field string) *stickers.Number {
	if q.values.Get(field) == "" {
		return nil
	}
	x, err := problem.ParseNumber(ctx, q.values.Get(field), limit.ServedDigits)
	q.blame(field, err)
	return &x
}

// number is for a parameter that must be given.
func (q *query) number(ctx context.Context, field string) stickers.Number {
	x := q.tape(ctx, field)
	if x == nil {
		q.blame(field, refusal.Input("the parameter %s is missing: give a number", field))
		return stickers.Number{}
	}
	return *x
}
