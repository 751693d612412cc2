package api

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/labelseq/stickers/internal/app/request"
)

func arrive(l *lane, key string, tables, scratch int64) *ticket {
	t := &ticket{cost: cost{tables: tables, scratch: scratch}, key: key, admitted: make(chan struct{})}
	l.join(t)
	return t
}

func (l *lane) expect(t *testing.T, active []*ticket, kept ...string) {
	t.Helper()
	var keys []string
	for _, k := range l.kept {
		keys = append(keys, k.key)
	}
	if !slices.Equal(l.active, active) || !slices.Equal(keys, kept) {
		t.Fatalf("%d requests are at work and %v are kept, want %d and %v", len(l.active), keys, len(active), kept)
	}
}

func TestAdmissionByMemory(t *testing.T) {
	l := newLane(room{bytes: 100, working: 3, waiting: 9})
	first, sharing := arrive(l, "a", 60, 10), arrive(l, "a", 60, 10)
	large, small := arrive(l, "b", 50, 10), arrive(l, "c", 1, 1)
	l.expect(t, []*ticket{first, sharing}, "a") // the small one would fit, but must not starve the large one
	l.leave(first)
	l.expect(t, []*ticket{sharing}, "a")
	l.leave(sharing)
	l.expect(t, []*ticket{large, small}, "b", "c")

	huge := arrive(l, "d", 500, 1)
	l.leave(large)
	l.expect(t, []*ticket{small}, "b", "c")
	l.leave(small)
	l.expect(t, []*ticket{huge}, "d")
}

func TestTheCacheIsBoundedInBytes(t *testing.T) {
	l := newLane(room{bytes: 100, working: 1, waiting: 9})
	for _, key := range []string{"a", "b", "c", "a", "d"} {
		l.leave(arrive(l, key, 30, 5))
	}
	l.expect(t, nil, "c", "a", "d")
}

func TestEqualProblemsShareTheirTables(t *testing.T) {
	l := newLane(room{bytes: 100, working: 2, waiting: 9})
	var subjects [2]subject
	for i := range subjects {
		subjects[i].problem, _ = request.Paper().Problem("7")
		if _, err := l.enter(t.Context(), &subjects[i], cost{tables: 90}); err != nil {
			t.Fatal(err)
		}
	}
	if subjects[0].problem.Problem != subjects[1].problem.Problem || subjects[0].cache != subjects[1].cache {
		t.Error("each request has its own problem")
	}
}

func TestAClientThatLeavesFreesItsPlace(t *testing.T) {
	l := newLane(room{bytes: 100, working: 1, waiting: 1})
	arrive(l, "a", 1, 1)
	gone, leave := context.WithCancel(t.Context())
	leave()
	_, err := l.enter(gone, new(subject), cost{})
	if !errors.Is(err, context.Canceled) || len(l.queue) != 0 {
		t.Errorf("%v, and %d wait", err, len(l.queue))
	}
}

func TestCheapWorkPassesACrowd(t *testing.T) {
	s := NewService()
	for range s.heavy.working + s.heavy.waiting {
		arrive(s.heavy, "a", 1, 1)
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
	for _, l := range []*lane{s.cheap, s.heavy} {
		for range l.working {
			arrive(l, "a", 1, 1)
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
