package sweep

import (
	"context"
	"fmt"
	"io"
	"iter"

	"golang.org/x/sync/errgroup"

	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/engine/cores"
	"github.com/labelseq/stickers/internal/engine/progress"
)

// batchCost is about the work that a worker takes at once, in digits. Cheap rows
// travel together, so that handing them over costs little beside them.
const batchCost = 200_000

// Work is how a sweep is run. It has no effect on the rows.
type Work struct {
	Jobs   int
	Verify bool
}

type batch struct {
	tasks []task
	cost  int64
	text  chan []byte
}

// Run writes the whole of the plan's shard as a table.
func (p *Plan) Run(ctx context.Context, out io.Writer, layout Layout, work Work) error {
	layout.include(p.Options.Describe(""), p.Columns)
	if _, err := out.Write(layout.header()); err != nil {
		return err
	}
	if err := p.run(ctx, out, layout, work, 0); err != nil {
		return err
	}
	_, err := out.Write(layout.footer())
	return err
}

// run writes the rows after the first skip, in order. Only a few batches for
// each worker exist at once, so memory does not grow with the rows.
func (p *Plan) run(ctx context.Context, out io.Writer, layout Layout, work Work, skip int64) error {
	idleWorkers := int(max(0, int64(work.Jobs)-(p.ShardRows-skip)))
	defer cores.Occupy(max(0, cores.Count()-1-idleWorkers))()
	group, ctx := errgroup.WithContext(ctx)
	unclaimed, inOrder := make(chan *batch, work.Jobs), make(chan *batch, 8*work.Jobs)
	written := make(chan []byte, cap(inOrder)+2) // buffers to fill again, which spares the collector
	group.Go(func() error {
		defer close(unclaimed)
		defer close(inOrder)
		for b := range p.batches(skip) {
			b.text = make(chan []byte, 1)
			for _, queue := range []chan *batch{inOrder, unclaimed} {
				select {
				case queue <- b:
				case <-ctx.Done():
					return ctx.Err()
				}
			}
		}
		return nil
	})
	for range work.Jobs {
		group.Go(func() error { return p.work(progress.With(ctx, nil), unclaimed, written, layout, work.Verify) })
	}
	group.Go(func() error {
		done, total := int64(0), p.costAfter(skip)
		for b := range inOrder {
			select {
			case text := <-b.text:
				if _, err := out.Write(text); err != nil {
					return err
				}
				written <- text[:0]
			case <-ctx.Done():
			}
			done += b.cost / costUnit
			if err := progress.Report(ctx, done, total); err != nil {
				return err
			}
		}
		return nil
	})
	return group.Wait()
}

func (p *Plan) work(ctx context.Context, unclaimed <-chan *batch, written <-chan []byte, layout Layout,
	verify bool) error {
	for b := range unclaimed {
		var text []byte
		select {
		case text = <-written:
		default:
		}
		for _, t := range b.tasks {
			row, err := p.compute(ctx, t, verify)
			if err == nil {
				err = layout.convert(ctx, t.Options, row)
			}
			if err != nil {
				return fmt.Errorf("sticker %s in base %d: %w", display.Name(row.Sticker), row.base, err)
			}
			text = layout.appendRow(text, row)
		}
		b.text <- text
	}
	return nil
}

func (p *Plan) batches(skip int64) iter.Seq[*batch] {
	return func(yield func(*batch) bool) {
		b := new(batch)
		for t := range p.tasks() {
			skip--
			if skip >= 0 {
				continue
			}
			b.tasks, b.cost = append(b.tasks, t), b.cost+t.cost
			if b.cost >= batchCost {
				if !yield(b) {
					return
				}
				b = new(batch)
			}
		}
		yield(b)
	}
}

// costUnit keeps the cost of the largest sweep within a word.
const costUnit = 16

// costAfter returns the cost of the shard's rows after the first skip, in units.
func (p *Plan) costAfter(skip int64) (cost int64) {
	for _, g := range p.groups {
		rows := g.share.high - g.share.low
		cost, skip = cost+max(0, rows-skip)*(g.cost/costUnit), max(0, skip-rows)
	}
	return cost
}
