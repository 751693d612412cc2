package cli

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/answer"
	"github.com/labelseq/stickers/internal/app/problem"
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

// found prints what a search returned: a tape, checked if that was asked for, or none.
func (o *output) found(ctx context.Context, s search, relation stickers.Relation, x stickers.Number, err error) error {
	behind := backing{DoubleChecked: s.DoubleCheck}
	if errors.Is(err, stickers.ErrNone) {
		behind.Proof, err = s.whyNone(ctx, relation)
		if err != nil {
			return err
		}
		return o.none(s.Problem, s.question, behind.Proof, behind)
	}
	if err == nil && s.verify {
		behind.Verified, err = true, s.Verify(ctx, relation, x)
	}
	if err != nil {
		return err
	}
	return o.answer(s.Problem, s.question, x, behind)
}

func (s search) whyNone(ctx context.Context, relation stickers.Relation) (answer.Proof, error) {
	if s.Question == "first" && s.question.From == nil {
		return answer.ProveAfterTapeOne(ctx, s.Problem)
	}
	return answer.Prove(ctx, s.Problem, relation)
}
