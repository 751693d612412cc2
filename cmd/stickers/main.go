// Stickers solves the problems of Khovanova and Marton, "Archive Labeling Sequences".
// Run "stickers help" for its commands.
package main

import (
	"os"

	"github.com/labelseq/stickers/internal/app/cli"
)

func main() { os.Exit(cli.Main()) }
