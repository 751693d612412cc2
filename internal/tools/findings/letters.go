package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
)

// newTable returns standard output in columns, which are separated by tabs.
func newTable() *tabwriter.Writer { return tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0) }

// languages returns those that spell numbers out in words.
func languages() []problem.Language {
	return slices.DeleteFunc(must(problem.Languages()), func(l problem.Language) bool { return l.Tag == "roman" })
}

func alphabet(tag string) []string { return must(stickers.Alphabet(stickers.Words(tag))) }

// balance returns a letter's a_=, or 0 if it has none.
func balance(letter, tag string) stickers.Number {
	tape, err := must(stickers.New(letter, stickers.Words(tag))).First(ctx, stickers.Equal)
	if errors.Is(err, stickers.ErrNone) {
		return stickers.Number{}
	}
	return must(tape, err)
}

// brief writes a tape, or only its length if it is long.
func brief(tape stickers.Number) string {
	switch {
	case tape.IsZero():
		return "-"
	case tape.Len(10) > 18:
		return fmt.Sprintf("(%d digits)", tape.Len(10))
	}
	return tape.String()
}

func letters() {
	tags := []string{"en-US", "en-GB", "de", "fr", "es"}
	var all []string
	for _, tag := range tags {
		all = append(all, alphabet(tag)...)
	}
	slices.Sort(all)
	table := newTable()
	fmt.Fprintf(table, "letter\t%s\n", strings.Join(tags, "\t"))
	for _, letter := range slices.Compact(all) {
		var cells []string
		for _, tag := range tags {
			cells = append(cells, brief(balance(letter, tag)))
		}
		if slices.ContainsFunc(cells, func(cell string) bool { return cell != "-" }) {
			fmt.Fprintf(table, "%s\t%s\n", letter, strings.Join(cells, "\t"))
		}
	}
	table.Flush()
}

// A record is a tape at which something happens to a sticker, which may be a letter of a language.
type record struct {
	language problem.Language
	sticker  string
	tape     stickers.Number
}

func latestFirst(a, b record) int { return b.tape.Cmp(a.tape) }

// printLatest prints the records of the latest tapes, with a line for each of so many tapes.
func printLatest(records []record, lines int) {
	records = slices.SortedStableFunc(slices.Values(records), latestFirst)
	table := newTable()
	for range lines {
		tape := records[0].tape
		var holders []string
		for len(records) > 0 && records[0].tape.Cmp(tape) == 0 {
			holders = append(holders, records[0].language.Tag+" "+records[0].sticker)
			records = records[1:]
		}
		fmt.Fprintf(table, "  %s\t%s\n", brief(tape), strings.Join(holders, ", "))
	}
	table.Flush()
}

func where(records []record, keep func(record) bool) []record {
	return slices.DeleteFunc(slices.Clone(records), func(r record) bool { return !keep(r) })
}

func sheets() {
	var records []record
	for _, language := range languages() {
		oneOfEach := slices.Repeat([]int64{1}, len(alphabet(language.Tag)))
		tapes, short, err := stickers.RunOut(ctx, oneOfEach, stickers.Words(language.Tag))
		records = append(records, record{language, strings.Join(short, "/"), must(tapes, err)})
	}
	fmt.Printf("the most tapes in %d languages, and the letter that then runs out:\n", len(records))
	printLatest(records, 4)
	fmt.Println("no tape at all:", len(where(records, func(r record) bool { return r.tape.IsZero() })), "languages")
}

func latestLetters() {
	var records []record
	for _, language := range languages() {
		for _, letter := range alphabet(language.Tag) {
			records = append(records, record{language, letter, balance(letter, language.Tag)})
		}
	}
	for _, exponent := range []int64{66, 18, 12} {
		fmt.Printf("the latest a_= below 10^%d:\n", exponent)
		printLatest(where(records, func(r record) bool { return r.tape.Len(10) <= exponent }), 3)
	}
}
