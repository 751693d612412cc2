package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"iter"

	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/app/ranges"
	"github.com/labelseq/stickers/internal/engine/cores"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// printRanges prints a line of counts for each range of a file, as it is read.
func (c *counting) printRanges(flags *problemFlags, list, path string) error {
	ctx, cancel := context.WithCancel(c.cmd.Context())
	defer cancel()
	problems, err := c.options.InTypedOrder(list)
	if err := cmp.Or(exclusive(c.cmd, "ranges", "from"), err); err != nil {
		return err
	}
	if path == "-" && flags.usedStdin {
		return refusal.Input("standard input can give only one thing: use a file for the other")
	}
	file, err := c.open(ctx, path, "the ranges, one a line")
	if err != nil {
		return about("--ranges", err)
	}
	defer file.Close()
	if err := ctx.Err(); err != nil {
		return err
	}
	c.stretch.WithZero = flags.isOn("with-zero")
	c.noteBase(c.style(c.options).Base)
	for batch := range readRanges(ctx, file, c.options.MaxDigits, max(1, 2000/len(problems))) {
		if !c.json() {
			cores.Each(len(batch), func(i int) { c.countLine(ctx, problems, &batch[i]) })
		}
		for _, line := range batch {
			if err := c.printLine(ctx, list, problems, line); err != nil {
				return err
			}
		}
	}
	return ctx.Err()
}

// A rangeLine is a range with its counts, or else a message or a fault.
type rangeLine struct {
	ranges.Range
	counts  []byte
	message string
	err     error
}

// readRanges yields the lines that have come so far, up to so many, so that none waits for a later one.
func readRanges(ctx context.Context, file io.Reader, maxDigits int64, most int) iter.Seq[[]rangeLine] {
	lines := make(chan rangeLine, most)
	send := func(line rangeLine) {
		select {
		case lines <- line:
		case <-ctx.Done():
		}
	}
	go func() {
		defer close(lines)
		reader := ranges.Reader{MaxDigits: maxDigits, Say: func(message string) { send(rangeLine{message: message}) }}
		for r, err := range reader.Read(ctx, file) {
			send(rangeLine{Range: r, err: err})
			if ctx.Err() != nil {
				return
			}
		}
	}()
	return func(yield func([]rangeLine) bool) {
		for first := range lines {
			batch := []rangeLine{first}
			for range len(lines) {
				batch = append(batch, <-lines)
			}
			if !yield(batch) {
				return
			}
		}
	}
}

func (c *counting) stretchOf(r ranges.Range) answer.Stretch {
	return answer.Stretch{Start: answer.Start{From: r.From, WithZero: c.stretch.WithZero}, To: r.To}
}

func (c *counting) countLine(ctx context.Context, problems []problem.Problem, line *rangeLine) {
	if line.message != "" || line.err != nil {
		return
	}
	style, stretch := c.style(c.options), c.stretchOf(line.Range)
	for _, p := range problems {
		count, err := answer.Count(ctx, p, stretch)
		if err := cmp.Or(err, c.options.CheckWhole(style, count)); err != nil {
			line.err = fmt.Errorf("line %d: %w", line.Line, err)
			return
		}
		line.counts = append(append(line.counts, style.Text(count)...), ' ')
	}
	line.counts[len(line.counts)-1] = '\n'
}

func (c *counting) printLine(ctx context.Context, list string, problems []problem.Problem, line rangeLine) error {
	c.stretch = c.stretchOf(line.Range)
	switch {
	case line.err != nil:
		return line.err
	case line.message != "":
		c.warn("%s", oneLine(line.message))
		return nil
	case c.json():
		return about(fmt.Sprint("line ", line.Line), c.print(ctx, list))
	}
	for _, p := range problems {
		c.warnOfZero(p)
	}
	_, err := c.Write(line.counts)
	return err
}
