//go:build unix

package command

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
)

func TestShellsReadBackTheSameWords(t *testing.T) {
	words := []string{"", "$$10^50$$", "$(touch made)", "`touch made`", "it's", `a\'b\\`, "=ls", "~", "#", "a,b", "@f"}
	random, chars := rand.New(rand.NewPCG(1, 2)), []rune("1aé $`\\\"'!%^*?(){}[]<>|&;~#=@,.-+\t“")
	for range 2000 {
		word := make([]rune, 1+random.IntN(5))
		for i := range word {
			word[i] = chars[random.IntN(len(chars))]
		}
		words = append(words, string(word))
	}
	folder := t.TempDir()
	echo := "#!/bin/sh\nprintf '%s\\n' \"$@\"\n"
	if err := os.WriteFile(filepath.Join(folder, "stickers"), []byte(echo), 0o777); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", folder+":"+os.Getenv("PATH"))
	for _, name := range []string{"sh", "bash", "zsh", "fish"} {
		t.Run(name, func(t *testing.T) {
			testkit.Program(t, name)
			shell := exec.Command(name, "-c", New("show", words...).String())
			shell.Dir = folder
			got, err := shell.Output()
			if want := "show\n" + strings.Join(words, "\n") + "\n"; err != nil || string(got) != want {
				t.Errorf("%v: it reads\n%.300s", err, got)
			}
		})
	}
}
