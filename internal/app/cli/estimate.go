package cli

import (
	"fmt"
	"time"
)

// An estimate tells how long the current step of some work has left, from the pace that it has seen.
type estimate struct {
	start, moved      time.Time // when the step was first seen, and when it last advanced
	startShare, share float64
}

// observe takes the share that is done, from 0 to 1. It reports whether a new step has begun.
func (e *estimate) observe(share float64, now time.Time) (isNew bool) {
	isNew = e.start.IsZero() || share < e.share-0.02 // a solver may revise its total a little
	if isNew {
		*e = estimate{start: now, moved: now, startShare: share, share: share}
	}
	if share > e.share {
		e.share, e.moved = share, now
	}
	return isNew
}

// left returns the time left in words. That is not known at first, nor in a step that does not report.
func (e *estimate) left(now time.Time) (text string, isKnown bool) {
	const leastSeen, longestStall = 500 * time.Millisecond, 2 * time.Second
	seen := e.moved.Sub(e.start)
	if seen < leastSeen || now.Sub(e.moved) > max(longestStall, seen/4) {
		return "", false
	}
	seconds := now.Sub(e.start).Seconds() * (1 - e.share) / (e.share - e.startShare)
	return "about " + roughly(seconds) + " left in this step", true
}

func roughly(seconds float64) string {
	const minute, hour, day = 60, 3600, 86400
	switch {
	case seconds < 1.5*minute:
		return fmt.Sprintf("%.0f s", max(1, seconds))
	case seconds < 1.5*hour:
		return fmt.Sprintf("%.0f min", seconds/minute)
	case seconds < 2*day:
		return fmt.Sprintf("%.0f h", seconds/hour)
	}
	return fmt.Sprintf("%.0f days", seconds/day)
}
