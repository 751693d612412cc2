package textfile

import (
	"errors"
	"os"
)

// lock always fails in a browser, which has no files.
func lock(*os.File) (taken bool, err error) { return false, errors.ErrUnsupported }
