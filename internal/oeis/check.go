package oeis

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/labelseq/stickers/internal/progress"
	"github.com/labelseq/stickers/internal/refusal"
)

var namePattern = regexp.MustCompile(`(?:^|[^A-Za-z0-9])[AaBb]([0-9]{6})(?:[^0-9]|$)`)

// ForFile finds the sequence that a file's name, such as b014778.txt, points to.
func ForFile(path string) (*Sequence, error) {
	match := namePattern.FindStringSubmatch(filepath.Base(path))
	if match == nil {
		return nil, refusal.Input("the name %s has no sequence number, as b014778.txt has: add --id", refusal.Quote(filepath.Base(path)))
	}
	return Lookup("A" + match[1])
}

// A checker compares one file with a sequence.
type checker struct {
	*Sequence
	terms  Terms
	faults []Fault
}

// Check recomputes a b-file. It returns how many terms the file has, and its
// faults in the order of their lines. Having no terms is a fault, on line 0.
func (s *Sequence) Check(ctx context.Context, r io.Reader) (terms int, faults []Fault, err error) {
	entries, faults, err := read(r, s.Offset)
	if err != nil {
		return 0, nil, err
	}
	if len(entries) == 0 {
		return 0, append(faults, Fault{0, "the file has no terms"}), nil
	}
	c := checker{s, s.Open(ctx), faults}
	shift, err := c.findShift(entries)
	if err != nil {
		return 0, nil, err
	}
	expected := s.Offset + shift
	for i, e := range entries {
		c.checkIndex(e, expected)
		expected = e.index + 1
		message, err := c.compare(e, shift)
		if err == nil {
			err = progress.Report(ctx, int64(i), int64(len(entries)))
		}
		if err != nil {
			return 0, nil, err
		}
		if message != "" {
			c.fault(e, "%s", message)
		}
	}
	slices.SortStableFunc(c.faults, func(a, b Fault) int { return cmp.Compare(a.Line, b.Line) })
	return len(entries), c.faults, nil
}

func (c *checker) fault(e entry, format string, args ...any) {
	c.faults = append(c.faults, Fault{e.line, fmt.Sprintf(format, args...)})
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
	if votes <= 0 && shift > 0 {
		return 0, nil
	}
	c.fault(entries[0], "shifted offset: the indices start at %d, but the offset of %s is %d", entries[0].index, c.ID, c.Offset)
	if votes < 0 {
		return 0, nil
	}
	return shift, nil
}

func (c *checker) checkIndex(e entry, expected int64) {
	switch {
	case e.index > expected && expected == c.Offset:
		c.fault(e, "gap: the indices start at %d, but the offset of %s is %d", e.index, c.ID, c.Offset)
	case e.index == expected+1:
		c.fault(e, "gap: index %d is missing", expected)
	case e.index > expected:
		c.fault(e, "gap: indices %d to %d are missing", expected, e.index-1)
	case e.index < expected && e.index >= c.Offset:
		c.fault(e, "index %d is repeated or out of order: %d was due", e.index, expected)
	}
}

// compare returns what is wrong with an entry's value, if its index is too high by shift.
func (c *checker) compare(e entry, shift int64) (string, error) {
	n := e.index - shift
	if n < c.Offset {
		return fmt.Sprintf("a(%d) does not exist: the offset is %d", e.index, c.Offset), nil
	}
	if n-c.Offset >= c.Most && !c.Finite {
		return fmt.Sprintf("a(%d) cannot be checked: the limit is %d terms", e.index, c.Most), nil
	}
	term, exists, err := c.terms(n)
	if err != nil || !exists {
		return fmt.Sprintf("a(%d) does not exist: the sequence has ended", e.index), err
	}
	if want := term.String(); e.value != want {
		return fmt.Sprintf("wrong term: a(%d) is %s", e.index, contrast(want, e.value)), nil
	}
	return "", nil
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
