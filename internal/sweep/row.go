package sweep

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/labelseq/stickers/internal/expr"
	"github.com/labelseq/stickers/internal/limit"
	"github.com/labelseq/stickers/internal/numeral"
	"github.com/labelseq/stickers/internal/refusal"
	"github.com/labelseq/stickers/internal/spec"
	"github.com/labelseq/stickers/internal/spell"
)

// version is the stored format that this program writes, and the newest it reads.
const version = 1

// A Row is one problem and its answers.
type Row struct {
	head
	cells []cell
}

// A head is all of a row that is known before it is computed.
type head struct {
	Version int `json:"v"`
	spec.Description
	stamp
}

// A stamp places a row in its sweep, so that a gap can be seen from the rows alone.
type stamp struct {
	Sweep     string `json:"sweep"`
	Row       int64  `json:"row"`
	Rows      int64  `json:"rows"`
	Shard     string `json:"shard,omitempty"`
	ShardRows int64  `json:"shard_rows,omitempty"`
}

// A cell is one answer: none, abridged, or else whole.
type cell struct {
	column   Column
	none     bool
	abridged *abridged
	whole    numeral.Number
}

type abridged struct {
	Digits int    `json:"digits"`
	Head   string `json:"head"`
	Tail   string `json:"tail"`
}

func newCell(column Column, x numeral.Number, none bool, keep int) cell {
	c := cell{column: column, none: none, whole: x}
	if keep > 0 {
		c = c.abridge(keep)
	}
	return c
}

// abridge keeps so many decimal digits at each end, if the cell has more.
func (c cell) abridge(keep int) cell {
	if a := c.abridged; a != nil && len(a.Head) > keep {
		c.abridged = &abridged{a.Digits, a.Head[:keep], a.Tail[len(a.Tail)-keep:]}
	} else if digits := c.whole.Digits(10); len(digits)-keep > keep {
		c.abridged = &abridged{len(digits), numeral.Decimal.Spell(digits[:keep]), numeral.Decimal.Spell(digits[len(digits)-keep:])}
		c.whole = numeral.Number{}
	}
	return c
}

// kept returns how many digits the cell has at each end.
func (c cell) kept() int {
	if c.abridged == nil {
		return limit.MaxDigits
	}
	return len(c.abridged.Head)
}

// agrees reports whether two cells match in all that both have.
func (c cell) agrees(other cell) bool {
	keep := min(c.kept(), other.kept())
	return bytes.Equal(c.abridge(keep).appendJSON(nil), other.abridge(keep).appendJSON(nil))
}

func (c cell) appendJSON(line []byte) []byte {
	switch {
	case c.none:
		return append(line, "null"...)
	case c.abridged != nil:
		return fmt.Appendf(line, `{"digits":%d,"head":"%s","tail":"%s"}`, c.abridged.Digits, c.abridged.Head, c.abridged.Tail)
	}
	return append(numeral.Decimal.Append(append(line, '"'), c.whole), '"')
}

// appendJSON appends the start of a row: an object that lacks its cells and its end.
func (h head) appendJSON(line []byte) []byte {
	object, _ := json.Marshal(h) // it has only strings and integers
	return append(line, object[:len(object)-1]...)
}

func (r Row) appendJSON(line []byte) []byte {
	line = r.head.appendJSON(line)
	for _, c := range r.cells {
		line = c.appendJSON(append(line, `,"`+c.column+`":`...))
	}
	return append(line, "}\n"...)
}

func (r Row) columns() []Column {
	columns := make([]Column, len(r.cells))
	for i, c := range r.cells {
		columns[i] = c.column
	}
	return columns
}

var errNotRow = errors.New("this is not a row of a sweep")

// parseRow reads one line of a sweep file. It ignores keys that it does not know.
func parseRow(line []byte) (row Row, err error) {
	var format struct {
		Version int `json:"v"`
	}
	if json.Unmarshal(line, &format) != nil || format.Version < 1 {
		return row, errNotRow
	}
	if format.Version > version {
		return row, refusal.Input("the row has format version %d, and this program reads up to version %d: use a newer stickers", format.Version, version)
	}
	if json.Unmarshal(line, &row.head) != nil || !row.head.valid() {
		return row, errNotRow
	}
	// The columns' order is that of their keys, which only a decoder's tokens show.
	decoder := json.NewDecoder(bytes.NewReader(line))
	for _, err = decoder.Token(); err == nil && decoder.More(); {
		token, _ := decoder.Token()
		key, _ := token.(string)
		var value json.RawMessage
		if err = decoder.Decode(&value); err == nil && slices.Contains(allColumns, Column(key)) {
			err = row.addCell(Column(key), value)
		}
	}
	if err != nil || len(row.cells) == 0 {
		return row, errNotRow
	}
	return row, nil
}

func (h head) valid() bool {
	rules := spec.Paper()
	rules.Base, rules.Pack = h.Base, h.Pack
	var err error
	if h.Words != nil {
		if rules.Language, err = spell.Lookup(*h.Words); err != nil || rules.Language.Tag != *h.Words {
			return false
		}
	}
	if p, err := rules.Problem(h.Sticker); err != nil || p.Sticker() != h.Sticker {
		return false
	}
	if h.Shard != "" {
		if shard, err := ParseShard(h.Shard); err != nil || shard.String() != h.Shard {
			return false
		}
	}
	return isDecimal(strings.TrimPrefix(h.Spare, "-")) && h.Sweep != "" && 1 <= h.Row && h.Row <= h.Rows
}

func (r *Row) addCell(column Column, value json.RawMessage) (err error) {
	c, text := cell{column: column}, strings.Trim(string(value), `"`)
	switch {
	case slices.Contains(r.columns(), column):
		err = errNotRow
	case value[0] == 'n':
		c.none = true
	case value[0] == '"' && isDecimal(text):
		c.whole, err = expr.Natural(text, limit.MaxDigits)
	default:
		c.abridged = new(abridged)
		if a := c.abridged; json.Unmarshal(value, a) != nil || !isDecimal(a.Head) || !isDecimal(a.Tail) ||
			len(a.Head) != len(a.Tail) || a.Digits <= 2*len(a.Head) {
			err = errNotRow
		}
	}
	r.cells = append(r.cells, c)
	return err
}

func isDecimal(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
