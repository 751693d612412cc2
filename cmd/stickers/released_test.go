//go:build unix

package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// A release's transcripts hold what programs written against it rely on.

func TestReleasedCommands(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	replay(t, "commands", func(command string) (string, int) {
		shell := exec.Command("bash", "-o", "pipefail", "-c", command)
		shell.Dir = folder
		output, _ := shell.Output()
		return string(output), shell.ProcessState.ExitCode()
	})
}

func TestReleasedRoutes(t *testing.T) {
	t.Parallel()
	server := exec.CommandContext(t.Context(), "stickers", "serve", "--addr", "127.0.0.1:0")
	pipe := must(server.StdoutPipe())
	must(0, server.Start())
	t.Cleanup(func() { _ = server.Wait() })
	site := strings.TrimSpace(must(bufio.NewReader(pipe).ReadString('\n')))
	replay(t, "routes", func(path string) (string, int) {
		response := must(http.Get(site + path))
		defer response.Body.Close()
		return string(must(io.ReadAll(response.Body))), response.StatusCode
	})
}

// replay runs each step of the transcripts: "$ REQUEST", its output, and "status N".
func replay(t *testing.T, kind string, answer func(request string) (output string, status int)) {
	paths := must(filepath.Glob("testdata/released/*-" + kind + ".txt"))
	if len(paths) == 0 {
		t.Fatal("there is no transcript")
	}
	for _, path := range paths {
		for _, step := range strings.Split(strings.TrimSpace(string(must(os.ReadFile(path)))), "\n$ ")[1:] {
			request, rest, _ := strings.Cut(step, "\n")
			want, wantStatus := rest[:strings.LastIndex(rest, "status ")], rest[strings.LastIndex(rest, "status "):]
			got, status := answer(request)
			if fmt.Sprint("status ", status) != wantStatus || !keeps(got, want) {
				t.Errorf("%s gives\n%sstatus %d\nbut the release gave\n%s", request, got, status, rest)
			}
		}
	}
}

func keeps(got, want string) bool {
	var gotJSON, wantJSON any
	if json.Unmarshal([]byte(want), &wantJSON) != nil || !strings.ContainsAny(want[:1], "{[") {
		return got == want
	}
	return json.Unmarshal([]byte(got), &gotJSON) == nil && keepsJSON(gotJSON, wantJSON)
}

// freeKeys hold sentences, references and places in a picture. Only their types are promised.
var freeKeys = []string{"reason", "error", "title", "note", "statement", "oeis", "x_axis", "y_axis", "zero", "left",
	"right", "bottom", "top", "depth", "before", "after", "setting", "proof", "range", "notice", "remark"}

func keepsJSON(got, want any) bool {
	if reflect.TypeOf(got) != reflect.TypeOf(want) {
		return false
	}
	switch want := want.(type) {
	case []any:
		return slices.EqualFunc(got.([]any), want, keepsJSON)
	case map[string]any:
		for key, value := range want {
			now, present := got.(map[string]any)[key]
			sameType := reflect.TypeOf(now) == reflect.TypeOf(value)
			isFree := slices.Contains(freeKeys, key) || key == "bound" && isLaterHorizon(now, value)
			if !present || !(isFree && sameType || keepsJSON(now, value)) {
				return false
			}
		}
		return true
	}
	return got == want
}

// isLaterHorizon compares two powers. What holds from one horizon on holds from any later one.
func isLaterHorizon(now, released any) bool {
	var base, level, releasedBase, releasedLevel int
	_, nowErr := fmt.Sscanf(fmt.Sprint(now), "%d^%d", &base, &level)
	_, releasedErr := fmt.Sscanf(fmt.Sprint(released), "%d^%d", &releasedBase, &releasedLevel)
	return nowErr == nil && releasedErr == nil && base == releasedBase && level >= releasedLevel
}

func TestABreakIsSeen(t *testing.T) {
	const released = `{"value":"83","words":null,"reason":"why","values":["1"]}`
	for now, want := range map[string]bool{
		`{"value":"83","words":null,"reason":"reworded","values":["1"],"new":1}`: true,
		`{"value":83,"words":null,"reason":"why","values":["1"]}`:                false,
		`{"value":"83","reason":"why","values":["1"]}`:                           false,
		`{"value":"83","words":null,"reason":"why","values":["2"]}`:              false,
		`{"value":"83","words":null,"values":["1"]}`:                             false,
	} {
		if keeps(now, released) != want {
			t.Errorf("%s: want %t", now, want)
		}
	}
}
