package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// checkDashes refuses a long flag with one dash, or with the long dash that a word processor makes of two.
// It runs before the parser, which would read -base as -b with the value "ase".
func checkDashes(root *cobra.Command, args []string) error {
	if len(args) > 0 && strings.HasPrefix(args[0], cobra.ShellCompRequestCmd) {
		return nil
	}
	cmd, _, _ := root.Find(args) // the parser reports a command that does not exist
	cmd.InitDefaultHelpFlag()
	cmd.InitDefaultVersionFlag()
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		written, _, _ := strings.Cut(args[i], "=")
		name := strings.TrimLeft(written, "-–—−")
		switch {
		case takesNextArgument(cmd.Flags(), args[i]):
			i++
		case written != name && written != "--"+name && cmd.Flags().Lookup(name) != nil:
			return refusal.Input("there is no flag %s: did you mean --%s, with two hyphens?", written, name)
		}
	}
	return nil
}

func takesNextArgument(flags *pflag.FlagSet, arg string) bool {
	var flag *pflag.Flag
	switch {
	case strings.HasPrefix(arg, "--"):
		flag = flags.Lookup(arg[2:])
	case len(arg) == 2 && arg[0] == '-':
		flag = flags.ShorthandLookup(arg[1:])
	}
	return flag != nil && flag.NoOptDefVal == ""
}
