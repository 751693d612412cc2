package sweep

import (
	"bufio"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"iter"
	"maps"
	"os"
	"slices"
	"unique"

	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/problem"
	"github.com/labelseq/stickers/internal/app/textfile"
	"github.com/labelseq/stickers/internal/engine/progress"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// A Merger joins the rows of sweep files. The rows wait in a temporary file, and
// only their places are in memory, so the files can be larger than that.
type Merger struct {
	spool    *os.File
	spooled  *bufio.Writer
	size     int64
	entries  []entry
	sweeps   map[string]*coverage
	layout   Layout
	parser   parser
	read     []byte // part of the spool
	readFrom int64
	torn     []string // where a file's last line is cut off
}

// An entry is where one row was read, and where it waits.
type entry struct {
	key
	path         unique.Handle[string]
	line         int
	offset, size int64
}

// A key is a row's problem, in a form that sorts as a sweep does.
type key struct {
	base    int
	order   problem.Order
	options string
}

// newKey is for the row that the parser has just read.
func (m *Merger) newKey(row Row) key {
	k := key{base: row.base, order: m.parser.options.OrderOf(row.Sticker)}
	var options []byte
	for _, s := range row.Settings {
		if s.Key != baseKey {
			options = append(append(options, s.Text...), ' ')
		}
	}
	k.options = unique.Make(string(options)).Value()
	return k
}

func (k key) compare(other key) int {
	return cmp.Or(k.base-other.base, k.order.Compare(other.order), cmp.Compare(k.options, other.options))
}

// NewMerger returns a Merger that will write in a layout. It must be closed.
func NewMerger(layout Layout) (*Merger, error) {
	spool, err := os.CreateTemp("", "stickers-merge-")
	if err != nil {
		return nil, err
	}
	_ = os.Remove(spool.Name()) // where the system allows it, even a kill leaves nothing
	return &Merger{spool: spool, spooled: bufio.NewWriterSize(spool, 1<<16), sweeps: map[string]*coverage{},
		layout: layout}, nil
}

// Close removes the temporary file.
func (m *Merger) Close() {
	m.spool.Close()
	_ = os.Remove(m.spool.Name())
}

// Add reads a file, whose rows can be in any order.
func (m *Merger) Add(path string, file io.Reader) error {
	name := unique.Make(path)
	for line, err := range textfile.Lines(file) {
		if err != nil {
			return err
		}
		row, err := m.parser.parseRow(line.Text)
		if errors.Is(err, errNotJSON) && !line.Ended && (line.Text[0] == '{' || line.Text[0] == 0) {
			m.torn = append(m.torn, path)
			break
		}
		if err != nil {
			return refusal.Input("%s, line %d: %v", path, line.Number, err)
		}
		if _, err := m.spooled.Write(line.Text); err != nil {
			return err
		}
		m.entries = append(m.entries, entry{m.newKey(row), name, line.Number, m.size, int64(len(line.Text))})
		m.size += int64(len(line.Text))
		m.layout.include(row.Description, row.columns())
		if m.sweeps[row.Sweep] == nil {
			m.sweeps[row.Sweep] = newCoverage(path, row.Rows)
		}
		m.sweeps[row.Sweep].add(path, row.stamp)
	}
	return m.spooled.Flush()
}

// Gaps returns an error that names what the files lack, or nil if every sweep in them is whole.
func (m *Merger) Gaps() error {
	for _, id := range slices.Sorted(maps.Keys(m.sweeps)) {
		if err := m.sweeps[id].gaps(); err != nil {
			return err
		}
	}
	if len(m.torn) > 0 {
		return fmt.Errorf("%s is unfinished: its last line is cut off", m.torn[0])
	}
	if len(m.entries) == 0 {
		return errors.New("the files have no rows")
	}
	return nil
}

// Rows returns how many rows the joined table has.
func (m *Merger) Rows() (rows int64) {
	for range m.byProblem() {
		rows++
	}
	return rows
}

// Write writes the joined rows, or nothing if any two disagree.
//
// Whole shards of one sweep become the bytes of an unsharded run. Several whole
// sweeps become a new one. Rows of anything less keep their stamps, so that a
// later merge still sees the gaps.
func (m *Merger) Write(ctx context.Context, out io.Writer) error {
	problems := m.Rows()
	if err := m.checkAgreement(ctx, problems); err != nil {
		return err
	}
	ids := slices.Sorted(maps.Keys(m.sweeps))
	whole, next := m.Gaps() == nil, stamp{Rows: problems}
	if hash := sha256.Sum256(fmt.Append(nil, ids)); len(ids) == 1 {
		next.Sweep = ids[0]
	} else {
		next.Sweep = hex.EncodeToString(hash[:8])
	}
	text := m.layout.header()
	for same := range m.byProblem() {
		row, err := m.join(ctx, same)
		next.Row++
		if whole {
			row.stamp = next
		}
		if err == nil {
			_, err = out.Write(m.layout.appendRow(text, row))
		}
		text = text[:0]
		if err != nil {
			return err
		}
		_ = progress.Report(ctx, next.Row, problems) // join looks at the context
	}
	_, err := out.Write(append(text, m.layout.footer()...))
	return err
}

func (m *Merger) checkAgreement(ctx context.Context, problems int64) error {
	checked := int64(0)
	for same := range m.byProblem() {
		checked++
		if len(same) == 1 {
			continue
		}
		if _, err := m.join(ctx, same); err != nil {
			return err
		}
		_ = progress.Report(ctx, checked, problems) // join looks at the context
	}
	return nil
}

// byProblem sorts the entries, and yields them in stretches that are about one problem.
func (m *Merger) byProblem() iter.Seq[[]entry] {
	inOrder := func(a, b entry) int { return a.compare(b.key) }
	if !slices.IsSortedFunc(m.entries, inOrder) {
		slices.SortStableFunc(m.entries, inOrder)
	}
	return func(yield func([]entry) bool) {
		for start, end := 0, 1; start < len(m.entries); end++ {
			if end < len(m.entries) && m.entries[end].key == m.entries[start].key {
				continue
			}
			if !yield(m.entries[start:end]) {
				return
			}
			start = end
		}
	}
}

// lineOf reads a row back. It reads ahead, since the rows of a file are most often wanted in their order.
func (m *Merger) lineOf(e entry) ([]byte, error) {
	const ahead = 4 << 10
	if e.offset < m.readFrom || e.offset+e.size > m.readFrom+int64(len(m.read)) {
		size := min(max(e.size, ahead), m.size-e.offset)
		m.read, m.readFrom = slices.Grow(m.read[:0], int(size))[:size], e.offset
		if _, err := m.spool.ReadAt(m.read, e.offset); err != nil {
			return nil, err
		}
	}
	return m.read[e.offset-m.readFrom:][:e.size], nil
}

// join returns one row with all the columns of these, each as complete as any has it.
func (m *Merger) join(ctx context.Context, same []entry) (joined Row, err error) {
	var sources []entry // by cell
	for i, e := range same {
		line, err := m.lineOf(e)
		if err != nil {
			return joined, err
		}
		row, _ := m.parser.parseRow(line) // Add has read it once
		if i == 0 {
			joined.head = row.head
		}
		for _, c := range row.cells {
			at := joined.find(c.column)
			switch {
			case at < 0:
				joined.cells, sources = append(joined.cells, c), append(sources, e)
			case !c.agrees(joined.cells[at]):
				return joined, fmt.Errorf("two rows disagree on %s for sticker %s in base %d: "+
					"%s line %d, and %s line %d",
					c.column, display.Name(row.Sticker), row.base,
					sources[at].path.Value(), sources[at].line, e.path.Value(), e.line)
			case c.kept() > joined.cells[at].kept():
				joined.cells[at], sources[at] = c, e
			}
		}
	}
	return joined, ctx.Err()
}
