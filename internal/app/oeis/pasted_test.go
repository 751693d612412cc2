package oeis

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/labelseq/stickers/internal/testkit"
)

func checkAs(t *testing.T, id, text string) Report {
	t.Helper()
	s, err := Lookup(id)
	if err != nil {
		t.Fatal(err)
	}
	report, err := s.Check(ctx, strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func TestPastedForms(t *testing.T) {
	for _, form := range []string{
		"X\nY\nZ\n", "X Y Z\n", "X\tY\tZ\n", "X; Y; Z\n", "a(n)\nX\nY\nZ\n", "X, Y\nZ\n", "X,\nY,\nZ\n",
		"%I A164321\n%S A164321 X,Y,\n%T A164321 Z\n%N A164321 A name, 2\n", "A164321 ,X,Y,Z,\n", "A164321: X, Y, Z\n",
		"X, Y, Z\n(list; graph; refs; listen; history; text; internal format)\n", "%7 = [X, Y, Z]\n",
		"Out[3]= {X, Y,\n  Z}\n", "terms = [\n X,\n Y,\n Z,\n]\n", "['X', 'Y', 'Z']\n",
		"array([X, Y, Z])\n", "[1] X Y Z\n",
		"[(1, X), (2, Y), (3, Z)]\n", "{{1, X}, {2, Y},\n {3, Z}}\n", "a(1) = X\na(2) = Y\na(3) = Z\n",
		"1: X\n2: Y\n3: Z\n",
		"n,a(n)\n1,X\n2,Y\n3,Z\n,\n", "Table of 3 terms\nn;a(n)\n1;X\n2;Y\n3;Z\n", "n\ta(n)\n1\tX\n2\tY\n3\tZ\n",
		`"n","a(n)"` + "\n" + `"1","X"` + "\n" + `"2","Y"` + "\n" + `3,="Z"` + "\n", "1,X,\n2,Y,\n3,Z,\n",
		"| n | a(n) |\n| --- | --: |\n| 1 | X |\n| 2 | Y |\n| 3 | Z |\n", "1 X\n2 \\\n   Y\n3 Z\n",
		"a(n),n\nX,1\nY,2\nZ,3\n", "n,a(n),note\n1,X,new\n2,Y,\n3,Z,7\n", "```text\n1 X\n2 Y\n3 Z\n```\n",
	} {
		terms := firstTerms(t)["A164321"][2:]
		right := strings.NewReplacer("X", terms[0], "Y", terms[1], "Z", terms[2]).Replace(form)
		r := checkAs(t, "A164321", right)
		if r.Terms != 3 || r.Faults != nil || r.Advice == nil {
			t.Errorf("%q: %v", right, r)
		}
		wrong := strings.Replace(right, terms[1], "77", 1)
		r = checkAs(t, "A164321", wrong)
		if len(r.Faults) != 1 || !strings.Contains(r.Faults[0].Message, "term: a(2)") {
			t.Errorf("%q: %v", wrong, r)
		}
	}
}

func TestThousandsInTerms(t *testing.T) {
	for _, text := range []string{"199,981\n28,263,827\n", "199,981, 28,263,827", "1 199,981\n2 28,263,827\n",
		"1,\"199,981\"\n2,\"28,263,827\"\n", "1\t199 981\n2\t28 263 827\n", "1;199981\n2;28.263.827\n"} {
		got := check(text)
		if got != "2 [] <nil>" {
			t.Errorf("%q: %s", text, got)
		}
	}
}

func TestSharedPastes(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testkit.SharedPath(t, "pasted-terms"), "*"))
	if len(paths) == 0 {
		t.Fatal("no files")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		want := "[]"
		if strings.Contains(path, "left-out") {
			want = "[{2 missing term: a(2) = 28263827 is left out before 371599983}]"
		}
		r := checkAs(t, "A163500", string(text))
		if err != nil || r.Terms < 3 || fmt.Sprint(r.Faults) != want {
			t.Errorf("%s: %v, %v", path, r, err)
		}
	}
}

func TestOneSlipIsOneFault(t *testing.T) {
	for _, id := range []string{"A000788", "A014778", "A033307", "A061217", "A094798", "A130432"} {
		s, _ := Lookup(id)
		terms := firstTerms(t)[id][2:]
		for i := range len(terms) * 2 / 3 {
			if !testkit.IsFull() && i%11 != 0 {
				continue
			}
			for fault, changed := range map[string][]string{
				"missing term:": slices.Delete(slices.Clone(terms), i, i+1),
				"extra term:":   slices.Insert(slices.Clone(terms), i, "777"),
				"wrong term:":   slices.Replace(slices.Clone(terms), i, i+1, "777"),
			} {
				bfile := ""
				for j, term := range changed {
					bfile += fmt.Sprintln(s.Offset+int64(j), term)
				}
				for _, text := range []string{bfile, strings.Join(changed, ", ")} {
					r := checkAs(t, id, text)
					if len(r.Faults) != 1 || !strings.HasPrefix(r.Faults[0].Message, fault) {
						t.Errorf("%s, %s at %d: %v", id, fault, i, r.Faults)
					}
				}
			}
		}
	}
}

func TestSlips(t *testing.T) {
	for text, want := range map[string]string{
		"199981, 371599983":              "[{1 missing term: a(2) = 28263827 is left out before 371599983}]",
		"199981, 499999984, 10000000000": "[{1 missing terms: a(2) to a(3) are left out before 499999984}]",
		"0\n1\n199981\n28263827\n":       "[{1 extra terms: 2 are added before a(1), starting with 0}]",
		"0 0\n1 199981\n2 28263827\n":    "[{1 a(0) does not exist: the offset is 1}]",

		"1 199981\n3 28263827\n4 371599983\n": "[{2 wrong index: the terms go on in order, but index 3 stands where 2",

		"28263827, 371599983, 499999984, 5":      "{1 wrong term: a(5) is 10000000000, but the file has 5}]",
		"A164321 ,199981,":                       "[{1 the line is about A164321, and not A163500}]",
		"1 199981\n2 2826\\\n":                   "[{2 the file ends in a \\",
		"1,199981\n2,2.83E+07\n3,371599983\n":    "written out, or a # comment}] <nil>",
		"199981, 28263827, #N/A, 5":              "[{1 cannot read \"#N/A\"",
		"1;199.981\n2;28.263.827\n":              "thousands or decimals",
		"n,a(n)\n":                               "[{0 the file has no terms}]",
		"199981, ..., 371599983":                 "[{1 cannot read \"...\"",
		"PK\x03\x04\x00\x00\n1 199981\n2 5\n3 7": "[{1 this is not text",
	} {
		got := check(text)
		if !strings.Contains(got, want) {
			t.Errorf("%q: %s, want %s", text, got, want)
		}
	}
}

func TestAdvice(t *testing.T) {
	for text, want := range map[string]string{
		"# a comment\n1\t199981\n\n": "",
		"\ufeff" + clean:             "remove the byte order mark",
		"1 +199981\n":                "remove the plus signs",
		"1 0199981\n":                "remove the leading zeros",
		"1 199981":                   "end the last line with a newline",
		"1 199981\r\n":               "end lines with LF, not CRLF",
		"1 199981 # one\n":           "put each comment on a line of its own",
		"n a(n)\n1 199981\n":         "start each heading with #",
		"1 199\\\n981\n":             "join the lines that end in \\",
		"1,199981\n":                 useBFileForm,
		"199981 28263827\n":          useBFileForm,

		clean + "\x1a": "end the last line with a newline; remove the characters that are not printable ASCII",

		inUTF16(unicode.LittleEndian, unicode.UseBOM): "save it as ASCII, not UTF-16LE; end lines with LF, not CRLF",
	} {
		r := checkAs(t, "A163500", text)
		if r.Faults != nil || strings.Join(r.Advice, "; ") != want {
			t.Errorf("%q: %v, want %s", text, r, want)
		}
	}
}

func TestAddresses(t *testing.T) {
	for _, address := range []string{"https://oeis.org/A014778", "oeis.org/A014778/",
		"http://www.oeis.org/A014778/list",
		"https://oeis.org/A014778/b014778.txt", "https://oeis.org/search?q=id%3AA014778&fmt=text",
		" OEIS.org/a14778#x\n"} {
		s, err := Lookup(address)
		if err != nil || s.ID != "A014778" {
			t.Errorf("%q: %v", address, err)
		}
	}
	for _, address := range []string{"https://oeis.org/A0147780", "https://example.org/A014778",
		"oeis.org/search?q=14778"} {
		s, err := Lookup(address)
		if err == nil {
			t.Errorf("%q gives %s", address, s.ID)
		}
	}
}
