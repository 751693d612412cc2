package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/engine/label"
)

// A choice is a flag with a fixed set of values. The first is the default.
type choice struct {
	value   string
	allowed []string
}

func addChoice(cmd *cobra.Command, name, usage string, allowed ...string) *choice {
	c := &choice{allowed[0], allowed}
	cmd.Flags().Var(c, name, usage+": "+orList(allowed))
	completeWith(cmd, name, allowed...)
	return c
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return "NAME" }

func (c *choice) Set(value string) error {
	if !slices.Contains(c.allowed, value) {
		return fmt.Errorf("use %s", orList(c.allowed))
	}
	c.value = value
	return nil
}

func completeWith(cmd *cobra.Command, flag string, values ...string) {
	complete := cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)
	_ = cmd.RegisterFlagCompletionFunc(flag, complete) // the flag exists
}

// completeChoices asks for the choices only when a shell does.
func completeChoices(choices func() []label.Choice) cobra.CompletionFunc {
	return func(*cobra.Command, []string, string) (values []cobra.Completion, _ cobra.ShellCompDirective) {
		for _, choice := range choices() {
			if choice.Value != "" {
				values = append(values, cobra.CompletionWithDesc(choice.Value, choice.Title))
			}
		}
		return values, cobra.ShellCompDirectiveNoFileComp
	}
}
