package web

import (
	"embed"
	"fmt"
	"html"
	"io"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"

	"github.com/labelseq/stickers/internal/app/problem"
)

//go:embed page
var embedded embed.FS

// policy keeps the page to its own files.
const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'"

func pageFiles() fs.FS {
	files, _ := fs.Sub(embedded, "page") // the folder exists
	return files
}

func servePage(routes *http.ServeMux) {
	routes.Handle("GET /", http.FileServerFS(pageFiles()))
	routes.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_, _ = io.WriteString(w, index()) // a client that left needs no answer
	})
}

// WritePage writes the page's files into a folder, for a site on which workers answer.
// scripts/site.sh adds the program that they run.
func WritePage(folder string) error {
	files, err := fs.ReadDir(pageFiles(), ".")
	if err != nil {
		return err
	}
	for _, file := range files {
		content, err := fs.ReadFile(pageFiles(), file.Name())
		if file.Name() == "index.html" {
			content = []byte(siteIndex())
		}
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, file.Name()), content, 0o666)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// siteIndex carries its own policy, since a plain server sends none.
func siteIndex() string {
	sitePolicy := strings.Replace(policy, "script-src 'self'", "script-src 'self' 'wasm-unsafe-eval'", 1)
	return strings.NewReplacer(
		"<!-- site head -->", `<meta http-equiv="Content-Security-Policy" content="`+sitePolicy+`">
  <meta name="referrer" content="no-referrer">
  <link id="program" rel="preload" href="stickers.wasm.gz" as="fetch" crossorigin>`,
		"<!-- site foot -->", `All of this is computed in your browser. <a href="licences.txt">Licences</a>`,
	).Replace(index())
}

// index returns the page, with a field for each of the problem's options. Those with a menu stay in sight.
// Package html/template would keep the linker from dropping megabytes of unused methods.
func index() string {
	var menus, others strings.Builder
	for _, option := range problem.Table {
		if option.Choices != nil {
			menus.WriteString(field(option, menuLayout))
		} else if option.Type == problem.Switch {
			others.WriteString(field(option, switchLayout))
		} else {
			others.WriteString(field(option, textLayout))
		}
	}
	page, _ := fs.ReadFile(pageFiles(), "index.html")
	fields := strings.NewReplacer("<!-- menus -->", menus.String(), "<!-- options -->", others.String())
	return fields.Replace(string(page))
}

// A layout takes an option's key, caption, hint and default.
const (
	textLayout = `<div class="field"><label for="%[1]s">%[2]s</label>
<input id="%[1]s" value="%[4]s" data-default="%[4]s" spellcheck="false" aria-describedby="%[1]s-hint problem-status">
<p id="%[1]s-hint" class="hint">%[3]s</p></div>`

	switchLayout = `<div class="field"><label class="check">
<input id="%[1]s" type="checkbox" data-default="" aria-describedby="%[1]s-hint"> %[2]s</label>
<p id="%[1]s-hint" class="hint">%[3]s</p></div>`

	menuLayout = `<div class="field inline"><span id="%[1]s-caption" class="caption">%[2]s</span>
<input id="%[1]s" type="hidden" value="%[4]s" data-default="%[4]s">
<button id="%[1]s-menu" type="button" class="menu" title="%[3]s" aria-haspopup="dialog"
aria-labelledby="%[1]s-caption %[1]s-menu">Digits</button></div>`
)

func field(option problem.Option, layout string) string {
	caption, hint := html.EscapeString(option.Caption), html.EscapeString(option.Hint)
	return fmt.Sprintf(layout, option.Key, caption, hint, option.Default)
}
