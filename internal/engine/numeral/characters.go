package numeral

import (
	"encoding/binary"
	"io"
	"slices"

	"github.com/labelseq/stickers/internal/engine/cores"
)

// writePlain has each idle core make the text of a batch.
func writePlain(w io.Writer, source Source) error {
	length := source.Len()
	piece := max(1<<18, min(length>>12, 4*batchLength)) // it fits the cache, unless checkpoints are far apart
	size := min(length, max(piece, batchLength/2))
	type batch struct {
		digits []Digit
		text   []byte
	}
	batches := make([]batch, min(int64(cores.Count()), mostReaders, (length+size-1)/size))
	for start := int64(0); start < length; start += size * int64(len(batches)) {
		now := batches[:min(int64(len(batches)), (length-start+size-1)/size)]
		cores.Each(len(now), func(i int) {
			b, from := &now[i], start+int64(i)*size
			b.text = b.text[:0]
			for end := min(length, from+size); from < end; from += piece {
				b.text = appendPlain(b.text, view(source, &b.digits, from, min(end, from+piece)))
			}
		})
		for _, b := range now {
			for text := range slices.Chunk(b.text, textBatch) {
				if _, err := w.Write(text); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func appendPlain(text []byte, digits []Digit) []byte {
	text = slices.Grow(text, len(digits))[:len(text)+len(digits)]
	toCharacters(text[len(text)-len(digits):], digits)
	return text
}

// toCharactersPlainly writes a character for each digit.
func toCharactersPlainly(text []byte, digits []Digit) {
	const eachByte = 0x01010101_01010101
	for ; len(digits) >= 8 && len(text) >= 8; digits, text = digits[8:], text[8:] { // eight at once
		word := inBytes([4]Digit(digits[:4])) | inBytes([4]Digit(digits[4:8]))<<32
		isLetter := (word + (128-10)*eachByte) >> 7 & eachByte
		binary.LittleEndian.PutUint64(text, word+'0'*eachByte+isLetter*('a'-10-'0'))
	}
	for i, digit := range digits {
		text[i] = alphabet[digit]
	}
}

// inBytes returns four small digits in a byte each, the first lowest.
func inBytes(digits [4]Digit) uint64 {
	word := uint64(digits[0]) | uint64(digits[1])<<16 | uint64(digits[2])<<32 | uint64(digits[3])<<48
	word = (word | word>>8) & 0x0000ffff_0000ffff
	return uint64(uint32(word | word>>16))
}
