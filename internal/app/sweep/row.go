package sweep

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/app/problem"
)

// A Row is one problem and its answers. It is written in the oldest stored format that can hold it.
type Row struct {
	head
	cells []cell
}

// A head is all of a row that is known before it is computed.
type head struct {
	problem.Description
	stamp
	base  int
	order problem.Order // where a sweep puts the sticker; only parseRow sets it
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
	whole    stickers.Number
}

type abridged struct {
	Digits int64  `json:"digits"`
	Head   string `json:"head"`
	Tail   string `json:"tail"`
}

func newCell(column Column, x stickers.Number, none bool, keep int) cell {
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
	}
	if length, head, tail := c.whole.Ends(keep); length > 2*int64(keep) {
		c.abridged, c.whole = &abridged{length, head, tail}, stickers.Number{}
	}
	return c
}

// kept returns how many digits the cell has at each end.
func (c cell) kept() int {
	if c.abridged == nil {
		return math.MaxInt
	}
	return len(c.abridged.Head)
}

// agrees reports whether two cells match in all that both have.
func (c cell) agrees(other cell) bool {
	if keep := min(c.kept(), other.kept()); keep < math.MaxInt {
		c, other = c.abridge(keep), other.abridge(keep)
	}
	return bytes.Equal(c.appendJSON(nil), other.appendJSON(nil))
}

func (c cell) appendJSON(line []byte) []byte {
	switch {
	case c.none:
		return append(line, "null"...)
	case c.abridged != nil:
		a := c.abridged
		return fmt.Appendf(line, `{"digits":%d,"head":"%s","tail":"%s"}`, a.Digits, a.Head, a.Tail)
	}
	line, _ = c.whole.AppendText(append(line, '"')) // it does not fail
	return append(line, '"')
}

// appendJSON appends the start of a row: an object that lacks its cells and its end.
func (h head) appendJSON(line []byte) []byte {
	stamp, _ := json.Marshal(h.stamp) // it has only strings and integers
	line = h.AppendJSON(fmt.Appendf(line, `{"v":%d,`, h.Format()))
	return append(line, stamp[1:len(stamp)-1]...)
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
