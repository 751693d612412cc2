package request

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Options is the one table of a problem's options. Flags, query parameters, the
// page's form, JSON, titles, a sweep's columns and fingerprint, and cache keys all
// come from it. Its order is that of a stored row, so a new option goes at the end.
var Options = []Option{
	{
		Key: "base", Short: "b", Type: Integer, Default: "10", Since: 1, OfLabels: true,
		Help:    "write the labels in base `B`, from 1 to 65536",
		Caption: "Base",
		Hint:    "The base in which the labels are written, from 1 to 65536.",
		print:   func(r Rules) string { return strconv.Itoa(r.Base) },
		phrase:  func(r Rules) string { return fmt.Sprintf("labels written in base %d", r.Base) },
		parse: func(r *Rules, text string, _ Reader) (err error) {
			r.Base, err = ParseBase(text)
			return err
		},
	},
	{
		Key: "pack", Type: Integer, Default: "1", Since: 1,
		Help:    "`K` stickers of this kind come with each tape",
		Caption: "Pack",
		Hint:    "How many of this sticker come with each tape.",
		print:   func(r Rules) string { return strconv.FormatInt(r.Pack, 10) },
		phrase:  func(r Rules) string { return fmt.Sprintf("%d in a pack", r.Pack) },
		parse: func(r *Rules, text string, in Reader) error {
			text, err := in.number("the pack", text, shortNumber)
			if err == nil {
				r.Pack, err = ParsePack(text)
			}
			return err
		},
	},
	{
		Key: "spare", Type: LongInteger, Default: "0", Since: 1,
		Help:    "`R` stickers are in hand before tape 1; may be negative",
		Caption: "Spare",
		Hint:    "How many are in hand before tape 1. A debt is negative.",
		print:   func(r Rules) string { return r.Spare.String() },
		phrase:  sparePhrase,
		parse:   parseSpare,
	},
	{
		Key: "no_overlap", Type: Switch, Default: "false", Since: 1,
		Help:    "count 11 twice in 1111, not three times",
		Caption: "No overlaps",
		Hint:    "Count 11 twice in 1111, not three times.",
		print:   func(r Rules) string { return strconv.FormatBool(r.NoOverlap) },
		phrase:  func(Rules) string { return "no overlaps" },
		parse: func(r *Rules, text string, _ Reader) (err error) {
			r.NoOverlap, err = ParseSwitch(text)
			return err
		},
	},
	{
		Key: "words", Type: Text, Since: 1, OfLabels: true,
		Help:    "spell the labels out in `LANG`: a tag such as en, TAG/SET, roman or @FILE",
		Caption: "Labels",
		Hint:    "Write the labels in digits, or spell them out in a language.",
		Choices: func() []label.Choice { return append([]label.Choice{{Title: "Digits"}}, label.Languages()...) },
		print:   func(r Rules) string { return r.Words },
		phrase:  func(r Rules) string { return r.Labels.End().Labels + " as labels" },
		parse:   parseWords,
	},
	{
		Key: "width", Type: Integer, Since: 2, OfLabels: true,
		Help:    "pad the labels with zeros to `W` digits; they end where they would need more",
		Caption: "Width",
		Hint:    "Pad the labels with zeros to so many digits, as in 007.",
		print:   func(r Rules) string { return strings.TrimPrefix(strconv.Itoa(r.Width), "0") },
		phrase:  func(r Rules) string { return fmt.Sprintf("labels padded to a width of %d", r.Width) },
		parse: func(r *Rules, text string, _ Reader) error {
			width, err := expr.Between(text, 1, limit.Width)
			r.Width = int(width)
			return err
		},
	},
}

// An Option is one row of the table.
type Option struct {
	Key      string // in JSON, queries and tables; the flag has - for _
	Short    string // the flag's one letter, if it has one
	Type     Type
	Default  string // as print writes it
	Since    int    // the first stored format that has it
	OfLabels bool   // it chooses the labels, whose own title says so
	Help     string // for the flag
	Caption  string // for the page
	Hint     string // a sentence under the caption
	Choices  func() []label.Choice

	print  func(Rules) string
	parse  func(r *Rules, text string, in Reader) error
	phrase func(Rules) string // for a title or a sentence, after "with", if the option is not at its default
}

// A Type is how an option's value is stored in JSON and asked for on the page.
type Type string

// The types.
const (
	Integer     Type = "integer"      // a JSON number
	LongInteger Type = "long-integer" // a decimal string, which may be negative
	Switch      Type = "switch"       // a Boolean
	Text        Type = "text"         // a string, or null if it is empty
)

// shortNumber is more digits than any option of the type Integer has.
const shortNumber = 100

// ParseBase reads a base.
func ParseBase(text string) (int, error) {
	base, err := expr.Between(text, 1, numeral.MaxBase)
	return int(base), err
}

// ParsePack reads how many stickers come with a tape.
func ParsePack(text string) (int64, error) { return expr.Between(text, 0, limit.Pack) }

// ParseSwitch reads true or false.
func ParseSwitch(text string) (bool, error) {
	on, err := strconv.ParseBool(text)
	if err != nil {
		return false, refusal.Input("%s is neither true nor false", refusal.Quote(text))
	}
	return on, nil
}

func parseSpare(r *Rules, argument string, in Reader) error {
	digits := min(r.MaxDigits, cmp.Or(in.SpareDigits, limit.SpareDigits))
	text, err := in.number("the spare", argument, digits)
	if err != nil {
		return err
	}
	formula, err := expr.Read(text, digits)
	if err != nil {
		return err
	}
	spare, err := formula.Value(context.Background())
	r.Spare = spare.Signed()
	if formula.Digits() > shortArgument {
		r.setSource("spare", spareSource(spare, formula, text, argument))
	}
	return err
}

// shortArgument is the most digits that a command line spells out.
const shortArgument = 40

// spareSource prefers a short form of the value, then the formula that was read, then the file that holds a long one.
func spareSource(spare expr.Integer, formula expr.Formula, text, argument string) string {
	const longFormula = 1000
	compact, isShort := numeral.Style{Base: 10, Compact: true}.Shorten(spare.Number, shortArgument, 1)
	switch read := formula.String(); {
	case isShort && spare.Negative:
		return "-" + numeral.AsPower(compact)
	case isShort:
		return numeral.AsPower(compact)
	case len(read) <= longFormula || text == argument:
		return read
	}
	return argument
}

func sparePhrase(r Rules) string {
	spare := numeral.Brief(numeral.FromBig(r.Spare), 24)
	if r.Spare.Sign() < 0 {
		return spare + " owed"
	}
	return spare + " to spare"
}
