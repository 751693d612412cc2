package sweep

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"iter"
	"os"
	"slices"
	"time"

	"github.com/labelseq/stickers/internal/app/textfile"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

// syncEvery bounds the work that a power cut can cost.
const syncEvery = 5 * time.Second

// A Start is what a sweep finds when it opens its file.
type Start struct {
	Rows        int64 // that are there already
	LockFailure error // why other sweeps cannot be kept out, as on a file system without locks
}

// RunInto makes a file hold the plan's shard as JSON Lines. It calls started, and
// goes on from the rows that are there. A file that holds anything else is refused
// and left as it is.
func (p *Plan) RunInto(ctx context.Context, path string, work Work, started func(Start)) error {
	file, err := textfile.NewClaim(path, os.O_RDWR)
	if err != nil {
		return err
	}
	defer file.Close()
	rows, size, pristine, err := p.scan(ctx, file.File)
	if err != nil {
		return err
	}
	if !pristine { // an editor saved it: restore our own bytes, and start again
		err := file.Replace(func(out io.Writer) error {
			_, _, err := p.copyRows(ctx, out, file.File)
			return err
		})
		if err != nil {
			return err
		}
		return p.RunInto(ctx, path, work, started)
	}
	if err := file.Truncate(size); err != nil { // drops a torn row
		return err
	}
	if _, err := file.Seek(size, io.SeekStart); err != nil {
		return err
	}
	started(Start{rows, file.LockFailure})
	err = p.run(ctx, &syncingFile{file.File, time.Now()}, Layout{Format: "jsonl"}, work, rows)
	if syncErr := file.Sync(); err == nil {
		err = syncErr
	}
	return err
}

// scan returns how many of the plan's rows a file has and their size as we
// write them, and whether the file starts with just those bytes.
func (p *Plan) scan(ctx context.Context, file *os.File) (rows, size int64, pristine bool, err error) {
	ours, theirs := crc32.NewIEEE(), crc32.NewIEEE()
	rows, size, err = p.copyRows(ctx, ours, file)
	if err == nil {
		_, err = io.Copy(theirs, io.NewSectionReader(file, 0, size))
	}
	return rows, size, ours.Sum32() == theirs.Sum32(), err
}

// copyRows writes out the file's whole rows as we write them, checking that they are the plan's first.
func (p *Plan) copyRows(ctx context.Context, out io.Writer, file *os.File) (rows, size int64, err error) {
	refuse := func(line textfile.Line, why error) error {
		return refusal.Input("%s, line %d: %v; the file is untouched", file.Name(), line.Number, why)
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return 0, 0, err
	}
	var parser parser
	var due, ours []byte // how the row that belongs here starts, and the line as we write it
	next, stop := iter.Pull(p.tasks())
	defer stop()
	for line, err := range textfile.Lines(textfile.NewProgress(ctx, file.Name()).Of(file)) {
		if err != nil {
			return 0, 0, err
		}
		due = due[:0]
		if t, more := next(); more {
			due = p.blankRow(t).head.appendJSON(due)
		}
		row, err := parser.parseRow(line.Text)
		text := bytes.TrimRight(line.Text, "\x00")
		if errors.Is(err, errNotJSON) && !line.Ended && // a crash can leave zeros
			(bytes.HasPrefix(due, text) || len(due) > 0 && bytes.HasPrefix(text, due)) {
			break
		}
		slices.SortFunc(row.cells, func(a, b cell) int { // a JSON tool may have sorted the keys
			return slices.Index(p.Columns, a.column) - slices.Index(p.Columns, b.column)
		})
		isDue := len(due) > 0 && bytes.Equal(row.head.appendJSON(ours[:0]), due)
		if err == nil && (!isDue || !slices.Equal(row.columns(), p.Columns)) {
			err = errors.New("this row is from a different sweep or shard, or out of place: choose another file")
		}
		if err != nil {
			return 0, 0, refuse(line, err)
		}
		ours = row.appendCells(append(ours[:0], due...))
		written, err := out.Write(ours)
		if err != nil {
			return 0, 0, err
		}
		rows, size = rows+1, size+int64(written)
	}
	return rows, size, nil
}

type syncingFile struct {
	file     *os.File
	lastSync time.Time
}

func (f *syncingFile) Write(p []byte) (int, error) {
	n, err := f.file.Write(p)
	if err != nil {
		return n, fmt.Errorf("%w; the rows so far are kept, and the same command goes on from them", err)
	}
	if time.Since(f.lastSync) > syncEvery {
		f.lastSync, err = time.Now(), f.file.Sync()
	}
	return n, err
}
