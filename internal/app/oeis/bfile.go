package oeis

import (
	"context"
	"fmt"
	"io"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/engine/progress"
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
