package web

import (
	"bytes"
	"context"
	"fmt"
	"hash/crc32"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/labelseq/stickers/internal/app/oeis"
	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/limit"
)

func bfile(ctx context.Context, q *query) (any, error) {
	found, _, err := page(ctx, q, limit.ServedTerms)
	if err != nil {
		return nil, err
	}
	firstIndex := 1 + q.integer("offset", 0, 0, limit.ServedOffset)
	var text bytes.Buffer
	writer := oeis.Writer{Out: &text, Index: firstIndex}
	for _, x := range found {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if err := writer.Write(x); err != nil {
			return nil, err
		}
	}
	terms, start := "empty", "1"
	if len(found) > 0 {
		terms = fmt.Sprintf("solutions-%d-to-%d", firstIndex, firstIndex+int64(len(found))-1)
	}
	if from := q.tape("from"); from != nil && !from.IsZero() {
		start = namePart(from.String())
	}
	return download{fmt.Sprintf("%s_b-file_%s_from-x-%s.txt", fileStem(q.problem), terms, start), text.Bytes()}, nil
}

// entryFromZero returns the ID of the OEIS entry that lists the problem's solutions after a first term 0, if any.
func entryFromZero(ctx context.Context, p request.Problem) (*string, error) {
	entry := oeis.ListOfSolutions(p)
	if entry == nil {
		return nil, nil
	}
	first, _, err := entry.Open(ctx)(entry.Offset)
	if err != nil || !first.IsZero() {
		return nil, err
	}
	return &entry.ID, nil
}

// fileStem names a problem at the start of a file's name.
func fileStem(p request.Problem) string {
	stem := "sticker-" + namePart(p.Sticker())
	for _, s := range p.Description().Changes() {
		stem += "_" + strings.ReplaceAll(s.Key, "_", "-")
		if s.Type != request.Switch {
			stem += "-" + namePart(s.Text)
		}
	}
	return stem
}

// namePart spells a text so that every file system and shell takes it.
// A long one ends in a checksum, so that it does not pass for another with the same start.
func namePart(text string) string {
	var safe strings.Builder
	for i, char := range text {
		switch {
		case i == 0 && char == '-':
			safe.WriteString("minus-")
		case char < utf8.RuneSelf && (unicode.IsLetter(char) || unicode.IsDigit(char) || char == '-'):
			safe.WriteRune(char)
		case char == ':':
			safe.WriteByte('.')
		default:
			fmt.Fprintf(&safe, "U%04X", char)
		}
	}
	const room, kept = 24, 11
	if safe.Len() <= room {
		return safe.String()
	}
	return fmt.Sprintf("%s-etc-%08x", safe.String()[:kept], crc32.ChecksumIEEE([]byte(text)))
}
