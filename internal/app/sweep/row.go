package sweep

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/labelseq/stickers/internal/app/request"
	"github.com/labelseq/stickers/internal/engine/limit"
	"github.com/labelseq/stickers/internal/engine/numeral"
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
	request.Description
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
	Digits int64  `json:"digits"`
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
		head, tail := digits[:keep], digits[len(digits)-keep:]
		c.abridged = &abridged{int64(len(digits)), numeral.Decimal.Spell(head), numeral.Decimal.Spell(tail)}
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
