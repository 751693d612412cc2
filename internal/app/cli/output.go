package cli

import (
	"context"
	"errors"
	"io"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// An output prints a command's numbers as its flags ask.
type output struct {
	*console
	format          *choice
	inBase, compact bool
	shortened       atomic.Bool // a number did not fit the screen
}

func addOutputFlags(cmd *cobra.Command, c *console, formats ...string) *output {
	o := &output{console: c, format: addChoice(cmd, "format", "the form of the output", formats...)}
	cmd.Flags().BoolVar(&o.inBase, "in-base", false, "print numbers in the problem's base, not in decimal")
	cmd.Flags().BoolVar(&o.compact, "compact", false, "write eight or more equal digits as 9{88}")
	cmd.PostRun = func(*cobra.Command, []string) {
		if o.shortened.Load() {
			c.warn("shortened to fit the screen: for every digit, add \"> FILE\" or \"| cat\"")
		}
	}
	return o
}

func (o *output) json() bool { return o.format.value == "json" }

// digits returns x in the base that it is to be printed in.
func (o *output) digits(rules request.Rules, x stickers.Number) (numeral.Style, numeral.Number, error) {
	style := numeral.Style{Base: 10, Compact: o.compact}
	switch {
	case !o.inBase:
	case rules.Base > 1:
		style.Base = rules.Base
	case x.Cmp(stickers.Int(uint64(rules.MaxDigits))) > 0:
		return style, numeral.Number{}, refusal.Limit(
			"in base 1 the answer has %s digits, and the limit is %d: leave out --in-base",
			numeral.Brief(numeral.Number(x), 30), rules.MaxDigits)
	default:
		return style, numeral.Ones(int(x.Big().Int64())), nil
	}
	return style, numeral.Number(x).In(style.Base), nil
}

// number prints x, shortened if it would not fit on the screen.
func (o *output) number(rules request.Rules, x stickers.Number) error {
	style, n, err := o.digits(rules, x)
	if err != nil {
		return err
	}
	if !o.isTerminal() {
		return style.Write(o, n.Digits(style.Base))
	}
	text, fits := style.Within(n, o.columns*max(1, o.rows-3))
	if !fits {
		o.shortened.Store(true)
		style.Compact = false
		text = style.Abridge(n, 25)
	}
	_, err = io.WriteString(o, text)
	return err
}

func (o *output) line(rules request.Rules, x stickers.Number) error {
	if err := o.number(rules, x); err != nil {
		return err
	}
	_, err := io.WriteString(o, "\n")
	return err
}

// An answer is the JSON of a command that gives one number.
type answer struct {
	request.Description
	Question string  `json:"question"`
	X        *string `json:"x,omitempty"`
	From     *string `json:"from,omitempty"`
	Value    *string `json:"value"`
	Text     string  `json:"text,omitempty"` // the value as --in-base and --compact write it
	request.Proof
	Verified bool `json:"verified,omitempty"`
}

func (o *output) printNone(why request.Proof) error {
	if o.isTerminal() {
		return o.printf("%s", o.wrap("", "none: "+why.Reason))
	}
	return o.printf("none\n")
}

// answer prints the result of a count or a tally, or of a search that found a tape.
func (o *output) answer(p request.Problem, a answer, value stickers.Number, err error) error {
	if err != nil {
		return err
	}
	if !o.json() {
		return o.line(p.Rules, value)
	}
	a.Description, a.Value = p.Description(), decimal(&value)
	a.Text, err = o.styled(p.Rules, value)
	if err != nil {
		return err
	}
	return o.printJSON(a)
}

// styled returns x as --in-base and --compact write it, or nothing if neither is given.
func (o *output) styled(rules request.Rules, x stickers.Number) (string, error) {
	if !o.inBase && !o.compact {
		return "", nil
	}
	style, n, err := o.digits(rules, x)
	return style.Text(n), err
}

// A search is the question of the first or last command, and how to back its answer up.
type search struct {
	problem      request.Problem
	relation     stickers.Relation
	verify       bool
	from         *stickers.Number // nil unless --from was given
	skipsTapeOne bool
}

func (s search) whyNone(ctx context.Context) (request.Proof, error) {
	if s.skipsTapeOne {
		return s.problem.ProofAfterTapeOne(ctx)
	}
	return s.problem.ProofBetween(ctx, s.from, nil)
}

// found prints what a search returned: a tape, checked if that was asked for, or none.
func (o *output) found(ctx context.Context, s search, a answer, x stickers.Number, err error) error {
	if errors.Is(err, stickers.ErrNone) {
		return o.none(ctx, s, a)
	}
	if err == nil && s.verify {
		a.Verified, err = true, s.problem.Verify(ctx, s.relation, x)
	}
	return o.answer(s.problem, a, x, err)
}

func (o *output) none(ctx context.Context, s search, a answer) error {
	why, err := s.whyNone(ctx)
	if err != nil {
		return err
	}
	if !o.json() {
		return o.printNone(why)
	}
	a.Description, a.Proof = s.problem.Description(), why
	return o.printJSON(a)
}

func decimal(x *stickers.Number) *string {
	if x == nil {
		return nil
	}
	text := x.String()
	return &text
}

// glue is a space at which wrap does not break.
const glue = "\x00"

// wrap breaks a text into indented lines that fit the screen.
func (c *console) wrap(indent, text string) string {
	width := 80
	if c.isTerminal() {
		width = min(c.columns, 100)
	}
	var lines strings.Builder
	column := 0
	for word := range strings.FieldsSeq(text) {
		length := len([]rune(word))
		switch {
		case column == 0:
			lines.WriteString(indent)
			column = len(indent)
		case column+1+length >= width:
			lines.WriteString("\n" + indent)
			column = len(indent)
		default:
			lines.WriteByte(' ')
			column++
		}
		lines.WriteString(word)
		column += length
	}
	return strings.ReplaceAll(lines.String(), glue, " ") + "\n"
}
