package plain

import (
	"context"

	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

const stepsBetweenReports = 1 << 16

// passes says how often a question is expected to make each level's table, and to open a block there.
type passes struct{ tables, blocks int64 }

var (
	descentPasses = passes{2, 2}
	searchPasses  = passes{3, 2} // the least tape is sought from the shortest root, which takes a pass to reach
	sumPasses     = passes{3, 6}
)

// blockSteps is the cost of opening one block.
func (p *plan) blockSteps() int64 { return 2*int64(p.base) + 20 }

func (p *plan) steps(expected passes) int64 {
	return int64(p.levels) * (expected.tables*p.tableSteps() + expected.blocks*p.blockSteps())
}

// A meter counts the steps of one question, reports them, and ends the work if there are too many.
type meter struct {
	ctx        context.Context
	spent      int64
	ahead      int64 // expected of the current search
	later      int64 // expected of those after it
	limit      int64
	nextReport int64
}

func (p *plan) newMeter(ctx context.Context) *meter {
	return &meter{ctx: ctx, limit: p.limits.steps}
}

func (m *meter) spend(steps int64) error {
	m.spent += steps
	m.ahead = max(0, m.ahead-steps)
	if m.spent > m.limit {
		return refusal.Past(refusal.Work, "the plain solver would take more than %d steps", m.limit)
	}
	if m.spent < m.nextReport {
		return nil
	}
	m.nextReport = m.spent + stepsBetweenReports
	return progress.Report(m.ctx, m.spent, m.spent+m.ahead+m.later)
}
