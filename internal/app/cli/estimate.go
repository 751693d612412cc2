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

// isMoving reports whether the share has advanced lately. If not, the work is in a step that does not report.
func (e *estimate) isMoving(now time.Time) bool {
	const longestStall = 2 * time.Second
	return e.share > e.startShare && now.Sub(e.moved) <= max(longestStall, e.moved.Sub(e.start)/4)
}

// left returns the time left in words, or says that it is not known.
func (e *estimate) left(now time.Time) string {
	const leastSeen = 500 * time.Millisecond
	if e.moved.Sub(e.start) < leastSeen || !e.isMoving(now) {
		return "time left unknown"
	}
	seconds := now.Sub(e.start).Seconds() * (1 - e.share) / (e.share - e.startShare)
	return "about " + roughly(seconds) + " left in this step"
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
