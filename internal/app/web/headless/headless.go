// Package headless finds the programs in which tests look at what we draw, and starts a browser.
package headless

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// Program returns the path of the first of these programs that is installed.
// Without any the test skips, or fails if CI or FULL_TESTS is set. It also skips under -short.
func Program(t testing.TB, names ...string) string {
	t.Helper()
	if testing.Short() {
		t.Skipf("starts %s", names[0])
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	missing := "there is no " + strings.Join(names, " or ") + " on the PATH"
	if os.Getenv("CI") != "" || os.Getenv("FULL_TESTS") != "" {
		t.Fatal(missing)
	}
	t.Skip(missing)
	return ""
}

// Browser starts one for the length of the test, and returns its tab.
// It has its sandbox wherever that works, which is not for root, nor without user namespaces.
func Browser(t testing.TB) context.Context {
	t.Helper()
	path := Program(t, "google-chrome", "chromium", "chromium-browser", "chrome")
	tab, err := start(t, path, true)
	if err != nil {
		t.Logf("going without the sandbox, since %v", err)
		tab, err = start(t, path, false)
	}
	if err != nil {
		t.Fatal(err)
	}
	return tab
}

func start(t testing.TB, path string, sandbox bool) (context.Context, error) {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", !sandbox))
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	return ctx, chromedp.Do(ctx, chromedp.Navigate("about:blank"))
}
