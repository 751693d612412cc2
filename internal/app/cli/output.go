package cli

import (
	"context"
	"errors"
	"io"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/request"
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

// style returns how the flags ask for a number to be written, unless it would be too long so.
func (o *output) style(rules request.Rules, x stickers.Number) (stickers.Style, error) {
	style := stickers.Style{Base: 10, Compact: o.compact}
	if !o.inBase {
		return style, nil
	}
	style.Base = rules.Base
	if style.Base == 1 && x.Len(1) > rules.MaxDigits {
		return style, refusal.Limit("in base 1 the answer has %s digits, and the limit is %d: leave out --in-base",
			request.Brief(x), rules.MaxDigits)
	}
	return style, nil
}

// number prints x, shortened if it would not fit on the screen.
func (o *output) number(rules request.Rules, x stickers.Number) error {
	style, err := o.style(rules, x)
	if err != nil {
		return err
	}
	if !o.isTerminal() {
		_, err := style.Write(o, x)
		return err
	}
	text, whole := style.Shorten(x, o.columns*max(1, o.rows-3), 25)
	if !whole {
		o.shortened.Store(true)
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
	Question string           `json:"question"`
	X        *stickers.Number `json:"x,omitempty"`
	From     *stickers.Number `json:"from,omitempty"`
	Value    *stickers.Number `json:"value"`
	Text     string           `json:"text,omitempty"` // the value as --in-base and --compact write it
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
	a.Value = &value
	a.Text, err = o.styled(p.Rules, value)
	if err != nil {
		return err
	}
	return o.printJSON(p.Description().With(a))
}

// styled returns x as --in-base and --compact write it, or nothing if neither is given.
func (o *output) styled(rules request.Rules, x stickers.Number) (string, error) {
	if !o.inBase && !o.compact {
		return "", nil
	}
	style, err := o.style(rules, x)
	if err != nil {
		return "", err
	}
	return style.Text(x), nil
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
	a.Proof = why
	return o.printJSON(s.problem.Description().With(a))
}
