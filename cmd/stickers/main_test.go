package main

import (
	"errors"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestMain puts the program on the PATH, for transcripts and child processes.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"stickers": main}) }

func TestTranscripts(t *testing.T) {
	params := testscript.Params{
		Dir: "testdata/script",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"gives": gives, "fails": fails,
			"offers": offers},
		Setup: func(env *testscript.Env) error {
			env.Setenv("LONG", strings.Repeat("1", 5000))
			env.Setenv("NESTED", strings.Repeat("(", 50000)+"1"+strings.Repeat(")", 50000))
			return nil
		},
	}
	testscript.Run(t, params)
}

// gives OUTPUT ARGS... wants just these lines, written with spaces between them.
func gives(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(ts.Exec("stickers", args[1:]...))
	if got := ts.ReadFile("stdout"); got != strings.ReplaceAll(args[0], " ", "\n")+"\n" {
		ts.Fatalf("got %q", got)
	}
}

// fails STATUS PATTERN ARGS... wants that status, and one line on standard error. What that offers must work.
func fails(ts *testscript.TestScript, _ bool, args []string) {
	exit, _ := errors.AsType[*exec.ExitError](ts.Exec("stickers", args[2:]...))
	message := ts.ReadFile("stderr")
	isOneLine := strings.Count(message, "\n") == 1 && len(message) <= 400
	if exit == nil || strconv.Itoa(exit.ExitCode()) != args[0] || !isOneLine ||
		!regexp.MustCompile(args[1]).MatchString(message) || args[0] == "2" && ts.ReadFile("stdout") != "" {
		ts.Fatalf("%v, with %q", exit, message)
	}
	runOffers(ts, message)
}

// offers COMMANDS ARGS... wants a refusal or a note that ends with these commands, or with none.
func offers(ts *testscript.TestScript, _ bool, args []string) {
	_ = ts.Exec("stickers", args[1:]...)
	message := ts.ReadFile("stderr")
	if offered := runOffers(ts, message); offered != args[0] || message == "" {
		ts.Fatalf("got %q", message)
	}
}

// runOffers hands each command at the end of a message to a shell, and returns them all.
func runOffers(ts *testscript.TestScript, message string) (offered string) {
	_, offered, exists := strings.Cut(strings.TrimSpace(message), "try: ")
	if _, err := exec.LookPath("sh"); exists && err == nil {
		for line := range strings.SplitSeq(offered, "  # or: ") {
			ts.Check(ts.Exec("sh", "-c", line+" > /dev/null"))
		}
	}
	return offered
}
