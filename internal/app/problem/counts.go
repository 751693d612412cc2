package problem

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/engine/label"
	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// usualGroups is the most groups of digits in a number that someone types.
const usualGroups = 4

var (
	// remark matches a comment, or a spreadsheet's empty row or sep= line, but not an error such as #N/A.
	remark = lazy.Regexp(`(?m)#+[ a-z][^\r\n]*|^(?:sep=)?[,;]+\r?$|^sep=\t`)

	spacedOperator = lazy.Regexp(` *([=*^×·]) *| *([-+]) +`)
	countSeparator = lazy.Regexp(`\s*[,;]\s*|\s*[\t\r\n]\s*`)
	plainCounts    = lazy.Regexp(`^-?\d+(?:(?:[,;]\s*|\s+)-?\d+)+$`)

	// paddedGroup matches the 000 of 1,000, which is not how a count is written.
	paddedGroup = lazy.Regexp(`\d[, ]0\d\d\b`)
)

// LooksLikeCounts reports whether a text may be a count for each kind of sticker, perhaps miscounted.
func (o Options) LooksLikeCounts(text string) bool {
	text, kinds := expr.Plain(text), len(o.Labels.Alphabet())
	if kinds == 1 || !plainCounts().MatchString(text) {
		return false
	}
	groups := len(strings.Fields(countSeparator().ReplaceAllString(text, " ")))
	return (groups == kinds || groups > usualGroups) && !paddedGroup().MatchString(text)
}

// Counts are a number for each kind of sticker, or for some sets of them together.
type Counts struct {
	each  []*big.Int // by place in the alphabet; nil for a member of a pool
	pools []pool

	Note string // how they were read, if a comma or a space might have set off thousands
}

// A pool is a set of stickers that can stand in for each other.
type pool struct {
	name    string
	members []int // places in the alphabet, in order
	count   *big.Int
}

// total returns how many some stickers have together. They are all of a pool, or in none.
func (c *Counts) total(members []int) *big.Int {
	total := new(big.Int)
	for _, member := range members {
		if c.each != nil && c.each[member] != nil {
			total.Add(total, c.each[member])
		}
	}
	for _, p := range c.pools {
		if p.members[0] == members[0] {
			total.Add(total, p.count)
		}
	}
	return total
}

// ParseCounts reads a pack or a stock: one count for all stickers, one for each, or named ones such as 1,6/9=2.
func (o Options) ParseCounts(texts ...string) (*Counts, error) {
	fields, note, err := o.readCounts(texts...)
	if err != nil {
		return nil, err
	}
	var plain []*big.Int
	var named []pool
	for _, field := range fields {
		if field.isNamed {
			named = append(named, pool{name: field.name, count: field.count})
		} else {
			plain = append(plain, field.count)
		}
	}
	alphabet := o.Labels.Alphabet()
	if len(plain) <= 1 {
		plain = slices.Repeat(append(plain, new(big.Int))[:1], len(alphabet))
	}
	if len(plain) != len(alphabet) {
		return nil, refusal.Input("it has %d counts, but there are %d kinds of sticker, from %s to %s: "+
			"give one count for each", len(plain), len(alphabet), alphabet[0], alphabet[len(alphabet)-1])
	}
	return o.withNamed(&Counts{each: plain, Note: note}, named, alphabet)
}

// A countField is one count as it was typed.
type countField struct {
	name    string
	isNamed bool
	count   *big.Int
}

// readCounts also says how they were read, if that was in doubt.
func (o Options) readCounts(texts ...string) (fields []countField, note string, _ error) {
	words, err := packFields(strings.Join(texts, " "), len(o.Labels.Alphabet()), len(texts) == 1)
	if err != nil {
		return nil, "", err
	}
	for _, word := range words {
		name, text, isNamed := strings.Cut(word, "=")
		if !isNamed {
			text = word
		}
		count, err := parseCount(text)
		if err != nil {
			return nil, "", err
		}
		fields = append(fields, countField{name, isNamed, count})
	}
	return fields, noteOnThousands(texts, words), nil
}

// thousands matches the end of a count, and the next one, where they could be one number.
var thousands = lazy.Regexp(`(?:^|=)[1-9]\d{0,2}[, ]\d{3}$`)

// noteOnThousands is for counts such as 1=1,500, or 100,200 where there are two kinds.
func noteOnThousands(texts, fields []string) string {
	text := strings.Join(texts, "\n") // separate arguments are plainly separate counts
	for i := 1; i < len(fields); i++ {
		for _, mark := range []string{",", " "} {
			both := fields[i-1] + mark + fields[i]
			name, count, isNamed := strings.Cut(fields[i-1], "=")
			switch {
			case !thousands().MatchString(both) || !strings.Contains(text, both):
			case isNamed:
				return fmt.Sprintf("%s is read as %s of sticker %s, and %s of each other: for thousands, write %s",
					refusal.Quote(both), count, name, fields[i], fields[i-1]+fields[i])
			case isCount(text) && len(fields) <= usualGroups:
				return fmt.Sprintf("%s is read as %d counts: for one number, write %s",
					refusal.Quote(text), len(fields), strings.Join(fields, ""))
			}
		}
	}
	return ""
}

// withNamed puts named counts in the place of their stickers' own.
func (o Options) withNamed(counts *Counts, named []pool, alphabet []string) (*Counts, error) {
	unnamed := map[string]int{}
	for place, sticker := range alphabet {
		unnamed[sticker] = place
	}
	for _, p := range named {
		sticker, err := o.Labels.Read(p.name)
		if err != nil {
			return nil, err
		}
		for _, member := range label.Members(o.Labels, sticker) {
			place, free := unnamed[member]
			if !free {
				return nil, refusal.Input("%s is named twice, or is not one symbol of these labels",
					refusal.Quote(member))
			}
			delete(unnamed, member)
			p.members, counts.each[place] = append(p.members, place), nil
		}
		if len(p.members) == 1 {
			counts.each[p.members[0]] = p.count
			continue
		}
		slices.Sort(p.members)
		p.name = o.Labels.Spell(sticker)
		counts.pools = append(counts.pools, p)
	}
	return counts, nil
}

func parseCount(text string) (*big.Int, error) {
	count, err := expr.Natural(text, limit.ShortDigits)
	return count.Big(), err
}

// packFields splits a pack into its counts, each with its name if it has one.
// Single says that the pack was one argument.
func packFields(text string, kinds int, single bool) ([]string, error) {
	text = expr.Plain(remark().ReplaceAllString(text, ""))
	text = withoutBrackets(strings.ReplaceAll(text, `"`, ""))
	text = spacedOperator().ReplaceAllString(strings.TrimSpace(text), "$1$2")
	if text == "" {
		return nil, refusal.Input("there are no counts: give one for all stickers, or one for each")
	}
	parts := countSeparator().Split(text, -1)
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
	isNumber, isList := len(fields) > 1 && isCount(text), len(fields) == kinds
	padded := paddedGroup().MatchString(text)
	spaced := single && len(fields) <= usualGroups && !strings.Contains(text, ",") // as in '1 500'
	switch {
	case isNumber && padded && spaced, isNumber && !isList && (padded || spaced):
		return []string{text}, nil
	case isNumber && (spaced || !isList), padded && slices.ContainsFunc(fields, isPadded):
		return nil, refusal.Input("%s is ambiguous, since a comma or space may set off thousands or counts: "+
			`write one count in plain digits, or %d with ", " between them`, refusal.Quote(text), kinds)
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
	_, err := parseCount(text)
	return err == nil
}

func isPadded(field string) bool { return len(field) >= 3 && field[0] == '0' }
