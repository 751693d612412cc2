// Package api answers the explorer's routes, which docs/explorer.md describes.
// It knows nothing of HTTP, so that a server and a browser's worker can both use it.
package api

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Prefix is the start of every route's path.
const Prefix = "/api/v1/"

// A route is one kind of question.
type route struct {
	answer    func(context.Context, *query) (any, error) // returns a value for JSON, or a download
	read      func(*query) error                         // reads what the question is about
	cost      func(*query) cost
	maxDigits int64
}

var routes = map[string]route{
	"answers":   {answers, (*query).readSearch, costOfAnswers, limit.ServedDigits},
	"tally":     {tally, (*query).readRange, costOfTally, limit.ShownDigits},
	"solutions": {solutions, (*query).readRange, costOfList(10), limit.ServedDigits},
	"previous":  {previous, (*query).readSearch, costOfAnswers, limit.ServedDigits},
	"bfile":     {bfile, (*query).readRange, costOfList(limit.ServedTerms), limit.ServedDigits},
	"curve":     {layOut, (*query).readSearch, costOfCurve, limit.ServedDigits},

	"count":     {count, (*query).readOptions, costOfCount, limit.ServedDigits},
	"reach":     {reach, (*query).readProblem, costOfCount, limit.ServedDigits},
	"runout":    {runout, (*query).readSheet, costOfRunout, limit.ServedDigits},
	"languages": {languages, (*query).readOptions, costOfLanguages, limit.ServedDigits},

	"story":   {story, (*query).readStory, costOfStory, limit.ShownDigits},
	"ending":  {ending, (*query).readSearch, costOfSearch, limit.ShownDigits},
	"total":   {total, (*query).readSearch, costOfTally, limit.ShownDigits},
	"listing": {listing, (*query).readSearch, costOfListing, limit.ShownDigits},
	"digits":  {digits, (*query).readSearch, costOfDigits, limit.ShownDigits},
	"picture": {picture, (*query).readCurve, costOfPicture, limit.ShownDigits},
}

// A Service answers requests, as many at once as its memory allows.
type Service struct {
	cheap, heavy *queue // so that a cheap request never waits for a heavy one
}

// NewService returns a service with nothing cached.
func NewService() *Service {
	return &Service{cheap: newQueue(cheapQueueBytes, 8, 256), heavy: newQueue(heavyQueueBytes, 3, 64)}
}

// A Response is JSON, or a text file if it has a name.
type Response struct {
	Status   int // as in HTTP
	FileName string
	Body     []byte
}

type download struct {
	name string
	text []byte
}

// A Request is one question to a route.
type Request struct {
	Route, Query string
	TimeLimit    time.Duration // on the wait for its turn, and again on its work; 0 for none
}

func (r Request) limit(ctx context.Context, cause error) (context.Context, context.CancelFunc) {
	if r.TimeLimit == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeoutCause(ctx, r.TimeLimit, cause)
}

// Answer hands one response to deliver. Its memory counts as in use until that returns.
func (s *Service) Answer(ctx context.Context, r Request, deliver func(Response)) {
	route, known := routes[r.Route]
	if !known {
		deliver(Failure(statusNotFound, fmt.Errorf("there is no route %s", refusal.Quote(Prefix+r.Route))))
		return
	}
	q, err := parse(r.Query, route)
	if err != nil {
		deliver(q.failure(err))
		return
	}
	cost, queue := route.cost(q), s.heavy
	if cost.isCheap() {
		queue = s.cheap
	}
	waiting, stopWaiting := r.limit(ctx, errCrowded)
	defer stopWaiting()
	kept, leave, err := queue.enter(waiting, q.problem, cost)
	if err != nil {
		deliver(q.failure(err))
		return
	}
	defer leave()
	if kept != nil {
		q.problem, q.navigator = kept.Problem, kept
	}
	working, stopWorking := r.limit(ctx, nil)
	defer stopWorking()
	deliver(q.response(route.answer(working, q)))
}

// The statuses of HTTP. Package net/http would double the size of the worker.
const (
	statusOK         = 200
	statusBadInput   = 400
	statusNotFound   = 404
	statusPastLimit  = 422
	statusCrowded    = 429
	statusBroken     = 500
	statusWasStopped = 503
)

func (q *query) response(result any, err error) Response {
	if err != nil {
		return q.failure(err)
	}
	if file, isFile := result.(download); isFile {
		return Response{statusOK, file.name, file.text}
	}
	return respond(statusOK, result)
}

func (q *query) failure(err error) Response {
	switch {
	case errors.Is(err, errCrowded):
		return Failure(statusCrowded, err)
	case errors.Is(err, context.DeadlineExceeded):
		return Failure(statusPastLimit, errors.New("this takes longer than the explorer allows: use the command line"))
	case errors.Is(err, context.Canceled):
		return Failure(statusWasStopped, errors.New("the work was stopped"))
	case refusal.IsLimit(err):
		return Failure(statusPastLimit, err)
	case refusal.Is(err):
		return failureWith(statusBadInput, err, q.offers(err))
	}
	return Failure(statusBroken, err)
}

// Failure returns the response that reports an error.
func Failure(status int, err error) Response { return failureWith(status, err, nil) }

func failureWith(status int, err error, offers []offerJSON) Response {
	fault, _ := errors.AsType[problem.Fault](err)
	var line string
	if referred, isReferral := errors.AsType[referral](err); isReferral {
		line = referred.command.String()
	}
	return respond(status, struct {
		Error   string      `json:"error"`
		Field   string      `json:"field,omitempty"`
		Command string      `json:"command,omitempty"`
		Offers  []offerJSON `json:"offers,omitempty"`
	}{typesetError(err), fault.Key, line, offers})
}

// typesetError writes a refusal's numbers as the page does, unless other words were put around it.
func typesetError(err error) string {
	refused, isRefusal := errors.AsType[*refusal.Error](err)
	if !isRefusal || refused.Error() != err.Error() {
		return err.Error()
	}
	return refusal.Past(refused.Kind, "%s", display.Typeset(refused.Cause)).Advise("%s", refused.Remedy).Error()
}

func respond(status int, value any) Response {
	body, err := json.Marshal(value)
	if err != nil {
		return Failure(statusBroken, err)
	}
	return Response{Status: status, Body: append(body, '\n')}
}
