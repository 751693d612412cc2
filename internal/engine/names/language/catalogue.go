package language

import (
	"embed"
	"math/big"
	"slices"
	"strings"
	"sync"

	bcp47 "golang.org/x/text/language"

	"github.com/labelseq/stickers/internal/engine/names/language/cldr"
	"github.com/labelseq/stickers/internal/engine/names/rules"
)

const (
	defaultSet = "spellout-numbering" // the CLDR's set for counting, with no noun to agree with
	numerals   = "und"                // the locale of the sets that belong to no language
)

//go:embed own
var ownFiles embed.FS

// An ownLanguage has a file of rules in the folder own.
type ownLanguage struct {
	tag, title string
	accents    string // the letters beyond a to z, in the order of a pack
	locale     string // the CLDR's, whose default set it replaces and whose others it shares
}

var ownLanguages = [...]ownLanguage{
	{"en-US", "American English", "", "en"},
	{"en-GB", "British English", "", "en"},
	{"de", "German", "ßöü", "de"},
	{"fr", "French", "é", "fr"},
	{"es", "Spanish", "éóú", "es"},
	{"roman", "Roman numerals", "", numerals},
}

// All returns each language's default set: our own, and then the CLDR's in the order of their tags.
func All() []*Language {
	var all []*Language
	for _, own := range ownLanguages {
		all = append(all, own.language())
	}
	for _, entry := range cldr.Embedded().Index {
		if isDefault(entry) {
			all = append(all, fromEntry(entry))
		}
	}
	return all
}

func (own ownLanguage) language() *Language {
	return once(own.tag, func() *Language {
		end := new(big.Int).Exp(big.NewInt(10), big.NewInt(rules.MostDigits), nil)
		if own.locale == numerals {
			end = big.NewInt(4000)
		}
		source := sync.OnceValues(func() (*rules.File, *rules.Set) {
			file := mustParse(string(must(ownFiles.ReadFile("own/" + own.tag + ".txt"))))
			return file, file.Default
		})
		sets := func() []*Language { return append([]*Language{own.language()}, setsOf(own.locale)...) }
		return &Language{tag: own.tag, title: own.title, end: end, alphabet: latin + own.accents,
			source: source, sets: sets}
	})
}

// ownOf returns our language that is a locale's default, if there is one.
func ownOf(locale string) (own ownLanguage, found bool) {
	i := slices.IndexFunc(ownLanguages[:], func(own ownLanguage) bool { return own.locale == locale })
	if i < 0 {
		return own, false
	}
	return ownLanguages[i], true
}

// isDefault reports whether a locale's tag alone stands for this set.
func isDefault(entry cldr.Entry) bool {
	_, isReplaced := ownOf(entry.Locale)
	return entry.Set == defaultSet && !isReplaced
}

// fromEntry returns the language of a set that works.
func fromEntry(entry cldr.Entry) *Language {
	tag := entry.Locale
	if !isDefault(entry) {
		tag += "/" + strings.TrimPrefix(entry.Set, setPrefix)
	}
	return once(tag, func() *Language {
		end, _ := new(big.Int).SetString(entry.End, 10)
		source := sync.OnceValues(func() (*rules.File, *rules.Set) {
			file := once(entry.File, func() *rules.File { return mustParse(cldr.Embedded().Rules(entry.File)) })
			isWanted := func(set *rules.Set) bool { return set.Name == entry.Set }
			return file, file.Public[slices.IndexFunc(file.Public, isWanted)]
		})
		sets := func() []*Language {
			if own, found := ownOf(entry.Locale); found {
				return own.language().Sets()
			}
			return setsOf(entry.Locale)
		}
		return &Language{tag: tag, title: entry.Title, end: end, alphabet: entry.Alphabet,
			locale: bcp47.Make(entry.Locale), source: source, sets: sets}
	})
}

func entriesOf(locale string) []cldr.Entry {
	var entries []cldr.Entry
	for _, entry := range cldr.Embedded().Index {
		if entry.Locale == locale {
			entries = append(entries, entry)
		}
	}
	return entries
}

func setsOf(locale string) []*Language {
	var sets []*Language
	for _, entry := range entriesOf(locale) {
		if entry.Fault == "" {
			sets = append(sets, fromEntry(entry))
		}
	}
	return sets
}

// made holds each language and each parsed file of the catalogue, by its tag or its name.
var made sync.Map

// once returns the same value for a key every time.
func once[T any](key string, build func() *T) *T {
	value, found := made.Load(key)
	if !found {
		value, _ = made.LoadOrStore(key, build())
	}
	return value.(*T)
}

func mustParse(text string) *rules.File { return must(rules.Parse(text)) }

// must is for the rules in the program, all of which the tests read.
func must[T any](value T, err error) T {
	if err != nil {
		panic("the embedded rules are damaged: " + err.Error())
	}
	return value
}
