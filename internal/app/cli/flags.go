package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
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
	for _, option := range request.Options {
		name := option.Flag()
		if option.Type == request.Switch {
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

// rules reads the flags, but for those with the keys of except.
func (f *problemFlags) rules(except ...string) (request.Rules, error) {
	maxDigits, err := expr.Between(f.cmd.Flags().Lookup("max-digits").Value.String(), 1, limit.MaxDigits)
	if err != nil {
		return request.Rules{}, about("--max-digits", err)
	}
	f.numbers.maxDigits = maxDigits
	rules := request.Paper()
	rules.MaxDigits, rules.PaperMethod = maxDigits, f.method != nil && f.method.value == "paper"
	rules.DoubleCheck = f.isOn("double-check")
	if f.shortens && !f.cmd.Flags().Changed("max-digits") {
		rules.MaxDigits = limit.ShortenedDigits
	}
	in := request.Reader{Number: f.text, File: f.readRules}
	return f.read(in, rules, func(key string) bool { return !slices.Contains(except, key) })
}

// read applies the wanted options to rules, if their flags are given.
func (f *problemFlags) read(in request.Reader, rules request.Rules,
	wanted func(key string) bool) (request.Rules, error) {
	texts := map[string]string{}
	for _, option := range request.Options {
		if flag := f.cmd.Flags().Lookup(option.Flag()); flag.Changed && wanted(option.Key) {
			texts[option.Key] = flag.Value.String()
		}
	}
	rules, err := in.Read(rules, texts)
	if fault, isFault := errors.AsType[request.Fault](err); isFault {
		err = about("--"+strings.ReplaceAll(fault.Key, "_", "-"), err)
	}
	return rules, err
}

func (f *problemFlags) problem(sticker string) (request.Problem, error) {
	rules, err := f.rules()
	if err != nil {
		return request.Problem{}, err
	}
	p, err := rules.Problem(sticker)
	if err == nil {
		f.noteOn(rules, sticker)
	}
	return p, err
}

// noteOn says how the stickers were read, if that is in doubt.
func (f *problemFlags) noteOn(rules request.Rules, typed string) {
	f.console.note(rules.Note(f.cmd.Context(), typed))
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
		err = request.CheckOrder(*from, *to)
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
