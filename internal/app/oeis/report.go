package oeis

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/labelseq/stickers/internal/app/textfile"
)

// A Report is the result of checking a file.
type Report struct {
	Terms  int
	Faults []Fault  // in the order of their lines; the file passes if there are none
	Advice []string // what to change before the OEIS would take the file
}

// A Fault is something wrong on a line of a file, or on line 0 with all of it.
type Fault struct {
	Line    int
	Message string
}

const useBFileForm = `write each term on its own line, as "n a(n)" in plain digits`

func (r *Report) fault(line int, format string, args ...any) {
	r.Faults = append(r.Faults, Fault{line, fmt.Sprintf(format, args...)})
}

func (r *Report) advise(change string) {
	if !slices.Contains(r.Advice, change) {
		r.Advice = append(r.Advice, change)
	}
}

func (r *Report) adviseOnEncoding(name string) {
	switch name {
	case textfile.Unmarked:
	case textfile.MarkedUTF8:
		r.advise("remove the byte order mark")
	default:
		r.advise("save it as ASCII, not " + name)
	}
}

func (r *Report) adviseOnLine(line textfile.Line) {
	switch {
	case !line.Ended:
		r.advise("end the last line with a newline")
	case bytes.HasSuffix(line.Raw, []byte("\r\n")):
		r.advise("end lines with LF, not CRLF")
	case bytes.HasSuffix(line.Raw, []byte("\r")):
		r.advise("end lines with LF, not CR")
	}
	data, _, hasComment := bytes.Cut(line.Raw, []byte("#"))
	if hasComment && line.Text[0] != '#' {
		r.advise("put each comment on a line of its own")
	}
	if bytes.ContainsFunc(data, isStray) {
		r.advise("remove the characters that are not printable ASCII")
	}
}

func isStray(char rune) bool { return char > '~' || char < ' ' && !unicode.IsSpace(char) }

// adviseOnForm is for the fields of a line that is not two plain integers.
func (r *Report) adviseOnForm(fields []string) {
	if len(fields) != 2 {
		r.advise(useBFileForm)
		return
	}
	for _, field := range fields {
		digits, signed := strings.CutPrefix(field, "+")
		if signed {
			r.advise("remove the plus signs")
		}
		switch {
		case isPlainInteger(digits):
		case strings.Trim(digits, "0123456789") == "":
			r.advise("remove the leading zeros")
		default:
			r.advise(useBFileForm)
		}
	}
}
