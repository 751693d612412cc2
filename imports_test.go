package stickers

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/labelseq/stickers"

// layers are the folders from the bottom up. A package imports only its own layer and those before.
var layers = [][]string{
	{"/internal/engine/refusal", "/internal/engine/progress", "/internal/engine/lazy"},
	{"/internal/engine/numeral"},
	{"/internal/engine/limit"},
	{"/internal/engine/count", "/internal/engine/solve"},
	{"/internal/engine/label"},
	{""},
	{"/internal/app/request", "/internal/app/textfile", "/internal/app/command"},
	{"/internal/app"},
	{"/cmd", "/benchmarks", "/internal/testkit"},
}

// apart has the imports that the layers would allow, but that would spoil a check or bypass the library.
var apart = [][2]string{
	{"/internal/engine/count", "/internal/engine/solve"},
	{"/internal/engine/solve", "/internal/engine/count"},
	{"/internal/engine/names/recount", "/internal/engine/solve"},
	{"/internal/engine/names/recount", "/internal/engine/names/compile"},
	{"/internal/engine/solve/plain", "/internal/engine/solve/linear"},
	{"/internal/engine/solve/plain", "/internal/engine/solve/pattern"},
	{"/internal/app", "/internal/engine/solve"},
	{"/internal/app", "/internal/engine/count"},
}

func isIn(path, folder string) bool {
	return path == module+folder || folder != "" && strings.HasPrefix(path, module+folder+"/")
}

func layerOf(path string) int {
	return slices.IndexFunc(layers, func(folders []string) bool {
		return slices.ContainsFunc(folders, func(folder string) bool { return isIn(path, folder) })
	})
}

func TestImportsPointDown(t *testing.T) {
	listing := must(exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./...").Output())
	library := layerOf(module)
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		from := paths[0]
		if layerOf(from) < 0 {
			t.Errorf("%s is in no layer", from)
		}
		for _, to := range paths[1:] {
			host, _, _ := strings.Cut(to, "/")
			foreign := strings.Contains(host, ".") && layerOf(to) < 0 && !strings.HasPrefix(to, "golang.org/x/")
			keptApart := slices.ContainsFunc(apart, func(pair [2]string) bool {
				return isIn(from, pair[0]) && isIn(to, pair[1])
			})
			if layerOf(to) > layerOf(from) || keptApart || foreign && layerOf(from) <= library {
				t.Errorf("%s imports %s", from, to)
			}
		}
	}
}

func TestDocShowsNothingInternal(t *testing.T) {
	doc := string(must(exec.Command("go", "doc", "-all", ".").Output()))
	for _, name := range []string{"numeral.", "refusal.", "solve.", "label.", "limit.", "progress.", "count."} {
		for line := range strings.Lines(doc) {
			if _, after, found := strings.Cut(line, name); found && after[0] >= 'A' && after[0] <= 'Z' {
				t.Errorf("go doc shows %s", line)
			}
		}
	}
}
