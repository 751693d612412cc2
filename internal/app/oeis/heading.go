package oeis

import (
	"slices"
	"unicode"

	"github.com/labelseq/stickers/internal/engine/lazy"
)

var (
	indexHeading = lazy.Regexp(`(?i)^\W*(?:n|index)\W*$`)
	termHeading  = lazy.Regexp(`(?i)^\W*(?:a\W?_?n|term|value)\W*$`)
)

// isHeading reports whether a row starts with a word, and is not a term with a damaged index.
func isHeading(r row) bool {
	if !r.spaced && len(r.cells) == 2 && integer(r.cells[1]) != "" {
		return false
	}
	for _, char := range r.cells[0] {
		if unicode.IsLetter(char) || unicode.IsDigit(char) {
			return unicode.IsLetter(char)
		}
	}
	return false
}

// keepNamedColumns cuts the rows down to the columns that the heading calls n and a(n),
// and reports whether they were others than the only two, in that order.
func keepNamedColumns(heading []string, rows []row) (changed bool) {
	index := slices.IndexFunc(heading, indexHeading().MatchString)
	term := slices.IndexFunc(heading, termHeading().MatchString)
	if index < 0 || term < 0 {
		return false
	}
	for i, r := range rows {
		if max(index, term) < len(r.cells) && len(r.cells) <= len(heading) {
			changed = changed || len(r.cells) > 2 || index > term
			rows[i].cells = []string{r.cells[index], r.cells[term]}
		}
	}
	return changed
}
