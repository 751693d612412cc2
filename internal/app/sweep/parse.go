package sweep

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/label/spell"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral/expr"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// errNotJSON is what a torn line gives, unlike a whole one with a fault.
var errNotJSON = errors.New("this is not a row of a sweep, which is one JSON object on a line")

var requiredKeys = []string{"sticker", "base", "pack", "spare", "no_overlap", "words", "sweep", "row", "rows"}

// parseRow reads one line of a sweep file. It ignores keys that it does not know.
func parseRow(line []byte) (row Row, err error) {
	keys, values, ok := splitObject(line)
	if !ok {
		return row, errNotJSON
	}
	if json.Unmarshal(values["v"], &row.Version) != nil || row.Version < 1 {
		return row, errors.New(`this is not a row of a sweep, which has its format version as the number "v"`)
	}
	if row.Version > version {
		return row, fmt.Errorf("the row has format version %d, and this program reads up to version %d: use a newer stickers", row.Version, version)
	}
	for _, key := range requiredKeys {
		if values[key] == nil || key != "words" && string(values[key]) == "null" {
			return row, fmt.Errorf("the row has no %q", key)
		}
	}
	if wrong, isWrong := errors.AsType[*json.UnmarshalTypeError](json.Unmarshal(line, &row.head)); isWrong {
		return row, fmt.Errorf("the row's %q cannot be a %s", wrong.Field[strings.LastIndex(wrong.Field, ".")+1:], wrong.Value)
	}
	if err := row.head.standardise(); err != nil {
		return row, err
	}
	for _, key := range keys {
		if column := Column(key); slices.Contains(allColumns, column) {
			c, ok := parseCell(column, values[key])
			if !ok || slices.Contains(row.columns(), column) {
				return row, fmt.Errorf("the row's %q must occur once, as a decimal string, an abridged value or null", key)
			}
			row.cells = append(row.cells, c)
		}
	}
	if len(row.cells) == 0 {
		return row, errors.New("the row has no column")
	}
	return row, nil
}

// splitObject keeps the order of the keys, which is that of the columns.
func splitObject(line []byte) (keys []string, values map[string]json.RawMessage, ok bool) {
	decoder := json.NewDecoder(bytes.NewReader(line))
	if open, _ := decoder.Token(); open != json.Delim('{') {
		return nil, nil, false
	}
	for values = map[string]json.RawMessage{}; decoder.More(); {
		token, _ := decoder.Token()
		key, isKey := token.(string)
		var value json.RawMessage
		if !isKey || decoder.Decode(&value) != nil {
			return nil, nil, false
		}
		keys, values[key] = append(keys, key), value
	}
	end, _ := decoder.Token()
	return keys, values, end == json.Delim('}') && decoder.InputOffset() == int64(len(line))
}

// standardise checks that a head names a problem, and spells it as a sweep does.
func (h *head) standardise() (err error) {
	rules := request.Paper()
	rules.Base, rules.Pack = h.Base, h.Pack
	if h.Words != nil {
		if rules.Language, err = spell.Lookup(*h.Words); err != nil {
			return err
		}
		h.Words = &rules.Language.Tag
	}
	p, err := rules.Problem(h.Sticker)
	if err != nil {
		return err
	}
	if h.Sticker = p.Sticker(); h.Shard != "" {
		if _, err := ParseShard(h.Shard); err != nil {
			return err
		}
	}
	switch {
	case !isDecimal(strings.TrimPrefix(h.Spare, "-")):
		return fmt.Errorf("the spare %s is not a decimal number", refusal.Quote(h.Spare))
	case h.Sweep == "" || h.Row < 1 || h.Row > h.Rows:
		return fmt.Errorf("there is no row %d of %d in the sweep %s", h.Row, h.Rows, refusal.Quote(h.Sweep))
	}
	return nil
}

func parseCell(column Column, value json.RawMessage) (c cell, ok bool) {
	c.column = column
	if string(value) == "null" {
		c.none = true
		return c, true
	}
	if text := strings.Trim(string(value), `"`); value[0] == '"' && isDecimal(text) {
		var err error
		c.whole, err = expr.Natural(text, limit.MaxDigits)
		return c, err == nil
	}
	a := new(abridged)
	c.abridged = a
	if err := json.Unmarshal(value, a); err != nil {
		return c, false
	}
	return c, isDecimal(a.Head) && isDecimal(a.Tail) && len(a.Head) == len(a.Tail) && a.Digits > 2*int64(len(a.Head))
}

func isDecimal(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
