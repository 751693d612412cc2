package cli

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/command"
	"github.com/labelseq/stickers/internal/app/textfile"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// numbers reads a command's numbers from its arguments, from files and from standard input.
type numbers struct {
	cmd       *cobra.Command
	console   *console
	maxDigits int64
	usedStdin bool
}

func (n *numbers) natural(name, argument string) (stickers.Number, error) {
	text, err := n.text(name, argument, n.maxDigits)
	if err != nil {
		return stickers.Number{}, about(name, err)
	}
	formula, err := expr.Read(text, n.maxDigits)
	if err != nil {
		return stickers.Number{}, about(name, err)
	}
	compute := formula.Natural
	if n.console.rehearses {
		compute = func(context.Context) (numeral.Number, error) { return standIn(formula) }
	}
	value, err := compute(n.cmd.Context())
	return stickers.Number(value), about(name, err)
}

// isRangeOfTapes tells A..B from one number, and from the path of a file.
func isRangeOfTapes(argument string) bool {
	return strings.Contains(argument, "..") && !strings.HasPrefix(argument, "@")
}

// ends reads A..B.
func (n *numbers) ends(argument string) (first, last stickers.Number, err error) {
	start, end, _ := strings.Cut(argument, "..")
	first, err = n.natural("A", start)
	if err == nil {
		last, err = n.natural("B", end)
	}
	return first, last, err
}

// standIn returns a formula's value if that is quick to compute, and else a number that is as long.
func standIn(formula expr.Formula) (numeral.Number, error) {
	const quickDigits = 10_000
	switch digits := formula.Digits(); {
	case digits > limit.VerifyDigits:
		return numeral.Number{}, errors.New("few machines have the memory for this number")
	case digits > quickDigits:
		return numeral.Ones(digits), nil
	}
	return formula.Natural(context.Background())
}

func (n *numbers) between(name, argument string, low, high int64) (value int64, err error) {
	text, err := n.text(name, argument, 100)
	if err == nil {
		value, err = expr.Between(text, low, high)
	}
	return value, about(name, err)
}

// text returns the one number that an argument is or stands for.
func (n *numbers) text(name, argument string, maxDigits int64) (string, error) {
	text, err := n.content(name, argument, maxDigits)
	if err != nil || text == argument || !hasLineBreak(text) {
		return text, err
	}
	text = expr.Plain(text)
	if hasLineBreak(text) {
		return "", refusal.Input("%s has several lines: give one number, on one line or continued with \\",
			refusal.Quote(argument))
	}
	return text, nil
}

// hasLineBreak searches twice, which on long texts is many times faster than strings.ContainsAny.
func hasLineBreak(text string) bool {
	return strings.Contains(text, "\n") || strings.Contains(text, "\r")
}

// content returns an argument, or what it stands for if it is @FILE or -.
func (n *numbers) content(name, argument string, maxDigits int64) (string, error) {
	path, isFile := strings.CutPrefix(argument, "@")
	switch {
	case isFile:
		path = command.File(path)
	case argument != "-":
		return argument, nil
	case n.usedStdin:
		return "", refusal.Input("standard input can give only one number: use @FILE for the other")
	default:
		n.usedStdin = true
	}
	file, err := n.console.open(n.cmd.Context(), path, name)
	if err != nil {
		return "", err
	}
	defer file.Close()
	return readText(file, argument, maxDigits)
}

func readText(source io.Reader, argument string, maxDigits int64) (string, error) {
	room := min(2*maxDigits+4096, math.MaxInt/2) // for separators and line breaks
	decoded := bufio.NewReader(textfile.Decode(source))
	start, _ := decoded.Peek(512) // an error comes again on reading
	if bytes.IndexByte(start, 0) >= 0 {
		return "", refusal.Input("%s is not text: save it as plain text", refusal.Quote(argument))
	}
	var content bytes.Buffer
	content.Grow(int(min(room, sizeOf(source))) + bytes.MinRead)
	if _, err := content.ReadFrom(io.LimitReader(decoded, room)); err != nil {
		return "", err
	}
	if int64(content.Len()) == room {
		return "", refusal.Past(refusal.Digits, "%s is too long to hold at most %d digits",
			refusal.Quote(argument), maxDigits).Advise("use a smaller number").Needing(sizeOf(source))
	}
	return string(textfile.Trim(content.Bytes())), nil
}

// readRules returns the text of a file of rules, in UTF-8 however it was saved.
func (n *numbers) readRules(path string) (string, error) {
	file, err := n.console.open(n.cmd.Context(), command.File(path), "")
	if err != nil {
		return "", err
	}
	defer file.Close()
	text, err := io.ReadAll(io.LimitReader(textfile.Decode(file), limit.RuleBytes+1))
	if len(text) > limit.RuleBytes {
		return "", refusal.Limit("%s has more than %d bytes", refusal.Quote(path), limit.RuleBytes).
			Advise("use shorter rules")
	}
	return string(text), err
}
