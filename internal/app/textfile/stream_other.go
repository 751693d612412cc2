//go:build !unix

package textfile

import "io"

// openInherited finds no stream, since descriptors have no names here.
func openInherited(int, string) (io.WriteCloser, error) { return nil, nil }
