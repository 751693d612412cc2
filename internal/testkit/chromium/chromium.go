// Package chromium starts the Chromium in which tests look at what we draw.
package chromium

import (
	"context"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/labelseq/stickers/internal/testkit"
)

// shared is the one Chromium of a package's tests.
var shared struct {
	sync.Once
	browser context.Context
	stop    func()
	err     error
}

// Stop ends the Chromium, if there is one. It is for TestMain.
func Stop() {
	if shared.stop != nil {
		shared.stop()
	}
}

// Start opens a window that shares nothing with any other, for the length of the test.
// Chromium has its sandbox wherever that works, which is not for root, nor without user namespaces.
func Start(t testing.TB) context.Context {
	t.Helper()
	path := testkit.Program(t, "google-chrome", "chromium", "chromium-browser", "chrome")
	shared.Do(func() {
		if shared.err = launch(path, true); shared.err != nil {
			t.Logf("going without the sandbox, since %v", shared.err)
			Stop()
			shared.err = launch(path, false)
		}
	})
	if shared.err != nil {
		t.Fatal(shared.err)
	}
	limited, cancel := context.WithTimeout(shared.browser, 10*time.Minute)
	t.Cleanup(cancel)
	window, cancel := chromedp.NewContext(limited, chromedp.WithNewBrowserContext())
	t.Cleanup(cancel)
	if err := chromedp.Do(window, chromedp.Navigate("about:blank")); err != nil {
		t.Fatal(err)
	}
	return window
}

func launch(path string, sandbox bool) error {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", !sandbox))
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	shared.browser, _ = chromedp.NewContext(allocator) // it ends with its allocator
	shared.stop = stop
	return chromedp.Do(shared.browser, chromedp.Navigate("about:blank"))
}
