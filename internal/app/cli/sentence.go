package cli

import (
	"fmt"
	"strings"

	"github.com/labelseq/stickers/internal/engine/phrase"
)

func orList(items []string) string { return phrase.Join(items, " or ").String() }

// plural returns "1 row" or "2 rows".
func plural(count any, noun string) string {
	if fmt.Sprint(count) != "1" {
		noun += "s"
	}
	return fmt.Sprint(count) + " " + noun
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
