package cores

import (
	"runtime"
	"slices"
	"testing"
)

func TestEachTaskIsDoneOnce(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(5))
	done := make([]int, 40*40)
	Each(40, func(row int) { Each(40, func(column int) { done[40*row+column]++ }) })
	if slices.Min(done) != 1 || slices.Max(done) != 1 || busy.Load() != 0 {
		t.Errorf("the tasks were done %v times, and %d cores stay busy", done, busy.Load())
	}
}

func TestNoGoroutineStartsWhileAllCoresAreOccupied(t *testing.T) {
	defer Occupy(Count() - 1)()
	before := runtime.NumGoroutine()
	Each(9, func(int) {
		if now := runtime.NumGoroutine(); now > before {
			t.Errorf("there are %d goroutines, and were %d", now, before)
		}
	})
}
