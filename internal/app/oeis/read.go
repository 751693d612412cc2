package oeis

import (
	"bufio"
	"bytes"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/labelseq/stickers/internal/app/textfile"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// An entry is one term of a file that is being checked.
type entry struct {
	line  int
	index int64
	value string // in decimal, without a plus or leading zeros; empty if it cannot be read
}

// A reader turns a b-file, a table or a pasted list into entries.
type reader struct {
	*Sequence
	firstTerm string // it tells a row of terms from an index and its term
	report    *Report
}

func (r reader) read(file io.Reader) ([]entry, error) {
	rows, err := r.rows(file)
	if err != nil {
		return nil, err
	}
	var heading []string
	for len(rows) > 0 && isHeading(rows[0]) {
		r.report.advise("start each heading with #")
		heading, rows = rows[0].cells, rows[1:]
	}
	if len(rows) == 0 {
		return nil, nil
	}
	if keepNamedColumns(heading, rows) {
		r.report.advise(useBFileForm)
	}
	if r.hasIndices(rows) {
		return r.tableEntries(rows), nil
	}
	r.report.advise(useBFileForm)
	return r.listEntries(rows), nil
}

// rows reads the file, without its comments and with continued lines joined.
func (r reader) rows(file io.Reader) (rows []row, err error) {
	buffered := bufio.NewReader(file)
	r.report.adviseOnEncoding(textfile.Encoding(buffered))
	var joined []byte
	start := 0 // the line on which joined starts
	for line, err := range textfile.AllLines(buffered) {
		if err != nil {
			return nil, err
		}
		if bytes.IndexByte(line.Text, 0) >= 0 {
			r.report.fault(line.Number, "this is not text: save the file as plain text or CSV")
			return nil, nil
		}
		r.report.adviseOnLine(line)
		if len(line.Text) == 0 {
			continue
		}
		data := withoutComment(line.Text)
		if len(joined) == 0 {
			start = line.Number
		} else {
			data = bytes.TrimLeft(data, "> ")
		}
		data, continued := bytes.CutSuffix(bytes.TrimSpace(data), []byte(`\`))
		joined = append(joined, data...)
		if continued {
			r.report.advise("join the lines that end in \\")
			continue
		}
		rows = append(rows, r.split(start, string(joined))...)
		joined = joined[:0]
	}
	if len(joined) > 0 {
		r.report.fault(start, "the file ends in a \\, so its last term is cut short")
	}
	return rows, nil
}

func (r reader) split(line int, text string) []row {
	if text == "" {
		return nil
	}
	fields := strings.FieldsFunc(text, func(char rune) bool { return char == ' ' || char == '\t' })
	if len(fields) == 2 && isPlainInteger(fields[0]) && isPlainInteger(fields[1]) {
		return []row{{line, text, fields, true}}
	}
	rows, id := splitRows(line, text)
	if id != "" && id != r.ID {
		r.report.fault(line, "the line is about %s, and not %s", id, r.ID)
	}
	if len(rows) != 1 || !isHeading(rows[0]) {
		r.report.adviseOnForm(fields)
	}
	return rows
}

// hasIndices tells a table of n and a(n) from a list of terms.
func (r reader) hasIndices(rows []row) bool {
	first := integer(rows[0].cells[0])
	atOffset, atFirstTerm := first == strconv.FormatInt(r.Offset, 10), first == r.firstTerm
	if len(rows) == 1 {
		pair, spaced := len(rows[0].cells) == 2, rows[0].spaced
		return pair && spaced && (atOffset || !atFirstTerm) || pair && atOffset && !atFirstTerm
	}
	pairs, spacedPairs, steps := 0, 0, 0
	for i, row := range rows {
		if len(row.cells) == 2 {
			pairs++
		}
		if len(row.cells) == 2 && row.spaced {
			spacedPairs++
		}
		if i > 0 && len(row.cells) > 1 && follows(rows[i-1], row) {
			steps++
		}
	}
	countsUp := 2*steps >= len(rows)-1
	mostlyPairs := 2*pairs >= len(rows)
	startsWithIndex := atOffset && !atFirstTerm
	return 2*spacedPairs >= len(rows) || mostlyPairs && countsUp || startsWithIndex && (mostlyPairs || countsUp)
}

func (r row) index() (int64, bool) {
	index, err := strconv.ParseInt(integer(r.cells[0]), 10, 62)
	return index, err == nil
}

func follows(previous, next row) bool {
	a, hasA := previous.index()
	b, hasB := next.index()
	return hasA && hasB && b == a+1
}

func (r reader) tableEntries(rows []row) (entries []entry) {
	for _, row := range rows {
		index, hasIndex := row.index()
		value := ""
		if len(row.cells) == 2 {
			value = integer(row.cells[1])
		}
		if !hasIndex || value == "" {
			r.cannotRead(row.line, row.text, row.cells,
				`a line is "n a(n)" with every digit written out, or a # comment`)
		}
		if hasIndex && len(row.cells) > 1 {
			entries = append(entries, entry{row.line, index, value})
		}
	}
	return entries
}

// listEntries numbers the terms from the offset.
func (r reader) listEntries(rows []row) (entries []entry) {
	column := len(rows) > 1 && !slices.ContainsFunc(rows, func(row row) bool {
		return len(row.cells) > 1 && !thousands().MatchString(row.text)
	})
	for _, row := range rows {
		if column && len(row.cells) > 1 { // one term a line, so its commas set off thousands
			row.cells = []string{row.text}
		}
		for _, cell := range row.cells {
			value := integer(cell)
			if value == "" {
				r.cannotRead(row.line, cell, []string{cell}, "a term is a whole number with every digit written out")
			}
			entries = append(entries, entry{row.line, r.Offset + int64(len(entries)), value})
			if value == "" && row.spaced { // prose is one fault, and not one for each word
				break
			}
		}
	}
	return entries
}

func (r reader) cannotRead(line int, text string, cells []string, rule string) {
	if slices.ContainsFunc(cells, pointAndThreeDigits().MatchString) {
		rule = "a point may set off thousands or decimals, so write the term in plain digits"
	}
	r.report.fault(line, "cannot read %s: %s", refusal.Quote(strings.TrimSpace(text)), rule)
}
