// Manual writes the man pages and shell completions of a release into the folder that it is given.
package main

import (
	"errors"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra/doc"

	"github.com/labelseq/stickers/internal/app/cli"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: manual FOLDER")
	}
	man, completions := filepath.Join(os.Args[1], "man"), filepath.Join(os.Args[1], "completions")
	root := cli.Command()
	root.DisableAutoGenTag = true
	for _, cmd := range append(root.Commands(), root) { // the pages pass through Markdown
		cmd.Long = strings.NewReplacer("_", `\_`, "*", `\*`).Replace(cmd.Long)
	}
	header := &doc.GenManHeader{Section: "1", Source: "stickers " + cli.Version, Manual: "Stickers manual"}
	err := errors.Join(
		os.MkdirAll(man, 0o777),
		os.MkdirAll(completions, 0o777),
		doc.GenManTree(root, header, man),
		root.GenBashCompletionFileV2(filepath.Join(completions, "stickers.bash"), true),
		root.GenZshCompletionFile(filepath.Join(completions, "_stickers")),
		root.GenFishCompletionFile(filepath.Join(completions, "stickers.fish"), true),
		root.GenPowerShellCompletionFileWithDesc(filepath.Join(completions, "stickers.ps1")),
	)
	if err != nil {
		log.Fatal(err)
	}
}
