package sweep

import (
	"bytes"
	"encoding/json"
	"slices"
	"strconv"
	"unicode/utf8"
)

// An object is the members of a JSON object in their order, which is that of the columns.
type object []member

type member struct{ key, value []byte }

// get returns the last value of a key, or nil.
func (o object) get(key string) json.RawMessage {
	for i := range slices.Backward(o) {
		if string(o[i].key) == key {
			return o[i].value
		}
	}
	return nil
}

// splitObject appends the members of a line that is one object. A json.Decoder takes twenty times as long.
func splitObject(o object, line []byte) (_ object, ok bool) {
	if !bytes.HasPrefix(line, []byte("{")) || !json.Valid(line) {
		return nil, false
	}
	start, colon, depth := 1, 0, 0
	for i := 0; i < len(line); i++ {
		switch line[i] {
		case '"':
			for i++; line[i] != '"'; i++ {
				if line[i] == '\\' {
					i++
				}
			}
		case '{', '[':
			depth++
		case ':':
			if depth == 1 {
				colon = i
			}
		case ',', '}', ']':
			if depth == 1 && colon > 0 {
				o = append(o, member{unquoted(bytes.TrimSpace(line[start:colon])), bytes.TrimSpace(line[colon+1 : i])})
				start = i + 1
			}
			if line[i] != ',' {
				depth--
			}
		}
	}
	return o, true
}

// unquoted returns the text of a valid JSON string.
func unquoted(value []byte) []byte {
	if bytes.IndexByte(value, '\\') < 0 && utf8.Valid(value) {
		return value[1 : len(value)-1]
	}
	var text string
	_ = json.Unmarshal(value, &text) // it is valid
	return []byte(text)
}

// decode is json.Unmarshal, with a short cut for a string or an integer.
func decode(value []byte, into any) (err error) {
	switch into := into.(type) {
	case *string:
		if value[0] == '"' {
			*into = string(unquoted(value))
			return nil
		}
	case *int64:
		if *into, err = strconv.ParseInt(string(value), 10, 64); err == nil {
			return nil
		}
	}
	return json.Unmarshal(value, into)
}
