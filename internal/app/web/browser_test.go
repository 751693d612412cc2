package web

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestVisitsInBrowser(t *testing.T) {
	onBoth(t, func(v visitor) {
		for _, visit := range []func(visitor){tour, gestures, longWork, everydayQuestions, languageMenu, downloads} {
			v.read("location.hash = '', scrollTo(0, 0)")
			v.sees("#first .value", "199,981")
			v.settles()
			visit(v)
		}
	})
}

func tour(v visitor) {
	v.sees("#tally", "There are 83 solutions.")
	v.sees("#oeis", "A094798 ones in the labels")
	x, y := v.onChart()
	v.do(chromedp.MouseEvent("mouseMoved", x-100, y))
	v.sees("#pointed dt", "Tape|Used|Supplied|Difference")
	v.types("#tape", "13\r")
	v.sees("#tapes .chosen td", "13|13|6|13|−7")

	v.Log("solve, and page through the solutions")
	v.types("#sticker", "10")
	v.sees("#first", "93 digits")
	v.settles()
	v.do(chromedp.Click("#later"))
	v.until("document.querySelector('#solutions').start", "11")
	v.sees("#solutions .value", "1.1×10⁹² − 180|")
	v.until("document.activeElement.id", "later")

	v.Log("zoom to a solution at 10^92")
	v.clicks("#next")
	v.sees("#chosen", "Solution1.1×10⁹² − 190")
	v.clicks("#closest")
	v.sees("#tapes .chosen.solution td", "1.1×10⁹² − 190|10999999…999998")
	v.sees("#tapes .chosen mark", "10|10")
	v.presses("n")
	v.sees("#tapes .chosen td", "− 189|")

	v.Log("reload from the URL, and go back")
	v.do(chromedp.Reload())
	v.sees("#tapes .chosen td", "− 189|")
	v.until("document.querySelector('#sticker').value", "10")
	v.read("history.back()")
	v.sees("#tapes .chosen td", "− 190|")

	v.Log("markup stays text")
	v.types("#sticker", `<img src=x onerror="document.title='x'">`)
	v.sees("#problem-status", `<img src=x`)
	v.until("document.querySelectorAll('main img').length === 0", "true")
	v.until("document.querySelector('#sticker').ariaInvalid", "true")
}

func gestures(v visitor) {
	v.read("location.hash = 'from=199976&to=199995'")
	v.sees("#range", "199,976")
	for _, test := range []struct {
		name       string
		from, size int // whether each grows or shrinks
		gesture    func()
	}{
		{"arrow", +1, 0, func() { v.presses(kb.ArrowRight) }},
		{"drag", -1, 0, func() { v.drags(200) }},
		{"wheel", -1, +1, func() { v.wheelZooms(240) }},
	} {
		oldFrom, oldSize := v.view()
		v.changesURL(test.gesture)
		v.settles()
		from, size := v.view()
		if from.Cmp(oldFrom) != test.from || size.Cmp(oldSize) != test.size {
			v.Errorf("%s leads from %v+%v to %v+%v", test.name, oldFrom, oldSize, from, size)
		}
	}
	v.onChart()
	top := v.read("scrollY")
	v.turnsWheel(120, 0)
	v.until("scrollY > "+top, "true")

	v.read("(depth.value = 0, depth.dispatchEvent(new Event('input')))")
	v.until("location.hash.includes('from=')", "false")
}

func longWork(v visitor) {
	v.types("#sticker", "123456789")
	v.sees("#search-status code", "stickers show 123456789")
	v.sees("#more_than", "first run short at tape 12,345,678,990,")
	v.types("#sticker", "12345678901234567890")
	v.sees("#more_than", "100,000,000,000,000,000,012 digits")
	v.sees("#range", "No crossing is marked")

	v.read("location.hash = 'sticker=12341234&no_overlap=true'")
	v.until("document.querySelector('#search-status progress')?.value > 0", "true")
	v.read("(b => { b.focus(); b.click() })(document.querySelector('#search-status button'))")
	v.sees("#search-status", "The whole search is not done: stopped.")
	v.until("document.activeElement.textContent", "Try again")
	v.read("location.hash = 'sticker=2'")
	v.sees("#first", "28,263,827")
	v.until("document.activeElement.id", "opening")
}

func everydayQuestions(v visitor) {
	v.types("#sticker", "2989")
	v.sees("#pages a", "The pages took 2989 digits")
	v.clicks("#pages a")
	v.sees("#answer", "From 1 on, the count of digits reaches 2,989 at the number 1,024.")
	v.types("#used", "1e30")
	v.sees("#answer", "It is never exactly that: there it is 10³⁰ + 15.")
	v.clicks("#doors [data-ask=count]")
	v.types("#upto", "13")
	v.types("#of", "0..2")
	v.sees("#answer dd", "1|6|2")
	v.types("#of", "1")
	v.sees("#answer", "From 1 to 13, the count of “1” is 6.")
	v.do(chromedp.SendKeys("#counted", "N"))
	v.sees("#answer", "From 1 to 13, the count of numbers with “1” is 5.")
	v.do(chromedp.Reload())
	v.sees("#answer", "with “1” is 5.")
	v.types("#upto", "x")
	v.until("upto.ariaInvalid + answer.textContent + '.'", "true.")

	for door, answers := range map[string][]string{
		"count":  {"2,893", "301", "19", "36", "27,000,001", "39", "", "21,124"},
		"reach":  {"1,024", "272", "1,234", "119", "186"},
		"runout": {"3,181", "244", "166", "1,999,919,999,999,980"},
	} {
		v.clicks("#doors [data-ask=" + door + "]")
		for i, want := range answers {
			v.clicks(fmt.Sprintf(".examples[data-for=%s] a:nth-of-type(%d)", door, i+1))
			v.until("`<${"+texts("#answer .value")+"}>`", "<"+want+">")
			v.photograph(fmt.Sprint(door, "-", i+1))
		}
	}
}

func languageMenu(v visitor) {
	v.do(chromedp.Click("#words-menu"))
	v.sees("#language-list", "cent vingt-trois")
	v.types("#language-search", "russ")
	v.clicks("#language-list .choice + button")
	v.sees("#language-list", "Russian, cardinal feminine")
	v.types("#language-search", "ru/ordinal-feminine")
	v.clicks("#language-list .choice")
	v.sees("#setting", "первая, вторая, третья")
	v.until("document.activeElement.id", "words-menu")
}

func downloads(v visitor) {
	folder := v.TempDir()
	allow := browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder,
		BrowserContextID: chromedp.FromContext(v.ctx).BrowserContextID}
	if _, err := chromedp.Call(v.ctx, browser.SetDownloadBehavior, allow); err != nil {
		v.Fatal(err)
	}
	saves := func(selector, name, part string) {
		v.Helper()
		v.do(chromedp.Click(chromedp.CSS(selector)))
		for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
			if content, _ := os.ReadFile(filepath.Join(folder, name)); strings.Contains(string(content), part) {
				return
			}
		}
		files, _ := os.ReadDir(folder)
		v.Fatalf("there is no %s that holds %q among %v", name, part, files)
	}

	saves("#bfile", "sticker-1_b-file_solutions-1-to-83_from-x-1.txt", "1 1\n2 199981\n")
	v.sees("#bfile-note", "A014778 starts with 0, so it is one term ahead")
	v.sees("#bfile-note code", "stickers oeis A014778")
	saves("#save-figure", "sticker-1_curve.svg", "<title>Sticker 1 in base 10</title>")
	v.read("navigator.clipboard.writeText = async (text) => { window.copied = text }")
	v.clicks("#terms")
	v.until("window.copied", "1, 199981, 199982, ")
	v.sees("#export-status", "all 83 terms")

	v.types("#sticker", "10")
	v.sees("#first", "93 digits")
	v.settles()
	const save = " button:last-child"
	saves("#first"+save, "sticker-10_first-solution-after-1.txt", "10"+strings.Repeat("9", 88)+"810\n")
	saves("#solutions li:nth-child(2)"+save, "sticker-10_solution-2_from-x-1.txt", "99811\n")
	if note := v.read(texts("#bfile-note")); note != "" {
		v.Errorf("sticker 10 has no entry of its solutions, but the page says %q", note)
	}
}
