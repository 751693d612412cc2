package cli

import (
	"context"
	"fmt"
	"io"
	"math"
	"os"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/app/sweep"
	"github.com/labelseq/stickers/internal/engine/progress"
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
		if toFile {
			layout.Width = 0
		}
		merger, err := sweep.NewMerger(layout)
		if err != nil {
			return err
		}
		defer merger.Close()
		for i, path := range paths {
			if toFile && layout.Format != "jsonl" && sameFile(path, *target) {
				return refusal.Input("--out would replace the rows in %s by a table: choose another file", path)
			}
			if err := addToMerge(ctx, merger, path); err != nil {
				return err
			}
			_ = progress.Report(ctx, int64(i), int64(len(paths))) // adding looks at the context
		}
		if err := merger.Gaps(); err != nil && !*partial {
			return fmt.Errorf("%w (finish the sweep, or add --partial)", err)
		} else if err != nil {
			c.warn("warning: %s", oneLine(err.Error()))
		}
		out.warnOfTallTabular(merger.Rows())
		if toFile {
			return sweep.ReplaceFile(*target, func(file io.Writer) error { return merger.Write(ctx, file) })
		}
		return merger.Write(ctx, c)
	}
	return cmd
}

func addToMerge(ctx context.Context, merger *sweep.Merger, path string) error {
	file, err := openInput(path)
	if err != nil {
		return err
	}
	defer file.Close()
	return merger.Add(ctx, path, file)
}

// openInput opens a file, or standard input for -.
func openInput(path string) (io.ReadCloser, error) {
	if path == "-" {
		return io.NopCloser(os.Stdin), nil
	}
	return os.Open(path)
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
