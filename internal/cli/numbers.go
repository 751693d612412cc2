package cli

import (
	"bufio"
	"bytes"
	"io"
	"os"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/expr"
	"github.com/labelseq/stickers/internal/refusal"
	"github.com/labelseq/stickers/internal/textfile"
)

// numbers reads a command's numbers from its arguments, from files and from standard input.
type numbers struct {
	maxDigits int64
	usedStdin bool
}

func (n *numbers) integer(name, argument string, maxDigits int64) (value expr.Integer, err error) {
	text, err := n.text(argument, maxDigits)
	if err == nil {
		value, err = expr.Parse(text, maxDigits)
	}
	return value, about(name, err)
}

func (n *numbers) natural(name, argument string) (stickers.Number, error) {
	text, err := n.text(argument, n.maxDigits)
	if err != nil {
		return stickers.Number{}, about(name, err)
	}
	value, err := expr.Natural(text, n.maxDigits)
	return stickers.Number(value), about(name, err)
}

func (n *numbers) between(name, argument string, low, high int64) (value int64, err error) {
	text, err := n.text(argument, 100)
	if err == nil {
		value, err = expr.Between(text, low, high)
	}
	return value, about(name, err)
}

// text returns an argument, or what it stands for if it is @FILE or -.
func (n *numbers) text(argument string, maxDigits int64) (string, error) {
	source := os.Stdin
	switch path, isFile := strings.CutPrefix(argument, "@"); {
	case isFile:
		var err error
		if source, err = os.Open(path); err != nil {
			return "", err
		}
		defer source.Close()
	case argument != "-":
		return argument, nil
	case n.usedStdin:
		return "", refusal.Input("standard input can give only one number: use @FILE for the other")
	default:
		n.usedStdin = true
	}

	room := 2*maxDigits + 4096 // for separators and line breaks
	decoded := bufio.NewReader(textfile.Decode(source))
	if start, _ := decoded.Peek(512); bytes.IndexByte(start, 0) >= 0 {
		return "", refusal.Input("%s is not text: give a file with one number", refusal.Quote(argument))
	}
	var content bytes.Buffer
	if info, err := source.Stat(); err == nil {
		content.Grow(int(min(room, info.Size())) + bytes.MinRead)
	}
	if _, err := content.ReadFrom(io.LimitReader(decoded, room)); err != nil {
		return "", err
	}
	if int64(content.Len()) == room {
		return "", refusal.Limit("%s is too long for a number of at most %d digits", refusal.Quote(argument), maxDigits)
	}
	text := string(textfile.Trim(content.Bytes()))
	for _, continuation := range []string{"\\\r\n", "\\\n", "\\\r"} { // as bc and Maple wrap long numbers
		text = strings.ReplaceAll(text, continuation, "")
	}
	if strings.ContainsAny(text, "\r\n") {
		return "", refusal.Input("%s has several lines: give one number, on one line or continued with \\", refusal.Quote(argument))
	}
	return text, nil
}
