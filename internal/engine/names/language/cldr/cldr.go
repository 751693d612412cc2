// Package cldr holds the rules for number names of the Unicode Common Locale
// Data Repository (CLDR), release 48, and an index of their sets.
//
// The rules are the work of the Unicode Consortium and the CLDR's contributors,
// and are used under the Unicode License v3, which is the file LICENSE here.
// They come unchanged from the npm package cldr-rbnf 48.2.0.
package cldr

//go:generate go run ../../../../tools/cldr

import (
	"bytes"
	"compress/gzip"
	_ "embed"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"
)

// An Archive is rules, and what is known of them in advance.
type Archive struct {
	Index []Entry
	Files map[string]string // by a name such as "pt-PT/SpelloutRules"
}

// An Entry describes a public set of a locale. Its own come first, then those that it inherits.
type Entry struct {
	Locale string // such as "pt-PT"
	Set    string // such as "spellout-ordinal"
	File   string
	Title  string

	End      string // in decimal
	Alphabet string
	Fault    string // why the set cannot work; if so, it has no End and no Alphabet
}

//go:embed rules.gz
var packed []byte

// Embedded returns the archive in the program, which is unpacked on first use.
func Embedded() *Archive { return embedded() }

var embedded = sync.OnceValue(func() *Archive {
	archive, err := unpack(packed)
	if err != nil {
		panic("the embedded rules are damaged: " + err.Error())
	}
	return archive
})

// Rules returns a file's text, and after it the section that names its locale.
func (a *Archive) Rules(file string) string {
	locale, _, _ := strings.Cut(file, "/")
	return a.Files[file] + "\n%%locale: " + locale + ";\n"
}

func (e *Entry) fields() []*string {
	return []*string{&e.Locale, &e.Set, &e.File, &e.Title, &e.End, &e.Alphabet, &e.Fault}
}

// Pack writes the archive as compressed text: a line for each entry, with tabs
// between its fields, and then for each file a form feed, its name and its lines.
func (a *Archive) Pack(w io.Writer) error {
	var text bytes.Buffer
	for _, entry := range a.Index {
		for _, field := range entry.fields() {
			text.WriteString(*field + "\t")
		}
		text.WriteString("\n")
	}
	for _, name := range slices.Sorted(maps.Keys(a.Files)) {
		text.WriteString("\f" + name + "\n" + a.Files[name])
	}
	compressor, err := gzip.NewWriterLevel(w, gzip.BestCompression)
	if err != nil {
		return err
	}
	if _, err := text.WriteTo(compressor); err != nil {
		return err
	}
	return compressor.Close()
}

func unpack(data []byte) (*Archive, error) {
	reader, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	var text strings.Builder
	if _, err := io.Copy(&text, reader); err != nil {
		return nil, err
	}
	pages := strings.Split(text.String(), "\f")
	archive := &Archive{Files: map[string]string{}}
	for line := range strings.Lines(pages[0]) {
		var entry Entry
		values, fields := strings.Split(line, "\t"), entry.fields()
		if len(values) != len(fields)+1 {
			return nil, fmt.Errorf("the index has the line %q", line)
		}
		for i, field := range fields {
			*field = values[i]
		}
		archive.Index = append(archive.Index, entry)
	}
	for _, page := range pages[1:] {
		name, rules, _ := strings.Cut(page, "\n")
		archive.Files[name] = rules
	}
	return archive, nil
}
