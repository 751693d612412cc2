package api

import (
	"context"
	"errors"
	"fmt"
	"math"
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"
	"golang.org/x/sync/semaphore"

	"github.com/labelseq/stickers/internal/app/curve/navigate"
	"github.com/labelseq/stickers/internal/app/problem"
)

var errCrowded = errors.New("the explorer is busy with other requests: try again in a moment")

// A queue admits requests in their order, when their estimated memory is free. It keeps
// their problems, so that a zoom reuses their tables, until that memory is needed.
type queue struct {
	mostBytes   int64
	mostWorking int
	places      *semaphore.Weighted // to wait in
	front       *semaphore.Weighted // is held by the request that is next
	left        chan struct{}       // tells it that another has ended

	mutex   sync.Mutex
	working int
	bytes   int64 // of the work in hand, and of the kept problems
	kept    *simplelru.LRU[string, *keptProblem]
}

// A keptProblem has the tables and the searches of earlier requests.
type keptProblem struct {
	*navigate.Navigator
	bytes int64
	users int
}

func newQueue(bytes int64, working int, waiting int64) *queue {
	q := &queue{mostBytes: bytes, mostWorking: working, left: make(chan struct{}, 1),
		places: semaphore.NewWeighted(waiting), front: semaphore.NewWeighted(1)}
	free := func(_ string, k *keptProblem) { q.bytes -= k.bytes }
	q.kept, _ = simplelru.NewLRU(math.MaxInt, free) // the size is positive
	return q
}

// enter waits for a request's turn, and returns its problem as it is kept, unless that is the zero Problem.
func (q *queue) enter(ctx context.Context, p problem.Problem, c cost) (_ *navigate.Navigator, leave func(), _ error) {
	if !q.places.TryAcquire(1) {
		return nil, nil, errCrowded
	}
	defer q.places.Release(1)
	if !q.front.TryAcquire(1) && q.front.Acquire(ctx, 1) != nil {
		return nil, nil, context.Cause(ctx)
	}
	defer q.front.Release(1)
	for {
		if kept := q.admit(p, c); kept != nil {
			return kept.Navigator, func() { q.leave(kept, c) }, nil
		}
		select {
		case <-q.left:
		case <-ctx.Done():
			return nil, nil, context.Cause(ctx)
		}
	}
}

// admit returns nil if a request must wait. One that is larger than the queue's memory runs alone.
func (q *queue) admit(p problem.Problem, c cost) *keptProblem {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.working == q.mostWorking {
		return nil
	}
	key := ""
	if p.Problem != nil {
		key = fmt.Sprint(p.MaxDigits, p.Key())
	}
	own, isKept := q.kept.Get(key)
	if !isKept {
		own = new(keptProblem)
	}
	needed := c.scratch + max(0, c.tables-own.bytes)
	for _, oldest := range q.kept.Keys() {
		if other, _ := q.kept.Peek(oldest); q.bytes+needed > q.mostBytes && other != own && other.users == 0 {
			q.kept.Remove(oldest)
		}
	}
	if q.working > 0 && q.bytes+needed > q.mostBytes {
		return nil
	}
	if !isKept && p.Problem != nil {
		own.Navigator = navigate.New(p)
	}
	q.kept.Add(key, own)
	q.working, q.bytes = q.working+1, q.bytes+needed
	own.users, own.bytes = own.users+1, max(own.bytes, c.tables)
	return own
}

func (q *queue) leave(kept *keptProblem, c cost) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.working, q.bytes, kept.users = q.working-1, q.bytes-c.scratch, kept.users-1
	select {
	case q.left <- struct{}{}:
	default: // it has been told
	}
}
