package oeis

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/progress"
	"github.com/labelseq/stickers/internal/refusal"
	"github.com/labelseq/stickers/internal/textfile"
)

// LongestTerm is the OEIS's limit on the digits of a term in a b-file.
const LongestTerm = 1000

// A Writer writes a strict b-file: "n a(n)" and LF, with consecutive indices.
type Writer struct {
	Out     io.Writer
	Index   int64                         // of the next term
	TooLong func(index int64, digits int) // if set, hears of the first term past LongestTerm
}

// Write adds a term.
func (w *Writer) Write(term stickers.Number) error {
	text := term.String()
	if len(text) > LongestTerm && w.TooLong != nil {
		w.TooLong(w.Index, len(text))
		w.TooLong = nil
	}
	_, err := fmt.Fprintf(w.Out, "%d %s\n", w.Index, text)
	w.Index++
	return err
}

// Write writes count terms, or fewer if the sequence ends, and returns how many.
// If count is 0 it writes the default number, and stops before a term that is too long.
func (s *Sequence) Write(ctx context.Context, w *Writer, count int64) (written int64, err error) {
	asked := count > 0
	if !asked {
		count = s.Default
	}
	for terms := s.Open(ctx); written < count; written++ {
		term, exists, err := terms(s.Offset + written)
		if err == nil {
			err = progress.Report(ctx, written, count)
		}
		if err != nil || !exists || !asked && len(term.String()) > LongestTerm {
			return written, err
		}
		if err := w.Write(term); err != nil {
			return written, err
		}
	}
	return written, nil
}

// An entry is one term of a b-file that is being checked.
type entry struct {
	line  int
	index int64
	value string // in decimal, without a plus or leading zeros
}

// A Fault is something wrong on a line of a b-file.
type Fault struct {
	Line    int
	Message string
}

var integerPattern = regexp.MustCompile(`^(?:\+|(-))?0*([0-9]+)$`)

// read returns a b-file's terms, and the lines that are neither terms nor comments.
// Terms in a comma-separated list take the indices that follow, from offset at first.
func read(r io.Reader, offset int64) (entries []entry, faults []Fault, err error) {
	next, inList := offset, false
	for line, err := range textfile.Lines(r) {
		if err != nil {
			return nil, nil, err
		}
		data, _, _ := bytes.Cut(line.Text, []byte("#"))
		text := strings.TrimSpace(string(data))
		if text == "" {
			continue
		}
		fields, index := strings.Fields(text), next
		if inList = strings.Contains(text, ",") || inList && len(fields) == 1; inList {
			fields = strings.Split(strings.Trim(text, "[]{}(),.… \t"), ",")
		} else if index, err = strconv.ParseInt(fields[0], 10, 62); err != nil || len(fields) != 2 {
			fields = []string{""}
		} else {
			fields = fields[1:]
		}
		for _, field := range fields {
			if match := integerPattern.FindStringSubmatch(strings.TrimSpace(field)); match != nil {
				entries = append(entries, entry{line.Number, index, match[1] + match[2]})
				index, next = index+1, index+1
				continue
			}
			faults = append(faults, Fault{line.Number, fmt.Sprintf("cannot read %s: a line is \"n a(n)\", terms with commas, or a # comment", refusal.Quote(text))})
			break
		}
	}
	return entries, faults, nil
}
