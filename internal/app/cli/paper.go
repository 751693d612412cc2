package cli

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/app/paper"
)

const paperTitle = `Khovanova and Marton, "Archive Labeling Sequences" (arXiv:2305.10357)`

func paperCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "paper [ID...]",
		Short: "Recompute every table and statement of the paper",
		Long: `Recompute ` + paperTitle + `.

The default view has the paper's tables and its known errata. The other formats
have every claim, and IDs select some. Any other disagreement is exit status 1.`,
		Example: `  stickers paper
  stickers paper --format markdown
  stickers paper gap-100 table1-7`,
		Args: cobra.ArbitraryArgs,
		ValidArgsFunction: func(*cobra.Command, []string, string) (ids []cobra.Completion, _ cobra.ShellCompDirective) {
			for _, claim := range paper.All() {
				ids = append(ids, cobra.CompletionWithDesc(claim.ID, claim.Statement))
			}
			return ids, cobra.ShellCompDirectiveNoFileComp
		},
	}
	format := addChoice(cmd, "format", "the form of the output", "text", "json", "markdown")
	cmd.RunE = func(cmd *cobra.Command, ids []string) error {
		chosen, err := paper.Select(ids)
		if err != nil {
			return err
		}
		results, err := paper.Recompute(cmd.Context(), chosen)
		if err != nil {
			return err
		}
		return printPaper(c, results, format.value, len(ids) > 0)
	}
	return cmd
}

// printPaper returns an error if any claim differs.
func printPaper(c *console, results []paper.Result, format string, selected bool) error {
	byStatus := map[paper.Status][]paper.Result{}
	for _, r := range results {
		byStatus[r.Status] = append(byStatus[r.Status], r)
	}
	closing := fmt.Sprintf("%s: %d agree, %d are known errata, %d differ.\n", plural(len(results), "claim"),
		len(byStatus[paper.Agrees]), len(byStatus[paper.Erratum]), len(byStatus[paper.Differs]))
	switch {
	case format == "json":
		c.printJSON(results)
	case format == "markdown":
		printClaimsMarkdown(c, results)
		c.printf("\n%s", closing)
	case selected:
		printClaims(c, results)
	default:
		c.printf("%s\n", paperTitle)
		printTables(c, results)
		c.printf("\nErrata. They are slips in the text, and touch none of the tables.\n\n")
		for _, r := range byStatus[paper.Erratum] {
			c.printf("%s", c.wrap("", r.Statement))
			detail := fmt.Sprintf("Published: %s. Computed: %s. %s", r.Published, r.Computed, r.Note)
			c.printf("%s", c.wrap("    ", detail))
		}
		c.printf("\n")
		printClaims(c, byStatus[paper.Differs])
		c.printf("%sFor each claim with its command, add --format markdown.\n", closing)
	}
	failures := byStatus[paper.Differs]
	if len(failures) > 0 {
		return fmt.Errorf("we disagree with the paper on %s, first on %s",
			plural(len(failures), "claim"), failures[0].ID)
	}
	return nil
}

func printTables(c *console, results []paper.Result) {
	columns := tabwriter.NewWriter(c, 0, 0, 3, ' ', tabwriter.AlignRight)
	defer columns.Flush()
	var current *paper.Table
	for _, r := range results {
		if r.Table == nil {
			continue
		}
		if r.Table != current {
			current = r.Table
			fmt.Fprintf(columns, "\nTable %d. %s\n%s\t\n",
				current.Number, current.Title, strings.Join(current.Columns, "\t"))
		}
		cells := make([]string, len(current.Columns)-1)
		copy(cells, strings.Split(r.Computed, ", "))
		fmt.Fprintf(columns, "%s\t%s\t  %s\n", r.Row, strings.Join(cells, "\t"), r.Status)
	}
}

func printClaims(c *console, results []paper.Result) {
	for _, r := range results {
		c.printf("%s", c.wrap("", fmt.Sprintf("%s (%s): %s", r.ID, r.Status, r.Statement)))
		c.printf("    published  %s\n    computed   %s\n    command    %s\n", r.Published, r.Computed, r.Command)
		if r.Note != "" {
			c.printf("%s", c.wrap("    ", r.Note))
		}
		c.printf("\n")
	}
}

func printClaimsMarkdown(c *console, results []paper.Result) {
	c.printf("# Recomputed: %s\n", paperTitle)
	plain, section := strings.NewReplacer("_", `\_`, "<", `\<`, ">", `\>`), ""
	for _, r := range results {
		if r.Section != section {
			section = r.Section
			c.printf("\n## %s\n\n", section)
			c.printf("| ID | Claim | Published | Computed | Status | Command |\n")
			c.printf("| --- | --- | --- | --- | --- | --- |\n")
		}
		status := string(r.Status)
		if r.Note != "" {
			status = "**" + status + "**: " + plain.Replace(r.Note)
		}
		c.printf("| %s | %s | %s | %s | %s | `%s` |\n",
			r.ID, plain.Replace(r.Statement), r.Published, r.Computed, status, r.Command)
	}
}
