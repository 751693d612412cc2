package textfile

import (
	"context"
	"io"
	"os"

	"github.com/labelseq/stickers/internal/engine/progress"
)

// A Progress reports how much of some files has been read.
type Progress struct {
	ctx         context.Context
	done, total int64
}

// NewProgress measures the files. One whose size is not known, such as a pipe, counts for nothing.
func NewProgress(ctx context.Context, paths ...string) *Progress {
	p := &Progress{ctx: ctx}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			p.total += info.Size()
		}
	}
	return p
}

// Of returns a reader of one of the files, which fails once the context has ended.
func (p *Progress) Of(file io.Reader) io.Reader { return reportingReader{file, p} }

type reportingReader struct {
	file io.Reader
	*Progress
}

func (r reportingReader) Read(buffer []byte) (int, error) {
	if err := progress.Report(r.ctx, r.done, r.total); err != nil {
		return 0, err
	}
	n, err := r.file.Read(buffer)
	r.done += int64(n)
	return n, err
}
