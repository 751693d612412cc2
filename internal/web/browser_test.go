package web

import (
	"context"
	"fmt"
	"math/big"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// A visitor is a real browser on the page.
type visitor struct {
	*testing.T
	ctx  context.Context
	site string
}

func newVisitor(t *testing.T) visitor {
	var browser string
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "chrome"} {
		if browser, _ = exec.LookPath(name); browser != "" {
			break
		}
	}
	if browser == "" && os.Getenv("CI")+os.Getenv("FULL_TESTS") != "" {
		t.Fatal("there is no Chromium on the PATH")
	}
	if browser == "" || testing.Short() {
		t.Skip("no browser")
	}
	site := httptest.NewServer(newServer(true))
	t.Cleanup(site.Close)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(browser), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	v := visitor{t, ctx, site.URL}
	v.do(chromedp.EmulateViewport(1200, 1000), chromedp.Navigate(site.URL))
	return v
}

func (v visitor) do(steps ...chromedp.Action[chromedp.Void]) {
	v.Helper()
	if err := chromedp.Do(v.ctx, steps...); err != nil {
		v.Fatal(err)
	}
}

func (v visitor) read(expression string) string {
	v.Helper()
	value, err := chromedp.Run(v.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	if err != nil {
		v.Fatal(err)
	}
	return value
}

func (v visitor) until(expression, want string) {
	v.Helper()
	for deadline := time.Now().Add(20 * time.Second); !strings.Contains(v.read(expression), want); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			v.Fatalf("%s is %q, want %q in it", expression, v.read(expression), want)
		}
	}
}

func (v visitor) sees(selector, text string) {
	v.Helper()
	v.until(fmt.Sprintf("[...document.querySelectorAll(%q)].map(e => e.textContent).join('|')", selector), text)
}

func (v visitor) types(selector, text string) {
	v.Helper()
	v.read(fmt.Sprintf("document.querySelector(%q).select()", selector))
	v.do(chromedp.SendKeys(selector, text))
}

// view returns the tapes that the URL asks for, or zeros for the whole curve.
func (v visitor) view() (from, size *big.Int) {
	values, _ := url.ParseQuery(v.read("location.hash.slice(1)"))
	from, _ = new(big.Int).SetString("0"+values.Get("from"), 10)
	size, _ = new(big.Int).SetString("0"+values.Get("to"), 10)
	return from, size.Sub(size, from)
}

// moves waits for a gesture to change the view, and returns how its start and its size compare with before.
func (v visitor) moves(gesture func(x, y float64)) (from, size int) {
	v.Helper()
	var x, y float64
	v.read("document.querySelector('#chart').scrollIntoView({block: 'center', behavior: 'instant'})")
	fmt.Sscan(v.read("(r => `${r.x + r.width / 2} ${r.y + 40}`)(document.querySelector('.u-over').getBoundingClientRect())"), &x, &y)
	oldFrom, oldSize := v.view()
	hash := v.read("location.hash")
	gesture(x, y)
	v.until(fmt.Sprintf("location.hash !== %q", hash), "true")
	time.Sleep(100 * time.Millisecond) // for the rest of the gesture
	newFrom, newSize := v.view()
	return newFrom.Cmp(oldFrom), newSize.Cmp(oldSize)
}

func (v visitor) touch(kind input.DispatchTouchEventType, y float64, xs ...float64) {
	points := []*input.TouchPoint{}
	for i, x := range xs {
		points = append(points, &input.TouchPoint{X: x, Y: y, ID: new(float64(i))})
	}
	if _, err := chromedp.Call(v.ctx, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points}); err != nil {
		v.Fatal(err)
	}
}

// photograph saves the page in the folder that SCREENSHOTS names, if it is set.
func (v visitor) photograph(name string) {
	if folder := os.Getenv("SCREENSHOTS"); folder != "" {
		time.Sleep(700 * time.Millisecond)
		picture, err := chromedp.Run(v.ctx, chromedp.FullScreenshot(100))
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, name+".png"), picture, 0o666)
		}
		if err != nil {
			v.Fatal(err)
		}
	}
}

func TestInBrowser(t *testing.T) {
	v := newVisitor(t)
	v.sees("#first .value", "199981")
	v.sees("#tally .value", "83")
	v.sees("#range", "Tapes 1 to 10000000000")
	v.photograph("puzzle")

	t.Log("solve, and page through the solutions")
	v.types("#sticker", "10")
	v.sees("#first", "93 digits")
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
	v.do(chromedp.Focus("#chart"), chromedp.KeyEvent("n"))
	v.sees("#tapes .chosen td", "…999811|")

	t.Log("reload from the URL, and go back")
	v.do(chromedp.Reload())
	v.sees("#tapes .chosen td", "…999811|")
	v.until("document.querySelector('#sticker').value", "10")
	v.read("history.back()")
	v.sees("#tapes .chosen td", "…999810|")

	t.Log("pan and zoom by keys, mouse and touch")
	for name, test := range map[string]struct {
		from, size int
		gesture    func(x, y float64)
	}{
		"arrow": {+1, 0, func(_, _ float64) { v.do(chromedp.Focus("#chart"), chromedp.KeyEvent(kb.ArrowRight)) }},
		"drag":  {-1, 0, func(x, y float64) { v.do(chromedp.DragAndDropXY(x, y, x+200, y)) }},
		"wheel": {-1, +1, func(x, y float64) {
			v.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseWheel, x, y, func(p *input.DispatchMouseEventParams) { p.DeltaX, p.DeltaY = 1, 240 }))
		}},
		"pinch": {-1, +1, func(x, y float64) {
			v.touch(input.DispatchTouchEventTypeTouchStart, y, x-200, x+200)
			v.touch(input.DispatchTouchEventTypeTouchMove, y, x-50, x+50)
			v.touch(input.DispatchTouchEventTypeTouchEnd, y)
		}},
	} {
		if from, size := v.moves(test.gesture); from != test.from || size != test.size {
			t.Errorf("%s changes the start by %d and the size by %d, want %d and %d", name, from, size, test.from, test.size)
		}
	}

	t.Log("step by step from the whole curve, a zoom stays on its solution")
	v.do(chromedp.Click("#whole"))
	v.sees("#range", "(102 digits)")
	v.do(chromedp.Focus("#chart"), chromedp.KeyEvent(strings.Repeat("+", 160)))
	v.sees("#tapes .chosen td", "…999810|")

	t.Log("markup stays text, beside its field")
	v.types("#sticker", `<img src=x onerror="document.title='x'">`)
	v.sees("#sticker-error", `<img src=x`)
	if images := v.read("document.querySelectorAll('main img').length"); images != "0" {
		t.Errorf("the markup made %s images", images)
	}
	v.photograph("error")

	t.Log("every example works, on a phone in the dark")
	dark := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}}}
	if _, err := chromedp.Call(v.ctx, emulation.SetEmulatedMedia, dark); err != nil {
		t.Fatal(err)
	}
	v.do(chromedp.EmulateViewport(380, 800, chromedp.EmulateMobile))
	for i, sight := range [][2]string{{"#range", "Tapes 1 to"}, {"#tapes .chosen td", "199981"}, {"#first", "never"}, {"#first", "94650000…"},
		{"#tapes .chosen td", "999810"}, {"#title", "10000000 in base 2"}, {"#first", "1104051"}, {"#first", "999,998 digits"}} {
		v.read(fmt.Sprintf("document.querySelectorAll('#examples a')[%d].click()", i))
		v.sees(sight[0], sight[1])
		v.until("document.documentElement.scrollWidth", "380")
		v.photograph(fmt.Sprint("phone", i))
	}
}
