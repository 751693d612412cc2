package count

import (
	"context"
	"math"

	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// Others counts the labels that another counter, which counts each at most once, does not.
func Others(c Counter) Counter {
	if twice, isOthers := c.(others); isOthers {
		return twice.Counter
	}
	return others{c}
}

type others struct{ Counter }

func (o others) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	counted, err := o.Counter.Count(ctx, x)
	return x.Minus(counted), err
}

// Weighted gives each occurrence that another counter finds a weight.
type Weighted struct {
	Counter
	Weight int64
}

// Count implements Counter.
func (w Weighted) Count(ctx context.Context, x numeral.Number) (numeral.Number, error) {
	counted, err := w.Counter.Count(ctx, x)
	if word, fits := counted.Word(); fits && word <= math.MaxUint64/limit.Weight {
		return numeral.FromWord(word*uint64(w.Weight), 10), err
	}
	return counted.Times(w.Weight), err
}
