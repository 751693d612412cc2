package oeis

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/labelseq/stickers/internal/engine/lazy"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

var namePattern = lazy.Regexp(`(?:^|[^A-Za-z0-9])[AaBb]([0-9]{6})(?:[^0-9]|$)`)

// ForFile finds the sequence that a file's name, such as b014778.txt, points to.
func ForFile(path string) (*Sequence, error) {
	match := namePattern().FindStringSubmatch(filepath.Base(path))
	if match == nil {
		return nil, refusal.Input("the name %s has no sequence number, as b014778.txt has: add --id",
			refusal.Quote(filepath.Base(path)))
	}
	return Lookup("A" + match[1])
}

// A checker compares one file with a sequence.
type checker struct {
	*Sequence
	*Report
	terms  Terms
	recent map[int64]string // terms that looking ahead has computed
}

// Check recomputes the terms of a b-file, a table or a pasted list. Having no terms is a fault.
func (s *Sequence) Check(ctx context.Context, file io.Reader) (Report, error) {
	c := checker{s, new(Report), s.Open(ctx), map[int64]string{}}
	firstTerm, err := c.term(s.Offset)
	if err != nil {
		return Report{}, err
	}
	entries, err := reader{s, firstTerm, c.Report}.read(file)
	if err != nil {
		return Report{}, err
	}
	if len(entries) == 0 {
		c.fault(0, "the file has no terms")
		return *c.Report, nil
	}
	if err := c.checkEntries(ctx, entries); err != nil {
		return Report{}, err
	}
	if slices.ContainsFunc(entries, func(e entry) bool { return len(e.value) > LongestTerm }) {
		c.advise(fmt.Sprintf("stop before the first term of more than %d digits", LongestTerm))
	}
	c.Terms = len(entries)
	slices.SortStableFunc(c.Faults, func(a, b Fault) int { return cmp.Compare(a.Line, b.Line) })
	return *c.Report, nil
}

func (c *checker) checkEntries(ctx context.Context, entries []entry) error {
	shift, err := c.findShift(entries)
	if err != nil {
		return err
	}
	expected := c.Offset + shift
	for i := 0; i < len(entries); {
		found, err := c.checkEntry(entries[i:], shift, expected)
		if err == nil {
			err = progress.Report(ctx, int64(i), int64(len(entries)))
		}
		if err != nil {
			return err
		}
		shift += found.change()
		i += max(1, found.added)
		expected = entries[i-1].index + 1
	}
	return nil
}

// checkEntry reports the faults of entries[0], and returns the slip that starts there, if any.
func (c *checker) checkEntry(entries []entry, shift, expected int64) (found slip, err error) {
	e, n := entries[0], entries[0].index-shift
	message, err := c.compare(e, shift)
	if err == nil && message != "" && n >= c.Offset {
		found, err = c.explain(entries, shift, expected)
	}
	if err != nil {
		return slip{}, err
	}
	if found.jump == 0 {
		c.checkIndex(e, expected)
	}
	if found != (slip{}) {
		return found, c.reportSlip(found, e, n)
	}
	if message != "" {
		c.fault(e.line, "%s", message)
	}
	return slip{}, nil
}

// term returns a(n) in decimal, or "" if it does not exist or is past the limit.
func (c *checker) term(n int64) (string, error) {
	if n < c.Offset || n-c.Offset >= c.Most {
		return "", nil
	}
	text, known := c.recent[n]
	if known {
		return text, nil
	}
	term, exists, err := c.terms(n)
	if err != nil || !exists {
		return "", err
	}
	delete(c.recent, n-2*lookAhead)
	c.recent[n] = term.String()
	return c.recent[n], nil
}

// findShift decides whether a file that starts at the wrong index is numbered
// wrongly or lacks its first terms, by which reading makes more terms right.
// One shifted offset should not bury the report under a fault for every line.
func (c *checker) findShift(entries []entry) (int64, error) {
	shift, votes := entries[0].index-c.Offset, 0
	if shift == 0 {
		return 0, nil
	}
	for _, e := range entries[:min(len(entries), 50)] {
		for reading, vote := range map[int64]int{shift: +1, 0: -1} {
			message, err := c.compare(e, reading)
			if err != nil {
				return 0, err
			}
			if message == "" {
				votes += vote
			}
		}
	}
	if votes < 0 || votes == 0 && shift > 0 {
		return 0, nil
	}
	c.fault(entries[0].line, "shifted offset: the indices start at %d, but the offset of %s is %d",
		entries[0].index, c.ID, c.Offset)
	return shift, nil
}

func (c *checker) checkIndex(e entry, expected int64) {
	switch {
	case e.index > expected && expected == c.Offset:
		c.fault(e.line, "gap: the indices start at %d, but the offset of %s is %d", e.index, c.ID, c.Offset)
	case e.index == expected+1:
		c.fault(e.line, "gap: index %d is missing", expected)
	case e.index > expected:
		c.fault(e.line, "gap: indices %d to %d are missing", expected, e.index-1)
	case e.index < expected && e.index >= c.Offset:
		c.fault(e.line, "index %d is repeated or out of order: %d was due", e.index, expected)
	}
}

// compare returns what is wrong with an entry's value, if its index is too high by shift.
func (c *checker) compare(e entry, shift int64) (string, error) {
	n := e.index - shift
	if e.value == "" { // the reader has reported it
		return "", nil
	}
	want, err := c.term(n)
	switch {
	case err != nil || want == e.value:
		return "", err
	case n < c.Offset:
		return fmt.Sprintf("a(%d) does not exist: the offset is %d", n, c.Offset), nil
	case want == "" && c.Finite:
		return fmt.Sprintf("a(%d) does not exist: the sequence has ended", n), nil
	case want == "":
		return fmt.Sprintf("a(%d) cannot be checked: the limit is %d terms", n, c.Most), nil
	}
	return fmt.Sprintf("wrong term: a(%d) is %s", n, contrast(want, e.value)), nil
}

// contrast shows a right and a wrong value, or where they part if they are long.
func contrast(want, got string) string {
	const room = 120
	if len(want) <= room && len(got) <= room {
		return want + ", but the file has " + got
	}
	same := 0
	for same < min(len(want), len(got)) && want[same] == got[same] {
		same++
	}
	part := func(text string) string { return text[same:min(len(text), same+20)] }
	return fmt.Sprintf("a number of %d digits with %q from digit %d on, but the file has %d digits with %q there",
		len(want), part(want), same+1, len(got), part(got))
}
