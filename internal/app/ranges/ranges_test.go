package ranges

import (
	"fmt"
	"io"
	"strings"
	"testing"
)

func read(t *testing.T, text string) (found, messages string) {
	var all, said []string
	reader := Reader{MaxDigits: 100, Say: func(message string) { said = append(said, message) }}
	for r, err := range reader.Read(t.Context(), strings.NewReader(text)) {
		switch {
		case err != nil:
			said = append(said, "refused: "+err.Error())
		case r.From == nil:
			all = append(all, r.To.String())
		default:
			all = append(all, fmt.Sprint(r.From, "..", r.To))
		}
	}
	return strings.Join(all, " "), strings.Join(said, "\n")
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for _, c := range []struct{ text, want, message string }{
		{"100\n1..50\n497 44\n", "100 1..50 44..497", "line 1: 100 is counted as the range 1..100"},
		{"1\t2\n3;4\n5,6\n7, 8\n9   10\n011 012\n1e3 2^10", "1..2 3..4 5..6 7..8 9..10 11..12 1000..1024", ""},
		{"\ufeffsep=;\r\nfrom;to\r\n\r\n\"1\";\"10\"\r\n;\r\n2;20;;\r\n", "1..10 2..20", ""},
		{"# pages\n1 10 # the preface\n", "1..10", ""},
		{"\"1,000\",\"2,500\"\n1,000 2,500\n1,000..2,500\n5,\"2,500\"\n", "1000..2500 1000..2500 1000..2500 5..2500",
			""},
		{"Table 1\n1 10\n", "1..10", `line 1: "Table 1" is skipped as a heading`},
		{"2\n1 10\n5 6\n", "1..10 5..6", "line 1: 2 is taken as the number of lines"},
		{"2\n10\n20\n0 0\n", "10 20", "line 1: 2 is taken as the number of lines"},
		{"2\n10\n20\n30\n40\n", "2 10 20 30 40", ""},
		{"7\n", "7", ""},
		{"2\n1 10\n0 0\n", "1..10 0..0", "line 1: 2 is taken as the number of lines"},
		{"1\n1 10\n0 0\n5 6\n", "1 1..10 0..0 5..6", "line 1: 1 is counted as the range"},
		{"1 10\n0 0\n\n", "1..10", `line 2: "0 0" is taken to close the file`},
		{"1 10\n0 0\n3 4\n", "1..10 0..0 3..4", `line 2: "0 0" is counted as a range`},
		{"5 6\n1,000\n1,234,567\n", "5..6 1000 1234567", `line 2: "1,000" is read as one number`},
		{"44,497\n1,500\n", "44..497 1..500", `line 1: "44,497" is read as a range`},
		{"497-44\n", "44..497", `line 1: "497-44" is read as a range, not as a difference`},
		{"1,2\n44,\n", "1..2 44", `line 2: "44," has an empty cell`},
		{"from,to\nNaN,497\n", "", `refused: line 2: "NaN" is not a number`},
		{"1 2\ntotal\n", "1..2", `refused: line 2: "total" is not a number`},
		{"1 2\n1 2 3\n", "1..2", `refused: line 2: "1 2 3" is not one or two numbers`},
		{"2\n1 2\n-1 2\n", "", `refused: line 3: "-1" is negative`},
		{"from,to\n", "", "refused: the file has no ranges"},
	} {
		got, messages := read(t, c.text)
		if got != c.want || !strings.Contains(messages, c.message) || c.message == "" && messages != "" {
			t.Errorf("%q gives %q and says %q; want %q and %q", c.text, got, messages, c.want, c.message)
		}
	}
}

func TestARangeComesBeforeTheNextLineIsWritten(t *testing.T) {
	file, writer := io.Pipe()
	go fmt.Fprintln(writer, "44 497")
	for r, err := range (&Reader{MaxDigits: 100}).Read(t.Context(), file) {
		if err != nil || r.To.String() != "497" {
			t.Errorf("the first range is %v, %v", r, err)
		}
		return
	}
	t.Error("there is no range")
}
