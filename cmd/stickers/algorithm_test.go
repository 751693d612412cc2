//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
)

// The solver that the manual teaches must find what the program finds.
func TestTheManualsSolver(t *testing.T) {
	t.Parallel()
	testkit.Program(t, "python3")
	page := must(os.ReadFile("../../docs/algorithm.md"))
	listing := regexp.MustCompile("(?s)```python\n(.*?)```").FindSubmatch(page)[1]
	for _, problem := range [][2]string{{"1", "1"}, {"0", "1"}, {"7", "2"}, {"17", "1"}, {"01", "1"}, {"99", "1"}} {
		call := fmt.Sprintf("print(*solutions(%q, %s), sep='\\n')", problem[0], problem[1])
		got := string(must(exec.Command("python3", "-c", string(listing)+call).Output()))
		want := string(must(exec.Command("stickers", "list", problem[0], "--pack", problem[1]).Output()))
		if got != want && !(got == "\n" && want == "none\n") {
			t.Errorf("sticker %s with a pack of %s: the listing gives %.200s", problem[0], problem[1], got)
		}
	}
}
