package cli

import (
	"regexp"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// packDigits is room for the longest count of each digit of the greatest base.
const packDigits = 2_000_000

// usualGroups is the most groups of digits in a number that someone types.
const usualGroups = 4

var (
	// remark matches a comment, or a spreadsheet's empty row or sep= line, but not an error such as #N/A.
	remark = regexp.MustCompile(`(?m)#+[ a-z][^\r\n]*|^(?:sep=)?[,;]+\r?$|^sep=\t`)

	spacedOperator = regexp.MustCompile(` *([=*^×·]) *| *([-+]) +`)
	countSeparator = regexp.MustCompile(`\s*[,;]\s*|\s*[\t\r\n]\s*`)
	plainCounts    = regexp.MustCompile(`^-?\d+(?:(?:[,;]\s*|\s+)-?\d+)+$`)

	// paddedGroup matches the 000 of 1,000, which is not how a count is written.
	paddedGroup = regexp.MustCompile(`\d[, ]0\d\d\b`)
)

// looksLikeCounts reports whether a text may be a count for each kind of sticker, perhaps miscounted.
func looksLikeCounts(text string, kinds int) bool {
	text = expr.Plain(text)
	if !plainCounts.MatchString(text) {
		return false
	}
	groups := len(strings.Fields(countSeparator.ReplaceAllString(text, " ")))
	return groups == kinds || groups > usualGroups && !paddedGroup.MatchString(text)
}

// readPack returns a count for each sticker of the alphabet, or as many as were given.
func (n *numbers) readPack(arguments []string, rules request.Rules, alphabet []string) ([]int64, error) {
	var texts []string
	for _, argument := range arguments {
		text, err := n.content(argument, packDigits)
		if err != nil {
			return nil, err
		}
		texts = append(texts, text)
	}
	fields, err := packFields(strings.Join(texts, " "), len(alphabet), len(arguments) == 1)
	if err != nil {
		return nil, err
	}
	return parsePack(fields, rules, alphabet)
}

// packFields splits a pack into its counts, each with its name if it has one.
// Single says that the pack was one argument.
func packFields(text string, kinds int, single bool) ([]string, error) {
	text = expr.Plain(remark.ReplaceAllString(text, ""))
	text = withoutBrackets(strings.ReplaceAll(text, `"`, ""))
	text = spacedOperator.ReplaceAllString(strings.TrimSpace(text), "$1$2")
	if text == "" {
		return nil, refusal.Input("there are no counts: give one for all stickers, or one for each")
	}
	parts := countSeparator.Split(text, -1)
	if len(parts) > 2 && parts[len(parts)-1] == "" { // a list may end in a comma
		parts = parts[:len(parts)-1]
	}
	var fields []string
	for _, part := range parts {
		words := strings.Fields(part)
		if len(words) == 0 || len(parts) == kinds && kinds > 1 && isCount(part) { // spaces there set off thousands
			words = []string{part}
		}
		fields = append(fields, words...)
	}
	oneNumber, padded := len(fields) > 1 && len(fields) != kinds && isCount(text), paddedGroup.MatchString(text)
	quotedWhole := single && len(fields) <= usualGroups && !strings.Contains(text, ",") // as in '1 500'
	switch {
	case oneNumber && (padded || quotedWhole):
		return []string{text}, nil
	case oneNumber, padded && slices.ContainsFunc(fields, isPadded):
		return nil, refusal.Input("%s is ambiguous, since a comma or space may set off thousands or counts: "+
			`write each count in plain digits, with ", " between counts`, refusal.Quote(text))
	}
	return fields, nil
}

func withoutBrackets(text string) string {
	for _, pair := range []string{"[]", "{}", "()"} {
		if len(text) > 1 && text[0] == pair[0] && strings.IndexByte(text, pair[1]) == len(text)-1 {
			return text[1 : len(text)-1]
		}
	}
	return text
}

func isCount(text string) bool {
	_, err := request.ParsePack(text)
	return err == nil
}

func isPadded(field string) bool { return len(field) >= 3 && field[0] == '0' }

func parsePack(fields []string, rules request.Rules, alphabet []string) ([]int64, error) {
	var plain []int64
	named := map[string]int64{}
	for _, field := range fields {
		name, countText, isNamed := strings.Cut(field, "=")
		if !isNamed {
			countText = field
		}
		count, err := request.ParsePack(countText)
		if err != nil {
			return nil, err
		}
		if !isNamed {
			plain = append(plain, count)
			continue
		}
		p, err := rules.Problem(name)
		if err != nil {
			return nil, err
		}
		if _, twice := named[p.Sticker()]; twice || !slices.Contains(alphabet, p.Sticker()) {
			return nil, refusal.Input("%s is named twice, or is not one symbol of these labels", refusal.Quote(name))
		}
		named[p.Sticker()] = count
	}
	if len(plain) <= 1 {
		plain = slices.Repeat(append(plain, 0)[:1], len(alphabet))
	}
	for i, sticker := range alphabet[:min(len(alphabet), len(plain))] {
		if count, ok := named[sticker]; ok {
			plain[i] = count
		}
	}
	return plain, nil
}
