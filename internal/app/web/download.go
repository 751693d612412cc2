package web

import (
	"bytes"
	"context"
	"fmt"
	"hash/crc32"
	"math/big"
	"strings"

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
	for _, entry := range oeis.About(p) {
		if !strings.HasPrefix(entry.Name, "solutions for") {
			continue
		}
		first, _, err := entry.Open(ctx)(entry.Offset)
		if err != nil || first.IsZero() {
			return &entry.ID, err
		}
	}
	return nil, nil
}

// fileStem names a problem at the start of a file's name.
func fileStem(p request.Problem) string {
	parts := []string{"sticker-" + namePart(p.Sticker()), fmt.Sprint("base-", p.Base)}
	if p.Language != nil {
		parts[1] = "words-" + p.Language.Tag
	}
	if p.Pack != 1 {
		parts = append(parts, fmt.Sprint("pack-", p.Pack))
	}
	switch spare := namePart(new(big.Int).Abs(p.Spare).String()); p.Spare.Sign() {
	case +1:
		parts = append(parts, "spare-"+spare)
	case -1:
		parts = append(parts, "owed-"+spare)
	}
	if p.NoOverlap {
		parts = append(parts, "no-overlap")
	}
	return strings.Join(parts, "_")
}

// namePart spells a text so that every file system and shell takes it.
// A long one ends in a checksum, so that it does not pass for another with the same start.
func namePart(text string) string {
	var safe strings.Builder
	for _, char := range text {
		switch {
		case 'a' <= char && char <= 'z' || '0' <= char && char <= '9':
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
