package cli

import (
	"context"
	"fmt"
	"io"
	"math"
	"os"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/app/sweep"
	"github.com/labelseq/stickers/internal/app/textfile"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func mergeCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "merge FILE...",
		Short: "Join sweep files, and prove that no row is missing",
		Long: `Join the JSON Lines files of "stickers sweep --out" into one table. It fails,
naming the cause, if a shard is missing or unfinished, or if two rows disagree.`,
		Example: `  stickers sweep 1..99 --shard 1/2 --out a.jsonl
  stickers sweep 1..99 --shard 2/2 --out b.jsonl
  stickers merge a.jsonl b.jsonl --out all.jsonl
  stickers merge all.jsonl --format csv`,
		Args: arguments(1, math.MaxInt),
	}
	target := cmd.Flags().String("out", "",
		"write to `FILE`: as jsonl, unless --format or a name in .csv, .md or .tex says otherwise")
	partial := cmd.Flags().Bool("partial", false, "accept missing and unfinished shards")
	out := addOutputFlags(cmd, c, sweep.Formats...)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		ctx, toFile := cmd.Context(), cmd.Flags().Changed("out")
		if toFile && !cmd.Flags().Changed("format") {
			out.format.value = formatOfName(*target)
		}
		layout, err := out.layout()
		if err != nil {
			return err
		}
		if !toFile {
			return out.merge(ctx, c, paths, layout, *partial)
		}
		layout.Width = 0
		for _, path := range paths {
			if layout.Format != "jsonl" && sameFile(path, *target) {
				return refusal.Input("--out would replace the rows in %s by a table: choose another file", path)
			}
		}
		// The target may be an input too, so no sweep may add to it even while the inputs are read.
		return textfile.Replace(ctx, *target, func(file io.Writer) error {
			return out.merge(ctx, file, paths, layout, *partial)
		})
	}
	return cmd
}

func (o *output) merge(ctx context.Context, table io.Writer, paths []string, layout sweep.Layout, partial bool) error {
	merger, err := sweep.NewMerger(layout)
	if err != nil {
		return err
	}
	defer merger.Close()
	reading := textfile.NewProgress(ctx, paths...)
	for _, path := range paths {
		file, err := o.open(ctx, path, "the rows")
		if err != nil {
			return err
		}
		err = merger.Add(path, reading.Of(file))
		file.Close()
		if err != nil {
			return err
		}
	}
	gaps := merger.Gaps()
	if gaps != nil && !partial {
		return fmt.Errorf("%w (finish the sweep, or add --partial)", gaps)
	}
	if gaps != nil {
		o.warn("warning: %s", oneLine(gaps.Error()))
	}
	o.warnOfTallTabular(merger.Rows())
	return merger.Write(ctx, table)
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
