//go:build linux

package benchmarks

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/labelseq/stickers/internal/testkit/chromium"
)

// heavyRequests each take an index, which makes their problems differ.
var heavyRequests = []string{
	"curve?sticker=20%02d",
	"bfile?sticker=3141%02d&fit=true",
	"story?sticker=123456%02d",
	"picture?sticker=9021%02d",
	"answers?sticker=1111&no_overlap=true&spare=%d",
	"total?sticker=12345%02d",
	"digits?sticker=12345%02d&of=first",
	"total?sticker=6/9&pack=3%02d",
}

// status returns 0 if the request was given up.
func status(ctx context.Context, url string) int {
	response, err := http.DefaultClient.Do(must(http.NewRequestWithContext(ctx, "GET", url, nil)))
	if err != nil {
		return 0
	}
	defer response.Body.Close()
	_, _ = io.Copy(io.Discard, response.Body)
	return response.StatusCode
}

// BenchmarkServeUnderLoad sends 40 heavy requests at once, and cheap ones until those end.
// The server ends each within 30 s.
func BenchmarkServeUnderLoad(b *testing.B) {
	server := exec.CommandContext(b.Context(), string(build(b)), "serve", "--addr", "127.0.0.1:0")
	pipe := must(server.StdoutPipe())
	must(0, server.Start())
	b.Cleanup(func() { _ = server.Wait() })
	routes := strings.TrimSpace(must(bufio.NewReader(pipe).ReadString('\n'))) + "api/v1/"

	ctx, end := context.WithTimeout(b.Context(), time.Minute)
	defer end()
	var heavy sync.WaitGroup
	var answered atomic.Int64
	for i := range 40 {
		heavy.Go(func() {
			if status(ctx, routes+fmt.Sprintf(heavyRequests[i%len(heavyRequests)], i)) == http.StatusOK {
				answered.Add(1)
			}
		})
	}
	go func() { heavy.Wait(); end() }()

	var slowest time.Duration
	for ; ctx.Err() == nil; time.Sleep(100 * time.Millisecond) {
		start := time.Now()
		if got := status(b.Context(), routes+"answers?sticker=1"); got != http.StatusOK {
			b.Fatalf("a cheap request has the status %d", got)
		}
		slowest = max(slowest, time.Since(start))
	}
	process := must(os.ReadFile(fmt.Sprintf("/proc/%d/status", server.Process.Pid)))
	kibibytes := must(strconv.ParseFloat(string(regexp.MustCompile(`VmHWM:\s*(\d+)`).FindSubmatch(process)[1]), 64))
	report(b, map[string]float64{
		"MB": kibibytes * 1024 / 1e6, "slowest-cheap-s": slowest.Seconds(), "heavy-answered": float64(answered.Load()),
	})
}

// BenchmarkSite reports the site's size with every file compressed, and the time
// from a new browser's request for the page to its first answer, and then to the first sentence of others.
func BenchmarkSite(b *testing.B) {
	folder := b.TempDir()
	must(exec.Command("../scripts/site.sh", folder).Output())
	var packed bytes.Buffer
	for _, path := range must(filepath.Glob(folder + "/*")) {
		packer := gzip.NewWriter(&packed)
		must(packer.Write(must(os.ReadFile(path))))
		must(0, packer.Close())
	}

	site := httptest.NewServer(http.FileServer(http.Dir(folder)))
	defer site.Close()
	const whenAnswered = `new Promise(function look(done) {
		if (document.querySelector("#first .value")) done(performance.now());
		else setTimeout(look, 5, done);
	})`
	tab := chromium.Start(b)
	must(0, chromedp.Do(tab, chromedp.Navigate(site.URL)))
	milliseconds := must(chromedp.Run(tab, chromedp.Evaluate[float64](whenAnswered, chromedp.EvalAwaitPromise)))

	// Each sticker is asked for while the search for the one before it is still at work.
	const whenTold = `new Promise((done) => {
		const start = performance.now();
		addEventListener("hashchange", function look() {
			if (document.querySelector("#earlier-mark").hidden) done(performance.now() - start);
			else setTimeout(look, 5);
		}, {once: true});
		location.hash = %q;
	})`
	slowest := 0.0
	for _, sticker := range []string{
		"2026", "99999", "999998", "12251990", "99999999", "14155550123", "0123456789", strings.Repeat("31415", 200),
		strings.Repeat("9", 1000), "alice&base=36", "one&words=en",
		"12341234&no_overlap=true", "11211&no_overlap=true", "6/9",
	} {
		told := chromedp.Evaluate[float64](fmt.Sprintf(whenTold, "sticker="+sticker), chromedp.EvalAwaitPromise)
		wait := must(chromedp.Run(tab, told))
		slowest = max(slowest, wait)
		time.Sleep(300 * time.Millisecond)
	}
	report(b, map[string]float64{
		"MB": float64(packed.Len()) / 1e6, "first-answer-s": milliseconds / 1e3,
		"slowest-first-sentence-s": slowest / 1e3,
	})
}
