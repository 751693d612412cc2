package sweep

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// errNotJSON is what a torn line gives, unlike a whole one with a fault.
var errNotJSON = errors.New("this is not a row of a sweep, which is one JSON object on a line")

// A parser reads the lines of sweep files. It remembers the last row's options, which the next most often shares.
type parser struct {
	members     object
	optionsText []byte
	options     problem.Options
	described   problem.Description
}

// parseRow ignores keys that it does not know.
func (p *parser) parseRow(line []byte) (row Row, err error) {
	values, ok := splitObject(p.members[:0], line)
	p.members = values
	if !ok {
		return row, errNotJSON
	}
	format, err := strconv.Atoi(string(values.get("v")))
	if err != nil || format < 1 {
		return row, errors.New(`this is not a row of a sweep, which has its format version as the number "v"`)
	}
	if format > problem.NewestFormat() {
		return row, fmt.Errorf("the row has format version %d, and this program reads up to version %d: "+
			"use a newer stickers",
			format, problem.NewestFormat())
	}
	needsFormat := func(option problem.Option) bool { return option.Since == format && values.get(option.Key) != nil }
	if format > 1 && !slices.ContainsFunc(problem.Table, needsFormat) { // it would pass for another problem
		return row, fmt.Errorf("the row has format version %d, but none of the keys that this program knows for it: "+
			"restore the row, or use a newer stickers", format)
	}
	row.head, err = p.parseHead(values)
	if err != nil {
		return row, err
	}
	for _, m := range values {
		if i := slices.IndexFunc(allColumns, func(c Column) bool { return string(c) == string(m.key) }); i >= 0 {
			key := allColumns[i]
			c, ok := parseCell(key, m.value)
			if !ok || row.find(key) >= 0 {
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

// parseHead checks that a row names a problem, and spells it as a sweep does.
func (p *parser) parseHead(values object) (h head, err error) {
	var sticker string
	for _, field := range []struct {
		key      string
		into     any
		optional bool
	}{
		{"sticker", &sticker, false}, {"sweep", &h.Sweep, false}, {"row", &h.Row, false}, {"rows", &h.Rows, false},
		{"shard", &h.Shard, true}, {"shard_rows", &h.ShardRows, true},
	} {
		value := values.get(field.key)
		if !field.optional && (value == nil || string(value) == "null") {
			return h, fmt.Errorf("the row has no %q", field.key)
		}
		if value == nil {
			continue
		}
		if wrong, isWrong := errors.AsType[*json.UnmarshalTypeError](decode(value, field.into)); isWrong {
			return h, fmt.Errorf("the row's %q cannot be a JSON %s", field.key, wrong.Value)
		}
	}
	if err := p.readOptions(values); err != nil {
		return h, err
	}
	h.Description, h.base = p.described, p.options.Base
	h.Sticker, err = p.options.Spelled(sticker)
	return h, cmp.Or(err, h.stamp.check())
}

func (p *parser) readOptions(values object) error {
	known := len(p.optionsText)
	for i := range problem.Table {
		p.optionsText = append(append(p.optionsText, values.get(problem.Table[i].Key)...), '\n')
	}
	if text := p.optionsText[known:]; bytes.Equal(p.optionsText[:known], text) {
		p.optionsText = p.optionsText[:known]
		return nil
	}
	options, err := problem.ReadJSON(values.get)
	if err != nil {
		p.optionsText = nil
		return err
	}
	p.optionsText, p.options, p.described = p.optionsText[known:], options, options.Describe("")
	return nil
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
	c.none, c.infinite = string(value) == "null", string(value) == infiniteJSON
	if c.none || c.infinite {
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
