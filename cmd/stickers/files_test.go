//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
)

// Each command's output is compared with what it writes to a new file. A script succeeds if all is well.
func TestEveryCommandWritesFilesAlike(t *testing.T) {
	t.Parallel()
	scripts := map[string]string{
		"standard output":        `ln -s /dev/stdout out.$E; write out.$E >> log; cat old new.$E | cmp - log`,
		"standard error":         `ln -s /dev/stderr out.$E; write out.$E 2>> log; cat old new.$E | cmp - log`,
		"output by its own name": `cp old out.$E; write out.$E >> out.$E; cat old new.$E | cmp - out.$E`,
		"a pipe":                 `ln -s /dev/fd/1 out.$E; write out.$E | cmp - new.$E`,
		"a descriptor": `ln -s /dev/fd/7 out.$E; { cat old >&7; write out.$E; cat old >&7; } 7> log
			cat old new.$E old | cmp - log`,
		"a closed descriptor": `ln -s /dev/fd/3 out.$E; fails 'is not open' write out.$E 3>&-`,
		"a link":              `touch real; ln -s real out.$E; write out.$E; test -L out.$E; cmp real new.$E`,
		"dangling links": `mkdir -p a/b; ln -s a/b short; ln -s ../real a/b/next; ln -s short/next out.$E
			write out.$E; test -L out.$E; test -L a/b/next; cmp a/real new.$E`,
		"a loop of links": `ln -s out.$E out.$E; fails 'symbolic links' write out.$E; test -L out.$E`,
		"a read-only file": `touch real; chmod 444 real; ln -s real out.$E
			fails 'is read-only' write out.$E; test ! -s real`,
	}
	for command, extension := range map[string]string{"merge rows": "csv", "sweep 1..3": "jsonl",
		"plot 1 --to 9": "svg"} {
		setup := "set -e; E=" + extension + "; write() { stickers " + command + ` --out "$1"; }
			fails() { status=0; "${@:2}" 2> message || status=$?; test $status = 1; grep "$1" message; }
			stickers sweep 1..3 --out rows; write new.$E; test -s new.$E; echo before > old; cp old log
			`
		for name, script := range scripts {
			if !testkit.IsFull() && extension != "csv" {
				continue
			}
			if output, err := run(t.TempDir(), setup+script); err != nil {
				t.Errorf("%s, to %s: %v\n%s", command, name, err, output)
			}
		}
	}
}

func TestMisleadingNameGivesACommandThatWorks(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"o.csv", "-o.CSV", "it's $HOME; (1) *.Csv"} {
		for _, shard := range []string{"1/1", "1/2"} {
			sweep := exec.Command("stickers", "sweep", "1..3", "--shard", shard, "--out", name)
			sweep.Dir = t.TempDir()
			_, command, _ := strings.Cut(string(must(sweep.CombinedOutput())), "run: ")
			want := must(exec.Command("stickers", "sweep", "1..3", "--shard", shard, "--format", "csv").Output())
			if got, err := run(sweep.Dir, "exec 2> /dev/null; "+command); err != nil || got != string(want) {
				t.Errorf("%q gives %q: %v", command, got, err)
			}
		}
	}
}

func TestLongtableKeepsEveryRowOnAPage(t *testing.T) {
	t.Parallel()
	for _, tool := range []string{"pdflatex", "pdftotext"} {
		testkit.Program(t, tool)
	}
	folder := t.TempDir()
	document := `\documentclass{article}\usepackage{longtable}\begin{document}\input{table}\end{document}`
	must(0, os.WriteFile(filepath.Join(folder, "paper.tex"), []byte(document), 0o666))
	text, err := run(folder, `stickers sweep 1..99 --abridge 5 --format longtable > table.tex &&
		pdflatex -halt-on-error paper > /dev/null && pdftotext -layout paper.pdf -`)
	if err != nil {
		t.Fatal(err, text)
	}
	for sticker := 1; sticker <= 99; sticker++ { // pdftotext leaves out what lies off the page
		if !regexp.MustCompile(`(?m)^ *` + strconv.Itoa(sticker) + ` +10 +\d`).MatchString(text) {
			t.Errorf("no page has sticker %d", sticker)
		}
	}
	if pages, headings := strings.Count(text, "\f"), strings.Count(text, "sticker"); pages < 2 || headings != pages {
		t.Errorf("%d pages have %d headings", pages, headings)
	}
}
