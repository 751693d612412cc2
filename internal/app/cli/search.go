package cli

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/phrase"
)

// searchFlags are the flags of a command that searches a range of tapes.
type searchFlags struct{ *problemFlags }

func addSearchFlags(cmd *cobra.Command, c *console, checks ...func(*cobra.Command)) searchFlags {
	cmd.Flags().String("from", "", "start at tape `X`")
	cmd.Flags().String("to", "", "stop after tape `X`")
	for _, addFlag := range checks {
		addFlag(cmd)
	}
	return searchFlags{addProblemFlags(cmd, c)}
}

func addVerifyFlag(cmd *cobra.Command) {
	cmd.Flags().Bool("verify", false, "recount at each answer, by code that shares nothing with the search")
}

func addDoubleCheckFlag(cmd *cobra.Command) {
	cmd.Flags().Bool("double-check", false, "repeat the whole search with a second, slower solver")
}

// A search is a problem, the tapes to search, and how to back the answer up.
type search struct {
	problem.Problem
	question
	verify bool
}

func (f searchFlags) search(name, sticker string) (s search, err error) {
	s.Question, s.verify = name, f.isOn("verify")
	s.Problem, err = f.problem(sticker)
	if err != nil {
		return s, err
	}
	s.question.From, s.question.To, err = f.tapeRange()
	if err != nil {
		return s, err
	}
	s.Problem = s.Between(s.question.From, s.question.To)
	if s.verify {
		err = s.CheckVerify()
	}
	return s, err
}

// A soughtTape is the tape that a command wants, and how to get it.
type soughtTape struct {
	relation stickers.Relation
	keep     int // of its digits; 0 for all
	whole    func() (stickers.Number, error)
	leading  func(base int) (stickers.Leading, error) // if set, it may need no whole search
}

// verified returns the tape, checked if that was asked for.
func (tape soughtTape) verified(ctx context.Context, s search) (stickers.Number, error) {
	x, err := tape.whole()
	if err == nil && s.verify {
		err = s.Verify(ctx, tape.relation, x)
	}
	return x, err
}

// find prints a tape, or none.
func (o *output) find(ctx context.Context, s search, tape soughtTape) error {
	if tape.keep > 0 {
		return o.findLeading(ctx, s, tape)
	}
	if err := o.checkPrintable(s.Problem); err != nil {
		return err
	}
	x, err := tape.verified(ctx, s)
	if err != nil {
		return o.failed(ctx, s, tape.relation, err, "value")
	}
	return o.answer(s.Problem, s.question, x, backing{Verified: s.verify, DoubleChecked: s.DoubleCheck})
}

// failed prints a proof of none or of infinitely many, with null under some keys, or else returns the error.
func (o *output) failed(ctx context.Context, s search, relation stickers.Relation, err error, keys ...string) error {
	if !errors.Is(err, stickers.ErrNone) && !errors.Is(err, stickers.ErrInfinite) {
		return err
	}
	why, err := s.whyNone(ctx, relation)
	if err != nil {
		return err
	}
	if why.Infinite {
		why.Reason = phrase.New("%v, since %v", stickers.ErrInfinite, why.Reason)
	}
	return o.none(s.Problem, s.question, why, backing{Proof: why, DoubleChecked: s.DoubleCheck}, keys...)
}

func (s search) whyNone(ctx context.Context, relation stickers.Relation) (answer.Proof, error) {
	if s.Question == "first" && s.question.From == nil {
		return answer.ProveAfterTapeOne(ctx, s.Problem)
	}
	return answer.Prove(ctx, s.Problem, relation)
}
