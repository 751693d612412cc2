package oeis

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/labelseq/stickers/internal/testkit"
)

var ctx = context.Background()

// firstTerms returns the fields after each ID in the file of published terms.
func firstTerms(t *testing.T) map[string][]string {
	text, err := os.ReadFile("testdata/first-terms.txt")
	if err != nil {
		t.Fatal(err)
	}
	published := map[string][]string{}
	for line := range strings.Lines(string(text)) {
		fields := strings.Fields(line)
		if fields[0] != "#" {
			published[fields[0]] = fields[1:]
		}
	}
	return published
}

var extent = map[bool]string{true: "finite", false: "infinite"}

func TestPublishedTerms(t *testing.T) {
	published := firstTerms(t)
	if len(published) != len(Catalogue) {
		t.Errorf("%d sequences are on file, and %d in the catalogue", len(published), len(Catalogue))
	}
	for _, s := range Catalogue {
		want := published[s.ID]
		if len(want) < 3 {
			t.Errorf("%s has no terms on file", s.ID)
			continue
		}
		var bfile bytes.Buffer
		_, err := s.Write(ctx, &Writer{Out: &bfile, Index: s.Offset}, int64(len(want)-2))
		got := []string{fmt.Sprint(s.Offset), extent[s.Finite]}
		for line := range strings.Lines(bfile.String()) {
			got = append(got, strings.Fields(line)[1])
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: %v\n%s\nwant\n%s", s.ID, err, got, want)
		}
	}
}

func TestTermsOnFileAreTheOEISs(t *testing.T) {
	source := testkit.Terms(t)
	onFile, compared := firstTerms(t), 0
	for id, entry := range source {
		got := onFile[id]
		if got == nil {
			continue
		}
		compared++
		want := append([]string{fmt.Sprint(entry.Offset), extent[slices.Contains(entry.Keywords, "fini")]},
			entry.Terms...)
		if !slices.Equal(got, want) {
			t.Errorf("%s: %s, want %s", id, got, want)
		}
	}
	if compared < 30 {
		t.Errorf("only %d sequences were compared", compared)
	}
}

// These entries show their whole lists, except A014884, whose b-file has 49 terms.
func TestListsInOtherBasesEndWhereTheEntriesDo(t *testing.T) {
	published := firstTerms(t)
	for _, number := range []int{14884, 14885, 14886, 14887, 14888, 14889, 14890, 14891, 14892, 14895} {
		s, err := Lookup(fmt.Sprint(number))
		if err != nil {
			t.Fatal(err)
		}
		want := len(published[s.ID]) - 2
		if s.ID == "A014884" {
			want = 49
		}
		written, err := s.Write(ctx, &Writer{Out: io.Discard}, 0)
		if err != nil || written != int64(want) {
			t.Errorf("%s has %d terms, want %d: %v", s.ID, written, want, err)
		}
	}
}

func TestCatalogueIsInOrder(t *testing.T) {
	for i := 1; i < len(Catalogue); i++ {
		if Catalogue[i-1].ID >= Catalogue[i].ID {
			t.Errorf("%s comes before %s", Catalogue[i-1].ID, Catalogue[i].ID)
		}
	}
}

func TestEveryCountReachesItsLastTerm(t *testing.T) {
	for _, s := range Catalogue {
		if s.Finite || s.Most != mostCounts && s.ID != "A006968" {
			continue
		}
		_, exists, err := s.Open(ctx)(s.Offset + s.Most - 1)
		if err != nil || !exists {
			t.Errorf("%s: %v", s.ID, err)
		}
	}
}

func TestSearch(t *testing.T) {
	for query, want := range map[string]string{
		"ROMAN":            "A006968",
		"letter english":   "A005589 A006944 A085513",
		"e":                "A085513",
		"solutions base 7": "A014887 A014888 A014889",
		"zeros, binary":    "A059015 A181132",
		"39":               "",
		"roman russian":    "",
		".*":               "",
		"":                 "",
	} {
		found, err := Search(query)
		var ids []string
		for _, s := range found {
			ids = append(ids, s.ID)
		}
		if strings.Join(ids, " ") != want || (err != nil) != (want == "") {
			t.Errorf("%q finds %v, want %s: %v", query, ids, want, err)
		}
	}
}

func TestPublishedBFiles(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testkit.SharedPath(t, "oeis/bfiles"), "b*.txt"))
	if len(paths) == 0 {
		t.Fatal("no b-files")
	}
	for _, path := range paths {
		s, err := ForFile(path)
		text, readErr := os.ReadFile(path)
		if err != nil || readErr != nil {
			t.Fatal(err, readErr)
		}
		if !testkit.IsFull() {
			lines := bytes.SplitAfter(text, []byte("\n"))
			text = bytes.Join(lines[:min(len(lines), 100)], nil)
		}
		report, err := s.Check(ctx, bytes.NewReader(text))
		if err != nil || report.Faults != nil || report.Advice != nil || report.Terms != len(bytes.Fields(text))/2 {
			t.Errorf("%s: %v, %v", s.ID, report, err)
		}
	}
}

const clean = "1 199981\n2 28263827\n3 371599983\n"

func inUTF16(order unicode.Endianness, mark unicode.BOMPolicy) string {
	text, _ := unicode.UTF16(order, mark).NewEncoder().String(strings.ReplaceAll(clean, "\n", "\r\n"))
	return text
}

var asSaved = []string{
	clean, strings.TrimSpace(clean), "\ufeff" + clean, clean + "\x1a", "# caf\xe9, 1, 2\n" + clean,
	"\n\n  1\t199981 # one\n\n\t2\u00a028263827  \n3   371599983\n\n",
	strings.ReplaceAll(clean, "\n", "\r\n"), strings.ReplaceAll(clean, "\n", "\r"),
	inUTF16(unicode.LittleEndian, unicode.UseBOM), inUTF16(unicode.BigEndian, unicode.UseBOM),
	inUTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"199981, 28263827, 371599983", "[199981,28263827,371599983]\n", "199981, 28263827,\n371599983\n",
	"199981, 28263827, 371599983, ...\n",
}

func check(text string) string {
	s, _ := Lookup("A163500")
	report, err := s.Check(ctx, strings.NewReader(text))
	return fmt.Sprint(report.Terms, report.Faults, err)
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for _, text := range asSaved {
		got := check(text)
		if got != "3 [] <nil>" {
			t.Errorf("%q: %s", text, got)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"":                               "[{0 the file has no terms}]",
		"# only a comment\n":             "[{0 the file has no terms}]",
		"1 199981\r\n\r\n2 28263828\r\n": "[{3 wrong term: a(2) is 28263827, but the file has 28263828}]",
		"1 -199981":                      "wrong term",
		"199981, 5":                      "[{1 wrong term: a(2)",
		"1 199981\n3 371599983\n":        "[{2 gap: index 2 is missing}]",
		"2 28263827\n3 371599983\n":      "[{1 gap: the indices start at 2, but the offset of A163500 is 1}]",

		"0 199981\n1 28263827\n": "[{1 shifted offset: the indices start at 0, but the offset of A163500 is 1}]",

		"2 199981\n3 28263827\n4 7\n":           "is 1} {3 wrong term",
		"1 199981\n1 199981\n":                  "[{2 index 1 is repeated",
		"1 199981 7\n2 28263827\n":              "[{1 cannot read",
		"1 199981\n2 2.8e7\n":                   "[{2 cannot read",
		"1 199981\n99999999999999 1\n":          "cannot be checked",
		"1 199981\n99999999999999999999999 1\n": "[{2 cannot read",
	} {
		got := check(text)
		if !strings.Contains(got, want) {
			t.Errorf("%q: %s, want %s", text, got, want)
		}
	}
}

func FuzzCheck(f *testing.F) {
	for _, text := range asSaved {
		f.Add(text)
	}
	s, _ := Lookup("A130432")
	f.Add("84, 14, 36")
	f.Fuzz(func(t *testing.T, text string) {
		report, err := s.Check(ctx, strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		if len(report.Faults) > 0 {
			return
		}
		entries, _ := reader{s, "84", new(Report)}.read(strings.NewReader(text))
		var got, want bytes.Buffer
		for _, e := range entries {
			fmt.Fprintln(&got, e.index, e.value)
		}
		_, err = s.Write(ctx, &Writer{Out: &want, Index: 1}, int64(report.Terms))
		if err != nil || report.Terms == 0 || got.String() != want.String() {
			t.Fatalf("%q passed, but holds %q", text, &got)
		}
	})
}
