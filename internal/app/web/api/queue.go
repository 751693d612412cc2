package api

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/request"
)

var errCrowded = errors.New("the explorer is busy with other requests: try again in a moment")

// A room is what a lane can hold: memory, requests at work, and requests that wait.
type room struct {
	bytes            int64
	working, waiting int
}

// A lane admits requests in their order, when their estimated memory is free. It keeps
// their problems, so that a zoom reuses their tables, until that memory is needed.
type lane struct {
	room
	mutex  sync.Mutex
	queue  []*ticket
	active []*ticket
	kept   []*keptProblem // the least recently used first
}

// A ticket is one request's place in a lane.
type ticket struct {
	cost
	key string
	subject
	admitted chan struct{}
}

// A subject is a problem, with the tables and the searches that it keeps.
type subject struct {
	problem request.Problem // unless the route needs only rules
	cache   *curve.Cache
}

type keptProblem struct {
	key string
	subject
	bytes int64
}

func newLane(r room) *lane { return &lane{room: r} }

// enter waits for a request's turn, and replaces its problem by an equal one that is kept.
func (l *lane) enter(ctx context.Context, s *subject, c cost) (leave func(), err error) {
	t := &ticket{cost: c, subject: *s, admitted: make(chan struct{})}
	if p := s.problem; p.Problem != nil {
		t.key = fmt.Sprint(p.MaxDigits, p.Key())
	}
	if !l.join(t) {
		return nil, errCrowded
	}
	select {
	case <-t.admitted:
	case <-ctx.Done():
	}
	select {
	case <-t.admitted:
		*s = t.subject
		return func() { l.leave(t) }, nil
	default:
		l.leave(t)
		return nil, context.Cause(ctx)
	}
}

func (l *lane) join(t *ticket) bool {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if len(l.queue) >= l.waiting {
		return false
	}
	l.queue = append(l.queue, t)
	l.admit()
	return true
}

func (l *lane) leave(t *ticket) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	isLeaving := func(other *ticket) bool { return other == t }
	l.queue, l.active = slices.DeleteFunc(l.queue, isLeaving), slices.DeleteFunc(l.active, isLeaving)
	l.admit()
}

// admit starts the waiting requests that fit. One that is larger than the lane runs alone.
func (l *lane) admit() {
	for len(l.queue) > 0 && len(l.active) < l.working {
		next := l.queue[0]
		if len(l.active) > 0 && l.bytesWith(next, l.isInUse) > l.bytes {
			return
		}
		l.queue = slices.Delete(l.queue, 0, 1)
		l.keep(next)
		l.evictFor(next)
		l.active = append(l.active, next)
		close(next.admitted)
	}
}

func (l *lane) isInUse(k *keptProblem) bool {
	return slices.ContainsFunc(l.active, func(t *ticket) bool { return t.key == k.key })
}

// bytesWith returns the memory of the work in hand and one more request, with the kept problems that count.
func (l *lane) bytesWith(next *ticket, counts func(*keptProblem) bool) int64 {
	bytes, own := next.scratch, next.tables
	for _, t := range l.active {
		bytes += t.scratch
	}
	for _, k := range l.kept {
		if k.key == next.key {
			own = max(own, k.bytes)
		} else if counts(k) {
			bytes += k.bytes
		}
	}
	return bytes + own
}

// keep makes a request's problem the most recent, and gives the request the copy that may have tables.
func (l *lane) keep(t *ticket) {
	kept := &keptProblem{key: t.key, subject: subject{t.problem, curve.NewCache()}}
	if i := slices.IndexFunc(l.kept, func(k *keptProblem) bool { return k.key == t.key }); i >= 0 {
		kept = l.kept[i]
		l.kept = slices.Delete(l.kept, i, i+1)
	}
	kept.bytes, t.subject = max(kept.bytes, t.tables), kept.subject
	l.kept = append(l.kept, kept)
}

// evictFor drops idle problems, the oldest first, until a request fits.
func (l *lane) evictFor(next *ticket) {
	for l.bytesWith(next, func(*keptProblem) bool { return true }) > l.bytes {
		i := slices.IndexFunc(l.kept, func(k *keptProblem) bool { return k.key != next.key && !l.isInUse(k) })
		if i < 0 {
			return
		}
		l.kept = slices.Delete(l.kept, i, i+1)
	}
}
