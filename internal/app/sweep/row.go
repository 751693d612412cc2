package sweep

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strconv"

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
	base int
}

// A stamp places a row in its sweep, so that a gap can be seen from the rows alone.
type stamp struct {
	Sweep, Shard         string
	Row, Rows, ShardRows int64
}

// A cell is one answer: none, infinite, abridged, or else whole.
type cell struct {
	column   Column
	none     bool
	infinite bool // the solutions never end
	abridged *abridged
	whole    stickers.Number
}

const infiniteJSON = `"infinite"`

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
	case c.infinite:
		return append(line, infiniteJSON...)
	case c.abridged != nil:
		a := c.abridged
		return fmt.Appendf(line, `{"digits":%d,"head":"%s","tail":"%s"}`, a.Digits, a.Head, a.Tail)
	}
	line, _ = c.whole.AppendText(append(line, '"')) // it does not fail
	return append(line, '"')
}

// appendJSON appends the start of a row: an object that lacks its cells and its end.
func (h head) appendJSON(line []byte) []byte {
	number := func(key string, value int64) { line = strconv.AppendInt(append(line, key...), value, 10) }
	number(`{"v":`, int64(h.Format()))
	line = append(append(h.AppendJSON(append(line, ',')), `"sweep":`...), problem.JSONString(h.Sweep)...)
	number(`,"row":`, h.Row)
	number(`,"rows":`, h.Rows)
	if h.Shard != "" {
		line = append(append(line, `,"shard":`...), problem.JSONString(h.Shard)...)
	}
	if h.ShardRows != 0 {
		number(`,"shard_rows":`, h.ShardRows)
	}
	return line
}

func (r Row) appendJSON(line []byte) []byte { return r.appendCells(r.head.appendJSON(line)) }

func (r Row) appendCells(line []byte) []byte {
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

// find returns the index of a column's cell, or −1.
func (r Row) find(column Column) int {
	return slices.IndexFunc(r.cells, func(c cell) bool { return c.column == column })
}
