// Package chromium starts the Chromium in which tests look at what we draw.
package chromium

import (
	"context"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/labelseq/stickers/internal/testkit"
)

// Start starts one for the length of the test, and returns its tab.
// It has its sandbox wherever that works, which is not for root, nor without user namespaces.
func Start(t testing.TB) context.Context {
	t.Helper()
	path := testkit.Program(t, "google-chrome", "chromium", "chromium-browser", "chrome")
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
