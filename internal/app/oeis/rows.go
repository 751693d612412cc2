package oeis

import (
	"bytes"
	"strings"

	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
)

// A row is a line of a file, or one pair in a list of pairs, split into cells.
type row struct {
	line   int
	text   string
	cells  []string
	spaced bool // only spaces or tabs stand between the cells, as in a b-file
}

var (
	// ownID matches the start of a line of the OEIS's internal format or of its file "stripped".
	ownID = lazy.Regexp(`^(?:%[STU] +)?(A\d{6})(?: *[:=]| +,?|$)`)
	// otherField matches a line of the internal format that holds no terms.
	otherField = lazy.Regexp(`^%[A-RV-Za-z] +A\d{6}\b`)
	// pageLinks matches what follows the terms on an entry's page.
	pageLinks = lazy.Regexp(`\( *list *;[a-z; ]*\)?$`)
	// program matches the code before a list: terms = [, or array([.
	program   = lazy.Regexp(`^(?:[A-Za-z_]\w* *(?::=|=|<-) *)?(?:[A-Za-z_][\w.]*\()?[\[{(]|^c\(`)
	cellError = lazy.Regexp(`^(?:N/A|(?:NUM|REF|VALUE|DIV/0)!|NAME\?)`)
	namedTerm = lazy.Regexp(`^a[(\[](\d+)[)\]] *= *`)
	pairBreak = lazy.Regexp(`[\])}] *, *[\[({]`)

	thousands           = lazy.Regexp(`^[1-9]\d{0,2}(?:,\d{3})+$`)
	indexedThousands    = lazy.Regexp(`^\d+ +[1-9]\d{0,2}(?:,\d{3})+$`)
	listedThousands     = lazy.Regexp(`^(?:\d{1,3}(?:,\d{3})*, +)+\d{1,3}(?:,\d{3})*$`)
	pointAndThreeDigits = lazy.Regexp(`^\W*[1-9]\d{0,2}\.\d{3}\W*$`)
	groupedDigits       = lazy.Regexp(`^[-+]?\d[\d,.' _]*$`)
)

// withoutComment cuts a line at a #, unless that starts a spreadsheet's error in place of a term.
func withoutComment(line []byte) []byte {
	data, comment, _ := bytes.Cut(line, []byte("#"))
	if cellError().Match(comment) {
		return line
	}
	return data
}

// splitRows returns the rows of a line, and the ID that the line starts with, if any.
func splitRows(line int, text string) (rows []row, id string) {
	data := expr.Plain(text)
	if otherField().MatchString(data) || strings.HasPrefix(data, "```") {
		return nil, ""
	}
	match := ownID().FindStringSubmatch(data)
	if match != nil {
		id, data = match[1], data[len(match[0]):]
	}
	data = pageLinks().ReplaceAllString(strings.TrimSpace(data), "")
	data = program().ReplaceAllString(data, "")
	data = namedTerm().ReplaceAllString(data, "$1\t")
	for _, part := range pairBreak().Split(data, -1) {
		part = strings.TrimRight(strings.TrimLeft(part, "[{(,;| \t"), "]}),;|.… \t")
		if strings.Trim(part, `-:|,;" `) != "" { // neither an empty row nor a table's rule
			cells, spaced := splitCells(part)
			rows = append(rows, row{line, text, cells, spaced})
		}
	}
	return rows, id
}

// splitCells splits at the strongest separator, so that the weaker ones can set off thousands.
func splitCells(text string) (cells []string, spaced bool) {
	switch {
	case indexedThousands().MatchString(text):
		return strings.Fields(text), true
	case listedThousands().MatchString(text):
		return strings.Split(text, ", "), false
	case strings.Contains(text, ",\t"):
		return splitOutsideQuotes(text, ','), false
	}
	for _, separator := range "\t;|,:" {
		cells = splitOutsideQuotes(text, separator)
		if len(cells) > 1 {
			return cells, separator == '\t'
		}
	}
	return splitOutsideQuotes(text, ' '), true
}

// splitOutsideQuotes takes a run of spaces or tabs as one separator.
func splitOutsideQuotes(text string, separator rune) (cells []string) {
	start, quoted := 0, false
	for i, char := range text + string(separator) {
		if char == '"' {
			quoted = !quoted
		}
		if i < len(text) && (quoted || char != separator) {
			continue
		}
		if i > start || separator != ' ' && separator != '\t' {
			cells = append(cells, text[start:i])
		}
		start = i + 1
	}
	return cells
}

// integer returns a cell in plain decimal, or "" if it is no integer. It takes no
// exponent, since a spreadsheet that shows one has dropped digits.
func integer(cell string) string {
	cell = strings.Trim(strings.TrimPrefix(strings.TrimSpace(cell), "="), `"' `)
	if isPlainInteger(cell) {
		return cell
	}
	if !groupedDigits().MatchString(cell) {
		return ""
	}
	value, err := expr.Parse(cell, int64(len(cell)))
	switch {
	case err != nil:
		return ""
	case value.Negative:
		return "-" + value.String()
	}
	return value.String()
}

// isPlainInteger reports whether a text is a natural number as a b-file writes it.
func isPlainInteger(text string) bool {
	return text == "0" || text != "" && text[0] != '0' && strings.Trim(text, "0123456789") == ""
}
