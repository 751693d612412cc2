//go:build unix

package main

import (
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
)

// libraryBlocks returns the code blocks of one language on the library's page.
func libraryBlocks(t *testing.T, language string) (blocks []string) {
	page := string(must(os.ReadFile("../../docs/library.md")))
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(page, -1) {
		blocks = append(blocks, match[1])
	}
	if blocks == nil {
		t.Fatalf("the page has no %s", language)
	}
	return blocks
}

func TestLibraryPageShowsExamplesThatRun(t *testing.T) {
	examples := strings.ReplaceAll(string(must(os.ReadFile("../../example_test.go"))), "\n\t", "\n")
	for _, block := range libraryBlocks(t, "go") {
		if !strings.Contains(examples, "() {\n"+block+"}\n") || !strings.Contains(block, "// Output:") {
			t.Errorf("this is not the body of an example with output:\n%s", block)
		}
	}
}

func TestRecipesReadLongAnswers(t *testing.T) {
	testkit.OnlyInFull(t)
	t.Parallel()
	shell := libraryBlocks(t, "sh")
	writeAnswers := shell[len(shell)-1] + "stickers list 5 >> answers.txt"
	for _, recipe := range []struct{ language, program, flags, printInHex string }{
		{"python", "python3", "", `for x in answers: print("%x" % x)`},
		{"gp", "gp", "-q -f", `for(i = 1, #answers, printf("%x\n", answers[i])); quit`},
	} {
		t.Run(recipe.language, func(t *testing.T) {
			_, err := exec.LookPath(recipe.program)
			if err != nil && !testkit.IsFull() {
				t.Skip(err)
			}
			folder := t.TempDir()
			script := libraryBlocks(t, recipe.language)[0] + recipe.printInHex + "\n"
			must(0, os.WriteFile(filepath.Join(folder, "recipe"), []byte(script), 0o666))
			readAnswers := fmt.Sprintf("%s %s recipe > read.txt", recipe.program, recipe.flags)
			output, err := run(folder, writeAnswers+" && "+readAnswers)
			if err != nil {
				t.Fatalf("%v\n%s", err, output)
			}
			written := string(must(os.ReadFile(filepath.Join(folder, "answers.txt"))))
			read := string(must(os.ReadFile(filepath.Join(folder, "read.txt"))))
			if len(written) < 99_000 || read != inHex(written) {
				t.Errorf("of %d bytes it reads %.100s\n%s", len(written), read, output)
			}
		})
	}
}

// inHex converts decimal lines, to show that another program has read them as numbers.
func inHex(lines string) (hex string) {
	for _, line := range strings.Fields(lines) {
		x, _ := new(big.Int).SetString(line, 10)
		hex += fmt.Sprintf("%x\n", x)
	}
	return hex
}
