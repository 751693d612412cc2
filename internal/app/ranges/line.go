package ranges

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A doubt is a way in which a line can be read otherwise. Only the first line with each is named.
type doubt int

const (
	commaParts doubt = iota
	markGroups
	dashParts
	emptyCell
	zerosWithin
)

func (r *Reader) doubt(kind doubt, line int, format string, args ...any) {
	r.doubts[kind]++
	if r.doubts[kind] == 1 {
		r.Say(fmt.Sprintf("line %d: ", line) + fmt.Sprintf(format, args...))
	}
}

func (r *Reader) sayHowManyMore() {
	more := 0
	for _, lines := range r.doubts {
		more += lines - 1
	}
	if more > 0 {
		r.Say(fmt.Sprintf("further lines that were read in the same way: %d", more))
	}
}

const cellEnds = ",;\t"

// cleaned returns a line without its comment. A spreadsheet's empty row, or a code fence, is blank.
func cleaned(text string) string {
	if at := strings.IndexByte(text, '#'); at == 0 && !isErrorCell().MatchString(text) || at > 0 && text[at-1] == ' ' {
		text = text[:at]
	}
	if strings.ContainsFunc(text, func(char rune) bool { return char > unicode.MaxASCII }) {
		text = expr.Plain(text)
	}
	if strings.Trim(text, cellEnds+`" `) == "" || strings.HasPrefix(text, "```") {
		return ""
	}
	return strings.TrimSpace(text)
}

var (
	isErrorCell = lazy.Regexp(`^#[A-Z/0]+[!?]?(?:$|[,;\t])`)
	// grouped matches a number with its thousands set off, and padded a group that would be no number by itself.
	grouped = lazy.Regexp(`^[1-9]\d{0,2}(?:(?:,\d{3})+|(?: \d{3})+)$`)
	padded  = lazy.Regexp(`[, ]0\d\d|[, ].*[, ]`)
	dashed  = lazy.Regexp(`^([\d,]+) *\p{Pd} *([\d,]+)$`)
	quoted  = lazy.Regexp(`^"([^"]*)" *[,; \t] *"?([^"]*)"?$|^([^"]*?) *[,; \t] *"([^"]*)"$`)
)

// split returns the one or two numbers of a line.
func (r *Reader) split(line int, text string) []string {
	if at := strings.IndexAny(text, " \t,;"); at > 0 && problem.IsDecimal(text[:at]) && problem.IsDecimal(text[at+1:]) {
		if isGroup := len(text[at+1:]) == 3 && (text[at] == ',' || text[at+1] == '0'); !isGroup {
			return []string{text[:at], text[at+1:]} // the usual line needs no patterns
		}
	}
	if cells := quoted().FindStringSubmatch(text); cells != nil {
		return []string{cells[1] + cells[3], cells[2] + cells[4]}
	}
	for _, separator := range []string{"..", ";", "\t", ", "} {
		if strings.Contains(text, separator) {
			return slices.DeleteFunc(strings.Split(strings.Trim(text, `"`), separator), func(cell string) bool {
				return separator == "\t" && strings.TrimSpace(cell) == ""
			})
		}
	}
	isGrouped := grouped().MatchString(text)
	switch ends := dashed().FindStringSubmatch(text); {
	case ends != nil:
		r.doubt(dashParts, line, "%s is read as a range, not as a difference", refusal.Quote(text))
		return ends[1:]
	case isGrouped && padded().MatchString(text):
		r.doubt(markGroups, line, "%s is read as one number: for a range, write A..B", refusal.Quote(text))
		return []string{text}
	case strings.Contains(text, " "):
		return strings.Fields(strings.Replace(text, " ,", " ", 1))
	case text[0] == '"':
		return []string{text}
	case isGrouped:
		r.doubt(commaParts, line, "%s is read as a range: for one number, write %s",
			refusal.Quote(text), strings.ReplaceAll(text, ",", ""))
	}
	return strings.Split(text, ",")
}

func (r *Reader) parse(ctx context.Context, line int, text string) (found Range, err error) {
	found.Line = line
	if strings.ContainsRune(text, 0) {
		return found, refusal.Input("this is not text: save the file as plain text or CSV")
	}
	filled := strings.TrimRight(text, cellEnds+" ")
	cells := r.split(line, filled)
	if len(cells) > 2 || slices.ContainsFunc(cells, func(cell string) bool { return strings.TrimSpace(cell) == "" }) {
		return found, refusal.Input("%s is not one or two numbers: write X, A..B or A B", refusal.Quote(text))
	}
	found.To, err = r.number(ctx, cells[len(cells)-1])
	if err == nil && len(cells) == 1 && filled != text {
		r.doubt(emptyCell, line, "%s has an empty cell, and is read as 1..%s", refusal.Quote(text),
			display.Brief(found.To))
	}
	if err != nil || len(cells) == 1 {
		return found, err
	}
	from, err := r.number(ctx, cells[0])
	if from.Cmp(found.To) > 0 {
		from, found.To = found.To, from
	}
	found.From = &from
	return found, err
}

func (r *Reader) number(ctx context.Context, text string) (x stickers.Number, err error) {
	if int64(len(text)) <= r.MaxDigits && problem.IsDecimal(text) {
		err = x.UnmarshalText([]byte(text))
		return x, err
	}
	return problem.ParseNumber(ctx, text, r.MaxDigits)
}
