package api

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/labelseq/stickers/internal/app/curve/navigate"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/testkit/problems"
)

// A visit is a request in a queue.
type visit struct {
	*navigate.Navigator
	leave func() // nil until it is admitted
}

// arrive must be called in a synctest bubble.
func arrive(t *testing.T, q *queue, sticker string, tables, scratch int64) *visit {
	v, c := new(visit), cost{tables: tables, scratch: scratch}
	go func() { v.Navigator, v.leave, _ = q.enter(t.Context(), problems.Of(sticker), c) }()
	synctest.Wait()
	return v
}

func (q *queue) expect(t *testing.T, working int, kept ...string) {
	t.Helper()
	synctest.Wait()
	var stickers []string
	for _, k := range q.kept.Values() {
		stickers = append(stickers, k.Sticker())
	}
	if q.working != working || !slices.Equal(stickers, kept) {
		t.Fatalf("%d requests are at work and %v are kept, want %d and %v", q.working, stickers, working, kept)
	}
}

func TestAdmissionByMemory(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		q := newQueue(100, 3, 9)
		first, sharing := arrive(t, q, "1", 60, 10), arrive(t, q, "1", 60, 10)
		large, small := arrive(t, q, "2", 50, 10), arrive(t, q, "3", 1, 1)
		q.expect(t, 2, "1") // the small one would fit, but must not starve the large one
		if first.Navigator != sharing.Navigator {
			t.Error("equal problems do not share their tables")
		}
		first.leave()
		q.expect(t, 1, "1")
		sharing.leave()
		q.expect(t, 2, "2", "3")
		arrive(t, q, "4", 500, 1)
		large.leave()
		q.expect(t, 1, "3")
		small.leave()
		q.expect(t, 1, "4")
	})
}

func TestTheCacheIsBoundedInBytes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		q := newQueue(100, 1, 9)
		for _, sticker := range []string{"1", "2", "3", "1", "4"} {
			arrive(t, q, sticker, 30, 5).leave()
		}
		q.expect(t, 0, "3", "1", "4")
	})
}

func TestAClientThatLeavesFreesItsPlace(t *testing.T) {
	q := newQueue(100, 1, 1)
	q.admit(problem.Problem{}, cost{})
	for range 2 {
		soon, stop := context.WithTimeout(t.Context(), time.Millisecond)
		defer stop()
		if _, _, err := q.enter(soon, problem.Problem{}, cost{}); !errors.Is(err, context.DeadlineExceeded) {
			t.Error(err)
		}
	}
}

func TestCheapWorkPassesACrowd(t *testing.T) {
	s := NewService()
	for s.heavy.places.TryAcquire(1) {
	}
	if status := get(t, s, "story?sticker=123456").Status; status != statusCrowded {
		t.Errorf("a heavy request past the queue: %d", status)
	}
	if status := get(t, s, "answers?sticker=1").Status; status != statusOK {
		t.Errorf("a cheap request: %d", status)
	}
}

func TestWaitingInVainIsNotTooMuchWork(t *testing.T) {
	s := NewService()
	for _, q := range []*queue{s.cheap, s.heavy} {
		for q.admit(problem.Problem{}, cost{}) != nil {
		}
	}
	long := "1" + strings.Repeat("%2B7^1200000", 4000) // minutes of work
	for _, query := range []string{"sticker=123456", "sticker=e&words=ru", "sticker=1&from=" + long} {
		s.Answer(t.Context(), Request{"tally", query, time.Millisecond}, func(r Response) {
			if r.Status != statusCrowded {
				t.Errorf("%.40s: %d %s", query, r.Status, r.Body)
			}
		})
	}
}
