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

// parallelUnlessShort is for a test that starts many processes, or waits for one.
func parallelUnlessShort(t *testing.T) {
	if testing.Short() {
		t.Skip("it is not short")
	}
	t.Parallel()
}

func TestTranscripts(t *testing.T) {
	params := testscript.Params{
		Dir:  "testdata/script",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"gives": gives, "fails": fails},
		Setup: func(env *testscript.Env) error {
			env.Setenv("LONG", strings.Repeat("1", 5000))
			env.Setenv("NESTED", strings.Repeat("(", 50000)+"1"+strings.Repeat(")", 50000))
			return nil
		},
	}
	if testing.Short() {
		params.Dir, params.Files = "", []string{"testdata/script/answers.txtar", "testdata/script/sweep.txtar"}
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

// fails STATUS PATTERN ARGS... wants that status, and one line on standard error.
func fails(ts *testscript.TestScript, _ bool, args []string) {
	exit, _ := errors.AsType[*exec.ExitError](ts.Exec("stickers", args[2:]...))
	message := ts.ReadFile("stderr")
	isOneLine := strings.Count(message, "\n") == 1 && len(message) <= 400
	if exit == nil || strconv.Itoa(exit.ExitCode()) != args[0] || !isOneLine ||
		!regexp.MustCompile(args[1]).MatchString(message) || args[0] == "2" && ts.ReadFile("stdout") != "" {
		ts.Fatalf("%v, with %q", exit, message)
	}
}
