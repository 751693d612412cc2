// Package cldr holds the rules for number names of the Unicode Common Locale
// Data Repository (CLDR), release 48, and an index of their sets.
//
// The rules are the work of the Unicode Consortium and the CLDR's contributors,
// and are used under the Unicode License v3, which is the file LICENSE here.
// They come unchanged from the npm package cldr-rbnf 48.2.0.
package cldr

//go:generate go run ../../../../tools/cldr

import (
	"archive/zip"
	_ "embed"
	"encoding/json"
	"io/fs"
	"path"
	"strings"
	"sync"
)

// An Archive is rules, and what is known of them in advance.
type Archive struct {
	Index []Entry
	Files fs.FS // by a name such as "pt-PT/SpelloutRules"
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

//go:embed rules.zip
var packed string

// IndexName is the file of the packed archive that has the index, as JSON.
const IndexName = "index.json"

// Embedded returns the archive in the program. Each file is unpacked when it is read.
func Embedded() *Archive { return embedded() }

var embedded = sync.OnceValue(func() *Archive {
	files, err := zip.NewReader(strings.NewReader(packed), int64(len(packed)))
	archive := &Archive{Files: files}
	if err == nil {
		err = json.Unmarshal([]byte(archive.Text(IndexName)), &archive.Index)
	}
	if err != nil {
		panic("the embedded rules are damaged: " + err.Error())
	}
	return archive
})

// Text returns a file, or nothing if there is none of that name.
func (a *Archive) Text(file string) string {
	text, _ := fs.ReadFile(a.Files, file)
	return string(text)
}

// Rules returns a file's text, and after it the section that names its locale.
func (a *Archive) Rules(file string) string {
	return a.Text(file) + "\n%%locale: " + path.Dir(file) + ";\n"
}
