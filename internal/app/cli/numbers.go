package cli

import (
	"bufio"
	"bytes"
	"io"
	"math"
	"os"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/textfile"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// numbers reads a command's numbers from its arguments, from files and from standard input.
type numbers struct {
	console   *console
	maxDigits int64
	usedStdin bool
}

func (n *numbers) natural(name, argument string) (stickers.Number, error) {
	text, err := n.text(name, argument, n.maxDigits)
	if err != nil {
		return stickers.Number{}, about(name, err)
	}
	value, err := stickers.ParseNumberUpTo(text, n.maxDigits)
	return value, about(name, err)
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
	case isFile && path == "-":
		path = "./-"
	case isFile:
	case argument != "-":
		return argument, nil
	case n.usedStdin:
		return "", refusal.Input("standard input can give only one number: use @FILE for the other")
	default:
		n.usedStdin = true
	}
	file, err := n.console.open(path, name)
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
		return "", refusal.Limit("%s is too long to hold at most %d digits", refusal.Quote(argument), maxDigits)
	}
	return string(textfile.Trim(content.Bytes())), nil
}

// sizeOf returns 0 for what is no regular file.
func sizeOf(source io.Reader) int64 {
	if file, isFile := source.(*os.File); isFile {
		if info, err := file.Stat(); err == nil {
			return info.Size()
		}
	}
	return 0
}

// readRules returns the text of a file of rules, in UTF-8 however it was saved.
func readRules(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	text, err := io.ReadAll(io.LimitReader(textfile.Decode(file), limit.RuleBytes+1))
	if len(text) > limit.RuleBytes {
		return "", refusal.Limit("%s has more than %d bytes: use shorter rules", refusal.Quote(path), limit.RuleBytes)
	}
	return string(text), err
}
