package sweep

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// errNotJSON is what a torn line gives, unlike a whole one with a fault.
var errNotJSON = errors.New("this is not a row of a sweep, which is one JSON object on a line")

// parseRow reads one line of a sweep file. It ignores keys that it does not know.
func parseRow(line []byte) (row Row, err error) {
	keys, values, ok := splitObject(line)
	if !ok {
		return row, errNotJSON
	}
	var format int
	if json.Unmarshal(values["v"], &format) != nil || format < 1 {
		return row, errors.New(`this is not a row of a sweep, which has its format version as the number "v"`)
	}
	if format > problem.NewestFormat() {
		return row, fmt.Errorf("the row has format version %d, and this program reads up to version %d: "+
			"use a newer stickers",
			format, problem.NewestFormat())
	}
	needsFormat := func(option problem.Option) bool { return option.Since == format && values[option.Key] != nil }
	if format > 1 && !slices.ContainsFunc(problem.Table, needsFormat) { // it would pass for another problem
		return row, fmt.Errorf("the row has format version %d, but none of the keys that this program knows for it: "+
			"restore the row, or use a newer stickers", format)
	}
	row.head, err = parseHead(values)
	if err != nil {
		return row, err
	}
	for _, key := range keys {
		if column := Column(key); slices.Contains(allColumns, column) {
			c, ok := parseCell(column, values[key])
			if !ok || slices.Contains(row.columns(), column) {
				return row, fmt.Errorf("the row's %q must occur once, as a decimal string, an abridged value or null",
					key)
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

// parseHead checks that a row names a problem, and spells it as a sweep does.
func parseHead(values map[string]json.RawMessage) (h head, err error) {
	var sticker string
	for _, field := range []struct {
		key      string
		into     any
		optional bool
	}{
		{"sticker", &sticker, false}, {"sweep", &h.Sweep, false}, {"row", &h.Row, false}, {"rows", &h.Rows, false},
		{"shard", &h.Shard, true}, {"shard_rows", &h.ShardRows, true},
	} {
		value := values[field.key]
		if !field.optional && (value == nil || string(value) == "null") {
			return h, fmt.Errorf("the row has no %q", field.key)
		}
		if wrong, isWrong := errors.AsType[*json.UnmarshalTypeError](json.Unmarshal(value, field.into)); isWrong {
			return h, fmt.Errorf("the row's %q cannot be a JSON %s", field.key, wrong.Value)
		}
	}
	options, err := problem.ReadJSON(values)
	if err != nil {
		return h, err
	}
	sticker, err = options.Spelled(sticker)
	if err != nil {
		return h, err
	}
	h.Description, h.base, h.order = options.Describe(sticker), options.Base, options.OrderOf(sticker)
	return h, h.stamp.check()
}

func (s stamp) check() error {
	if s.Sweep == "" || s.Row < 1 || s.Row > s.Rows {
		return fmt.Errorf("there is no row %d of %d in the sweep %s", s.Row, s.Rows, refusal.Quote(s.Sweep))
	}
	if s.Shard == "" {
		return nil
	}
	_, err := ParseShard(s.Shard)
	return err
}

func parseCell(column Column, value json.RawMessage) (c cell, ok bool) {
	c.column = column
	if string(value) == "null" {
		c.none = true
		return c, true
	}
	if value[0] == '"' {
		err := c.whole.UnmarshalText(value[1 : len(value)-1])
		return c, err == nil
	}
	a := new(abridged)
	c.abridged = a
	if err := json.Unmarshal(value, a); err != nil {
		return c, false
	}
	hasEnds := problem.IsDecimal(a.Head) && problem.IsDecimal(a.Tail) && len(a.Head) == len(a.Tail)
	return c, hasEnds && a.Digits > 2*int64(len(a.Head))
}
