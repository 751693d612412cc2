package textfile

import (
	"io"
	"os"
	"strconv"

	"github.com/labelseq/stickers/internal/engine/lazy"
)

// descriptorName matches the name of an open descriptor. Its groups are the process, if named, and the number.
var descriptorName = lazy.Regexp(`^/(?:dev|proc/(\d+)(?:/task/\d+)?)/fd/(\d{1,9})$`)

// OpenStream opens path if it is a stream: standard output or error under any name, or a descriptor such
// as /dev/fd/3. Writing goes on after what the stream holds. For any other path it returns nil.
func OpenStream(path string) (io.WriteCloser, error) {
	if match := descriptorName().FindStringSubmatch(followLinks(path)); match != nil {
		process, number := match[1], match[2]
		if process != "" && process != strconv.Itoa(os.Getpid()) {
			return os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		}
		descriptor, _ := strconv.Atoi(number) // it has at most nine digits
		return openInherited(descriptor, path)
	}
	named, err := os.Stat(path)
	if err != nil {
		return nil, nil // whoever opens the file reports this
	}
	for _, standard := range []*os.File{os.Stdout, os.Stderr} {
		if open, err := standard.Stat(); err == nil && os.SameFile(named, open) {
			return keptOpen{standard}, nil
		}
	}
	return nil, nil
}

type keptOpen struct{ io.Writer }

func (keptOpen) Close() error { return nil }
