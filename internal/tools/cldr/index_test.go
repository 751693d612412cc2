package main

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/labelseq/stickers/internal/engine/names/cases"
	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/engine/names/language/cldr"
	"github.com/labelseq/stickers/internal/testkit"
)

func TestIndexIsCurrent(t *testing.T) {
	embedded := cldr.Embedded()
	files, want := embedded.Files, embedded.Index
	if !testkit.IsFull() {
		japanese := fstest.MapFS{}
		for _, name := range []string{"ja/SpelloutRules", "ja/OrdinalRules"} {
			japanese[name] = &fstest.MapFile{Data: []byte(embedded.Text(name))}
		}
		files = japanese
		want = slices.DeleteFunc(slices.Clone(want), func(e cldr.Entry) bool { return e.Locale != "ja" })
	}
	archive, err := newArchive(files)
	if err != nil {
		t.Fatal(err)
	}
	if len(want) == 0 || !slices.Equal(archive.Index, want) {
		t.Error("the index does not match the rules: run go generate ./...")
	}
}

// Some rules of the CLDR write ERROR for numbers that should never come to them.
func TestNoNameIsAnError(t *testing.T) {
	archive := cldr.Embedded()
	for _, entry := range archive.Index {
		if entry.Fault != "" || !strings.Contains(archive.Text(entry.File), "ERROR") {
			continue
		}
		l, err := language.Lookup(entry.Locale + "/" + entry.Set)
		if err != nil {
			t.Fatal(err)
		}
		report, err := cases.Inspect(l.Rules())
		if err != nil {
			t.Fatal(err)
		}
		for text := range report.Texts {
			if strings.Contains(text, "ERROR") {
				t.Errorf("%s writes %q", l.Tag(), text)
			}
		}
	}
}

func TestAnotherPackageIsRefused(t *testing.T) {
	if _, _, err := extract([]byte("something else")); err == nil || !strings.Contains(err.Error(), "hash") {
		t.Errorf("got %v", err)
	}
}
