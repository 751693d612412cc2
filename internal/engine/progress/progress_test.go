package progress

import (
	"context"
	"errors"
	"testing"
)

func TestReportsReachTheNearestListener(t *testing.T) {
	var heard int64
	ctx, cancel := context.WithCancel(With(t.Context(), func(done, _ int64) { heard += done }))
	_ = Report(With(ctx, nil), 10, 20)
	first := Report(ctx, 1, 20)
	cancel()
	if second := Report(ctx, 2, 20); heard != 3 || first != nil || !errors.Is(second, context.Canceled) {
		t.Errorf("heard %d, with the errors %v and %v", heard, first, second)
	}
}
