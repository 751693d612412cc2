// Cldr writes rules.zip, the archive of package cldr, into the current
// folder. It needs npm. Run it with go generate.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha512"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing/fstest"

	"github.com/labelseq/stickers/internal/engine/names/language/cldr"
)

// The package, and the hash of its file.
const (
	npmPackage = "cldr-rbnf@48.2.0"
	integrity  = "sha512-wFhWUOvGGGGSbBc99zJIjMvBxZ7s/fzPdtjLEkccbi8Uk+h/K1AzRiKjGtIqU1FEFNEkO8elkzojpEea0/td1Q=="
)

func main() {
	if err := generate(); err != nil {
		log.Fatal(err)
	}
}

func generate() error {
	tarball, err := fetch()
	if err != nil {
		return err
	}
	files, licence, err := extract(tarball)
	if err != nil {
		return err
	}
	archive, err := newArchive(files)
	if err != nil {
		return err
	}
	index, _ := json.Marshal(archive.Index) // it has only strings
	files[cldr.IndexName] = &fstest.MapFile{Data: index}
	var packed bytes.Buffer
	packer := zip.NewWriter(&packed)
	if err := errors.Join(packer.AddFS(files), packer.Close()); err != nil {
		return err
	}
	if err := os.WriteFile("LICENSE", licence, 0o644); err != nil {
		return err
	}
	return os.WriteFile("rules.zip", packed.Bytes(), 0o644)
}

func fetch() ([]byte, error) {
	folder, err := os.MkdirTemp("", "cldr")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	pack := exec.Command("npm", "pack", "--loglevel=error", "--ignore-scripts", npmPackage)
	pack.Dir, pack.Stderr = folder, os.Stderr
	name, err := pack.Output()
	if err != nil {
		return nil, fmt.Errorf("npm pack %s: %w", npmPackage, err)
	}
	return os.ReadFile(filepath.Join(folder, strings.TrimSpace(string(name))))
}

// extract checks the package, and returns its rules under names such as "pt-PT/SpelloutRules".
func extract(tarball []byte) (files fstest.MapFS, licence []byte, err error) {
	hash := sha512.Sum512(tarball)
	if got := "sha512-" + base64.StdEncoding.EncodeToString(hash[:]); got != integrity {
		return nil, nil, fmt.Errorf("%s has the hash %s, not %s", npmPackage, got, integrity)
	}
	unzipped, err := gzip.NewReader(bytes.NewReader(tarball))
	if err != nil {
		return nil, nil, err
	}
	files = fstest.MapFS{}
	rename := strings.NewReplacer("root-", "und/", "-", "/", "_", "-", ".txt", "")
	for reader := tar.NewReader(unzipped); ; {
		header, err := reader.Next()
		if err == io.EOF {
			return files, licence, nil
		}
		if err != nil {
			return nil, nil, err
		}
		content, err := io.ReadAll(reader)
		if err != nil {
			return nil, nil, err
		}
		switch name := path.Base(header.Name); {
		case name == "LICENSE":
			licence = content
		case strings.HasSuffix(name, "Rules.txt"):
			files[rename.Replace(name)] = &fstest.MapFile{Data: content}
		}
	}
}
