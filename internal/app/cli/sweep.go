package cli

import (
	"context"
	"math/big"
	"runtime"
	"slices"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/app/sweep"
	"github.com/labelseq/stickers/internal/app/textfile"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

type sweepFlags struct {
	*problemFlags
	columns, out, shard, jobs, abridge string
}

func sweepCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sweep STICKERS",
		Short: "Make a table over many stickers and bases",
		Long: `Answer a table of problems on all cores. STICKERS is a comma list of stickers and
ranges, such as 0,10..99 or a..z, written in the base being swept. --base takes a
list or a range too. Rows come ordered by base, then sticker.

With --out the rows go to a file, and the same command resumes it after any
interruption. With --shard, machines can share the work; see "stickers merge".`,
		Example: `  stickers sweep 1..9
  stickers sweep 0 --base 2..16 --columns first
  stickers sweep a..z --words en --columns first,tally --format markdown
  stickers sweep 1..999 --abridge 10 --out three.jsonl`,
		Args: arguments(1, 1),
	}
	var f sweepFlags
	cmd.Flags().StringVar(&f.columns, "columns", "first,more-than",
		"a `LIST` of first, more-than, at-least, last, tally and sum")
	cmd.Flags().StringVar(&f.out, "out", "", "write JSON Lines to `FILE`, or resume it")
	cmd.Flags().StringVar(&f.shard, "shard", "1/1", "compute only share `I/N` of about equal cost, from 1")
	cmd.Flags().StringVar(&f.jobs, "jobs", "", "use `N` workers (default all cores)")
	cmd.Flags().StringVar(&f.abridge, "abridge", "",
		"keep only a long value's length and its first and last `N` digits")
	addVerifyFlag(cmd)
	addDoubleCheckFlag(cmd)
	f.problemFlags = addProblemFlags(cmd, c)
	f.tellOfShortening("with --abridge")
	cmd.Flags().Lookup("base").Usage = "the bases `B`, such as 10 or 2..16,60"
	out := addOutputFlags(cmd, c, sweep.Formats...)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		toFile := cmd.Flags().Changed("out")
		if toFile && cmd.Flags().Changed("format") && out.format.value != "jsonl" {
			merge := command.New("merge", command.File(f.out)).With("format", out.format.value)
			return refusal.Input("--out stores JSON Lines, which can be resumed: "+
				"write the table with > FILE, or leave out --format and then run: %s",
				merge)
		}
		if toFile {
			out.format.value = "jsonl"
		}
		layout, err := out.layout()
		if err != nil {
			return err
		}
		plan, work, err := f.plan(args[0])
		if err == nil && layout.PrintsWhole(plan) {
			err = plan.Probe(problem.Problem.CheckPrintable)
		}
		if err != nil {
			return err
		}
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		c.warnOfSkipped(plan.Skipped)
		f.noteOn(plan.Options, args[0])
		if toFile || c.fillsFile {
			c.warnOfSize(plan)
		}
		hasTotals := slices.Contains(plan.Columns, sweep.Tally) || slices.Contains(plan.Columns, sweep.Sum)
		if work.Verify && hasTotals && !f.isOn("double-check") {
			c.warn("warning: --verify checks only tapes; a tally or a sum needs --double-check")
		}
		if toFile {
			return sweepInto(cmd.Context(), c, f.out, plan, work)
		}
		out.warnOfTallTabular(plan.ShardRows)
		return plan.Run(cmd.Context(), c, layout, work)
	}
	return cmd
}

// sweepInto resumes a file, or appends to a stream such as /dev/stdout, which cannot be read back.
func sweepInto(ctx context.Context, c *console, path string, plan *sweep.Plan, work sweep.Work) error {
	stream, err := textfile.OpenStream(path)
	if err != nil {
		return err
	}
	if stream != nil {
		defer stream.Close()
		defer c.suspendProgress()() // the rows may share the bar's screen
		return plan.Run(ctx, stream, sweep.Layout{Format: "jsonl"}, work)
	}
	c.afterInterrupt.Store(new("interrupted: the same command goes on from the rows in " + oneLine(path)))
	return plan.RunInto(ctx, path, work, func(start sweep.Start) {
		if start.LockFailure != nil {
			c.warn("warning: %s cannot be locked (%v): see that no other sweep writes it",
				oneLine(path), start.LockFailure)
		}
		warnOfMisleadingName(c, path, plan)
		if start.Rows > 0 {
			c.warn("resuming: %s has %d of %s", oneLine(path), start.Rows, plural(plan.ShardRows, "row"))
		}
	})
}

func warnOfMisleadingName(c *console, path string, plan *sweep.Plan) {
	format := formatOfName(path)
	if format == "jsonl" {
		return
	}
	merge := command.New("merge", command.File(path)).With("format", format)
	if plan.ShardRows < plan.Rows {
		merge = merge.WithSwitch("partial")
	}
	c.warn("warning: --out stores JSON Lines, whatever the file's name; for %s, run: %s",
		format, oneLine(merge.String()))
}

// warnOfSize speaks up before a sweep fills a disk.
func (c *console) warnOfSize(plan *sweep.Plan) {
	const large = 1e9
	size, units := plan.Bytes()/large, []string{"GB", "TB", "PB", "EB"}
	if size < 1 {
		return
	}
	for size >= 1000 && len(units) > 1 {
		size, units = size/1000, units[1:]
	}
	remedy := "--abridge 20 keeps only the length and the ends of each long value"
	if plan.Abridge > 0 {
		remedy = "a smaller --abridge or fewer rows would take less"
	}
	c.warn("warning: the rows will take about %.1f %s: %s", size, units[0], remedy)
}

func (f *sweepFlags) plan(list string) (plan *sweep.Plan, work sweep.Work, err error) {
	if err := exclusive(f.cmd, "abridge", "in-base"); err != nil {
		return nil, work, err
	}
	work.Verify = f.isOn("verify")
	wanted := sweep.Request{Stickers: list}
	wanted.Abridge, err = f.optional("abridge", 0, limit.MaxDigits)
	if err != nil {
		return nil, work, err
	}
	f.shortens = wanted.Abridge > 0 && wanted.Abridge <= stickers.DefaultMaxDigits/2
	wanted.Bases, err = problem.ParseBases(f.cmd.Flags().Lookup("base").Value.String())
	if err != nil {
		return nil, work, about("--base", err)
	}
	widest := problem.Paper()
	if f.cmd.Flags().Changed("weights") { // they may name any digit
		widest.Base = slices.Max(wanted.Bases)
	}
	wanted.Options, err = f.optionsFrom(widest, "base")
	if err != nil {
		return nil, work, err
	}
	wanted.Columns, err = sweep.ParseColumns(f.columns)
	if err != nil {
		return nil, work, err
	}
	wanted.Shard, err = sweep.ParseShard(f.shard)
	if err != nil {
		return nil, work, err
	}
	work.Jobs, err = f.optional("jobs", runtime.GOMAXPROCS(0), limit.Jobs)
	if err != nil {
		return nil, work, err
	}
	plan, err = sweep.NewPlan(wanted)
	if err == nil && work.Verify {
		err = plan.Probe(problem.Problem.CheckVerify)
	}
	return plan, work, err
}

// optional reads a flag that is a number from 1 to most.
func (f *sweepFlags) optional(name string, fallback int, most int64) (int, error) {
	flag := f.cmd.Flags().Lookup(name)
	if !flag.Changed {
		return fallback, nil
	}
	value, err := f.between("--"+name, flag.Value.String(), 1, most)
	return int(value), err
}

func (c *console) warnOfSkipped(stickers *big.Int) {
	if stickers.Sign() > 0 {
		c.warn("skipped %s that cannot be written in the base", plural(stickers, "sticker"))
	}
}
