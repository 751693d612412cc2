package cli

import (
	"testing"
	"time"
)

func TestEstimateFollowsThePaceOfItsStep(t *testing.T) {
	var e estimate
	for _, step := range []struct {
		second, share float64
		want          string
	}{
		{0, 0.4, ""},
		{1, 0.5, "about 5 s left in this step"}, // the share before it was first seen says nothing of the pace
		{2, 0.6, "about 4 s left in this step"},
		{9, 0.6, ""},
		{10, 0, ""},
		{12, 0.001, "about 33 min left in this step"},
	} {
		now := time.Unix(1, 0).Add(time.Duration(step.second) * time.Second)
		e.observe(step.share, now)
		if got, isKnown := e.left(now); got != step.want || isKnown != (got != "") {
			t.Errorf("after %v s: %q, want %q", step.second, got, step.want)
		}
	}
}
