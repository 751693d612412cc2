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
	testscript.Run(t,
		testscript.Params{Dir: "testdata/script", Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// gives OUTPUT ARGS... wants just these lines, written with spaces between them.
			"gives": func(ts *testscript.TestScript, _ bool, args []string) {
				ts.Check(ts.Exec("stickers", args[1:]...))
				if got := ts.ReadFile("stdout"); got != strings.ReplaceAll(args[0], " ", "\n")+"\n" {
					ts.Fatalf("got %q", got)
				}
			},
			// fails STATUS PATTERN ARGS... wants that status, and one line on standard error.
			"fails": func(ts *testscript.TestScript, _ bool, args []string) {
				exit, _ := errors.AsType[*exec.ExitError](ts.Exec("stickers", args[2:]...))
				message := ts.ReadFile("stderr")
				if exit == nil || strconv.Itoa(exit.ExitCode()) != args[0] || strings.Count(message, "\n") != 1 ||
					len(message) > 400 ||
					!regexp.MustCompile(args[1]).MatchString(message) || args[0] == "2" && ts.ReadFile("stdout") != "" {
					ts.Fatalf("%v, with %q", exit, message)
				}
			},
		}, Setup: func(env *testscript.Env) error {
			env.Setenv("LONG", strings.Repeat("1", 5000))
			env.Setenv("NESTED", strings.Repeat("(", 50000)+"1"+strings.Repeat(")", 50000))
			return nil
		}})
}
