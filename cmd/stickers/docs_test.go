//go:build unix

package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/app/cli"
	"github.com/labelseq/stickers/internal/testkit"
)

// A console block in the docs is a transcript: "$ " starts a command, indented
// lines continue it, and the other lines are its output, where a line "..." stands for any lines. A block
// marked slow runs only when FULL_TESTS is set. Commands run in an empty folder, but "go run" in the repository.
var consoleBlock = regexp.MustCompile("(?s)```console( slow)?\n(.*?)```")

// remark matches a comment in a transcript, with the blank line before it.
var remark = regexp.MustCompile(`(?m)^\n?# .*\n`)

func run(folder, command string) (string, error) {
	shell := exec.Command("bash", "-o", "pipefail", "-c", command)
	shell.Dir = folder
	if strings.HasPrefix(command, "go run ./") {
		shell.Dir = "../.."
	}
	output, err := shell.CombinedOutput()
	return string(output), err
}

func TestDocs(t *testing.T) {
	t.Parallel()
	for _, page := range append(must(filepath.Glob("../../docs/*.md")), "../../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			folder, text := t.TempDir(), string(must(os.ReadFile(page)))
			for _, block := range consoleBlock.FindAllStringSubmatch(text, -1) {
				if block[1] == "" || testkit.IsFull() {
					checkTranscript(t, folder, block[2])
				}
			}
			for _, link := range regexp.MustCompile(`\]\(([^:#)]+)[#)]`).FindAllStringSubmatch(text, -1) {
				if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
					t.Error(err)
				}
			}
		})
	}
}

func checkTranscript(t *testing.T, folder, transcript string) {
	transcript = remark.ReplaceAllString(transcript, "")
	for _, step := range strings.Split("\n"+strings.TrimSuffix(transcript, "\n"), "\n$ ")[1:] {
		command, want, _ := strings.Cut(step+"\n", "\n")
		for strings.HasPrefix(want, "    ") {
			line, rest, _ := strings.Cut(want, "\n")
			command, want = command+"\n"+line, rest
		}
		pattern := strings.ReplaceAll(regexp.QuoteMeta(want), "\\.\\.\\.\n", "(.*\n)*")
		if got, err := run(folder, command); err != nil || !regexp.MustCompile(`\A`+pattern+`\z`).MatchString(got) {
			t.Errorf("$ %s\n%.2000s%v\nbut the page says\n%s", command, got, err, want)
		}
	}
}

func TestHelpExamples(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	for commands := append(cli.Command().Commands(), cli.Command()); len(commands) > 0; commands = commands[1:] {
		if commands[0].HasParent() {
			commands = append(commands, commands[0].Commands()...)
		}
		for example := range strings.Lines(commands[0].Example) {
			if strings.Contains(example, "stickers serve") {
				continue
			}
			if output, err := run(folder, example); err != nil {
				t.Errorf("%s: %v\n%s", example, err, output)
			}
		}
	}
}

func TestEachClaimsCommandGivesItsValue(t *testing.T) {
	t.Parallel()
	var claims []struct{ ID, Computed, Command string }
	must(0, json.Unmarshal(must(exec.Command("stickers", "paper", "--format", "json").Output()), &claims))
	for _, claim := range claims {
		if claim.Command == "stickers paper "+claim.ID { // that is the same computation again
			continue
		}
		output, err := run("", claim.Command)
		values := strings.Split(claim.Computed, ", ")
		if strings.HasPrefix(claim.ID, "table6") {
			values = values[1:] // the first is the length of the second
		}
		for _, value := range values {
			if err != nil || !regexp.MustCompile(`(^|\W)`+regexp.QuoteMeta(value)+`\W`).MatchString(output) {
				t.Errorf("%s: %s does not give %s: %v", claim.ID, claim.Command, value, err)
			}
		}
	}
	if len(claims) < 100 {
		t.Errorf("only %d claims", len(claims))
	}
}
