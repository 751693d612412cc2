package web

import (
	"context"
	"fmt"
	"math/big"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"github.com/labelseq/stickers"
	"github.com/labelseq/stickers/internal/testkit"
	"github.com/labelseq/stickers/internal/testkit/chromium"
)

// patience is how long a test waits for the page before it gives up.
var patience = testkit.Effort(2*time.Minute, 30*time.Second)

// A visitor is a real browser on the page.
type visitor struct {
	*testing.T
	ctx  context.Context
	site string
}

func newVisitor(t *testing.T, server http.Handler) visitor {
	site := httptest.NewServer(server)
	t.Cleanup(site.Close)
	v := visitor{t, chromium.Start(t), site.URL}
	if _, isStatic := server.(*plainServer); isStatic {
		v.site += sitePath
	}
	v.do(chromedp.EmulateViewport(1280, 720))
	v.opens("")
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
	deadline := time.Now().Add(patience)
	for !strings.Contains(v.read(expression), want) {
		if time.Now().After(deadline) {
			v.Fatalf("%s is %q, want %q in it", expression, v.read(expression), want)
		}
		time.Sleep(10 * time.Millisecond)
	}
}

// texts is an expression for the text of all that a selector matches.
func texts(selector string) string {
	return fmt.Sprintf("[...document.querySelectorAll(%q)].map(e => e.textContent).join('|')", selector)
}

func (v visitor) sees(selector, text string) {
	v.Helper()
	v.until(texts(selector), text)
}

// opens loads the page afresh.
func (v visitor) opens(hash string) {
	v.Helper()
	v.do(chromedp.Navigate("about:blank"), chromedp.Navigate(v.site+"/"+hash))
	v.settles()
}

// settles waits until the page has been painted, and waits for nothing.
func (v visitor) settles() {
	v.Helper()
	const painted = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done(''))))"
	const idle = "document.querySelector('[aria-busy=true], .moving') === null"
	for settled := false; !settled; settled = v.read(idle) == "true" {
		v.until(idle, "true")
		v.awaits(painted)
	}
}

// awaits returns the text that a promise resolves to.
func (v visitor) awaits(promise string) string {
	v.Helper()
	value, err := chromedp.Run(v.ctx, chromedp.Evaluate[string](promise, chromedp.EvalAwaitPromise))
	if err != nil {
		v.Fatal(err)
	}
	return value
}

// changesURL waits for an action to reach the URL.
func (v visitor) changesURL(action func()) {
	v.Helper()
	before := v.read("location.hash")
	action()
	v.until(fmt.Sprintf("location.hash !== %q", before), "true")
}

// view returns the tapes that the URL asks for, or zeros for the whole curve.
func (v visitor) view() (from, size *big.Int) {
	values, _ := url.ParseQuery(v.read("location.hash.slice(1)"))
	first, _ := stickers.ParseNumber(values.Get("from"))
	last, _ := stickers.ParseNumber(values.Get("to"))
	return first.Big(), last.Sub(first).Big()
}

func (v visitor) types(selector, text string) {
	v.Helper()
	v.read(fmt.Sprintf("document.querySelector(%q).select()", selector))
	v.do(chromedp.SendKeys(selector, text))
}

func (v visitor) clicks(selector string) {
	v.Helper()
	v.read(fmt.Sprintf("document.querySelector(%q).click()", selector))
}

func (v visitor) presses(keys string) {
	v.Helper()
	v.do(chromedp.Focus("#chart"), chromedp.KeyEvent(keys))
}

// onChart scrolls to the chart, and returns a point near the middle of its top.
func (v visitor) onChart() (x, y float64) {
	v.Helper()
	v.read("document.querySelector('#chart').scrollIntoView({block: 'center', behavior: 'instant'})")
	const area = "document.querySelector('#chart .area').getBoundingClientRect()"
	if _, err := fmt.Sscan(v.read("(r => `${r.x + r.width / 2} ${r.y + 40}`)("+area+")"), &x, &y); err != nil {
		v.Fatal(err)
	}
	return x, y
}

func (v visitor) drags(pixels float64) {
	x, y := v.onChart()
	v.do(chromedp.DragAndDropXY(x, y, x+pixels, y))
}

// wheelZooms turns the wheel with the key Ctrl held.
func (v visitor) wheelZooms(pixels float64) {
	const ctrl = 2
	v.turnsWheel(pixels, ctrl)
}

func (v visitor) turnsWheel(pixels float64, keys int64) {
	x, y := v.onChart()
	turn := func(p *input.DispatchMouseEventParams) { p.DeltaX, p.DeltaY, p.Modifiers = 1, pixels, keys }
	v.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseWheel, x, y, turn))
}

// pinches moves two fingers from one distance from the middle to another.
func (v visitor) pinches(before, after float64) {
	x, y := v.onChart()
	v.touch(input.DispatchTouchEventTypeTouchStart, y, x-before, x+before)
	v.touch(input.DispatchTouchEventTypeTouchMove, y, x-after, x+after)
	v.touch(input.DispatchTouchEventTypeTouchEnd, y)
}

func (v visitor) touch(kind input.DispatchTouchEventType, y float64, xs ...float64) {
	event := input.DispatchTouchEventParams{Type: kind, TouchPoints: []*input.TouchPoint{}}
	for i, x := range xs {
		event.TouchPoints = append(event.TouchPoints, &input.TouchPoint{X: x, Y: y, ID: new(float64(i))})
	}
	if _, err := chromedp.Call(v.ctx, input.DispatchTouchEvent, event); err != nil {
		v.Fatal(err)
	}
}

// photograph saves the viewport. A picture of the full page would resize it, and so have it drawn again.
func (v visitor) photograph(name string) {
	if os.Getenv("SCREENSHOTS") == "" {
		return
	}
	picture, err := chromedp.Run(v.ctx, chromedp.CaptureScreenshot())
	if err != nil {
		v.Fatal(err)
	}
	keepPicture(v.T, name, picture)
}

// keepPicture writes into the folder that SCREENSHOTS names, if it is set.
func keepPicture(t *testing.T, name string, picture []byte) {
	if folder := os.Getenv("SCREENSHOTS"); folder != "" {
		if err := os.WriteFile(filepath.Join(folder, name+".png"), picture, 0o666); err != nil {
			t.Fatal(err)
		}
	}
}
