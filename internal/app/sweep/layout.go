package sweep

import (
	"bytes"
	"context"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/numeral"
)

// Formats are the names that a Layout knows.
var Formats = []string{"table", "jsonl", "csv", "markdown", "latex", "longtable"}

// A Layout writes rows in one format.
type Layout struct {
	Format          string
	InBase, Compact bool         // not for jsonl
	Width           int          // of the screen that a table is to fit; 0 keeps values whole
	Shortened       *atomic.Bool // is set if a value does not fit that screen

	changed map[string]bool // the keys of the options that some row changes from the paper's
	columns []Column
}

// shows reports whether an option gets a column: the base, and those that some row changes.
func (l Layout) shows(s problem.Setting) bool { return s.Key == baseKey || l.changed[s.Key] }

// include makes room in the table for a row of this kind.
func (l *Layout) include(d problem.Description, columns []Column) {
	if l.changed == nil {
		l.changed = map[string]bool{}
	}
	for _, s := range d.Settings {
		if s.Changed() && s.Key != baseKey {
			l.changed[s.Key] = true
		}
	}
	for _, column := range columns {
		if !slices.Contains(l.columns, column) {
			l.columns = append(l.columns, column)
		}
	}
}

func (l Layout) header() []byte {
	names := []string{"sticker"}
	for _, s := range problem.Paper().Describe("").Settings {
		if l.shows(s) {
			names = append(names, s.Key)
		}
	}
	for _, column := range l.columns {
		names = append(names, string(column))
	}
	alignment := "{l" + strings.Repeat("r", len(names)-1) + "}"
	switch l.Format {
	case "jsonl":
		return nil
	case "markdown":
		return append(l.appendFields(nil, names), "| :--- |"+strings.Repeat(" ---: |", len(names)-1)+"\n"...)
	case "latex":
		start := []byte(`\begin{tabular}` + alignment + "\n")
		return append(l.appendFields(start, names), "\\hline\n"...)
	case "longtable":
		start := []byte(`\begin{longtable}` + alignment + " % needs \\usepackage{longtable}\n")
		return append(l.appendFields(start, names), "\\hline\n\\endhead\n"...)
	}
	return l.appendFields(nil, names)
}

func (l Layout) footer() []byte {
	switch l.Format {
	case "latex":
		return []byte("\\end{tabular}\n")
	case "longtable":
		return []byte("\\end{longtable}\n")
	}
	return nil
}

func (l Layout) appendRow(text []byte, row Row) []byte {
	if l.Format == "jsonl" {
		return row.appendJSON(text)
	}
	fields := append(make([]string, 0, 2+len(l.changed)+len(l.columns)), row.Sticker)
	for _, s := range row.Settings {
		if l.shows(s) {
			fields = append(fields, s.Text)
		}
	}
	for _, column := range l.columns {
		field := ""
		if i := row.find(column); i >= 0 {
			field = l.cellText(row.cells[i], row.base)
		}
		fields = append(fields, field)
	}
	return l.appendFields(text, fields)
}

func (l Layout) style(base int) stickers.Style {
	if l.InBase {
		return stickers.Style{Base: base, Compact: l.Compact || base == 1} // a table has no room for long rows of ones
	}
	return stickers.Style{Base: 10, Compact: l.Compact}
}

// PrintsWhole reports whether a plan's long values are turned into decimal.
func (l Layout) PrintsWhole(p *Plan) bool {
	hasLong := slices.ContainsFunc(p.Columns, func(c Column) bool { return c != Tally })
	return hasLong && p.Abridge == 0 && l.convertsWhole() &&
		slices.ContainsFunc(p.Bases, func(b int) bool { return b != 10 })
}

func (l Layout) convertsWhole() bool { return !l.InBase && (l.Width == 0 || l.Format != "table") }

// convert puts the values that are written whole into decimal, or refuses them.
func (l Layout) convert(ctx context.Context, options problem.Options, row Row) error {
	for i := 0; i < len(row.cells) && l.convertsWhole(); i++ {
		whole := &row.cells[i].whole
		if err := options.CheckWhole(l.style(row.base), *whole); err != nil {
			return err
		}
		converted, err := numeral.Number(*whole).Convert(ctx, 10)
		if err != nil {
			return err
		}
		*whole = stickers.Number(converted)
	}
	return nil
}

func (l Layout) cellText(c cell, base int) string {
	style := l.style(base)
	switch {
	case c.none:
		return "none"
	case c.infinite:
		return "infinite"
	case c.abridged != nil:
		return fmt.Sprintf("%s…%s (%d digits)", c.abridged.Head, c.abridged.Tail, c.abridged.Digits)
	case l.Width == 0 || l.Format != "table":
		return style.Text(c.whole)
	}
	text, whole := display.Fit(style, c.whole, l.valueWidth())
	if !whole {
		l.Shortened.Store(true)
	}
	return text
}

// A table is streamed, so its widths cannot depend on its rows.
const stickerWidth, baseWidth, ruleWidth, leastValueWidth = 7, 5, 10, 12

func (l Layout) valueWidth() int {
	if l.Width == 0 {
		return leastValueWidth
	}
	free := l.Width - stickerWidth - (baseWidth + 2) - len(l.changed)*(ruleWidth+2)
	return min(max(free/len(l.columns)-2, 24), 44)
}

var (
	markdownQuoter = strings.NewReplacer(`\`, `\\`, "|", `\|`, "*", `\*`, "`", "\\`", "<", `\<`, "[", `\[`)
	latexQuoter    = strings.NewReplacer(`\`, `\textbackslash{}`, "_", `\_`, "{", `\{`, "}", `\}`, "&", `\&`, "%", `\%`,
		"$", `\$`, "#", `\#`, "^", `\^{}`, "~", `\~{}`, "…", `\dots{}`)
)

func (l Layout) appendFields(text []byte, fields []string) []byte {
	switch l.Format {
	case "csv":
		if !slices.ContainsFunc(fields, needsQuotes) { // a csv.Writer takes 4 KB for each row
			return append(append(text, strings.Join(fields, ",")...), '\n')
		}
		buffer := bytes.NewBuffer(text)
		_ = csv.NewWriter(buffer).WriteAll([][]string{fields}) // a Buffer does not fail
		return buffer.Bytes()
	case "markdown":
		for _, field := range fields {
			text = append(text, "| "+markdownQuoter.Replace(field)+" "...)
		}
		return append(text, "|\n"...)
	case "latex", "longtable":
		for i, field := range fields {
			fields[i] = latexQuoter.Replace(field)
		}
		return append(text, strings.Join(fields, " & ")+" \\\\\n"...)
	}
	text = fmt.Appendf(text, "%-*s  %*s", stickerWidth, fields[0], baseWidth, fields[1])
	for i, field := range fields[2:] {
		width := l.valueWidth()
		if i < len(l.changed) {
			width = ruleWidth
		}
		if len(field) > 4*width { // too long to need counting
			text = append(append(text, "  "...), field...)
		} else {
			text = fmt.Appendf(text, "  %*s", width, field)
		}
	}
	return append(text, '\n')
}

func needsQuotes(field string) bool { return strings.ContainsAny(field, ",\" \\\t\r\n") }
