package web

import (
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/chromium"
)

const sitePath = "/some/deep/path"

var siteFolder string

func TestMain(m *testing.M) {
	m.Run()
	chromium.Stop()
	os.RemoveAll(siteFolder)
}

var buildSite = sync.OnceValue(func() (err error) {
	siteFolder, err = os.MkdirTemp("", "site")
	if err != nil {
		return err
	}
	if output, err := exec.Command("bash", "../../../scripts/site.sh", siteFolder).CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	return nil
})

// A plainServer has only the site's files, and does not know the type of its program.
type plainServer struct {
	http.Handler
	losesProgram, marksAsPacked atomic.Bool
}

func newPlainServer(t *testing.T) *plainServer {
	testkit.Program(t, "bash")
	if err := buildSite(); err != nil {
		t.Fatal(err)
	}
	return &plainServer{Handler: http.StripPrefix(sitePath, http.FileServer(http.Dir(siteFolder)))}
}

func (s *plainServer) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if strings.Contains(r.URL.Path, ".wasm") {
		w.Header().Set("Content-Type", "application/octet-stream")
		w.Header().Set("Cache-Control", "no-store")
		if s.losesProgram.Load() {
			http.NotFound(w, r)
			return
		}
		if s.marksAsPacked.Load() {
			w.Header().Set("Content-Encoding", "gzip")
		}
	}
	s.Handler.ServeHTTP(w, r)
}

// onBoth runs a test against the server, and in the full tests against the static site too.
func onBoth(t *testing.T, test func(visitor)) {
	t.Run("serve", func(t *testing.T) { test(newVisitor(t, newServer(true))) })
	t.Run("site", func(t *testing.T) {
		testkit.OnlyInFull(t)
		test(newVisitor(t, newPlainServer(t)))
	})
}

func TestSiteIsSmallAndCreditsItsParts(t *testing.T) {
	newPlainServer(t)
	files, _ := os.ReadDir(siteFolder)
	size := int64(0)
	for _, file := range files {
		info, _ := file.Info()
		size += info.Size()
	}
	if size > 3e6 {
		t.Errorf("the site has %d bytes", size)
	}
	licences, err := os.ReadFile(filepath.Join(siteFolder, "licences.txt"))
	for _, owner := range []string{"The Go Authors", "Unicode, Inc."} {
		if !strings.Contains(string(licences), owner) {
			t.Errorf("the licences lack %s: %v", owner, err)
		}
	}
}

func TestSiteRecoversItsProgramInBrowser(t *testing.T) {
	server := newPlainServer(t)
	server.losesProgram.Store(true)
	v := newVisitor(t, server)
	v.sees(".error", "could not be loaded")
	server.losesProgram.Store(false)
	server.marksAsPacked.Store(true)
	v.clicks(".error + button")
	v.sees("#first", "199,981")
}

// A browser's stack and memory are far smaller than the program's.
func TestSiteSolvesTheLargestProblemOfEachKindInBrowser(t *testing.T) {
	testkit.OnlyInFull(t)
	v, served := newVisitor(t, newPlainServer(t)), newVisitor(t, newServer(true))
	for _, problem := range []string{
		"sticker=12345678", "sticker=111&no_overlap=true", "sticker=1111&no_overlap=true", "sticker=6/9&pack=335",
		"sticker=0&width=1000&pack=100", "sticker=é&words=fr", "sticker=1&base=1&spare=9{2000}",
		"sticker=65535:&base=65536",
	} {
		v.opens("#" + problem)
		served.opens("#" + problem)
		got, want := v.contents(), served.contents()
		for _, part := range []string{"first", "more_than", "last", "tally", "solutions", "curve-status"} {
			if got[part] != want[part] || want["more_than"] == "" {
				t.Errorf("%s: %s is %.300q, but %.300q from the server", problem, part, got[part], want[part])
			}
		}
	}
}
