package stickers

import (
	"os"
	"os/exec"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/labelseq/stickers"

// apart has the imports that the table would allow, but that would spoil a check or bypass the library.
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

func isIn(name, folder string) bool {
	return strings.HasPrefix(name+"/", module+folder+"/")
}

// documented returns the packages in the order of the table in docs/code.md, from the top down.
func documented() (packages []string) {
	_, table, _ := strings.Cut(string(must(os.ReadFile("docs/code.md"))), "| --- | --- |\n")
	table, _, _ = strings.Cut(table, "\n\n")
	folder := ""
	for row := range strings.Lines(table) {
		for _, name := range regexp.MustCompile("`(.*?)`").FindAllStringSubmatch(strings.Split(row, "|")[1], -1) {
			if strings.HasSuffix(name[1], "/") {
				folder = name[1]
			} else if name[1] == "." {
				packages = append(packages, module)
			} else {
				packages = append(packages, path.Join(module, folder, name[1]))
			}
		}
	}
	return packages
}

func TestImportsPointDownTheTable(t *testing.T) {
	list := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./...")
	list.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm") // which has the worker too
	listing := must(list.Output())
	order, found := documented(), 0
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		from, row := paths[0], slices.Index(order, paths[0])
		if row >= 0 {
			found++
		} else if !strings.Contains(from, "/node_modules/") {
			t.Errorf("%s is not in the table", from)
		}
		for _, to := range paths[1:] {
			host, _, _ := strings.Cut(to, "/")
			isOurs := strings.HasPrefix(to, module)
			isForeign := strings.Contains(host, ".") && !isOurs && !strings.HasPrefix(to, "golang.org/x/")
			keptApart := slices.ContainsFunc(apart, func(pair [2]string) bool {
				return isIn(from, pair[0]) && isIn(to, pair[1])
			})
			if isOurs && slices.Index(order, to) <= row || keptApart || isForeign &&
				row >= slices.Index(order, module) {
				t.Errorf("%s imports %s", from, to)
			}
		}
	}
	if found != len(order) {
		t.Errorf("the table has %d packages, of which %d exist", len(order), found)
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
