package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// problemFlags are the flags that state a problem.
type problemFlags struct {
	cmd                                 *cobra.Command
	base, pack, spare, words, maxDigits string
	noOverlap                           bool
	method                              *choice // nil unless the command offers the paper's
	numbers
}

func addProblemFlags(cmd *cobra.Command) *problemFlags {
	f, flags := &problemFlags{cmd: cmd}, cmd.Flags()
	flags.SortFlags = false
	flags.StringVarP(&f.base, "base", "b", "10", "write the labels in base `B`, from 1 to 65536")
	flags.StringVar(&f.pack, "pack", "1", "`K` stickers of this kind come with each tape")
	flags.StringVar(&f.spare, "spare", "0", "`R` stickers are in hand before tape 1; may be negative")
	flags.BoolVar(&f.noOverlap, "no-overlap", false, "count 11 twice in 1111, not three times")
	flags.StringVar(&f.words, "words", "", "spell the labels out in `LANG`: en-US (or en), en-GB, de, fr or es")
	flags.StringVar(&f.maxDigits, "max-digits", "2e8", "refuse inputs and answers of more than `N` digits")
	completeWith(cmd, "words", "en-US", "en-GB", "de", "fr", "es")
	cmd.ValidArgsFunction = cobra.NoFileCompletions
	return f
}

func (f *problemFlags) offerPaperMethod() {
	f.method = addChoice(f.cmd, "method", "use our algorithms or the paper's", "auto", "paper")
}

// rules reads the flags.
func (f *problemFlags) rules() (request.Rules, error) {
	rules, err := f.rulesButBase()
	if err != nil {
		return rules, err
	}
	return f.withBase(rules)
}

func (f *problemFlags) rulesButBase() (request.Rules, error) {
	rules, err := f.labelRules()
	if err != nil {
		return rules, err
	}
	return f.withSupply(rules, 1)
}

// labelRules reads the flags other than --base, --pack and --spare.
func (f *problemFlags) labelRules() (rules request.Rules, err error) {
	rules = request.Paper()
	rules.NoOverlap = f.noOverlap
	rules.MaxDigits, err = expr.Between(f.maxDigits, 1, limit.MaxDigits)
	if err != nil {
		return rules, about("--max-digits", err)
	}
	f.numbers.maxDigits = rules.MaxDigits
	if f.cmd.Flags().Changed("words") {
		rules.Language, err = spell.Lookup(f.words)
	}
	return rules, err
}

func (f *problemFlags) withBase(rules request.Rules) (request.Rules, error) {
	base, err := request.ParseBase(f.base)
	rules.Base = base
	return rules, about("--base", err)
}

// withSupply reads --pack and --spare, which apply to each of so many kinds of sticker.
func (f *problemFlags) withSupply(rules request.Rules, kinds int) (request.Rules, error) {
	text, err := f.countForAll(f.pack, 100, kinds)
	if err == nil {
		rules.Pack, err = request.ParsePack(text)
	}
	if err != nil {
		return rules, about("--pack", err)
	}
	spareDigits := min(rules.MaxDigits, limit.SpareDigits)
	text, err = f.countForAll(f.spare, spareDigits, kinds)
	if err != nil {
		return rules, about("--spare", err)
	}
	spare, err := expr.Parse(text, spareDigits)
	rules.Spare = spare.Signed()
	return rules, about("--spare", err)
}

// countForAll returns the text of one number, unless it may be meant as a count for each kind of sticker.
func (f *problemFlags) countForAll(argument string, maxDigits int64, kinds int) (string, error) {
	text, err := f.text(argument, maxDigits)
	if err == nil && kinds > 1 && looksLikeCounts(text, kinds) {
		err = refusal.Input("%s is ambiguous, since it looks like a list: only PACK takes a count for each "+
			"sticker, so give one number for all, without commas or spaces", refusal.Quote(text))
	}
	return text, err
}

func (f *problemFlags) problem(sticker string) (request.Problem, error) {
	rules, err := f.rules()
	if err != nil {
		return request.Problem{}, err
	}
	if f.method != nil && f.method.value == "paper" {
		return rules.Problem(sticker, stickers.PaperMethod())
	}
	return rules.Problem(sticker)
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
	if from, err = f.tape("from"); err == nil {
		to, err = f.tape("to")
	}
	if err == nil && from != nil && to != nil {
		err = request.CheckOrder(*from, *to)
	}
	return from, to, err
}

func addVerifyFlag(cmd *cobra.Command) *bool {
	return cmd.Flags().Bool("verify", false, "recount at each answer, by code that shares nothing with the search")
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

func orList(items []string) string { return joinList(items, " or ") }

func joinList(items []string, conjunction string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + conjunction + items[last]
	}
	return strings.Join(items, "")
}

// plural returns "1 row" or "2 rows".
func plural(count any, noun string) string {
	if fmt.Sprint(count) != "1" {
		noun += "s"
	}
	return fmt.Sprint(count) + " " + noun
}
