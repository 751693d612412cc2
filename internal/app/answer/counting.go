package answer

import (
	"context"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// A Start is where numbering begins.
type Start struct {
	From     *stickers.Number // nil for tape 1
	WithZero bool             // there is a label 0 as well, which matters only if From is nil or 0
}

// HasZero reports whether a label 0 is counted.
func (s Start) HasZero() bool { return s.WithZero && (s.From == nil || s.From.IsZero()) }

// MissesZero reports whether numbering starts at 0, and a label 0 would have added to a count.
func (s Start) MissesZero(p problem.Problem) bool {
	if s.WithZero || s.From == nil || !s.From.IsZero() {
		return false
	}
	atZero, _ := p.CountAtZero() // 0 if there is no such label
	return !atZero.IsZero()
}

// before returns the last tape that is left out, or 0.
func (s Start) before() stickers.Number {
	if s.From == nil {
		return stickers.Number{}
	}
	return stickers.Number(numeral.Number(*s.From).Previous())
}

var one = stickers.Int(1)

// A Stretch is the labels to count in.
type Stretch struct {
	Start
	To stickers.Number
}

// Check refuses a stretch that has no meaning.
func (s Stretch) Check() error {
	if s.From == nil {
		return nil
	}
	return problem.CheckOrder(*s.From, s.To)
}

// Count returns the count in a stretch.
func Count(ctx context.Context, p problem.Problem, s Stretch) (stickers.Number, error) {
	if err := s.Check(); err != nil {
		return stickers.Number{}, err
	}
	return s.count(ctx, p)
}

func (s Stretch) count(ctx context.Context, p problem.Problem) (stickers.Number, error) {
	count, err := p.Count(ctx, s.To)
	switch before := s.before(); {
	case err != nil:
		return count, err
	case s.HasZero():
		atZero, err := p.CountAtZero()
		return count.Add(atZero), err
	case before.IsZero():
		return count, nil
	default:
		leftOut, err := p.Count(ctx, before)
		return count.Sub(leftOut), err
	}
}
