package web

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestTourInBrowser(t *testing.T) {
	v := newVisitor(t, newServer(true))
	v.sees("#first .value", "199981")
	v.sees("#tally .value", "83")
	v.sees("#range", "Tapes 1 to 10000000000")
	v.photograph("puzzle")

	t.Log("solve, and page through the solutions")
	v.types("#sticker", "10")
	v.sees("#first", "93 digits")
	v.settles()
	v.do(chromedp.Click("#later"))
	v.until("document.querySelector('#solutions').start", "11")
	v.sees("#solutions .value", "99999820|")

	t.Log("zoom to a solution at 10^92")
	v.sees("#range", "digits")
	v.do(chromedp.Click("#next"))
	v.sees("#range", "marks tape 10999999…99999810")
	v.do(chromedp.Click("#closest"))
	v.sees("#tapes .chosen.solution td", "…999810|109999")
	v.sees("#tapes .chosen mark", "10|10")
	v.photograph("tapes")
	v.presses("n")
	v.sees("#tapes .chosen td", "…999811|")

	t.Log("reload from the URL, and go back")
	v.do(chromedp.Reload())
	v.sees("#tapes .chosen td", "…999811|")
	v.until("document.querySelector('#sticker').value", "10")
	v.read("history.back()")
	v.sees("#tapes .chosen td", "…999810|")

	t.Log("step by step from the whole curve, a zoom stays on its solution")
	v.do(chromedp.Click("#whole"))
	v.sees("#range", "(102 digits)")
	v.presses(strings.Repeat("+", 160))
	v.sees("#tapes .chosen td", "…999810|")

	t.Log("markup stays text, beside its field")
	v.types("#sticker", `<img src=x onerror="document.title='x'">`)
	v.sees("#sticker-error", `<img src=x`)
	if images := v.read("document.querySelectorAll('main img').length"); images != "0" {
		t.Errorf("the markup made %s images", images)
	}
	v.photograph("error")
}

func TestGesturesInBrowser(t *testing.T) {
	v := newVisitor(t, newServer(true))
	v.opens("#from=199976&to=199995")
	for _, test := range []struct {
		name       string
		from, size int // whether each grows or shrinks
		gesture    func()
	}{
		{"arrow", +1, 0, func() { v.presses(kb.ArrowRight) }},
		{"drag", -1, 0, func() { v.drags(200) }},
		{"wheel", -1, +1, func() { v.scrolls(240) }},
		{"pinch", -1, +1, func() { v.pinches(200, 50) }},
	} {
		oldFrom, oldSize := v.view()
		v.changesURL(test.gesture)
		v.settles()
		from, size := v.view()
		if from.Cmp(oldFrom) != test.from || size.Cmp(oldSize) != test.size {
			t.Errorf("%s leads from %v+%v to %v+%v", test.name, oldFrom, oldSize, from, size)
		}
	}
}

func TestExamplesInBrowserOnADarkPhone(t *testing.T) {
	v := newVisitor(t, newServer(true))
	dark := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}}
	_, err := chromedp.Call(v.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: dark})
	if err != nil {
		t.Fatal(err)
	}
	v.do(chromedp.EmulateViewport(380, 800, chromedp.EmulateMobile))
	for i, sight := range [][2]string{
		{"#range", "Tapes 1 to"}, {"#tapes .chosen td", "199981"}, {"#first", "never"}, {"#first", "94650000…"},
		{"#tapes .chosen td", "999810"}, {"#title", "10000000 in base 2"}, {"#first", "1104051"},
		{"#first", "999,998 digits"},
	} {
		v.clicks(fmt.Sprintf("#examples a:nth-of-type(%d)", i+1))
		v.sees(sight[0], sight[1])
		v.settles()
		v.until("document.documentElement.scrollWidth", "380")
		v.onChart()
		v.photograph(fmt.Sprint("phone", i))
	}
}

func TestDownloadsInBrowser(t *testing.T) {
	v, folder := newVisitor(t, newServer(true)), t.TempDir()
	allow := browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder}
	if _, err := chromedp.Call(v.ctx, browser.SetDownloadBehavior, allow); err != nil {
		t.Fatal(err)
	}
	saves := func(selector, name, start string) {
		t.Helper()
		v.do(chromedp.Click(chromedp.CSS(selector)))
		for range 500 {
			if content, _ := os.ReadFile(filepath.Join(folder, name)); strings.HasPrefix(string(content), start) {
				return
			}
			time.Sleep(20 * time.Millisecond)
		}
		files, _ := os.ReadDir(folder)
		t.Fatalf("there is no %s that starts with %q among %v", name, start, files)
	}

	saves("#bfile", "sticker-1_b-file_solutions-1-to-83_from-x-1.txt", "1 1\n2 199981\n")
	v.sees("#bfile-note", "A014778 starts with 0, so it is one term ahead")
	v.sees("#bfile-note code", "stickers oeis A014778")
	v.photograph("download")

	v.types("#sticker", "10")
	v.sees("#first", "93 digits")
	v.settles()
	const save = " button:nth-of-type(2)"
	saves("#first"+save, "sticker-10_first-solution-after-1.txt", "10999999")
	saves("#solutions li:nth-child(2)"+save, "sticker-10_solution-2_from-x-1.txt", "10999999")
	if note := v.read(texts("#bfile-note")); note != "" {
		t.Errorf("sticker 10 has no entry of its solutions, but the page says %q", note)
	}
}
