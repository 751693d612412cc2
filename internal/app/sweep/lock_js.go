package sweep

import (
	"errors"
	"os"
)

// lock always fails in a browser, which has no files. The explorer there only reads lists of stickers.
func lock(*os.File) (taken bool, err error) { return false, errors.ErrUnsupported }
