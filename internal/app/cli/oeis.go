package cli

import (
	"context"
	"fmt"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func oeisCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "oeis [ID | WORD...]",
		Short: "List or search the OEIS sequences, or write the b-file of one",
		Long: `Without an argument, list the catalogue. With words, list the entries whose names
have them all. With an ID, compute its b-file: the whole of a finite sequence, or
the start of another, within the OEIS's 1000 digits a term. An ID is an A-number,
or the address of its entry.`,
		Example: `  stickers oeis
  stickers oeis letters
  stickers oeis A014778
  stickers oeis A163500 --terms 20`,
		Args: oneIDOrWords,
	}
	for _, s := range oeis.Catalogue {
		cmd.ValidArgs = append(cmd.ValidArgs, cobra.CompletionWithDesc(s.ID, s.Name))
	}
	terms := cmd.Flags().String("terms", "", "write `N` terms")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		asked := cmd.Flags().Changed("terms")
		if !startsWithID(args) {
			if asked {
				return refusal.Input("--terms needs a sequence: give an ID, such as A163500")
			}
			return printCatalogue(c, args)
		}
		s, err := oeis.Lookup(args[0])
		count := int64(0)
		if err == nil && asked {
			count, err = (&numbers{cmd: cmd, console: c}).between("--terms", *terms, 1, s.Most)
		}
		if err != nil {
			return err
		}
		return writeBFile(cmd.Context(), c, s, count)
	}
	cmd.AddCommand(oeisCheckCommand(c))
	return cmd
}

func startsWithID(args []string) bool { return len(args) > 0 && oeis.IsID(args[0]) }

func oneIDOrWords(cmd *cobra.Command, args []string) error {
	if startsWithID(args) {
		return arguments(0, 1)(cmd, args)
	}
	return nil
}

// writeBFile writes count terms, or the default number for 0.
func writeBFile(ctx context.Context, c *console, s *oeis.Sequence, count int64) error {
	warnOfDoubt(c, s, count)
	bfile := newBFile(c, s.Offset)
	written, err := s.Write(ctx, &bfile, count)
	if err == nil && written < count {
		c.warn("%s has only %s", s.ID, plural(written, "term"))
	}
	return err
}

func warnOfDoubt(c *console, s *oeis.Sequence, terms int64) {
	doubt := s.Doubt(terms)
	if doubt != "" {
		c.warn("warning: %s", doubt)
	}
}

func newBFile(c *console, offset int64) oeis.Writer {
	return oeis.Writer{Out: c, Index: offset, TooLong: func(index int64, digits int) {
		c.warn("warning: a(%d) has %d digits, and the OEIS takes terms of up to about %d",
			index, digits, oeis.LongestTerm)
	}}
}

// printCatalogue lists the entries whose names have all the words.
func printCatalogue(c *console, words []string) (err error) {
	entries := oeis.Catalogue
	if len(words) > 0 {
		entries, err = oeis.Search(strings.Join(words, " "))
	}
	for _, s := range entries {
		extent := fmt.Sprintf("n ≥ %d", s.Offset)
		if s.Finite {
			extent = "finite"
		}
		err = c.printf("%s  %-6s  %s\n", s.ID, extent, s.Name)
	}
	return err
}

func oeisCheckCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Recompute b-files, and report each term that differs",
		Long: `Recompute each b-file, table or pasted list, and name every wrong, missing or
extra term, gap or shifted offset with its line. The sequence comes from a name
such as b014778.txt. FILE can be - for standard input. The exit status is 1 unless
every file passes. If the OEIS would not take a file that passes, a warning says
what to change.`,
		Example: `  stickers oeis A014778 > b014778.txt
  stickers oeis check b014778.txt
  echo 199981, 28263827, 371599983 | stickers oeis check - --id A163500`,
		Args: arguments(1, math.MaxInt),
	}
	id := cmd.Flags().String("id", "", "the sequence's `ID` or address, if the name does not give it")
	cmd.RunE = func(cmd *cobra.Command, paths []string) (err error) {
		sequences := make([]*oeis.Sequence, len(paths))
		for i, path := range paths {
			if cmd.Flags().Changed("id") {
				sequences[i], err = oeis.Lookup(*id)
			} else {
				sequences[i], err = oeis.ForFile(path)
			}
			if err != nil {
				return err
			}
		}
		failed := 0
		for i, path := range paths {
			passed, err := checkBFile(cmd.Context(), c, sequences[i], path)
			if cmd.Context().Err() != nil || err != nil && len(paths) == 1 {
				return err
			}
			if err != nil {
				c.warn("%s", oneLine(err.Error()))
			}
			if !passed {
				failed++
			}
		}
		if failed > 0 {
			return fmt.Errorf("%d of %s failed the check", failed, plural(len(paths), "file"))
		}
		return nil
	}
	return cmd
}

func checkBFile(ctx context.Context, c *console, s *oeis.Sequence, path string) (passed bool, err error) {
	file, err := c.open(ctx, path, "the terms")
	if err != nil && oeis.IsAddress(path) {
		return false, refusal.Input("%s is an address, and not a file: download it first", refusal.Quote(path))
	}
	if err != nil {
		return false, err
	}
	defer file.Close()
	report, err := s.Check(ctx, file)
	if err != nil {
		return false, err
	}
	warnOfDoubt(c, s, int64(report.Terms))
	for _, fault := range report.Faults {
		place := oneLine(path)
		if fault.Line > 0 {
			place += fmt.Sprintf(": line %d", fault.Line)
		}
		c.printf("%s: %s\n", place, fault.Message)
	}
	if len(report.Faults) > 0 {
		return false, nil
	}
	c.printf("%s: ok, %s of %s recomputed\n", oneLine(path), plural(report.Terms, "term"), s.ID)
	if len(report.Advice) > 0 {
		c.warn("%s: before submitting it to the OEIS, %s", oneLine(path), strings.Join(report.Advice, "; "))
	}
	return true, nil
}
