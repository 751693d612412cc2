package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// problemFlags are the flags that state a problem.
type problemFlags struct {
	method *choice // nil unless the command offers the paper's
	numbers

	// shortens says that no long number is printed whole, which raises the default limit on an answer's digits.
	shortens bool
}

func addProblemFlags(cmd *cobra.Command, c *console) *problemFlags {
	flags := cmd.Flags()
	flags.SortFlags = false
	for _, option := range problem.Table {
		name := option.Flag()
		if option.Type == problem.Switch {
			flags.BoolP(name, option.Short, false, option.Help)
		} else {
			flags.StringP(name, option.Short, option.Default, option.Help)
		}
		if option.Choices != nil {
			_ = cmd.RegisterFlagCompletionFunc(name, completeChoices(option.Choices)) // the flag exists
		}
	}
	flags.String("max-digits", "2e8", "refuse inputs and answers of more than `N` digits")
	cmd.ValidArgsFunction = cobra.NoFileCompletions
	return &problemFlags{numbers: numbers{cmd: cmd, console: c, maxDigits: stickers.DefaultMaxDigits}}
}

// tellOfShortening says in the help when the higher default holds.
func (f *problemFlags) tellOfShortening(when string) {
	f.cmd.Flags().Lookup("max-digits").Usage += "; answers can have 1.1e10 " + when
}

func (f *problemFlags) offerPaperMethod() {
	f.method = addChoice(f.cmd, "method", "use our algorithms or the paper's", "auto", "paper")
}

// options reads the flags, but for those with the keys of except.
func (f *problemFlags) options(except ...string) (problem.Options, error) {
	return f.optionsFrom(problem.Paper(), except...)
}

// optionsFrom is options, with others in the place of the paper's.
func (f *problemFlags) optionsFrom(options problem.Options, except ...string) (problem.Options, error) {
	maxDigits, err := expr.Between(f.cmd.Flags().Lookup("max-digits").Value.String(), 1, limit.MaxDigits)
	if err != nil {
		return problem.Options{}, about("--max-digits", err)
	}
	f.numbers.maxDigits = maxDigits
	options.MaxDigits, options.PaperMethod = maxDigits, f.method != nil && f.method.value == "paper"
	options.DoubleCheck = f.isOn("double-check")
	if f.shortens && !f.cmd.Flags().Changed("max-digits") {
		options.MaxDigits = limit.ShortenedDigits
	}
	in := problem.Reader{Number: f.text, List: f.content, File: f.readRules}
	return f.read(in, options, func(key string) bool { return !slices.Contains(except, key) })
}

// read applies the wanted options to options, if their flags are given.
func (f *problemFlags) read(in problem.Reader, options problem.Options,
	wanted func(key string) bool) (problem.Options, error) {
	texts := map[string]string{}
	for _, option := range problem.Table {
		if flag := f.cmd.Flags().Lookup(option.Flag()); flag.Changed && wanted(option.Key) {
			texts[option.Key] = flag.Value.String()
		}
	}
	options, err := in.Read(options, texts)
	if fault, isFault := errors.AsType[problem.Fault](err); isFault {
		err = about("--"+strings.ReplaceAll(fault.Key, "_", "-"), err)
	}
	return options, err
}

func (f *problemFlags) problem(sticker string) (problem.Problem, error) {
	options, err := f.options()
	if err != nil {
		return problem.Problem{}, err
	}
	p, err := options.Problem(sticker)
	if err == nil {
		f.noteOn(options, sticker)
	}
	return p, err
}

// noteOn says how the stickers were read, if that is in doubt.
func (f *problemFlags) noteOn(options problem.Options, typed string) {
	f.console.note(options.Note(f.cmd.Context(), typed))
}

// tape reads a flag that names a tape. It returns nil if the flag was not given.
func (f *problemFlags) tape(name string) (*stickers.Number, error) {
	flag := f.cmd.Flags().Lookup(name)
	if !flag.Changed {
		return nil, nil
	}
	x, err := f.natural("--"+name, flag.Value.String())
	return &x, err
}

// tapeRange reads --from and --to.
func (f *problemFlags) tapeRange() (from, to *stickers.Number, err error) {
	from, err = f.tape("from")
	if err != nil {
		return nil, nil, err
	}
	to, err = f.tape("to")
	if err == nil && from != nil && to != nil {
		err = problem.CheckOrder(*from, *to)
	}
	return from, to, err
}

// isOn reports whether the command has a switch, and it is on.
func (f *problemFlags) isOn(name string) bool {
	on, _ := f.cmd.Flags().GetBool(name)
	return on
}

// exclusive refuses two of these flags at once.
func exclusive(cmd *cobra.Command, names ...string) error {
	given := slices.DeleteFunc(names, func(name string) bool {
		flag := cmd.Flags().Lookup(name)
		return !flag.Changed || flag.Value.String() == "false"
	})
	if len(given) > 1 {
		return refusal.Input("--%s and --%s contradict each other: give only one", given[0], given[1])
	}
	return nil
}

// about says which flag or argument an error is about.
func about(name string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", name, err)
}
