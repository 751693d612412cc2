// Site writes the explorer's page into a folder, for scripts/site.sh.
package main

import (
	"log"
	"os"

	"github.com/labelseq/stickers/internal/app/web"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: site FOLDER")
	}
	if err := web.WritePage(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}
