// Package cores shares work among the processor's cores that are idle. No result depends on how many those are.
package cores

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// busy counts the cores at work, beside the one that the program starts with.
var busy atomic.Int64

// Count returns how many cores there are.
func Count() int { return runtime.GOMAXPROCS(0) }

// Occupy keeps Each off so many cores, until release is called.
func Occupy(cores int) (release func()) {
	busy.Add(int64(cores))
	return func() { busy.Add(int64(-cores)) }
}

// Each calls work for 0 to tasks−1, in any order. It takes help from idle cores, and never waits for one.
func Each(tasks int, work func(task int)) {
	var next atomic.Int64
	var helpers sync.WaitGroup
	run := func() {
		for task := int(next.Add(1)) - 1; task < tasks; task = int(next.Add(1)) - 1 {
			work(task)
		}
	}
	helping := 0
	for ; helping < tasks-1 && take(); helping++ {
		helpers.Go(func() {
			defer busy.Add(-1)
			run()
		})
	}
	run()
	if helping > 0 {
		defer Occupy(-1)() // the last helper may use this core
		helpers.Wait()
	}
}

func take() bool {
	for now := busy.Load(); now+1 < int64(Count()); now = busy.Load() {
		if busy.CompareAndSwap(now, now+1) {
			return true
		}
	}
	return false
}
