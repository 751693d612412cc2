package cli

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
)

func languagesCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "languages [TAG]",
		Short: "List the languages that labels can be spelled in",
		Long: `Print a line for each language: its tag for --words, its name, the first tape
that it has no name for, and a sample. With a TAG or @FILE, print a line for each
of its rule sets, the default first. "stickers languages roman" has other numerals.`,
		Example: `  stickers languages
  stickers languages ru
  stickers languages roman --format json`,
		Args:              arguments(0, 1),
		ValidArgsFunction: completeChoices(label.Languages),
	}
	format := addChoice(cmd, "format", "the form of the output", "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		languages, err := listLanguages(&numbers{cmd: cmd, console: c}, args)
		if err != nil {
			return err
		}
		if format.value == "json" {
			return c.printJSON(languages)
		}
		columns := tabwriter.NewWriter(c, 0, 0, 2, ' ', 0)
		for _, l := range languages {
			fmt.Fprintf(columns, "%s\t%s\tbelow %s\t%v: %s\n", l.Tag, l.Title, l.End, l.SampleTape, oneLine(l.Sample))
		}
		return columns.Flush()
	}
	return cmd
}

func listLanguages(in *numbers, args []string) ([]problem.Language, error) {
	if len(args) == 0 {
		return problem.Languages()
	}
	options, err := problem.Reader{File: in.readRules}.Read(problem.Paper(), map[string]string{"words": args[0]})
	if err != nil {
		return nil, err
	}
	sets, err := options.RuleSets()
	for i := 0; i < len(sets) && options.Rules != ""; i++ { // --words takes the file, not its hash
		file := strings.TrimSuffix(args[0], "/"+options.RuleSet)
		_, set, _ := strings.Cut(sets[i].Tag, "/")
		sets[i].Tag = strings.TrimSuffix(file+"/"+set, "/")
	}
	return sets, err
}
