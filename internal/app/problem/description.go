package problem

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Description is a problem as text: for JSON, tables and names.
type Description struct {
	Sticker  string
	Settings []Setting // one for each row of the Table
}

// A Setting is an option and its value.
type Setting struct {
	*Option
	Text string
}

// Changed reports whether the option is not at its default.
func (s Setting) Changed() bool { return s.Text != s.Default }

func (s Setting) String() string { return s.Key + "=" + s.Text }

// Describe returns the description of a sticker under these options.
func (o Options) Describe(sticker string) Description {
	d := Description{sticker, make([]Setting, len(Table))}
	for i := range Table {
		d.Settings[i] = Setting{&Table[i], Table[i].print(o)}
	}
	return d
}

// Description returns the problem as text.
func (p Problem) Description() Description { return p.Describe(p.Sticker()) }

// Without returns the description with some options left out.
func (d Description) Without(keys ...string) Description {
	d.Settings = slices.DeleteFunc(slices.Clone(d.Settings), func(s Setting) bool {
		return slices.Contains(keys, s.Key)
	})
	return d
}

// Changes returns the options that are not at their defaults.
func (d Description) Changes() []Setting {
	return slices.DeleteFunc(slices.Clone(d.Settings), func(s Setting) bool { return !s.Changed() })
}

func (d Description) firstChange() Setting { return append(d.Changes(), d.Settings[0])[0] }

// Format returns the oldest stored format that can hold the problem.
func (d Description) Format() int {
	format := 1
	for _, s := range d.Settings {
		if s.Changed() {
			format = max(format, s.Since)
		}
	}
	return format
}

// AppendJSON appends the keys and values, each followed by a comma. Those of
// format 1 are always there, and later ones only if they are changed.
func (d Description) AppendJSON(object []byte) []byte {
	if d.Sticker != "" {
		object = append(append(append(object, `"sticker":`...), JSONString(d.Sticker)...), ',')
	}
	for _, s := range d.Settings {
		if s.Since == 1 || s.Changed() {
			object = append(object, `"`+s.Key+`":`+s.json()+","...)
		}
	}
	return object
}

func (s Setting) json() string {
	switch {
	case s.Type == Integer, s.Type == Switch:
		return s.Text
	case s.Type == LongInteger:
		return `"` + s.Text + `"`
	case s.Text == "":
		return "null"
	}
	return JSONString(s.Text)
}

// JSONString returns a JSON string. Most need no encoder.
func JSONString(text string) string {
	if strings.ContainsFunc(text, func(char rune) bool { return char < '#' || char > '~' || char == '\\' }) {
		return string(marshal(text))
	}
	return `"` + text + `"`
}

// With returns one JSON object: the problem, and then the fields of a struct.
func (d Description) With(fields any) json.RawMessage {
	object, rest := d.AppendJSON([]byte("{")), marshal(fields)[1:]
	if string(rest) == "}" {
		object = bytes.TrimSuffix(object, []byte(","))
	}
	return append(object, rest...)
}

func marshal(value any) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // answers hold only strings, integers and Booleans
	return bytes.TrimSpace(text.Bytes())
}

// ReadJSON reads the options that AppendJSON wrote, from the values of an object's keys.
// They serve to describe the problem; a user's own rules are not in them.
func ReadJSON(valueOf func(key string) json.RawMessage) (Options, error) {
	texts := map[string]string{}
	for _, option := range Table {
		value := valueOf(option.Key)
		if value == nil && option.Since > 1 || string(value) == "null" && option.Type == Text {
			continue
		}
		text, err := option.textOf(value)
		if err != nil {
			return Options{}, err
		}
		texts[option.Key] = text
	}
	words := texts["words"]
	if !ownRules().MatchString(words) {
		return Reader{}.Read(Paper(), texts)
	}
	weights := texts["weights"]
	delete(texts, "weights") // they may rest on the rules' alphabet
	texts["words"] = "en"    // the rules are not at hand, but a sticker is read alike in any
	options, err := Reader{}.Read(Paper(), texts)
	options.Words, options.Weights = words, weights
	return options, err
}

func (option Option) textOf(value json.RawMessage) (string, error) {
	if value == nil || string(value) == "null" {
		return "", fmt.Errorf("the row has no %q", option.Key)
	}
	text := string(value)
	isString := json.Unmarshal(value, &text) == nil
	switch wantsString := option.Type == LongInteger || option.Type == Text; {
	case isString && !wantsString:
		return "", fmt.Errorf("the row's %q cannot be a string", option.Key)
	case !isString && wantsString:
		return "", fmt.Errorf("the row's %q must be a string", option.Key)
	case (option.Type == Integer || option.Type == LongInteger) && !IsDecimal(strings.TrimPrefix(text, "-")):
		return "", fmt.Errorf("the %s %s is not a decimal number", option.Key, refusal.Quote(text))
	}
	return text, nil
}

// IsDecimal reports whether a text is decimal digits, and nothing else.
func IsDecimal(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(char rune) bool { return char < '0' || char > '9' })
}
