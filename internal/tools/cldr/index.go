package main

import (
	"fmt"
	"io/fs"
	"math/big"
	"path"
	"slices"
	"strings"

	bcp47 "golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/labelseq/stickers/internal/engine/names/cases"
	"github.com/labelseq/stickers/internal/engine/names/language"
	"github.com/labelseq/stickers/internal/engine/names/language/cldr"
	"github.com/labelseq/stickers/internal/engine/names/rules"
)

const defaultSet = "spellout-numbering"

// newArchive indexes the files. A locale with no spell-out rules of its own is left to its parent.
func newArchive(files fs.FS) (*cldr.Archive, error) {
	archive := &cldr.Archive{Files: files}
	names, _ := fs.Glob(files, "*/SpelloutRules") // the pattern is well formed
	for _, name := range names {
		locale := path.Dir(name)
		entries, err := entriesOf(archive, locale)
		if err != nil {
			return nil, err
		}
		archive.Index = append(archive.Index, entries...)
	}
	return archive, nil
}

// filesOf returns the files that a locale has or inherits, the nearest first. Lookup adds those of und.
func filesOf(archive *cldr.Archive, locale string) []string {
	var files []string
	for _, group := range []string{"SpelloutRules", "NumberingSystemRules", "OrdinalRules"} {
		if name := locale + "/" + group; archive.Text(name) != "" {
			files = append(files, name)
		}
	}
	parent := bcp47.Make(locale).Parent()
	if locale == "nn" { // the CLDR has this parent, and x/text, which follows an older release, lacks it
		parent = bcp47.Norwegian
	}
	if parent.IsRoot() {
		return files
	}
	return append(files, filesOf(archive, parent.String())...)
}

func entriesOf(archive *cldr.Archive, locale string) ([]cldr.Entry, error) {
	var entries []cldr.Entry
	for _, name := range filesOf(archive, locale) {
		file, err := rules.Parse(archive.Rules(name))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		for _, set := range file.Public {
			if slices.ContainsFunc(entries, func(e cldr.Entry) bool { return e.Set == set.Name }) {
				continue
			}
			entry := cldr.Entry{Locale: locale, Set: set.Name, File: name, Title: title(locale, set.Name)}
			if err := describe(&entry, archive.Rules(name), set); err != nil {
				return nil, fmt.Errorf("%s, %s: %w", name, set.Name, err)
			}
			if set.Name == defaultSet {
				entries = slices.Insert(entries, 0, entry)
			} else {
				entries = append(entries, entry)
			}
		}
	}
	return entries, nil
}

// describe fills in where a set's names end and what letters they use, or else why it cannot work.
func describe(entry *cldr.Entry, text string, set *rules.Set) error {
	report, err := cases.Inspect(set)
	if err != nil {
		return err
	}
	if report.End.Cmp(big.NewInt(10)) < 0 {
		entry.Fault = fmt.Sprintf("it does not write %v in letters", report.End)
		return nil
	}
	l, err := language.FromRules(text, set.Name)
	if err != nil {
		return err
	}
	entry.End, entry.Alphabet = l.End().String(), string(l.Alphabet())
	return nil
}

func title(locale, set string) string {
	words := strings.ReplaceAll(strings.TrimPrefix(set, "spellout-"), "-", " ")
	if locale == "und" {
		script, variant, _ := strings.Cut(words, " ")
		variant = strings.NewReplacer("lower", "lower case", "upper", "upper case").Replace(variant)
		return strings.TrimSuffix(strings.ToUpper(script[:1])+script[1:]+" numerals, "+variant, ", ")
	}
	base, script, region := bcp47.Raw.Make(locale).Raw()
	name := display.English.Languages().Name(base)
	switch {
	case locale == "no": // x/text calls it Bokmål
		name = "Norwegian"
	case script != bcp47.Script{}:
		name += " (" + strings.TrimSuffix(display.English.Scripts().Name(script), " Han") + ")"
	case region != bcp47.Region{}:
		name += " (" + display.English.Regions().Name(region) + ")"
	}
	if set == defaultSet && !slices.Contains([]string{"en", "de", "fr", "es"}, locale) { // those have our own default
		return name
	}
	return name + ", " + words
}
