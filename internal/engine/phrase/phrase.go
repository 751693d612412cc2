// Package phrase holds words together with the values in them, so that a page can write the values in its own way.
package phrase

import (
	"fmt"
	"strings"
)

// A Phrase is a format and its values, which may be phrases. The zero Phrase is empty.
type Phrase struct {
	text, format string
	values       []any
}

// New returns a phrase, as fmt.Sprintf would return a string.
func New(format string, values ...any) Phrase {
	return Phrase{fmt.Sprintf(format, values...), format, values}
}

// Join returns "a, b and c", for the conjunction " and ".
func Join[Item any](items []Item, conjunction string) Phrase {
	values := make([]any, len(items))
	for i, item := range items {
		values[i] = item
	}
	if len(items) < 2 {
		return New(strings.Repeat("%v", len(items)), values...)
	}
	return New(strings.Repeat("%v, ", len(items)-2)+"%v"+conjunction+"%v", values...)
}

func (p Phrase) String() string { return p.text }

// IsZero reports whether the phrase is empty.
func (p Phrase) IsZero() bool { return p.text == "" }

// MarshalText makes a phrase a string in JSON.
func (p Phrase) MarshalText() ([]byte, error) { return []byte(p.text), nil }

// Rewritten returns the phrase with each value that rewrite knows as that writes it.
func (p Phrase) Rewritten(rewrite func(value any) (text string, isKnown bool)) string {
	values := make([]any, len(p.values))
	for i, value := range p.values {
		values[i] = value
		if inner, isPhrase := value.(Phrase); isPhrase {
			values[i] = verbatim(inner.Rewritten(rewrite))
		} else if text, isKnown := rewrite(value); isKnown {
			values[i] = verbatim(text)
		}
	}
	return fmt.Sprintf(p.format, values...)
}

// A verbatim is the same under any verb.
type verbatim string

func (v verbatim) Format(state fmt.State, _ rune) { fmt.Fprint(state, string(v)) }
