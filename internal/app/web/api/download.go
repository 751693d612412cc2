package api

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func bfile(ctx context.Context, q *query) (any, error) {
	found, _, err := page(ctx, q, limit.ServedTerms)
	if err != nil {
		return nil, err
	}
	firstIndex := 1 + q.offset()
	var text bytes.Buffer
	writer := oeis.Writer{Out: &text, Index: firstIndex}
	for _, x := range found {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if err := writer.Write(x); err != nil {
			return nil, err
		}
	}
	terms, start := "empty", "1"
	if len(found) > 0 {
		terms = fmt.Sprintf("solutions-%d-to-%d", firstIndex, firstIndex+int64(len(found))-1)
	}
	if q.from != nil && !q.from.IsZero() {
		start = namePart(q.from.String())
	}
	return download{fmt.Sprintf("%s_b-file_%s_from-x-%s.txt", fileStem(q.problem), terms, start), text.Bytes()}, nil
}

// fileNames are what the answers are called in the names of their files.
var fileNames = map[string]string{
	"first": "first-solution-after-1", "more_than": "first-shortage", "last": "last-solution",
	"tally": "number-of-solutions_from-x-1",
}

// digits sends one number whole: an answer, or the solution after offset others.
func digits(ctx context.Context, q *query) (any, error) {
	which := q.values.Get("of")
	x, err := q.numberCalled(ctx, which)
	switch {
	case errors.Is(err, stickers.ErrNone):
		return nil, refusal.Input("there is no such tape: ask for another")
	case errors.Is(err, stickers.ErrInfinite):
		return nil, refusal.Input("%v: ask for one of them", err)
	case err != nil:
		return nil, err
	case x.Len(10) > q.mostWholeDigits():
		cause := fmt.Sprintf("the number has %s digits, and the limit is %s in the explorer",
			display.Count(x.Len(10)), display.Count(q.mostWholeDigits()))
		if !q.isPrintable(x) {
			return nil, refusal.Limit("%s", cause).Advise("the command line prints it only in its own base")
		}
		return nil, referral{refusal.Limit("%s", cause).Advise("the command line prints it whole"), q.commandFor(which)}
	}
	text := bytes.NewBuffer(make([]byte, 0, x.Len(10)+2))
	if _, err := x.WriteTo(text); err != nil {
		return nil, err
	}
	name := cmp.Or(fileNames[which], fmt.Sprintf("solution-%d_from-x-1", q.offset()+1))
	return download{fileStem(q.problem) + "_" + name + ".txt", append(text.Bytes(), '\n')}, nil
}

// mostWholeDigits is lower for a number that has to be turned into decimal.
func (q *query) mostWholeDigits() int64 {
	if q.options.Base == 10 {
		return limit.ResponseBytes
	}
	return limit.ServedDigits
}

func (q *query) numberCalled(ctx context.Context, which string) (stickers.Number, error) {
	switch which {
	case "first":
		return q.problem.First(ctx, stickers.Equal)
	case "more_than":
		return q.problem.First(ctx, stickers.MoreThan)
	case "last":
		return q.problem.Last(ctx)
	case "tally":
		return q.problem.Tally(ctx)
	case "solution":
		found, _, err := q.take(ctx, 1, math.MaxInt64)
		if len(found) == 0 {
			return stickers.Number{}, cmp.Or(err, stickers.ErrNone)
		}
		return found[0], err
	}
	q.blame("of", refusal.Input("there is no number %s: use first, more_than, last, tally or solution",
		refusal.Quote(which)))
	return stickers.Number{}, q.err
}

// commandFor returns the command that prints a number whole.
func (q *query) commandFor(which string) command.Line {
	switch which {
	case "solution":
		return q.problem.Command("list").With("limit", fmt.Sprint(q.offset()+1))
	case "more_than":
		return q.problem.Command("first").WithSwitch("more-than")
	}
	return q.problem.Command(which)
}

// fileStem names a problem at the start of a file's name.
func fileStem(p problem.Problem) string {
	stem := "sticker-" + namePart(strings.ReplaceAll(p.Sticker(), "/", "-or-"))
	if p.Sticker() == label.Every {
		stem = "all-" + p.Labels.Symbol() + "s"
	}
	for _, s := range p.Description().Changes() {
		stem += "_" + s.Flag()
		if s.Type != problem.Switch {
			stem += "-" + namePart(s.Text)
		}
	}
	return stem
}

// namePart spells a text so that every file system and shell takes it.
// A long one ends in a checksum, so that it does not pass for another with the same start.
func namePart(text string) string {
	var safe strings.Builder
	for i, char := range text {
		switch {
		case i == 0 && char == '-':
			safe.WriteString("minus-")
		case char < utf8.RuneSelf && (unicode.IsLetter(char) || unicode.IsDigit(char) || char == '-'):
			safe.WriteRune(char)
		case char == ':':
			safe.WriteByte('.')
		case strings.ContainsRune("/,", char):
			safe.WriteByte('-')
		case char == '=':
			safe.WriteString("-is-")
		default:
			fmt.Fprintf(&safe, "U%04X", char)
		}
	}
	const room, kept = 24, 11
	if safe.Len() <= room {
		return safe.String()
	}
	return fmt.Sprintf("%s-etc-%08x", safe.String()[:kept], crc32.ChecksumIEEE([]byte(text)))
}
