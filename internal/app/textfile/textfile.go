// Package textfile reads text as editors and shells really save it, and replaces files safely.
package textfile

import (
	"bufio"
	"bytes"
	"io"
	"iter"
	"math"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// The encodings that a file's first bytes can show.
const (
	Unmarked    = ""
	MarkedUTF8  = "UTF-8 with a byte order mark"
	utf16Big    = "UTF-16BE"
	utf16Little = "UTF-16LE"
	anyUTF32    = "UTF-32"
)

// Encoding names the encoding of r, and reads nothing from it. It knows UTF-16 and
// UTF-32 by their marks, and UTF-16 also by the zero byte of a first ASCII character.
func Encoding(r *bufio.Reader) string {
	head, _ := r.Peek(4) // an error comes again on reading
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return anyUTF32
	case starts("\xfe\xff"), len(head) > 1 && head[0] == 0 && head[1] != 0:
		return utf16Big
	case starts("\xff\xfe"), len(head) > 1 && head[0] != 0 && head[1] == 0:
		return utf16Little
	case starts(byteOrderMark):
		return MarkedUTF8
	}
	return Unmarked
}

// Decode returns r as UTF-8 without a byte order mark. An [Unmarked] text passes
// unchanged, so legacy encodings keep their ASCII.
func Decode(r io.Reader) io.Reader {
	buffered := bufio.NewReader(r)
	switch Encoding(buffered) {
	case anyUTF32:
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM).NewDecoder().Reader(buffered)
	case utf16Big:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(buffered)
	case utf16Little:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(buffered)
	case MarkedUTF8:
		_, _ = buffered.Discard(len(byteOrderMark))
	}
	return buffered
}

const (
	byteOrderMark = "\ufeff"
	endOfFileMark = "\x1a" // DOS tools add it
)

// Trim removes the space around a text, and the marks that joining files leaves.
func Trim(text []byte) []byte {
	return bytes.TrimSpace(bytes.Trim(bytes.TrimSpace(text), byteOrderMark+endOfFileMark))
}

// A Line is one line of a text.
type Line struct {
	Number int    // from 1
	Text   []byte // trimmed, and valid until the next line is read
	Ended  bool   // a line break follows; only the last line can lack one
	Raw    []byte // Text before trimming, with its line break
}

// Lines decodes r, and yields its lines that are not blank, whether they end in LF, CRLF or CR.
// An error is the last thing it yields.
func Lines(r io.Reader) iter.Seq2[Line, error] {
	return func(yield func(Line, error) bool) {
		for line, err := range AllLines(r) {
			if (err != nil || len(line.Text) > 0) && !yield(line, err) {
				return
			}
		}
	}
}

// AllLines is Lines with the blank ones.
func AllLines(r io.Reader) iter.Seq2[Line, error] {
	return func(yield func(Line, error) bool) {
		scanner := bufio.NewScanner(Decode(r))
		scanner.Buffer(make([]byte, 1<<16), math.MaxInt32)
		scanner.Split(newSplitter())
		for number := 1; scanner.Scan() && scanner.Err() == nil; number++ { // an error may have cut the line short
			raw := scanner.Bytes()
			line := Line{number, Trim(raw), bytes.ContainsAny(raw[len(raw)-1:], "\r\n"), raw}
			if !yield(line, nil) {
				return
			}
		}
		if err := scanner.Err(); err != nil {
			yield(Line{}, err)
		}
	}
}

// newSplitter splits after each line break. It remembers how far it has looked,
// since a line of millions of digits arrives in many small reads.
func newSplitter() bufio.SplitFunc {
	searched := 0
	return func(data []byte, atEOF bool) (int, []byte, error) {
		end := searched
		for end < len(data) && data[end] != '\n' && data[end] != '\r' {
			end++
		}
		searched = end
		if len(data) == 0 || !atEOF && (end == len(data) || end == len(data)-1 && data[end] == '\r') {
			return 0, nil, nil
		}
		if bytes.HasPrefix(data[end:], []byte("\r\n")) {
			end++
		}
		searched, end = 0, min(end+1, len(data))
		return end, data[:end], nil
	}
}
