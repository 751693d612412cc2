package web

import (
	"embed"
	"fmt"
	"html"
	"io"
	"io/fs"
	"net/http"
	"strings"

	"github.com/labelseq/stickers/internal/app/request"
)

//go:embed page
var embedded embed.FS

func servePage(routes *http.ServeMux) {
	files, _ := fs.Sub(embedded, "page")
	routes.Handle("GET /", http.FileServerFS(files))
	routes.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_, _ = io.WriteString(w, index()) // a client that left needs no answer
	})
}

// index returns the page, with a field for each of the problem's options.
// Package html/template would keep the linker from dropping megabytes of unused methods.
func index() string {
	var fields strings.Builder
	for _, option := range request.Options {
		fields.WriteString(field(option))
	}
	page, _ := embedded.ReadFile("page/index.html")
	return strings.Replace(string(page), "<!-- options -->", fields.String(), 1)
}

func field(option request.Option) string {
	key, caption := option.Key, html.EscapeString(option.Caption)
	if option.Type == request.Switch {
		return fmt.Sprintf(`<label class="check"><input id="%s" type="checkbox" data-default=""> %s</label>`, key, caption)
	}
	attributes := fmt.Sprintf(`id="%s" data-default="%s" aria-describedby="%[1]s-error"`, key, option.Default)
	if option.Type == request.Integer {
		attributes += ` inputmode="numeric"`
	}
	class, control := "field", fmt.Sprintf(`<input %s value="%s">`, attributes, option.Default)
	if option.Choices != nil {
		class, control = "field wide", "<select "+attributes+">"
		for _, choice := range option.Choices() {
			control += fmt.Sprintf(`<option value="%s">%s</option>`, choice.Value, html.EscapeString(choice.Title))
		}
		control += "</select>"
	}
	const layout = `<div class="%s"><label for="%s">%s</label>%s<p id="%[2]s-error" class="error" role="alert"></p></div>`
	return fmt.Sprintf(layout, class, key, caption, control)
}
