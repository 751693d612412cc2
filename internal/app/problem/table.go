package problem

import (
	"strconv"
	"strings"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/phrase"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// Table is the one list of a problem's options. Flags, query parameters, the
// page's form, JSON, titles, a sweep's columns and fingerprint, and cache keys all
// come from it. Its order is that of a stored row, so a new option goes at the end.
var Table = []Option{
	{
		Key: "base", Short: "b", Type: Integer, Default: "10", Since: 1, OfLabels: true,
		Help:    "write the labels in base `B`, from 1 to 65536",
		Caption: "Base",
		Hint:    "The base in which the labels are written, from 1 to 65536.",
		Samples: []string{"1", "3"},
		print:   func(o Options) string { return strconv.Itoa(o.Base) },
		phrase:  func(o Options) phrase.Phrase { return phrase.New("labels written in base %d", o.Base) },
		parse: func(o *Options, text string, _ Reader) (err error) {
			o.Base, err = ParseBase(text)
			return err
		},
	},
	{
		Key: "pack", Type: Integer, Default: "1", Since: 1,
		Help:    "`K` stickers of this kind come with each tape",
		Caption: "Pack",
		Hint:    "How many of this sticker come with each tape.",
		Samples: []string{"0", "2"},
		print:   func(o Options) string { return strconv.FormatInt(o.Pack, 10) },
		phrase:  func(o Options) phrase.Phrase { return phrase.New("%d in a pack", o.Pack) },
		parse: func(o *Options, text string, in Reader) error {
			text, err := in.number("the pack", text, shortNumber)
			if err == nil {
				o.Pack, err = ParsePack(text)
			}
			return err
		},
	},
	{
		Key: "spare", Type: LongInteger, Default: "0", Since: 1,
		Help:    "`R` stickers are in hand before tape 1; may be negative",
		Caption: "Spare",
		Hint:    "How many are in hand before tape 1. A debt is negative.",
		Samples: []string{"-2", "3"},
		print:   func(o Options) string { return o.Spare.String() },
		phrase:  sparePhrase,
		parse:   parseSpare,
	},
	{
		Key: "no_overlap", Type: Switch, Default: "false", Since: 1,
		Help:    "count 11 twice in 1111, not three times",
		Caption: "No overlaps",
		Hint:    "Count 11 twice in 1111, not three times.",
		Samples: []string{"true"},
		print:   func(o Options) string { return strconv.FormatBool(o.NoOverlap) },
		phrase:  func(Options) phrase.Phrase { return phrase.New("no overlaps") },
		parse: func(o *Options, text string, _ Reader) (err error) {
			o.NoOverlap, err = ParseSwitch(text)
			return err
		},
	},
	{
		Key: "words", Type: Text, Since: 1, OfLabels: true,
		Help:    "spell the labels out in `LANG`: a tag such as en, TAG/SET, roman or @FILE",
		Caption: "Labels",
		Hint:    "Write the labels in digits, or spell them out in a language.",
		Samples: []string{"en", "roman"},
		Choices: func() []label.Choice { return append([]label.Choice{{Title: "Digits"}}, label.Languages()...) },
		print:   func(o Options) string { return o.Words },
		phrase:  func(o Options) phrase.Phrase { return phrase.New("%s as labels", o.Labels.End().Labels) },
		parse:   parseWords,
	},
	{
		Key: "width", Type: Integer, Since: 2, OfLabels: true,
		Help:    "pad the labels with zeros to `W` digits; they end where they would need more",
		Caption: "Width",
		Hint:    "Pad the labels with zeros to so many digits, as in 007.",
		Samples: []string{"3"},
		print:   func(o Options) string { return strings.TrimPrefix(strconv.Itoa(o.Width), "0") },
		phrase:  func(o Options) phrase.Phrase { return phrase.New("labels padded to a width of %d", o.Width) },
		parse: func(o *Options, text string, _ Reader) error {
			width, err := expr.Between(text, 1, limit.Width)
			o.Width = int(width)
			return err
		},
	},
	{
		Key: "once", Type: Switch, Default: "false", Since: 3,
		Help:    "count a label once if it holds the sticker, however often",
		Caption: "Once a label",
		Hint:    "Count the labels that hold the sticker, however often.",
		Samples: []string{"true"},
		print:   func(o Options) string { return strconv.FormatBool(o.Once) },
		phrase:  func(Options) phrase.Phrase { return phrase.New("labels that hold it counted once") },
		parse: func(o *Options, text string, _ Reader) (err error) {
			o.Once, err = ParseSwitch(text)
			return err
		},
	},
	{
		Key: "without", Type: Switch, Default: "false", Since: 3,
		Help:    "count a label once if it does not hold the sticker",
		Caption: "Labels without it",
		Hint:    "Count the labels that do not hold the sticker.",
		Samples: []string{"true"},
		print:   func(o Options) string { return strconv.FormatBool(o.Without) },
		phrase:  func(Options) phrase.Phrase { return phrase.New("labels that lack it counted once") },
		parse: func(o *Options, text string, _ Reader) (err error) {
			o.Without, err = ParseSwitch(text)
			return err
		},
	},
	{
		Key: "weights", Type: Text, Since: 3,
		Help:    "each occurrence costs `W`: a number, value, segments, or counts such as 1,6/9=2",
		Caption: "Weights",
		Hint:    "What each occurrence costs: a number, “value”, “segments”, or counts such as 1,6/9=2.",
		Samples: []string{"0", "3", "value"},
		print:   func(o Options) string { return o.Weights },
		phrase:  weightsPhrase,
		parse:   parseWeights,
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
	Samples  []string // with which the conformance test puts the option through every command

	print  func(Options) string
	parse  func(o *Options, text string, in Reader) error
	phrase func(Options) phrase.Phrase // for a title, or after "with", if the option is not at its default
}

// NewestFormat returns the stored format that can hold every option.
func NewestFormat() int { return Table[len(Table)-1].Since }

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
