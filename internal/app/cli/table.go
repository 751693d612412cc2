package cli

import (
	"path/filepath"
	"strings"

	"github.com/labelseq/stickers/internal/app/sweep"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// layout returns the table that the output flags ask for.
func (o *output) layout() (sweep.Layout, error) {
	if o.format.value == "jsonl" && (o.inBase || o.compact) {
		return sweep.Layout{}, refusal.Input("JSON rows hold plain decimal numbers: leave out --in-base and --compact")
	}
	if o.inBase && o.isTerminal() {
		o.note("each row's answers are written in its base")
	}
	return sweep.Layout{Format: o.format.value, InBase: o.inBase, Compact: o.compact,
		Width: o.columns, Shortened: &o.shortened}, nil
}

// formatOfName returns the format that a file's name promises.
func formatOfName(path string) string {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".csv":
		return "csv"
	case ".md":
		return "markdown"
	case ".tex":
		return "latex"
	}
	return "jsonl"
}

// warnOfTallTabular speaks up because LaTeX only logs that rows fell off the page.
func (o *output) warnOfTallTabular(rows int64) {
	const rowsOnPage = 45 // of the article class, under the heading
	if o.format.value == "latex" && rows > rowsOnPage {
		o.warn("warning: a tabular of %d rows may not fit on a page: --format longtable breaks across pages", rows)
	}
}
